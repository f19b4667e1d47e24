import type { Problem } from '../core/problem.ts';
import { GHOSTS } from './cells.ts';
import type { Field } from './field.ts';
import type { Update } from './update.ts';

/**
 * The cell of which one beyond the grid is an image: around a ring, or mirrored in walls, as often
 * as it takes. Beyond any other boundary, the answer is outside the grid too.
 */
export function imageOf(
  outside: number,
  cells: number,
  { left, right }: Problem['boundary'],
): { cell: number; mirrored: boolean } {
  let cell = outside;
  if (left.type === 'periodic') cell = modulo(cell, cells);
  if (left.type === 'wall' && right.type === 'wall') cell = modulo(cell, 2 * cells);
  const mirrored = (cell < 0 && left.type === 'wall') || (cell >= cells && right.type === 'wall');
  if (mirrored) cell = cell < 0 ? -1 - cell : 2 * cells - 1 - cell;
  return { cell, mirrored };
}

/**
 * Adds the changes beyond the grid's ends to the next state of the cells that they image. Adds to `gained`
 * what the grid has by that, over what the whole row had.
 */
export function foldMargins(
  { values, cells, size, first, end, origin }: Update,
  { next, problem, law }: Field,
  gained: Float64Array,
): void {
  const { mirror = [] } = law;
  const start = origin + GHOSTS;
  const below = Math.max(0, GHOSTS - first);
  const above = Math.max(0, end - GHOSTS - cells);
  for (let i = -below; i < above; i++) {
    const outside = i < 0 ? i : cells + i;
    const { cell, mirrored } = imageOf(outside, cells, problem.boundary);
    const returns = cell >= 0 && cell < cells;
    for (let k = 0; k < size; k++) {
      const change = values[(start + outside) * size + k];
      const returned = returns ? (mirrored ? mirror[k] : 1) * change : 0;
      if (returns) next.state[(GHOSTS + cell) * size + k] += returned;
      gained[k] += returned - change;
    }
  }
}

function modulo(value: number, period: number): number {
  return ((value % period) + period) % period;
}
