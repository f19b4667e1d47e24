import type { KnownSolution } from './known-solution.ts';
import type { Boundary, Fields, Piece, Problem, Values } from './problem.ts';

/** A piece of the initial data, with both its ends. */
export interface Span extends Piece {
  from: number;
}

/** The pieces that have some length within the domain. */
export function spansOf({ grid, initial }: Problem): Span[] {
  const spans: Span[] = [];
  let from = grid.left;
  for (const piece of initial) {
    const until = Math.min(piece.until, grid.right);
    if (until > from) spans.push({ ...piece, from, until });
    from = Math.max(from, until);
  }
  return spans;
}

/** The time up to which a boundary keeps the values that it starts with. */
export function steadyUntil({ values }: Boundary): number {
  const ends = Object.values(values).map(([{ until, value }]) => (value.uses('t') ? 0 : until));
  return Math.min(...ends);
}

export const UNSTEADY = 'A boundary value changes in time.';

/** Stands for a solution that cannot be given at any time. */
export function unknownBecause(reason: string): KnownSolution {
  return { kind: 'exact', at: () => undefined, whyNot: () => reason };
}

/** The point of the domain that x is a periodic image of. */
export function wrap({ grid }: Problem, x: number): number {
  return x - grid.length * Math.floor((x - grid.left) / grid.length);
}

/** The states at the points x, or nothing if a value is not finite. */
export function tabulate(x: Float64Array, stateAt: (x: number) => Values): Fields | undefined {
  const fields: Fields = {};
  for (let point = 0; point < x.length; point++) {
    const state = stateAt(x[point]);
    for (const key in state) {
      if (!Number.isFinite(state[key])) return undefined;
      (fields[key] ??= new Float64Array(x.length))[point] = state[key];
    }
  }
  return fields;
}
