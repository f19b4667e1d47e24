import { Unsolvable } from '../engine/waves.ts';

/** Far beyond any Courant number that a run may ask for. */
const MOST_CELLS = 1e6;

/** The first cell edge, counted from the face, that lies within a fan between two rays. */
export function firstEdge(slowest: number, fastest: number, ratio: number, face: number): number {
  if (!(Math.max(-slowest, fastest) * ratio <= MOST_CELLS)) {
    throw new Unsolvable('The Riemann solution has a wave of unbounded speed.', face);
  }
  return Math.floor(slowest * ratio) + 1;
}
