import { RESTART, STATES } from '../layout';
import { addTo, highOf, lowOf, put } from './lanes';
import { Four, One, STRIP, Three, Two } from './lanes';

/**
 * Adds the running sum over from ≤ slot < to to the states, which start at `from`. It goes on from
 * `sums` and `covering`, leaves the former updated, and gives the latter.
 */
export function sumUp(
  from: i32,
  to: i32,
  covering: i32,
  size: i32,
  values: usize,
  cover: usize,
  sums: usize,
): i32 {
  let after = covering;
  for (let k = 0; k < size; k += STRIP) {
    const width = size - k;
    if (width === 1) after = sumStrip<One>(from, to, covering, size, k, values, cover, sums);
    else if (width === 2) after = sumStrip<Two>(from, to, covering, size, k, values, cover, sums);
    else if (width === 3) after = sumStrip<Three>(from, to, covering, size, k, values, cover, sums);
    else after = sumStrip<Four>(from, to, covering, size, k, values, cover, sums);
  }
  return after;
}

function sumStrip<Width>(
  from: i32,
  to: i32,
  covering: i32,
  size: i32,
  k: i32,
  values: usize,
  cover: usize,
  sums: usize,
): i32 {
  let low = lowOf<Width>(sums + 8 * k);
  let high = highOf<Width>(sums + 8 * k);
  let difference = values + 8 * (size * from + k);
  let state: usize = STATES + 8 * k;
  for (let slot = from; slot < to; slot++, difference += 8 * size, state += 8 * size) {
    covering += load<i32>(cover + 4 * slot);
    if (covering === 0) {
      low = high = f64x2.splat(0);
    } else {
      low = f64x2.add(low, lowOf<Width>(difference));
      high = f64x2.add(high, highOf<Width>(difference));
      addTo<Width>(state, low, high);
    }
  }
  put<Width>(sums + 8 * k, low, high);
  return covering;
}

/** Adds the running sum of the second differences to the differences, over from ≤ slot < to. */
export function sumSlopes(from: i32, to: i32, size: i32, values: usize, slopes: usize): void {
  for (let k = 0; k < size; k++) {
    let sum = 0.0;
    for (let slot = from, at = 8 * (size * from + k); slot < to; slot++, at += 8 * size) {
      sum = (slot & (RESTART - 1) ? sum : 0) + load<f64>(slopes + at);
      store<f64>(values + at, load<f64>(values + at) + sum);
    }
  }
}
