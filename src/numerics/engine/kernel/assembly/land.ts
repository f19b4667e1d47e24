/**
 * Roe's rule. The waves of one family at neighbouring faces mostly go the same way, across as many
 * whole cells. Such a run lands as a shifted upwind scheme, which has no scattered writes.
 */
import { FACES, JUMPS, LEFTS, RIGHTS, SPEEDS } from '../layout';
import { addTo, covers, hasJump, highOf, integer, lowOf, takeFrom } from './lanes';
import { Four, One, STRIP, Three, Two } from './lanes';

/** Adds the waves first ≤ wave < last to the differences. If limited, they have been weighed. */
export function land(
  first: i32,
  last: i32,
  families: i32,
  size: i32,
  ratio: f64,
  isLimited: bool,
  values: usize,
  cover: usize,
): void {
  for (let family = 0; family < families; family++) {
    for (let wave = first + family; wave < last;) {
      const final = endOfRun(wave, last, families, ratio);
      for (let k = 0; k < size; k += STRIP) {
        const width = size - k;
        if (width === 1) landRun<One>(wave, final, families, size, k, ratio, isLimited, values);
        else if (width === 2)
          landRun<Two>(wave, final, families, size, k, ratio, isLimited, values);
        else if (width === 3)
          landRun<Three>(wave, final, families, size, k, ratio, isLimited, values);
        else landRun<Four>(wave, final, families, size, k, ratio, isLimited, values);
      }
      coverRun(wave, final, families, size, ratio, isLimited, cover);
      wave = final + families;
    }
  }
}

/** The bounds of a run's speeds are drawn in by this many units in the last place. */
const ROUNDING: i64 = 4;

/** The run's final wave. Speeds of one sign are in the order of their bits, which compare faster. */
function endOfRun(first: i32, last: i32, families: i32, ratio: f64): i32 {
  const speed = load<f64>(8 * first, SPEEDS);
  const whole = trunc(speed * ratio);
  const own = reinterpret<i64>(speed);
  const least = min(own, reinterpret<i64>(whole / ratio) + (whole === 0 ? 0 : ROUNDING));
  const most = max(own, reinterpret<i64>((whole + copysign(1.0, speed)) / ratio) - ROUNDING);
  const span = u64(most - least);
  let at = 8 * first;
  let face = load<i32>(4 * first, FACES);
  while (true) {
    at += 8 * families;
    if (u64(load<i64>(at, SPEEDS) - least) > span) break;
    if (load<i32>(at >> 1, FACES) !== ++face) break;
    if (at >= 8 * last) break;
  }
  return (at >> 3) - families;
}

/** Lands the variables from the k-th on. */
function landRun<Width>(
  first: i32,
  final: i32,
  families: i32,
  size: i32,
  k: i32,
  ratio: f64,
  isLimited: bool,
  values: usize,
): void {
  const stride = 8 * size;
  const speed = load<f64>(8 * first, SPEEDS);
  const whole = trunc(speed * ratio);
  const home = values + stride * load<i32>(4 * first, FACES) + 8 * k;
  const jump = JUMPS + stride * first + 8 * k;
  if (isLimited) return landWeighed<Width>(first, final, families, stride, whole, jump, home);
  const isLeftward = reinterpret<i64>(speed) < 0;
  landPlain<Width>(first, final, families, stride, whole, isLeftward, ratio, jump, home);
}

