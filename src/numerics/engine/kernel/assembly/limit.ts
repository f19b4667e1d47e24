import { FACES, JUMPS, PHIS, SPEEDS, SQUARES } from '../layout';
import { KOREN, MC, MINMOD, OSPRE, SMART, SUPERBEE, VAN_LEER } from '../layout';
import { Four, highOf, lowOf, One, STRIP, Three, Two, widthOf } from './lanes';

/** Writes φ(W_upwind·W / W·W) for the waves first ≤ wave < last, of `count` in all. */
export function limit(
  first: i32,
  last: i32,
  count: i32,
  families: i32,
  size: i32,
  limiter: i32,
): void {
  const lastWidth = ((size - 1) % STRIP) + 1;
  if (lastWidth === 1) compare<One>(first, last, count, families, size);
  else if (lastWidth === 2) compare<Two>(first, last, count, families, size);
  else if (lastWidth === 3) compare<Three>(first, last, count, families, size);
  else compare<Four>(first, last, count, families, size);

  for (let at = 8 * first; at < 8 * last; at += 16) {
    const theta = f64x2.div(v128.load(at, PHIS), v128.load(at, SQUARES));
    // With no neighbour, θ is 0 over a leftover, and this takes even 0/0 to 0.
    // Beyond 1e100 every φ is constant, and θ² would overflow.
    const tame = f64x2.pmin(f64x2.pmax(f64x2.splat(0), theta), f64x2.splat(1e100));
    v128.store(at, phi(limiter, tame), PHIS);
  }
}

/** `Width` is that of a wave's last strip. */
function compare<Width>(first: i32, last: i32, count: i32, families: i32, size: i32): void {
  const width = widthOf<Width>();
  const stride = 8 * size;
  const lastStrip = stride - 8 * width;
  for (let wave = first, own = JUMPS + stride * first; wave < last; wave++, own += stride) {
    const isRightward = load<f64>(8 * wave, SPEEDS) > 0;
    const upwind = select(wave - families, wave + families, isRightward);
    const neighbour = load<i32>(4 * wave, FACES) + select(-1, 1, isRightward);
    // A flat face is left out, so the next in the list need not be the neighbour.
    store<f64>(8 * wave, 0, PHIS);
    if (u32(upwind) >= u32(count)) continue;
    if (load<i32>(4 * upwind, FACES) !== neighbour) continue;
    const other = JUMPS + stride * upwind;
    let product = products(other + lastStrip, own + lastStrip, width);
    let square = products(own + lastStrip, own + lastStrip, width);
    for (let k = 0; k < lastStrip; k += 8 * STRIP) {
      product = f64x2.add(product, products(other + k, own + k, STRIP));
      square = f64x2.add(square, products(own + k, own + k, STRIP));
    }
    const sums = f64x2.add(
      f64x2.shuffle(product, square, 0, 2),
      f64x2.shuffle(product, square, 1, 3),
    );
    v128.store64_lane(8 * wave, sums, 0, PHIS);
    v128.store64_lane(8 * wave, sums, 1, SQUARES);
  }
}

/** The two lanes add up to the scalar product of two strips. */
function products(one: usize, other: usize, width: i32): v128 {
  const low = f64x2.mul(lowOf(one, width), lowOf(other, width));
  return width <= 2 ? low : f64x2.add(low, f64x2.mul(highOf(one, width), highOf(other, width)));
}

/** The formulas of `limiters.ts`, for θ ≥ 0. */
function phi(limiter: i32, theta: v128): v128 {
  const one = f64x2.splat(1);
  const twice = f64x2.add(theta, theta);
  const greatest = f64x2.pmin(f64x2.splat(2), twice);
  if (limiter === MC) return f64x2.pmin(greatest, line(1, theta, 1.0 / 2));
  if (limiter === MINMOD) return f64x2.pmin(one, theta);
  if (limiter === SUPERBEE) return f64x2.pmin(greatest, f64x2.pmax(one, theta));
  if (limiter === VAN_LEER) return f64x2.div(twice, f64x2.add(one, theta));
  if (limiter === KOREN) return f64x2.pmin(greatest, line(2, theta, 1.0 / 3));
  if (limiter === SMART) return f64x2.pmin(greatest, line(3, theta, 1.0 / 4));
  const rise = f64x2.mul(theta, f64x2.add(theta, one));
  if (limiter === OSPRE) return f64x2.div(f64x2.mul(f64x2.splat(1.5), rise), f64x2.add(rise, one));
  return f64x2.div(rise, f64x2.add(f64x2.mul(theta, theta), one));
}

/** (offset + θ)·slope. */
function line(offset: f64, theta: v128, slope: f64): v128 {
  return f64x2.mul(f64x2.add(f64x2.splat(offset), theta), f64x2.splat(slope));
}
