import type { Cells } from '../../engine/cells.ts';

/** Reads one of a model's variables from a slot. */
export type Reader = (cells: Cells, slot: number) => number;

/** For a variable that `derive` keeps, at this place among a slot's values. */
export function derivedAt(place: number): Reader {
  return ({ derived, extra }, slot) => derived[slot * extra + place];
}
