import { expect, test } from 'vitest';
import { solve } from '../../../src/index.ts';
import { solveScenario } from '../../../src/scenario/solving/solve.ts';

const OURS = { scheme: { type: 'roe', limiter: 'mc' }, courant: 3, softStart: true };
const SOD = {
  version: 1,
  model: { type: 'euler' },
  domain: [0, 1],
  cells: 400,
  endTime: 0.25,
  initial: [
    { until: 0.5, rho: 1, u: 0, p: 1 },
    { rho: 0.125, u: 0, p: 0.1 },
  ],
};

test('the Courant number grows from ½ by a fifth a step, and then stays', async () => {
  const scenario = { ...SOD, model: { type: 'advection' }, initial: [{ u: 'x' }], probes: [0.5] };
  const [{ probes }] = (await solve({ ...scenario, runs: [OURS] })).runs;
  const { time } = probes[0];
  for (let step = 0; step < 15; step++) {
    expect((time[step + 1] - time[step]) * 400).toBeCloseTo(Math.min(3, 0.5 * 1.2 ** step), 10);
  }
});

test("on Sod's tube ours nearly keeps the small step's error, conserves, and obeys entropy", async () => {
  const runs = [OURS, { ...OURS, softStart: false }, { scheme: OURS.scheme, courant: 0.9 }];
  const [ours, abrupt, rival] = (await solve({ ...SOD, runs })).runs;
  expect(ours.error.rho).toBeLessThan(0.6 * abrupt.error.rho);
  expect(ours.error.rho).toBeLessThan(1.2 * rival.error.rho);
  expect(ours.steps).toBeLessThan(0.35 * rival.steps);
  expect(ours.fields.rho.reduce((sum, rho) => sum + rho) / 400).toBeCloseTo(0.5625, 13);
  const judged = await solveScenario({ ...SOD, runs: [OURS] }, { entropy: true });
  expect(judged.runs[0].expansionShocks).toEqual([]);
});
