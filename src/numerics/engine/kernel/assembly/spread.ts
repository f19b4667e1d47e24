/** Any rule but Roe's: the waves are laid by the shapes that it has drawn, as in `Update.spread`. */
import { BAND_FROMS, BAND_TOS, DENSITIES, FACES, JUMPS, LEFTS } from '../layout';
import { NO_BAND, POSITIONS, RESTART, RIGHTS, SHARES, STEP_ENDS } from '../layout';
import { addTo, covers, highOf, lowOf, TO_INTEGER } from './lanes';
import { Four, One, STRIP, Three, Two } from './lanes';

/** Lays the waves first ≤ wave < last. */
export function spread(
  first: i32,
  last: i32,
  size: i32,
  values: usize,
  slopes: usize,
  cover: usize,
): void {
  shareOut(load<i32>(4 * (last - 1), STEP_ENDS));
  for (let k = 0; k < size; k += STRIP) {
    const width = size - k;
    if (width === 1) spreadStrip<One>(first, last, size, k, values, slopes, cover);
    else if (width === 2) spreadStrip<Two>(first, last, size, k, values, slopes, cover);
    else if (width === 3) spreadStrip<Three>(first, last, size, k, values, slopes, cover);
    else spreadStrip<Four>(first, last, size, k, values, slopes, cover);
  }
}

/** Shares each step between the faces left and right of it. The left one replaces its position. */
function shareOut(steps: i32): void {
  const toInteger = f64x2.splat(TO_INTEGER);
  let at = 0;
  do {
    const position = v128.load(at, POSITIONS);
    const share = v128.load(at, SHARES);
    const face = f64x2.floor(position);
    const right = f64x2.mul(share, f64x2.sub(position, face));
    v128.store(at, f64x2.add(face, toInteger), POSITIONS);
    v128.store(at, f64x2.sub(share, right), LEFTS);
    v128.store(at, right, RIGHTS);
  } while ((at += 16) < 8 * steps);
}

function isZero(at: usize, row: usize): bool {
  return load<i64>(row + at) << 1 === 0;
}

function spreadStrip<Width>(
  first: i32,
  last: i32,
  size: i32,
  k: i32,
  values: usize,
  slopes: usize,
  cover: usize,
): void {
  const stride = 8 * size;
  let end = 0;
  for (
    let wave = first, jump = JUMPS + stride * first + 8 * k;
    wave < last;
    wave++, jump += stride
  ) {
    let step = end;
    end = 8 * load<i32>(4 * wave, STEP_ENDS);
    const low = lowOf<Width>(jump);
    const high = highOf<Width>(jump);
    if (!v128.any_true(f64x2.abs(v128.or(low, high)))) continue;
    const face = load<i32>(4 * wave, FACES);
    const home = values + stride * face + 8 * k;
    let leftmost = 0;
    let rightmost = 0;
    let moved = 0.0;
    for (; step < end; step += 8) {
      if (isZero(step, SHARES)) continue;
      let to = load<i32>(step, POSITIONS);
      addShare<Width>(home + stride * to, load<f64>(step, LEFTS), low, high);
      leftmost = min(leftmost, to);
      if (!isZero(step, RIGHTS))
        addShare<Width>(home + stride * ++to, load<f64>(step, RIGHTS), low, high);
      rightmost = max(rightmost, to);
      moved += load<f64>(step, SHARES);
    }

    const from = load<i32>(4 * wave, BAND_FROMS);
    if (from !== NO_BAND) {
      const to = load<i32>(4 * wave, BAND_TOS);
      const density = load<f64>(8 * wave, DENSITIES);
      // The trapezoidal rule: the faces at the two ends get half as much as those between.
      addShare<Width>(home + stride * from, -0.5 * density, low, high);
      addShare<Width>(home + stride * to, 0.5 * density, low, high);
      const row = slopes + 8 * k;
      for (let start = face + from; start < face + to; start = (start & -RESTART) + RESTART) {
        addShare<Width>(row + stride * start, density, low, high);
      }
      if ((face + to) & (RESTART - 1))
        addShare<Width>(row + stride * (face + to), -density, low, high);
      moved += density * (to - from);
      leftmost = min(leftmost, from);
      rightmost = max(rightmost, to);
    }
    addShare<Width>(home, -moved, low, high);
    covers(cover, face + leftmost, face + rightmost);
  }
}

function addShare<Width>(at: usize, share: f64, low: v128, high: v128): void {
  const shares = f64x2.splat(share);
  addTo<Width>(at, f64x2.mul(shares, low), f64x2.mul(shares, high));
}
