/**
 * A vector holds two variables. A loop takes a strip of up to four, as a `low` and a `high` vector,
 * and is compiled once for each width of strip, so that the tests of `Width` cost nothing.
 */
import { JUMPS } from '../layout';

export const STRIP = 4;

// Only types can be the parameters of a generic function, so their sizes stand for the four widths.
export type One = u8;
export type Two = u16;
export type Three = u32;
export type Four = u64;

export function lowOf<Width>(at: usize): v128 {
  return sizeof<Width>() === sizeof<One>() ? v128.load64_zero(at) : v128.load(at);
}

export function highOf<Width>(at: usize): v128 {
  if (sizeof<Width>() <= sizeof<Two>()) return f64x2.splat(0);
  return sizeof<Width>() === sizeof<Three>() ? v128.load64_zero(at, 16) : v128.load(at, 16);
}

export function put<Width>(at: usize, low: v128, high: v128): void {
  if (sizeof<Width>() === sizeof<One>()) store<f64>(at, f64x2.extract_lane(low, 0));
  else v128.store(at, low);
  if (sizeof<Width>() === sizeof<Three>()) store<f64>(at, f64x2.extract_lane(high, 0), 16);
  if (sizeof<Width>() === sizeof<Four>()) v128.store(at, high, 16);
}

export function addTo<Width>(at: usize, low: v128, high: v128): void {
  put<Width>(at, f64x2.add(lowOf<Width>(at), low), f64x2.add(highOf<Width>(at), high));
}

export function takeFrom<Width>(at: usize, low: v128, high: v128): void {
  put<Width>(at, f64x2.sub(lowOf<Width>(at), low), f64x2.sub(highOf<Width>(at), high));
}

/** A whole number stands in the low bits of its sum with 1.5·2⁵². A conversion would check its range. */
export const TO_INTEGER = 6755399441055744.0;

export function integer(whole: f64): i32 {
  return i32(reinterpret<i64>(whole + TO_INTEGER));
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
