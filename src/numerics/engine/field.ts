import { type Fields, forEachPart, valuesAt } from '../core/problem.ts';
import type { Problem, Side, Values } from '../core/problem.ts';
import { Breakdown, type ConservedSum } from '../core/stepper.ts';
import type { Warning } from '../core/warning.ts';
import { Cells, GHOSTS, type Stretch } from './cells.ts';
import type { BalanceLaw } from './conservation-law.ts';
import { GivenEnd } from './given-end.ts';
import { greatestIn } from './greatest.ts';
import { ignoredAt } from './ignored.ts';
import { drainEmptyCells, hasVoid } from './voids.ts';

export const SIDES: readonly Side[] = ['left', 'right'];

/** The solution of a conservation law on a grid, with its ghost cells. A scheme moves it on. */
export class Field<Law extends BalanceLaw = BalanceLaw> {
  cells: Cells;
  /** Where a scheme writes the next state of the grid's cells, before it calls `accept`. */
  next: Cells;
  /** What boundaries and sources have added to each evolved variable's integral. */
  readonly supplied: Float64Array;
  /** The slot after the last cell. */
  readonly end: number;
  readonly givenEnds: readonly GivenEnd[];
  /** Whether a cell may run empty. */
  keepsVoids: boolean;
  /** The slots that waves have reached. Beyond them the state is uniform, and the same in `next`. */
  window: Stretch;
  private readonly whole: Stretch;

  constructor(
    readonly law: Law,
    readonly problem: Problem,
  ) {
    this.end = GHOSTS + problem.grid.cells;
    this.keepsVoids = law.voids === 'any scheme';
    this.window = this.whole = { from: GHOSTS, to: this.end };
    this.cells = new Cells(this.end + GHOSTS, law.size, law.extra);
    this.next = new Cells(this.end + GHOSTS, law.size, law.extra);
    this.supplied = new Float64Array(law.size);
    this.givenEnds = SIDES.filter((side) => problem.boundary[side].type === 'given').map(
      (side) => new GivenEnd(law, problem, side),
    );
    const part = new Float64Array(law.size);
    forEachPart(problem, (cell, share, x, piece) => {
      law.conserve(valuesAt(problem.initial[piece], x), part);
      const at = (cell + GHOSTS) * law.size;
      for (let k = 0; k < law.size; k++) this.cells.state[at + k] += share * part[k];
    });
    this.derive(this.cells, GHOSTS, this.end);
  }

  /** The centre of a slot's cell. For a ghost, the boundary. */
  place(slot: number): number {
    const { grid } = this.problem;
    return Math.max(grid.left, Math.min(grid.right, grid.centre(slot - GHOSTS)));
  }

  /** Has the law derive these slots, and throws a `Breakdown` if one is not admissible. */
  derive(cells: Cells, from: number, to: number): void {
    const refused = this.law.derive(cells, from, to);
    if (refused < 0) return;
    throw new Breakdown(this.law.diagnose(cells.stateOf(refused)), this.place(refused));
  }

  /**
   * Derives `next`. A scheme that has written only the window says which of its slots may have
   * changed. A thin film is left alone until there is a void, or it would stop the run.
   */
  deriveNext(changed = this.whole): void {
    const { law, cells, next, whole } = this;
    const { from, to } = changed === whole ? (this.window = whole) : this.window;
    if (!this.keepsVoids) this.derive(next, from, to);
    else if (hasVoid(cells, from, to) || law.derive(next, from, to) >= 0) {
      this.window = whole;
      drainEmptyCells(next);
      return this.derive(next, whole.from, whole.to);
    }
    this.window = changed;
  }

  /** Makes `next` the present state, or throws a `Breakdown` and keeps the old one. */
  accept(changed?: Stretch): void {
    this.deriveNext(changed);
    [this.cells, this.next] = [this.next, this.cells];
  }

  /** The faces from the first with a jump to the last. A given end may get one within the step. */
  unevenFaces(): Stretch {
    const { cells, window, end } = this;
    const { left, right } = this.problem.boundary;
    const isLeftStill = left.type !== 'given' && cells.isFlat(GHOSTS);
    const isRightStill = right.type !== 'given' && cells.isFlat(end);
    let from = isLeftStill ? window.from : GHOSTS;
    let last = isRightStill ? window.to : end;
    while (isLeftStill && from < last && cells.isFlat(from)) from++;
    while (isRightStill && last > from && cells.isFlat(last)) last--;
    return { from, to: last + 1 };
  }

  /** Fills the ghosts of `cells`, whose other slots are derived, for a step from `time`. */
  setBoundaries(time: number, cells = this.cells): void {
    // The nearer ghosts come first, since on a grid of one cell the farther ones copy them.
    for (let depth = 0; depth < GHOSTS; depth++) {
      this.fillGhost(cells, 'left', depth, time);
      this.fillGhost(cells, 'right', depth, time);
    }
  }

