/** A void is a cell whose state is exactly zero: a dry bed, or a vacuum. The first variable is mass. */
import { type Cells, GHOSTS } from './cells.ts';

/** A cell with at most this share of the greatest mass is empty: its velocity is mostly rounding. */
const EMPTY = 1e-10;
/** A cell with more than this share hardly notices what the empty ones held. */
const AMPLE = 1e-6;

/** Stands for a void's zero sound speed in Roe's averages, so that they need no case for 0/0. */
export const NEXT_TO_NOTHING = 1e-150;

export function isVoid({ state, size }: Cells, slot: number): boolean {
  for (let k = slot * size; k < (slot + 1) * size; k++) if (state[k] !== 0) return false;
  return true;
}

export function hasVoid({ state, size }: Cells, from: number, to: number): boolean {
  for (let k = from * size, end = to * size; k < end; k += size) {
    if (state[k] === 0) return true;
  }
  return false;
}

/** Makes each empty cell a void. What it held goes to the nearest ample cell, so nothing is lost. */
export function drainEmptyCells({ state, size, slots }: Cells): void {
  const end = slots - GHOSTS;
  let greatest = 0;
  for (let slot = GHOSTS; slot < end; slot++) greatest = Math.max(greatest, state[slot * size]);
  if (!(greatest > 0 && greatest < Infinity)) return;

  let behind = -Infinity;
  for (let ahead = GHOSTS; ahead <= end; ahead++) {
    if (ahead < end && state[ahead * size] <= AMPLE * greatest) continue;
    for (let slot = Math.max(GHOSTS, behind + 1); slot < ahead; slot++) {
      if (!(Math.abs(state[slot * size]) <= EMPTY * greatest)) continue;
      const nearest = ahead === end || slot - behind < ahead - slot ? behind : ahead;
      for (let k = 0; k < size; k++) {
        state[nearest * size + k] += state[slot * size + k];
        state[slot * size + k] = 0;
      }
    }
    behind = ahead;
  }
}
