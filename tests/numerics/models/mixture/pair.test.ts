import fc from 'fast-check';
import { expect, test } from 'vitest';
import { StiffenedMixture } from '../../../../src/numerics/thermo/stiffened-mixture.ts';

const decades = (from, to) =>
  fc.integer({ min: 10 * from, max: 10 * to }).map((n) => 10 ** (n / 10));

const gas = fc.record({
  name: fc.constant('gas'),
  gamma: decades(-1.5, 0.5).map((excess) => 1 + excess),
  pInf: fc.oneof(fc.constant(0), decades(5, 9)),
  cp: decades(2, 4),
});

test('two components give back the state that they were built from, down to traces', () => {
  const fraction = fc.oneof(fc.constant(0), decades(-12, 0));
  const property = fc.property(gas, gas, fraction, decades(5, 8), (first, second, alpha, p) => {
    const gases = new StiffenedMixture([first, second]);
    const T = 300;
    const masses = Float64Array.of(alpha, 1 - alpha).map((a, i) => a * gases.density(i, p, T));
    gases.equilibrate(masses, 0, gases.heatCapacity(masses, 0) * T - p);
    expect(gases.found.p / p).toBeCloseTo(1, 9);
    expect(gases.found.T / T).toBeCloseTo(1, 9);
    expect(gases.found.bulkModulus / gases.bulkModulus(masses, 0, p, T)).toBeCloseTo(1, 8);
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});