  /** The largest |λ| of the cells and the two boundary states. */
  fastestSpeed(greatest = greatestIn): number {
    const { cells, law } = this;
    const [from, to] = [this.window.from - 1, this.window.to + 1];
    const speed = Math.max(greatest(cells.slowest, from, to), greatest(cells.fastest, from, to));
    return Math.max(speed, law.fastestBetween?.(cells) ?? 0);
  }

  /** The largest |λ| of the states that the given ends would have at a time. */
  boundarySpeed(time: number): number {
    let speed = 0;
    for (const given of this.givenEnds) {
      given.meet(this.cells, time);
      speed = Math.max(speed, given.fastestSpeed());
    }
    return speed;
  }

  /** A warning for each given end whose values cannot act on the present state. */
  ignoredEnds(time: number): Warning[] {
    return this.givenEnds.flatMap((given) => {
      given.meet(this.cells, time);
      return ignoredAt(given, this.cells, time) ?? [];
    });
  }

  /** These warnings, and the law's own on the step that `accept` has just ended. */
  withLawWarning(warnings: Warning[], known: readonly Warning[] = []): Warning[] {
    const own = this.law.warning?.(this.cells, this.next, (slot) => this.place(slot), known);
    return own ? [...warnings, own] : warnings;
  }

  fastestPosition(): number {
    const { slowest, fastest } = this.cells;
    const speed = (slot: number): number => Math.max(fastest[slot], -slowest[slot]);
    let found = GHOSTS;
    for (let slot = GHOSTS; slot < this.end; slot++) if (speed(slot) > speed(found)) found = slot;
    return this.place(found);
  }

  isForced(): boolean {
    if (!this.law.source) return false;
    if (this.law.sourceFormula?.usesTime) return true;
    const source = new Float64Array(this.law.size);
    for (let slot = GHOSTS; slot < this.end; slot++) {
      this.law.source(this.cells, slot, this.place(slot), 0, source);
      if (source.some((rate) => rate !== 0)) return true;
    }
    return false;
  }

  valuesOf(cells: Cells, slot: number): Values {
    const values: Values = {};
    for (const key in this.law.variables) values[key] = this.law.variables[key](cells, slot);
    return values;
  }

  fields(cells = this.cells): Fields {
    const fields: Fields = {};
    for (const [key, read] of Object.entries(this.law.variables)) {
      const values = (fields[key] = new Float64Array(this.end - GHOSTS));
      for (let cell = 0; cell < values.length; cell++) values[cell] = read(cells, cell + GHOSTS);
    }
    return fields;
  }

  sums(): ConservedSum[] {
    const { state, size } = this.cells;
    const { dx } = this.problem.grid;
    return this.law.sums.map(({ name, components }) => {
      let value = 0;
      let scale = 0;
      let supplied = 0;
      for (const k of components) {
        supplied += this.supplied[k];
        for (let slot = GHOSTS; slot < this.end; slot++) {
          value += state[slot * size + k];
          scale += Math.abs(state[slot * size + k]);
        }
      }
      return { name, value: value * dx, supplied, scale: scale * dx };
    });
  }

  save(): Float64Array {
    const { state } = this.cells;
    const saved = new Float64Array(state.length + this.supplied.length);
    saved.set(state);
    saved.set(this.supplied, state.length);
    return saved;
  }

  restore(saved: Float64Array): void {
    const { state } = this.cells;
    state.set(saved.subarray(0, state.length));
    this.supplied.set(saved.subarray(state.length));
    this.window = this.whole;
    this.derive(this.cells, GHOSTS, this.end);
  }

  private fillGhost(cells: Cells, side: Side, depth: number, time: number): void {
    const { law, end } = this;
    const { state, size } = cells;
    const boundary = this.problem.boundary[side];
    const outward = side === 'left' ? -1 : 1;
    const edge = side === 'left' ? GHOSTS : end - 1;
    const ghost = edge + outward * (depth + 1);
    let original = ghost - outward;
    if (boundary.type === 'periodic') original = ghost - outward * (end - GHOSTS);
    if (boundary.type === 'wall') original = edge - outward * depth;
    const signs = boundary.type === 'wall' ? law.mirror : undefined;
    for (let k = 0; k < size; k++) {
      state[ghost * size + k] = (signs?.[k] ?? 1) * state[original * size + k];
    }
    const given = depth === 0 && this.givenEnds.find((other) => other.side === side);
    if (given) {
      given.meet(cells, time);
      return cells.copySlot(ghost, given.pair, given.ghost);
    }
    this.derive(cells, ghost, ghost + 1);
  }
}
