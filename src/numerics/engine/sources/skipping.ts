import type { Warning } from '../../core/warning.ts';
import { GHOSTS } from '../cells.ts';
import type { Field } from '../field.ts';
import type { Rate } from './rate.ts';

/** Q's second difference along a step's path, beside Q. At this, a sine's period is 3.3 paths. */
const MOST_BEND = 0.85;
/** The error of one step, beside the solution. */
const MOST_ERROR = 0.1;

export const SKIPPED: Warning = {
  kind: 'stiff-source',
  message:
    'The waves jump over the source’s shape in x within one step, so it leaves a row of copies. ' +
    'Take shorter steps, or set the run’s source to "upwind", which spreads it along the waves.',
};

/** Whether a step of a source that stays in its own cell is too long for its changes in x. */
export function skipsSource(field: Field, rate: Rate, time: number, dt: number): boolean {
  const { law, cells, problem } = field;
  const { grid, boundary } = problem;
  if (!law.sourceFormula) return false;
  const inside = (x: number): number =>
    boundary.left.type === 'periodic'
      ? x - grid.length * Math.floor((x - grid.left) / grid.length)
      : Math.max(grid.centre(0), Math.min(grid.centre(grid.cells - 1), x));
  const vector = (): Float64Array => new Float64Array(law.size);
  const [state, here, behind, ahead] = [vector(), vector(), vector(), vector()];
  const [largest, total, bend, worst] = [vector(), vector(), vector(), vector()];
  for (let slot = GHOSTS; slot < field.end; slot++) {
    for (let k = 0; k < law.size; k++) {
      state[k] = cells.state[slot * law.size + k];
      largest[k] = Math.max(largest[k], Math.abs(state[k]));
    }
    const x = field.place(slot);
    const half = (Math.max(cells.fastest[slot], -cells.slowest[slot]) * dt) / 2;
    if (!rate(state, x, time, here)) continue;
    for (let k = 0; k < law.size; k++) total[k] += Math.abs(here[k]);
    // A wave that lands within the next two cells leaves no gap.
    if (half < 0.75 * grid.dx) continue;
    if (!rate(state, inside(x - half), time, behind)) continue;
    if (!rate(state, inside(x + half), time, ahead)) continue;
    for (let k = 0; k < law.size; k++) {
      const difference = Math.abs(behind[k] - 2 * here[k] + ahead[k]);
      bend[k] += difference;
      worst[k] = Math.max(worst[k], difference);
    }
  }
  // Simpson's rule and the trapezoid differ by a third of the second difference.
  return bend.some(
    (sum, k) => sum > MOST_BEND * total[k] && (dt * worst[k]) / 3 > MOST_ERROR * largest[k],
  );
}
