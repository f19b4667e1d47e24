import { FACES, JUMPS, RESTART, SHAPE_HEAD, SHAPES } from '../layout';
import { addTo, covers, hasJump, highOf, lowOf, takeFrom } from './lanes';
import { Four, One, STRIP, Three, Two, widthOf } from './lanes';

/** Lays the waves first ≤ wave < last by their shapes, as `Update.spread` does. */
export function spread(
  first: i32,
  last: i32,
  size: i32,
  values: usize,
  slopes: usize,
  cover: usize,
): void {
  let shape: usize = SHAPES;
  for (let wave = first; wave < last; wave++) {
    const end = shape + 8 * SHAPE_HEAD + 16 * whole(load<f64>(shape, 24));
    if (hasJump(wave, size)) {
      const face = load<i32>(4 * wave, FACES);
      for (let k = 0; k < size; k += STRIP) {
        const width = size - k;
        const jump = JUMPS + 8 * (size * wave + k);
        const row = values + 8 * k;
        const bands = slopes + 8 * k;
        if (width === 1) lay<One>(face, jump, shape, end, size, row, bands, cover);
        else if (width === 2) lay<Two>(face, jump, shape, end, size, row, bands, cover);
        else if (width === 3) lay<Three>(face, jump, shape, end, size, row, bands, cover);
        else lay<Four>(face, jump, shape, end, size, row, bands, cover);
      }
    }
    shape = end;
  }
}

function lay<Width>(
  face: i32,
  jump: usize,
  shape: usize,
  end: usize,
  size: i32,

  values: usize,
  slopes: usize,
  cover: usize,
): void {
  const width = widthOf<Width>();
  const low = lowOf(jump, width);
  const high = highOf(jump, width);
  const stride = 8 * size;
  let leftmost = face;
  let rightmost = face;
  let moved = 0.0;
  for (let step = shape + 8 * SHAPE_HEAD; step < end; step += 16) {
    const position = load<f64>(step);
    const share = load<f64>(step, 8);
    if (share === 0) continue;
    const to = face + whole(floor(position));
    const beyond = share * (position - floor(position));
    addShare(values + stride * to, width, share - beyond, low, high);
    if (beyond !== 0) addShare(values + stride * (to + 1), width, beyond, low, high);
    moved += share;
    leftmost = min(leftmost, to);
    rightmost = max(rightmost, to + i32(beyond !== 0));
  }

  if (load<f64>(shape, 8) > load<f64>(shape)) {
    const from = face + whole(load<f64>(shape));
    const to = face + whole(load<f64>(shape, 8));
    const density = load<f64>(shape, 16);
    // The trapezoidal rule: the faces at the two ends get half as much as those between.
    addShare(values + stride * from, width, -density / 2, low, high);
    addShare(values + stride * to, width, density / 2, low, high);
    for (let start = from; start < to; start = (start & -RESTART) + RESTART) {
      addShare(slopes + stride * start, width, density, low, high);
    }
    if (to & (RESTART - 1)) addShare(slopes + stride * to, width, -density, low, high);
    moved += density * (to - from);
    leftmost = min(leftmost, from);
    rightmost = max(rightmost, to);
  }
  const all = f64x2.splat(moved);
  takeFrom(values + stride * face, width, f64x2.mul(all, low), f64x2.mul(all, high));
  covers(cover, leftmost, rightmost);
}

function addShare(at: usize, width: i32, share: f64, low: v128, high: v128): void {
  const shares = f64x2.splat(share);
  addTo(at, width, f64x2.mul(shares, low), f64x2.mul(shares, high));
}

/** A whole number stands in the low bits of its sum with 1.5·2⁵². A conversion would check its range. */
function whole(value: f64): i32 {
  return i32(reinterpret<i64>(value + 6755399441055744.0));
}
