import { Cells } from '../cells.ts';
import type { BalanceLaw } from '../conservation-law.ts';

/** A source in t is looked at in at least this many stretches of a run, so that no pulse hides. */
export const TIME_STRETCHES = 200;

/** Writes Q of any state, and tells whether that is admissible and its Q finite. */
export type Rate = (state: Float64Array, x: number, time: number, rate: Float64Array) => boolean;

export function rateOf(law: BalanceLaw): Rate {
  const cell = new Cells(1, law.size, law.extra);
  return (state, x, time, rate) => {
    for (let k = 0; k < state.length; k++) cell.state[k] = state[k];
    if (law.derive(cell, 0, 1) >= 0) return false;
    law.source?.(cell, 0, x, time, rate);
    for (let k = 0; k < rate.length; k++) if (!Number.isFinite(rate[k])) return false;
    return true;
  };
}