/** Each wave is shared between two faces, and hands the part of the second on to the next wave. */
function landPlain<Width>(
  first: i32,
  final: i32,
  families: i32,
  stride: i32,
  whole: f64,
  isLeftward: bool,
  ratio: f64,
  jump: usize,
  home: usize,
): void {
  const floor = whole - f64(isLeftward);
  // A wave that crosses no whole cell need not leave its face: it only takes c·W from one cell.
  const leaves = integer(whole) !== 0;
  const base = f64x2.splat(leaves ? floor : 0);
  const ratios = f64x2.splat(ratio);
  const moved = stride * integer(floor);
  let target = home + moved;
  let handedLow = f64x2.splat(0);
  let handedHigh = handedLow;
  let at = 8 * first;
  do {
    const share = f64x2.sub(f64x2.mul(v128.load64_splat(at, SPEEDS), ratios), base);
    const low = lowOf<Width>(jump);
    const high = highOf<Width>(jump);
    const partLow = f64x2.mul(share, low);
    const partHigh = f64x2.mul(share, high);
    let lostLow = partLow;
    let lostHigh = partHigh;
    if (leaves) {
      takeFrom<Width>(target - moved, low, high);
      lostLow = f64x2.sub(partLow, low);
      lostHigh = f64x2.sub(partHigh, high);
    }
    addTo<Width>(target, f64x2.sub(handedLow, lostLow), f64x2.sub(handedHigh, lostHigh));
    handedLow = partLow;
    handedHigh = partHigh;
    target += stride;
    jump += families * stride;
    at += 8 * families;
  } while (at <= 8 * final);
  addTo<Width>(target, handedLow, handedHigh);
}

/** A cell gains the left share of one wave, and loses the right share of the one before. */
function landWeighed<Width>(
  first: i32,
  final: i32,
  families: i32,
  stride: i32,
  whole: f64,
  jump: usize,
  home: usize,
): void {
  const moved = stride * integer(whole);
  let target = home + moved - stride;
  let lostLow = f64x2.splat(0);
  let lostHigh = lostLow;
  let changeLow = lostLow;
  let changeHigh = lostLow;
  let at = 8 * first;
  do {
    const left = v128.load64_splat(at, LEFTS);
    const right = v128.load64_splat(at, RIGHTS);
    const low = lowOf<Width>(jump);
    const high = highOf<Width>(jump);
    const nextLow = f64x2.sub(f64x2.mul(left, low), lostLow);
    const nextHigh = f64x2.sub(f64x2.mul(left, high), lostHigh);
    addTo<Width>(target, f64x2.sub(nextLow, changeLow), f64x2.sub(nextHigh, changeHigh));
    changeLow = nextLow;
    changeHigh = nextHigh;
    lostLow = f64x2.mul(right, low);
    lostHigh = f64x2.mul(right, high);
    target += stride;
    if (moved !== 0) {
      // The jump leaves its face, and comes into the next difference.
      takeFrom<Width>(target - moved, low, high);
      changeLow = f64x2.sub(changeLow, low);
      changeHigh = f64x2.sub(changeHigh, high);
    }
    jump += families * stride;
    at += 8 * families;
  } while (at <= 8 * final);
  takeFrom<Width>(target, f64x2.add(lostLow, changeLow), f64x2.add(lostHigh, changeHigh));
  addTo<Width>(target + stride, lostLow, lostHigh);
}

/** Covers the cells that the run from `first` to `final` changes, and none beyond them. */
function coverRun(
  first: i32,
  final: i32,
  families: i32,
  size: i32,
  ratio: f64,
  isLimited: bool,
  cover: usize,
): void {
  while (first <= final && !hasJump(first, size)) first += families;
  if (first > final) return;
  while (!hasJump(final, size)) final -= families;
  const whole = trunc(load<f64>(8 * first, SPEEDS) * ratio);
  const goesLeft = isLimited
    ? load<f64>(8 * first, LEFTS) !== 0
    : load<f64>(8 * first, SPEEDS) * ratio < whole;
  const goesRight = isLimited
    ? load<f64>(8 * final, RIGHTS) !== 0
    : load<f64>(8 * final, SPEEDS) * ratio > whole;
  const from = load<i32>(4 * first, FACES) + min(0, integer(whole) - i32(goesLeft));
  covers(cover, from, load<i32>(4 * final, FACES) + max(0, integer(whole) + i32(goesRight)));
}
