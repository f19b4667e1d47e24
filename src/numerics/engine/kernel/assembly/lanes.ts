/**
 * A vector holds two variables. A loop takes a strip of up to four, as a `low` and a `high` vector,
 * and is compiled once for each width of strip, so that the tests of `width` cost nothing.
 */
import { JUMPS } from '../layout';

export const STRIP = 4;

// Only types can be the parameters of a generic function, so these stand for the four widths.
export type One = u8;
export type Two = u16;
export type Three = u32;
export type Four = u64;

export function widthOf<Width>(): i32 {
  return i32(alignof<Width>()) + 1;
}

export function lowOf(at: usize, width: i32): v128 {
  return width === 1 ? v128.load64_zero(at) : v128.load(at);
}

export function highOf(at: usize, width: i32): v128 {
  if (width <= 2) return f64x2.splat(0);
  return width === 3 ? v128.load64_zero(at, 16) : v128.load(at, 16);
}

export function put(at: usize, width: i32, low: v128, high: v128): void {
  if (width === 1) v128.store64_lane(at, low, 0);
  else v128.store(at, low);
  if (width === 3) v128.store64_lane(at, high, 0, 16);
  if (width === 4) v128.store(at, high, 16);
}

export function addTo(at: usize, width: i32, low: v128, high: v128): void {
  put(at, width, f64x2.add(lowOf(at, width), low), f64x2.add(highOf(at, width), high));
}

export function takeFrom(at: usize, width: i32, low: v128, high: v128): void {
  put(at, width, f64x2.sub(lowOf(at, width), low), f64x2.sub(highOf(at, width), high));
}

export function hasJump(wave: i32, size: i32): bool {
  for (let k = wave * size; k < (wave + 1) * size; k++) {
    if (load<f64>(8 * k, JUMPS) !== 0) return true;
  }
  return false;
}

/** Counts one more wave over the cells from ≤ slot < to. */
export function covers(cover: usize, from: i32, to: i32): void {
  store<i32>(cover + 4 * from, load<i32>(cover + 4 * from) + 1);
  store<i32>(cover + 4 * to, load<i32>(cover + 4 * to) - 1);
}
