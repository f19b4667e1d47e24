import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../../src/index.ts';

const farthest = (values, expected) =>
  Math.max(...Array.from(values, (value, i) => Math.abs(value - expected(i))));

/** c = 2 and Z = 6. */
const tube = (rest) => ({
  version: 1,
  model: { type: 'acoustics', density: 3, bulkModulus: 12 },
  domain: [0, 1],
  cells: 40,
  ...rest,
});
const ends = (left, right = left) => ({ left: { type: left }, right: { type: right } });

test('a standing wave between walls is met exactly at a whole Courant number', async () => {
  const { runs } = await solve(
    tube({
      endTime: 1.3125,
      initial: [{ p: 'cos(pi*x)', u: 0 }],
      boundary: ends('wall'),
      runs: [1, 7, 105].map((courant) => ({ scheme: { type: 'roe' }, courant })),
    }),
  );
  const phase = 2 * Math.PI * 1.3125;
  for (const { x, fields, error } of runs) {
    const angle = (i) => Math.PI * x[i];
    expect(farthest(fields.p, (i) => Math.cos(angle(i)) * Math.cos(phase))).toBeLessThan(1e-12);
    expect(farthest(fields.u, (i) => (Math.sin(angle(i)) * Math.sin(phase)) / 6)).toBeLessThan(
      1e-12,
    );
    expect(error.p + error.u).toBeLessThan(1e-12);
  }
});

test('LTS-Roe at a whole Courant number agrees with the exact solution of any data', async () => {
  const value = fc.integer({ min: -9, max: 9 });
  const state = fc.record({ p: value, u: value });
  const closing = fc.constantFrom(['periodic'], ['wall'], ['open'], ['open', 'wall']);
  const courants = fc.integer({ min: 1, max: 60 });
  await fc.assert(
    fc.asyncProperty(state, state, state, closing, courants, async (a, b, c, sides, courant) => {
      const { runs } = await solve(
        tube({
          endTime: (3 * courant) / 80,
          initial: [{ until: 0.25, ...a }, { until: 0.6, ...b }, c],
          boundary: ends(...sides),
          runs: [{ scheme: { type: 'roe' }, courant }],
        }),
      );
      expect(runs[0].error.p + runs[0].error.u).toBeLessThan(1e-10);
    }),
    { seed: 7, numRuns: 40 },
  );
});

test.each([
  ['left', { p: 'sin(9*t)^2' }],
  ['right', { p: 'sin(9*t)^2' }],
  ['left', { u: 'sin(9*t)^2/6' }],
  ['right', { u: 'sin(9*t)^2/6' }],
  ['right', { p: 'sin(9*t)^2', u: 0 }],
])('finer grids approach the echoes of a %s end that is given %o', async (side, values) => {
  const { runs } = await solve(
    tube({
      endTime: 1.3,
      initial: [{ p: 0, u: 0 }],
      boundary: { ...ends('wall'), [side]: { type: 'given', values } },
      runs: [200, 800].map((cells) => ({ scheme: { type: 'roe' }, courant: 2, cells })),
    }),
  );
  const [coarse, fine] = runs.map(({ error }) => error.p);
  expect(fine).toBeLessThan(coarse / 3);
  expect(fine).toBeLessThan(0.05);
});
