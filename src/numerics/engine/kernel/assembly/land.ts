/**
 * Roe's rule. The waves of one family at neighbouring faces mostly go the same way, across as many
 * whole cells. Such a run lands as a shifted upwind scheme, which has no scattered writes.
 */
import { FACES, JUMPS, LEFTS, RIGHTS, SPEEDS } from '../layout';
import { addTo, covers, hasJump, highOf, integer, lowOf, takeFrom } from './lanes';
import { Four, One, STRIP, Three, Two } from './lanes';

/** The bounds of a run's speeds are drawn in by this many units in the last place. */
const ROUNDING: i64 = 4;

// What `land` was given. It is kept here, so that the loops have the registers to themselves.
let families = 0;
let size = 0;
let ratio = 0.0;
let isLimited = false;

/** Adds the waves first ≤ wave < last to the differences. If limited, they have been weighed. */
export function land(
  first: i32,
  last: i32,
  perFace: i32,
  variables: i32,
  dtOverDx: f64,
  hasLimiter: bool,
  values: usize,
  cover: usize,
): void {
  families = perFace;
  size = variables;
  ratio = dtOverDx;
  isLimited = hasLimiter;
  for (let family = 0; family < families; family++) {
    for (let wave = first + family, next = 0; wave < last; wave = next) {
      for (let k = 0; k < size; k += STRIP) {
        const width = size - k;
        if (width === 1) next = landRun<One>(wave, last, k, values);
        else if (width === 2) next = landRun<Two>(wave, last, k, values);
        else if (width === 3) next = landRun<Three>(wave, last, k, values);
        else next = landRun<Four>(wave, last, k, values);
      }
      coverRun(wave, next - families, cover);
    }
  }
}

/** Lands the variables from the k-th on, of the run that starts at `first`. Gives its next wave. */
function landRun<Width>(first: i32, last: i32, k: i32, values: usize): i32 {
  const speed = load<f64>(8 * first, SPEEDS);
  const whole = trunc(speed * ratio);
  // Speeds of one sign are in the order of their bits, and integers are compared while floats add.
  const own = reinterpret<i64>(speed);
  const least = min(own, reinterpret<i64>(whole / ratio) + (whole === 0 ? 0 : ROUNDING));
  const most = max(own, reinterpret<i64>((whole + copysign(1.0, speed)) / ratio) - ROUNDING);
  const jump = JUMPS + 8 * (size * first + k);
  const home = values + 8 * (size * load<i32>(4 * first, FACES) + k);
  return isLimited
    ? landWeighed<Width>(first, last, least, most - least, integer(whole), jump, home)
    : landPlain<Width>(first, last, least, most - least, integer(whole), jump, home);
}

/** Each wave is shared between two faces, and hands the part of the second on to the next wave. */
function landPlain<Width>(
  first: i32,
  last: i32,
  least: i64,
  span: u64,
  whole: i32,
  jump: usize,
  home: usize,
): i32 {
  const stride = 8 * size;
  const step = 8 * families;
  const jumpStep = families * stride;
  const floor = whole - i32(least < 0);
  // A wave that crosses no whole cell need not leave its face: it only takes c·W from one cell.
  const base = f64x2.splat(whole === 0 ? 0 : floor);
  const moved = whole === 0 ? 0 : stride * floor;
  const ratios = f64x2.splat(ratio);
  let target = home + stride * floor;
  let handedLow = f64x2.splat(0);
  let handedHigh = handedLow;
  let at = 8 * first;
  let face = load<i32>(4 * first, FACES);
  while (true) {
    const share = f64x2.sub(f64x2.mul(v128.load64_splat(at, SPEEDS), ratios), base);
    const low = lowOf<Width>(jump);
    const high = highOf<Width>(jump);
    const partLow = f64x2.mul(share, low);
    const partHigh = f64x2.mul(share, high);
    if (moved === 0) {
      addTo<Width>(target, f64x2.sub(handedLow, partLow), f64x2.sub(handedHigh, partHigh));
    } else {
      takeFrom<Width>(target - moved, low, high);
      const restLow = f64x2.sub(low, partLow);
      const restHigh = f64x2.sub(high, partHigh);
      addTo<Width>(target, f64x2.add(handedLow, restLow), f64x2.add(handedHigh, restHigh));
    }
    handedLow = partLow;
    handedHigh = partHigh;
    target += stride;
    jump += jumpStep;
    at += step;
    if (u64(load<i64>(at, SPEEDS) - least) > span) break;
    if (load<i32>(at >> 1, FACES) !== ++face) break;
    if (at >= 8 * last) break;
  }
  addTo<Width>(target, handedLow, handedHigh);
  return at >> 3;
}

/** A cell gains the left share of one wave, and loses the right share of the one before. */
function landWeighed<Width>(
  first: i32,
  last: i32,
  least: i64,
  span: u64,
  whole: i32,
  jump: usize,
  home: usize,
): i32 {
  const stride = 8 * size;
  const step = 8 * families;
  const jumpStep = families * stride;
  const moved = stride * whole;
  let target = home + moved - stride;
  let lostLow = f64x2.splat(0);
  let lostHigh = lostLow;
  let changeLow = lostLow;
  let changeHigh = lostLow;
  let at = 8 * first;
  let face = load<i32>(4 * first, FACES);
  while (true) {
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
    jump += jumpStep;
    at += step;
    if (u64(load<i64>(at, SPEEDS) - least) > span) break;
    if (load<i32>(at >> 1, FACES) !== ++face) break;
    if (at >= 8 * last) break;
  }
  takeFrom<Width>(target, f64x2.add(lostLow, changeLow), f64x2.add(lostHigh, changeHigh));
  addTo<Width>(target + stride, lostLow, lostHigh);
  return at >> 3;
}

/** Covers the cells that the run from `first` to `final` changes, and none beyond them. */
function coverRun(first: i32, final: i32, cover: usize): void {
  while (first <= final && !hasJump(first, size)) first += families;
  if (first > final) return;
  while (!hasJump(final, size)) final -= families;
  const whole = trunc(courantOf(first));
  const goesLeft = isLimited ? load<f64>(8 * first, LEFTS) !== 0 : courantOf(first) < whole;
  const goesRight = isLimited ? load<f64>(8 * final, RIGHTS) !== 0 : courantOf(final) > whole;
  const from = load<i32>(4 * first, FACES) + min(0, integer(whole) - i32(goesLeft));
  covers(cover, from, load<i32>(4 * final, FACES) + max(0, integer(whole) + i32(goesRight)));
}

function courantOf(wave: i32): f64 {
  return load<f64>(8 * wave, SPEEDS) * ratio;
}
