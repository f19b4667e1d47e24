import fc from 'fast-check';
import { expect, it } from 'vitest';
import { power, powerLessOne } from '../../../src/numerics/core/powers.ts';

it('gives powers to round-off, on both sides of where the series takes over', () => {
  const cases = fc.tuple(
    fc.integer({ min: -1200, max: -30 }),
    fc.constantFrom(-1, 1),
    fc.constantFrom(1 / 7, 1 / 1.4, 2, 5, 7, 40),
  );
  const holds = fc.property(cases, ([digits, sign, exponent]) => {
    const base = 1 + sign * 10 ** (digits / 100);
    const rise = Math.expm1(exponent * Math.log1p(base - 1));
    expect(Math.abs(power(base, exponent) / base ** exponent - 1)).toBeLessThan(1e-15);
    expect(Math.abs(powerLessOne(base, exponent) / rise - 1)).toBeLessThan(1e-14);
  });
  fc.assert(holds, { seed: 14, numRuns: 1000 });
});
