import type { Formula } from '../../core/description.ts';

/** A step's rounding stays below this share of the largest |u|. */
const ROUNDING = 1e-12;

/**
 * The edge of the flux's domain, for a u that only rounding has put beyond it, as −3e-17 is for
 * u^2.5. Any other u comes back as it is. `size` is the largest |u| of the solution.
 */
export function backInDomain(flux: Formula, u: number, size: number): number {
  const isInside = (value: number): boolean => !Number.isNaN(flux.evaluate(value));
  const reach = ROUNDING * Math.max(size, Math.abs(u));
  if (u === 0 || isInside(u - reach) === isInside(u + reach)) return u;
  let inside = isInside(u + reach) ? u + reach : u - reach;
  let outside = u;
  if (Math.sign(inside) !== Math.sign(u) && isInside(0)) return 0;
  for (let halving = 0; halving < 64; halving++) {
    const middle = (inside + outside) / 2;
    if (isInside(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}
