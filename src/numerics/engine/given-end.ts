import { imposedOn, quoted } from '../core/imposed.ts';
import type { Problem, Side, Values } from '../core/problem.ts';
import { Breakdown } from '../core/stepper.ts';
import { Cells, GHOSTS } from './cells.ts';
import type { BalanceLaw, ConservationLaw } from './conservation-law.ts';
import type { Waves } from './waves.ts';

/** The face of a `GivenEnd`'s pair of states. */
export const PAIR_FACE = GHOSTS;

/** The Riemann problem at a `given` boundary: a state inside, and the ghost that meets it. */
export class GivenEnd {
  readonly pair: Cells;
  /** The slots of `pair`. */
  readonly inside: number;
  readonly ghost: number;
  readonly inward: 1 | -1;
  /** What the ghost was made from. */
  imposed: Values = {};
  /** Whether the law found no state with those values that the inside could meet. */
  isOutOfReach = false;

  constructor(
    readonly law: BalanceLaw & Partial<ConservationLaw>,
    readonly problem: Problem,
    readonly side: Side,
  ) {
    this.pair = new Cells(2 * GHOSTS, law.size, law.extra);
    this.inward = side === 'left' ? 1 : -1;
    this.inside = side === 'left' ? PAIR_FACE : PAIR_FACE - 1;
    this.ghost = this.inside - this.inward;
  }

  /** Takes the edge cell of a row as the inside, and makes the ghost of a time. */
  meet(cells: Cells, time: number): void {
    const edge = this.side === 'left' ? GHOSTS : cells.slots - GHOSTS - 1;
    this.pair.copySlot(this.inside, cells, edge);
    this.impose(time);
  }

  /** Makes the ghost of a time. Throws a `Breakdown` if there is none. */
  impose(time: number): void {
    const { law, pair, ghost, side } = this;
    const { boundary, grid } = this.problem;
    const imposed = (this.imposed = imposedOn(boundary[side], side, grid[side], time));
    const inside: Values = {};
    for (const key in law.variables) inside[key] = law.variables[key](pair, this.inside);
    const keys = Object.keys(imposed);
    this.isOutOfReach = false;
    // The round trip through the variables must not disturb a state that already has the values.
    if (keys.every((key) => imposed[key] === inside[key])) {
      return pair.copySlot(ghost, pair, this.inside);
    }
    const values = law.complete?.(inside, imposed, this.inward) ?? { ...inside, ...imposed };
    this.isOutOfReach = keys.some((key) => key in values && values[key] !== imposed[key]);
    law.conserve(values, pair.stateOf(ghost));
    this.deriveGhost(time);
    // A wave beyond the end has no cells to open in, so a scheme's error on it would never fade.
    // Where a variable is free, the ghost follows the inside, and such a wave dies away.
    const state = pair.stateOf(ghost);
    const isMoved =
      law.godunov?.sonicState?.(pair, PAIR_FACE, state) ||
      (keys.length >= law.size && law.godunov?.starState?.(pair, PAIR_FACE, state));
    if (isMoved) this.deriveGhost(time);
  }

  /** The largest |λ| of the ghost, and on the way to it. */
  fastestSpeed(): number {
    const { law, pair, ghost } = this;
    return Math.max(pair.fastest[ghost], -pair.slowest[ghost], law.fastestBetween?.(pair) ?? 0);
  }

  enters(speed: number): boolean {
    return this.inward * speed >= 0;
  }

  /** Once the pair's waves have set out, the inside is what those that enter leave behind them. */
  letIn({ count, speeds, jumps, size }: Waves): void {
    const { law, pair, inside, ghost, inward } = this;
    pair.copySlot(inside, pair, ghost);
    for (let wave = 0; wave < count; wave++) {
      if (this.enters(speeds[wave])) continue;
      for (let k = 0; k < size; k++)
        pair.state[inside * size + k] += inward * jumps[wave * size + k];
    }
    // A linearised solver may have no admissible state between its waves.
    if (law.derive(pair, inside, inside + 1) >= 0) pair.copySlot(inside, pair, ghost);
  }

  /** Changes the inside by waves that arrive, unless their sum is no admissible state. */
  receive(change: Float64Array): void {
    const { law, pair, inside } = this;
    const spare = inside + this.inward;
    for (let k = 0; k < law.size; k++) {
      pair.state[spare * law.size + k] = pair.state[inside * law.size + k] + change[k];
    }
    if (law.derive(pair, spare, spare + 1) < 0) pair.copySlot(inside, pair, spare);
  }

  private deriveGhost(time: number): void {
    const { law, pair, ghost, side, imposed } = this;
    if (law.derive(pair, ghost, ghost + 1) < 0) return;
    const values = Object.entries(imposed).map(([key, value]) => `${key} = ${quoted(value)}`);
    throw new Breakdown(
      `The ${side} boundary gives ${values.join(', ')} at t = ${quoted(time)}. ` +
        law.diagnose(pair.stateOf(ghost)),
      this.problem.grid[side],
    );
  }
}
