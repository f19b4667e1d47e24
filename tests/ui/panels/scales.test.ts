import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STEAM_FAUCET } from '../../../src/catalogue/presets/two-pressure.ts';
import { follow, padded } from '../../../src/ui/kit/charts/ranges.ts';
import { formatNumber } from '../../../src/ui/kit/math/format.ts';
import {
  courantAfterKey,
  courantAt,
  scaleOf,
  shareOf,
} from '../../../src/ui/panels/runs/courant-scale.ts';

test('the slider runs from 0.1 to 128, and a pixel of it hits each small whole number', () => {
  const reached = new Set(Array.from({ length: 251 }, (_, pixel) => courantAt(pixel / 250)));
  for (const courant of [0.1, 1, 2, 3, 4, 5, 6, 7, 8, 10, 16, 128])
    expect(reached).toContain(courant);
  expect(shareOf(4) - shareOf(2)).toBeCloseTo(shareOf(64) - shareOf(32), 12);
});

test('arrow keys pass 1 and 1.1 exactly, and stop at the ends', () => {
  expect([0.9, 1, 128].map((courant) => courantAfterKey(courant, 'ArrowRight'))).toEqual([
    1, 1.1, 128,
  ]);
  expect([0.1, 500].map((courant) => courantAfterKey(courant, 'ArrowLeft'))).toEqual([0.1, 128]);
});

test('the two-pressure model has a slider of its own, with finer keys', () => {
  const scale = scaleOf(STEAM_FAUCET);
  expect([0, 1].map((share) => courantAt(share, scale))).toEqual([0.01, 2]);
  expect([0.01, 0.2, 2].map((courant) => courantAfterKey(courant, 'ArrowRight', scale))).toEqual([
    0.02, 0.25, 2,
  ]);
});

test('an axis that is not held shows all the data, and is never empty', () => {
  const value = fc.double({ min: -1e200, max: 1e200, noNaN: true });
  const interval = fc
    .tuple(value, value)
    .map(([a, b]) => (a < b ? [a, b] : [b, a]) as [number, number]);
  fc.assert(
    fc.property(interval, interval, fc.constantFrom('grow', 'fit'), (before, data, how) => {
      const [low, high] = follow(padded(before), data, how);
      return low < high && low <= data[0] && high >= data[1] && Number.isFinite(high - low);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('numbers read as in print', () => {
  const values = [0, 0.010349, -2.5, 1.24e-16, 2.65e7, NaN];
  expect(values.map((value) => formatNumber(value))).toEqual([
    '0',
    '0.0103',
    '−2.5',
    '1.24×10⁻¹⁶',
    '2.65×10⁷',
    '–',
  ]);
});
