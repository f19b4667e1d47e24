/** What `WaveLimiter` does, for the waves first ≤ wave < last. They are taken in pairs. */
import { FACES, JUMPS, LEFTS, PHIS, PRODUCTS, RIGHTS, SPEEDS, SQUARES } from '../layout';
import { Four, highOf, lowOf, One, STRIP, Three, Two } from './lanes';

/** Writes θ = W_upwind·W / W·W, or 0 where that is negative. There are `count` waves in all. */
export function compare(first: i32, last: i32, count: i32, families: i32, size: i32): void {
  for (let k = 0; k < size; k += STRIP) {
    const width = size - k;
    if (width === 1) multiply<One>(last, families, size, k);
    else if (width === 2) multiply<Two>(last, families, size, k);
    else if (width === 3) multiply<Three>(last, families, size, k);
    else multiply<Four>(last, families, size, k);
  }
  // A flat face is left out, so the next in the list need not be the neighbour.
  const faces = load<i32>(4 * (count - 1), FACES) - load<i32>(FACES) + 1;
  for (let wave = families; faces * families !== count && wave < count; wave += families) {
    const gap = load<i32>(4 * wave, FACES) - load<i32>(4 * (wave - 1), FACES);
    if (gap !== 1) partAt(wave, families);
  }
  partAt(0, families);
  partAt(count, families);

  const zero = f64x2.splat(0);
  // Beyond this every φ is constant, and θ² would overflow.
  const greatest = f64x2.splat(1e100);
  let at = 8 * first;
  do {
    const isRightward = f64x2.gt(v128.load(at, SPEEDS), zero);
    const behind = v128.load(PRODUCTS + at - 8 * families);
    const upwind = v128.bitselect(behind, v128.load(at, PRODUCTS), isRightward);
    const theta = f64x2.div(upwind, v128.load(at, SQUARES));
    // This takes even 0/0 to 0.
    v128.store(at, f64x2.pmin(greatest, f64x2.pmax(zero, theta)), PHIS);
  } while ((at += 16) < 8 * last);
}

/** Turns θ into φ = min(2θ, max(floor, offset + slope·θ), ceiling). */
export function limitByLines(
  first: i32,
  last: i32,
  floor: f64,
  offset: f64,
  slope: f64,
  ceiling: f64,
): void {
  const floors = f64x2.splat(floor);
  const offsets = f64x2.splat(offset);
  const slopes = f64x2.splat(slope);
  const ceilings = f64x2.splat(ceiling);
  let at = 8 * first;
  do {
    const theta = v128.load(at, PHIS);
    const line = f64x2.pmax(floors, f64x2.add(offsets, f64x2.mul(slopes, theta)));
    v128.store(at, f64x2.pmin(f64x2.pmin(ceilings, f64x2.add(theta, theta)), line), PHIS);
  } while ((at += 16) < 8 * last);
}

/** Turns θ into φ = (aθ² + bθ)/(cθ² + dθ + 1). */
export function limitByQuotient(first: i32, last: i32, a: f64, b: f64, c: f64, d: f64): void {
  const one = f64x2.splat(1);
  let at = 8 * first;
  do {
    const theta = v128.load(at, PHIS);
    const phi = f64x2.div(quadratic(a, b, theta), f64x2.add(quadratic(c, d, theta), one));
    v128.store(at, phi, PHIS);
  } while ((at += 16) < 8 * last);
}

/** The correction moves the same three differences as the wave, so it only changes their weights. */
export function weigh(first: i32, last: i32, ratio: f64): void {
  const zero = f64x2.splat(0);
  const half = f64x2.splat(0.5);
  const ratios = f64x2.splat(ratio);
  let at = 8 * first;
  do {
    const courant = f64x2.mul(v128.load(at, SPEEDS), ratios);
    const signed = f64x2.sub(courant, f64x2.trunc(courant));
    const right = f64x2.pmax(signed, zero);
    const left = f64x2.sub(right, signed);
    const fraction = f64x2.add(left, right);
    const share = f64x2.mul(fraction, f64x2.sub(half, f64x2.mul(half, fraction)));
    const carried = f64x2.mul(share, v128.load(at, PHIS));
    v128.store(at, f64x2.sub(left, carried), LEFTS);
    v128.store(at, f64x2.sub(right, carried), RIGHTS);
  } while ((at += 16) < 8 * last);
}

function quadratic(square: f64, linear: f64, theta: v128): v128 {
  return f64x2.mul(theta, f64x2.add(f64x2.mul(f64x2.splat(square), theta), f64x2.splat(linear)));
}

/** The face of this wave and the one before it in the list are no neighbours. */
function partAt(wave: i32, families: i32): void {
  for (let left = wave - families; left < wave; left++) store<f64>(PRODUCTS + 8 * left, 0);
}

/** Adds a strip's part of each wave's scalar products: with itself, and with its family's next. */
function multiply<Width>(to: i32, families: i32, size: i32, k: i32): void {
  const stride = 8 * size;
  const toNext = families * stride;
  for (let at = 0, own = JUMPS + 8 * k; at < 8 * to; at += 16) {
    const second = own + stride;
    let squares = sumsOf(products<Width>(own, own), products<Width>(second, second));
    let mixed = sumsOf(
      products<Width>(own, own + toNext),
      products<Width>(second, second + toNext),
    );
    if (k > 0) {
      squares = f64x2.add(squares, v128.load(at, SQUARES));
      mixed = f64x2.add(mixed, v128.load(at, PRODUCTS));
    }
    v128.store(at, squares, SQUARES);
    v128.store(at, mixed, PRODUCTS);
    own = second + stride;
  }
}

/** The two lanes add up to the scalar product of two strips. */
function products<Width>(one: usize, other: usize): v128 {
  const low = f64x2.mul(lowOf<Width>(one), lowOf<Width>(other));
  if (sizeof<Width>() <= sizeof<Two>()) return low;
  return f64x2.add(low, f64x2.mul(highOf<Width>(one), highOf<Width>(other)));
}

function sumsOf(one: v128, other: v128): v128 {
  return f64x2.add(f64x2.shuffle(one, other, 0, 2), f64x2.shuffle(one, other, 1, 3));
}
