/** A dry bed and a vacuum, and what stands in for 0 where it is refused. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { aided, DRY_BED, run, shockTube } from '../../../src/catalogue/presets/problems.ts';
import { solveScenario } from '../../../src/scenario/solving/solve.ts';
import { refusal, sum } from '../../scenario/support.ts';

const solved = async (problem, ...runs) => (await solveScenario({ ...problem, runs })).runs;
const WALLS = { left: { type: 'wall' }, right: { type: 'wall' } };

/** Ritter's depth, for a dam of height 1 at x = 5. */
function ritter(x: number, t: number) {
  const ray = (x - 5) / (t * Math.sqrt(9.81));
  return (2 - Math.min(2, Math.max(-1, ray))) ** 2 / 9;
}

test.each([run('hll', 0.9), run('hll', 4), aided(run('hll', 16)), run('godunov', 8)])(
  '$scheme.type at C = $courant converges to Ritter’s solution, which is the reference',
  async (one) => {
    const results = await solved(DRY_BED, { ...one, cells: 200 }, { ...one, cells: 1600 });
    const [coarse, fine] = results.map(({ x, fields, reference }) => {
      x.forEach((at, cell) => expect(reference!.fields.h[cell]).toBeCloseTo(ritter(at, 0.6), 12));
      expect(sum(fields.h) / x.length).toBeCloseTo(0.5, 12);
      return sum(x.map((at, cell) => Math.abs(fields.h[cell] - ritter(at, 0.6)))) / sum(fields.h);
    });
    expect(coarse).toBeLessThan(0.025);
    expect(fine).toBeLessThan(coarse / 2);
  },
);

test('HLL with the safeguard takes any water over a dry bed, and keeps all of it', async () => {
  const hundredths = (min, max) => fc.integer({ min, max }).map((n) => n / 100);
  await fc.assert(
    fc.asyncProperty(
      hundredths(1, 500),
      hundredths(-800, 800),
      hundredths(50, 6400),
      async (h, u, courant) => {
        const initial = [
          { until: 3, h: 0, u: 0 },
          { until: 6, h, u },
          { h: 0, u: 0 },
        ];
        const pool = { ...DRY_BED, cells: 100, endTime: 1, initial, boundary: WALLS };
        const [{ failure, fields }] = await solved(pool, {
          ...run('hll', courant),
          safeguard: true,
        });
        expect(failure).toBeUndefined();
        expect(Math.min(...fields.h)).toBeGreaterThanOrEqual(0);
        expect(sum(fields.h) / (30 * h)).toBeCloseTo(1, 12);
      },
    ),
    { seed: 1, numRuns: 50 },
  );
});

test('a scheme that cannot wet a cell names one that can', async () => {
  const initial = [
    { until: 5, h: 1, u: -4 },
    { h: 0, u: 0 },
  ];
  const [musta, hll] = await solved({ ...DRY_BED, initial }, run('musta', 0.9), run('hll', 0.9));
  expect(musta.failure?.reason).toContain('LTS-HLL');
  expect(hll.status).toBe('finished');
});

test.each([0.9, 4, 32])('Godunov’s scheme opens a vacuum at C = %d', async (courant) => {
  // The gas expands at most at 2c/(γ − 1) = 5.92, so it leaves |x − ½| < 4.08·t empty.
  const [{ failure, x, fields }] = await solved(
    shockTube([1, -10, 1], [1, 10, 1], 0.5, 0.03),
    run('godunov', courant),
  );
  expect(failure).toBeUndefined();
  expect(Math.max(...fields.rho.filter((_, cell) => Math.abs(x[cell] - 0.5) < 0.06))).toBeLessThan(
    1e-3,
  );
  expect(sum(fields.rho) / 200).toBeCloseTo(1 - 2 * 10 * 0.03, 4);
});

const GAS = { rho: 1, u: 0, p: 1 };
const FLOW = { p: 265e3, alphaG: 0.3, vG: 5, vL: 5 };
const MIXTURE = { type: 'mixture', components: ['co2', 'water'] };

test.each([
  [{ type: 'euler' }, GAS, 'rho', 0, 0.01],
  [{ type: 'euler' }, GAS, 'p', 0, 10],
  [{ type: 'euler' }, GAS, 'p', '0*x', 10],
  [MIXTURE, { p: 1e7, T: 310, u: 0, alpha1: 0.5 }, 'p', 0, 0.1],
  [{ type: 'two-fluid' }, FLOW, 'p', 0, 0.1],
  [{ type: 'two-fluid' }, FLOW, 'alphaG', 0, 0.1],
  [{ type: 'two-fluid' }, FLOW, 'alphaG', 1, 0.1],
  [{ type: 'two-pressure' }, FLOW, 'alphaG', 0, 2],
  [{ type: 'two-pressure' }, FLOW, 'alphaG', 1, 2],
])(
  'the value suggested for a refused one works (case %#)',
  async (model, state, key, refused, endTime) => {
    const tube = (value) =>
      solved(
        {
          version: 1,
          model,
          domain: [0, 100],
          cells: 50,
          endTime,
          initial: [
            { until: 50, ...state },
            { ...state, [key]: value },
          ],
        },
        run(model.type === 'two-pressure' ? 'semi-implicit' : 'hll', 0.5),
      );
    const { message } = await refusal(() => tube(refused));
    const [result] = await tube(Number(/Try (\S+) in its place/.exec(message)?.[1]));
    expect([result.failure, result.warnings]).toEqual([undefined, []]);
  },
);
