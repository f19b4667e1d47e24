/** Most faces have weak waves, whose ratios are near 1. There a series is several times faster. */

/** Within this, six terms of the binomial series leave only round-off. */
const NEAR = 2e-3;

function isNearOne(base: number, exponent: number): boolean {
  return Math.abs(base - 1) * (1 + Math.abs(exponent)) < NEAR;
}

/** (1 + x)ᵉ − 1. */
function binomial(x: number, e: number): number {
  const tail = 1 + (e - 3) * 0.25 * x * (1 + (e - 4) * 0.2 * x * (1 + (e - 5) * (1 / 6) * x));
  return e * x * (1 + (e - 1) * 0.5 * x * (1 + (e - 2) * (1 / 3) * x * tail));
}

export function power(base: number, exponent: number): number {
  return isNearOne(base, exponent) ? 1 + binomial(base - 1, exponent) : base ** exponent;
}

/** The power less 1, without cancellation. */
export function powerLessOne(base: number, exponent: number): number {
  if (isNearOne(base, exponent)) return binomial(base - 1, exponent);
  return Math.expm1(exponent * Math.log(base));
}
