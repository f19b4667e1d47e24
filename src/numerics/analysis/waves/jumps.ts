/** The Riemann problems that a run holds, and the states that a solver puts between their sides. */
import { type Problem, type Values, valuesAt } from '../../core/problem.ts';
import { spansOf } from '../../core/spans.ts';
import type { StepAnatomy } from '../../engine/anatomy.ts';
import { Cells, GHOSTS } from '../../engine/cells.ts';
import type { BalanceLaw } from '../../engine/conservation-law.ts';
import { solveFaces } from '../diffusion/jump.ts';
import { ratioOf } from '../diffusion/subject.ts';

/** Two states, in the evolved variables. */
export interface PlacedJump {
  x: number;
  left: number[];
  right: number[];
}

export interface MiddleState {
  state: Float64Array;
  /** Why the model does not admit it. */
  fault?: string;
}

const ROUNDING = 1e-12;

/** Those between the pieces of the initial data. */
export function initialJumps(law: BalanceLaw, problem: Problem): PlacedJump[] {
  const conserved = (values: Values): number[] => {
    const state = new Float64Array(law.size);
    law.conserve(values, state);
    return [...state];
  };
  const spans = spansOf(problem);
  const differ = ({ left, right }: PlacedJump): boolean =>
    left.some((value, k) => Math.abs(value - right[k]) > ROUNDING * (1 + Math.abs(value))) &&
    [...left, ...right].every(Number.isFinite);
  return spans
    .slice(1)
    .map((span, i) => ({
      x: span.from,
      left: conserved(valuesAt(spans[i], span.from)),
      right: conserved(valuesAt(span, span.from)),
    }))
    .filter(differ);
}

/** The states between the waves that a step's solver makes of a jump, from left to right. */
export function middleStates(anatomy: StepAnatomy, jump: PlacedJump): MiddleState[] {
  const { law } = anatomy.field;
  const { size } = law;
  const cells = new Cells(2 * GHOSTS, size, law.extra);
  for (let slot = 0; slot < cells.slots; slot++) {
    cells.stateOf(slot).set(slot < GHOSTS ? jump.left : jump.right);
  }
  if (law.derive(cells, 0, cells.slots) >= 0) return [];
  const waves = solveFaces(anatomy.solver, cells, [GHOSTS, GHOSTS + 1], ratioOf(anatomy));
  const middles: MiddleState[] = [];
  const scales = new Float64Array(size);
  for (let wave = 0; wave < waves.count - 1; wave++) {
    const before = middles.at(-1)?.state ?? Float64Array.from(jump.left);
    const state = before.map((value, k) => {
      const sum = value + waves.jumps[wave * size + k];
      scales[k] = Math.max(scales[k], Math.abs(value));
      // An exact solver's void is not quite reached by adding up its waves.
      return Math.abs(sum) < ROUNDING * scales[k] ? 0 : sum;
    });
    cells.stateOf(0).set(state);
    middles.push({ state, fault: law.derive(cells, 0, 1) < 0 ? undefined : law.diagnose(state) });
  }
  return middles;
}
