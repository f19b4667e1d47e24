import type { Warning } from '../../core/warning.ts';
import { GHOSTS } from '../cells.ts';
import type { Field } from '../field.ts';

/** A cell is within a front if its neighbours differ by this share of the solution's range. */
const SHARP = 0.1;
const ROUNDING = 1e-6;
/** How much of the solution, in the L1 norm, may be made or lost within fronts. */
export const MOST_FRONT_ERROR = 0.05;

export const MISPLACED_FRONT: Warning = {
  kind: 'stiff-source',
  message:
    'The source reacts faster than a front crosses a cell. It takes the mean in the front’s cell ' +
    'for a real state, and so moves the front at a wrong speed. Take more cells.',
};

/**
 * For a scalar law: adds to `made` what a reaction makes within falling and rising fronts, and
 * gives the total beside the solution. A cell there holds a mix of its neighbours' states, and
 * should end with the same mix of what each becomes: LeVeque and Yee, JCP 86 (1990).
 */
export function gaugeFronts(
  field: Field,
  reacted: (u: number, x: number) => number,
  made: Float64Array,
): number {
  const u = field.cells.state;
  let [least, most, norm] = [Infinity, -Infinity, 0];
  for (let slot = GHOSTS; slot < field.end; slot++) {
    least = Math.min(least, u[slot]);
    most = Math.max(most, u[slot]);
    norm += Math.abs(u[slot]);
  }
  if (most - least <= ROUNDING * (Math.abs(most) + Math.abs(least))) return 0;
  for (let slot = GHOSTS + 1; slot < field.end - 1; slot++) {
    const [left, right] = [u[slot - 1], u[slot + 1]];
    const share = (u[slot] - right) / (left - right);
    if (!(Math.abs(left - right) > SHARP * (most - least) && share > 0 && share < 1)) continue;
    const x = field.place(slot);
    const mix = share * reacted(left, x) + (1 - share) * reacted(right, x);
    // The two sides of a pulse are kept apart, since their errors cancel.
    made[Number(left < right)] += field.next.state[slot] - mix;
  }
  // No front is placed better than to a cell.
  const scale = Math.max(norm, (most - least) / MOST_FRONT_ERROR);
  return (Math.abs(made[0]) + Math.abs(made[1])) / scale;
}
