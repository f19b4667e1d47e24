import { expect } from 'vitest';
import { claim, distance, errors, expectRising, solved } from './support.ts';

/** The least pressure at the probe, in MPa. The exact one is 1. */
const bottom = ({ probes }) => Math.min(...probes[0].fields.p) / 1e6;

claim('mixture-discontinuity', 'MUSTA needs eight times Roe’s cells', async (id) => {
  const [roe, musta, fine] = await solved(id, { key: 'alpha1', coarser: 2 });
  expectRising(2.5 * roe.error, musta.error);
  expect(fine.error / roe.error).toBeCloseTo(1, 1);
  expect(roe.valueAt(0, 'c') / roe.valueAt(0, 'u')).toBeCloseTo(20, 0);
});

claim(
  'mixture-shock-tube',
  'Roe converges with no wiggles; the contact is in T alone',
  async (id) => {
    const runs = await solved(id, { key: 'p', coarser: 2 });
    expectRising(...errors(runs).reverse());
    for (const run of runs) expect(run.variation / 0.6e6).toBeCloseTo(1, 3);
    const jump = (key: string) => Math.abs(runs[2].valueAt(55, key) - runs[2].valueAt(45, key));
    expectRising(jump('p') / 0.6e6, 1e-3);
    expectRising(jump('u') / 3.7, 1e-3);
    expectRising(0.3, jump('T'));
  },
);

claim(
  'mixture-shock-tube-fractions',
  'a sound wave keeps water’s mass fraction only',
  async (id) => {
    const [, , run] = await solved(id, { coarser: 2 });
    // Water's density is (p + p∞)/(R·T), and R cancels.
    const massFraction = (x: number) =>
      (run.valueAt(x, 'alpha2') * (run.valueAt(x, 'p') + 833.02e6)) /
      (run.valueAt(x, 'T') * run.valueAt(x, 'rho'));
    for (const [ahead, behind] of [
      [1, 42],
      [99, 60],
    ]) {
      expect(massFraction(behind) / massFraction(ahead)).toBeCloseTo(1, 6);
      expectRising(
        0.015,
        Math.abs(run.valueAt(behind, 'alpha2') / run.valueAt(ahead, 'alpha2') - 1),
      );
    }
  },
);

claim('mixture-large-steps', 'a quarter of the steps, and under half the error', async (id) => {
  const [large, , small] = await solved(id, { key: 'p' });
  expectRising(4 * large.steps, small.steps, 5 * large.steps);
  expectRising(2 * large.error, small.error);
  const [musta] = await solved(id, {
    key: 'p',
    only: [3],
    change: (run) => ({ ...run, courant: 4 }),
  });
  expect(musta.status === 'failed' || musta.error > 10 * small.error).toBe(true);
});

claim('mixture-depressurisation', 'first order misses the bottom by 0.5 MPa', async (id) => {
  for (const run of await solved(id, { only: [0, 1] })) expect(bottom(run)).toBeCloseTo(1.5, 1);
});

claim('mixture-limiters', 'each keeps more of the pulse, and superbee all', async (id) => {
  const bottoms = (await solved(id, { only: [3, 2, 1, 0] })).map(bottom);
  expectRising(...bottoms);
  expect(bottoms[0]).toBeCloseTo(1, 2);
});

claim('mixture-courant', 'only the first-order pulse fades as C falls', async (id) => {
  const [large, middle, small] = (await solved(id, { only: [0, 2, 4] })).map(bottom);
  expectRising(large + 0.4, middle + 0.2, small);
  for (const run of await solved(id, { only: [1, 3, 5] })) expect(bottom(run)).toBeCloseTo(1, 2);
});

claim('mixture-refinement', 'a gentle fan, and a shock within three of 100 cells', async (id) => {
  const [run] = await solved(id, { key: 'p', only: [1] });
  expectRising(run.step(0, 540), 0.3e6);
  expectRising(0.95 * 9e6, run.valueAt(580) - run.valueAt(550));
});

claim(
  'mixture-friction',
  'the pressure comes to fall in a line, by Darcy’s 0.4 MPa',
  async (id) => {
    for (const run of await solved(id, { key: 'p' })) {
      const drop = (0.02 * (1000 / 0.2) * run.valueAt(500, 'rho') * 3.3 ** 2) / 2;
      expect(drop / 1e6).toBeCloseTo(0.4, 2);
      const line = run.x.map((x) => 10e6 + drop * (1 - x / 1000));
      expectRising(distance(run.fields.p, line), 0.01 * drop);
      expectRising(run.probes![0].fields.p[0], 10.01e6, 10.39e6, run.valueAt(0));
    }
  },
);
