/**
 * Roe's rule. A wave of Courant number c lands on the face trunc(c) from its own, and on that
 * face's two neighbours. The limiter's correction moves the same three differences, so it only
 * changes their weights.
 */
import { FACES, JUMPS, KEYS, LEFTS, PHIS, RIGHTS, SPEEDS, WHOLES } from '../layout';
import { addTo, covers, hasJump, highOf, lowOf, takeFrom } from './lanes';
import { Four, One, STRIP, Three, Two, widthOf } from './lanes';

/** Writes where the waves first ≤ wave < last land. Gives the longest move; NaN if one has none. */
export function weigh(first: i32, last: i32, ratio: f64, isLimited: bool): f64 {
  const zero = f64x2.splat(0);
  const half = f64x2.splat(0.5);
  const ratios = f64x2.splat(ratio);
  const spacing = f64x2.splat(i32.MAX_VALUE);
  let longest = zero;
  let fractions = zero;
  // Waves are taken in pairs, so the one after the last must not count.
  const beyond = load<f64>(8 * last, SPEEDS);
  store<f64>(8 * last, 0, SPEEDS);
  for (let at = 8 * first; at < 8 * last; at += 16) {
    const courant = f64x2.mul(v128.load(at, SPEEDS), ratios);
    const whole = f64x2.trunc(courant);
    const signed = f64x2.sub(courant, whole);
    let right = f64x2.pmax(signed, zero);
    let left = f64x2.sub(right, signed);
    if (isLimited) {
      const fraction = f64x2.add(left, right);
      const share = f64x2.mul(fraction, f64x2.sub(half, f64x2.mul(half, fraction)));
      const carried = f64x2.mul(share, v128.load(at, PHIS));
      left = f64x2.sub(left, carried);
      right = f64x2.sub(right, carried);
    }
    const faces = f64x2.convert_low_i32x4_s(v128.load64_zero(at >> 1, FACES));
    v128.store(at, f64x2.add(f64x2.mul(whole, spacing), faces), KEYS);
    v128.store(at, whole, WHOLES);
    v128.store(at, left, LEFTS);
    v128.store(at, right, RIGHTS);
    longest = f64x2.pmax(longest, f64x2.abs(courant));
    fractions = f64x2.add(fractions, signed);
  }
  store<f64>(8 * last, beyond, SPEEDS);
  if (isNaN(f64x2.extract_lane(fractions, 0) + f64x2.extract_lane(fractions, 1))) return NaN;
  return max(f64x2.extract_lane(longest, 0), f64x2.extract_lane(longest, 1));
}

/** Adds the weighed waves to the differences. Those `families` apart are mostly of one family. */
export function land(
  first: i32,
  last: i32,
  families: i32,
  size: i32,
  values: usize,
  cover: usize,
): void {
  for (let family = 0; family < families; family++) {
    for (let wave = first + family; wave < last;) {
      let next = wave;
      for (let k = 0; k < size; k += STRIP) {
        const width = size - k;
        if (width === 1) next = landRun<One>(wave, last, families, size, k, values);
        else if (width === 2) next = landRun<Two>(wave, last, families, size, k, values);
        else if (width === 3) next = landRun<Three>(wave, last, families, size, k, values);
        else next = landRun<Four>(wave, last, families, size, k, values);
      }
      coverRun(wave, next - families, families, size, cover);
      wave = next;
    }
  }
}

/**
 * The waves of neighbouring faces mostly cross as many whole cells. Such a run lands as a shifted
 * three-point stencil, in which each wave hands two parts on to the next. Lands the variables from
 * the k-th on, and gives the wave after the run.
 */
function landRun<Width>(
  first: i32,
  last: i32,
  families: i32,
  size: i32,
  k: i32,

  values: usize,
): i32 {
  const width = widthOf<Width>();
  const stride = 8 * size;
  const step = 8 * families;
  const jumpStep = families * stride;
  const end = 8 * last;
  let at = 8 * first;
  let key = load<f64>(at, KEYS);
  let home = values + stride * load<i32>(4 * first, FACES) + 8 * k;
  let target = home + stride * (i32(load<f64>(at, WHOLES)) - 1);
  let jump = JUMPS + stride * first + 8 * k;
  let middleLow = f64x2.splat(0);
  let middleHigh = middleLow;
  let rightLow = middleLow;
  let rightHigh = middleLow;
  while (true) {
    const low = lowOf(jump, width);
    const high = highOf(jump, width);
    const left = v128.load64_splat(at, LEFTS);
    const right = v128.load64_splat(at, RIGHTS);
    const leftLow = f64x2.mul(left, low);
    const leftHigh = f64x2.mul(left, high);
    takeFrom(home, width, low, high);
    addTo(target, width, f64x2.add(middleLow, leftLow), f64x2.add(middleHigh, leftHigh));
    middleLow = f64x2.add(rightLow, f64x2.sub(low, leftLow));
    middleHigh = f64x2.add(rightHigh, f64x2.sub(high, leftHigh));
    rightLow = f64x2.mul(right, low);
    rightHigh = f64x2.mul(right, high);
    middleLow = f64x2.sub(middleLow, rightLow);
    middleHigh = f64x2.sub(middleHigh, rightHigh);
    at += step;
    jump += jumpStep;
    home += stride;
    target += stride;
    key += 1;
    if (at >= end) break;
    if (load<f64>(at, KEYS) !== key) break;
  }
  addTo(target, width, middleLow, middleHigh);
  addTo(target + stride, width, rightLow, rightHigh);
  return at >> 3;
}

/** Covers the cells that the run from `first` to `final` changes, and none beyond them. */
function coverRun(first: i32, final: i32, families: i32, size: i32, cover: usize): void {
  while (first <= final && !hasJump(first, size)) first += families;
  if (first > final) return;
  while (!hasJump(final, size)) final -= families;
  const whole = i32(load<f64>(8 * first, WHOLES));
  const leftmost = whole - i32(load<f64>(8 * first, LEFTS) !== 0);
  const rightmost = whole + i32(load<f64>(8 * final, RIGHTS) !== 0);
  const from = load<i32>(4 * first, FACES) + min(0, leftmost);
  covers(cover, from, load<i32>(4 * final, FACES) + max(0, rightmost));
}
