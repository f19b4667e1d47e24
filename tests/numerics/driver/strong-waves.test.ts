/** With our aids, strong waves finish at any step, and conserve. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findPreset } from '../../../src/catalogue/presets/index.ts';
import {
  aided,
  BLAST_WAVE,
  run,
  shockTube,
  SOD,
  TWO_FLUID_TUBE,
} from '../../../src/catalogue/presets/problems.ts';
import { drifts } from '../../../src/numerics/analysis/measures.ts';
import { compileScenario } from '../../../src/scenario/solving/compile.ts';
import { solveScenario } from '../../../src/scenario/solving/solve.ts';
import { finish, startRun } from '../../../src/scenario/solving/start.ts';
import { waterAndAir } from '../models/mixture/support.ts';

const MONATOMIC = { type: 'euler', gamma: 5 / 3 };
const toro = (number) => findPreset(`toro-${number}`)!.scenario;
const PROBLEMS = {
  'blast wave': BLAST_WAVE,
  ...Object.fromEntries([1, 2, 3, 4, 5].map((number) => [`Toro ${number}`, toro(number)])),
  Noh: { ...shockTube([1, 1, 1e-6], [1, -1, 1e-6], 0.5, 1), model: MONATOMIC },
  LeBlanc: {
    ...shockTube([1, 0, 0.2 / 3], [1e-3, 0, 2e-10 / 3], 3, 6),
    domain: [0, 9],
    model: MONATOMIC,
  },
};
const SCHEMES = [{ type: 'hllc' }, { type: 'roe', positive: true }];
const positiveRoe = (courant) => run('roe', courant, { positive: true });

async function finished(problem, one) {
  const simulation = await startRun((await compileScenario({ ...problem, runs: [one] })).runs[0]);
  const before = simulation.stepper.sums();
  const { failure, clock, stepper } = finish(simulation);
  const drift = Math.max(...Object.values(drifts(before, stepper.sums())).map(Math.abs));
  return { failure, drift, fields: stepper.fields(), ...clock };
}

async function expectSound(problem, one) {
  const { failure, drift } = await finished(problem, one);
  expect(failure, JSON.stringify(one)).toBeUndefined();
  expect(drift, JSON.stringify(one)).toBeLessThan(1e-12);
}

describe.each(SCHEMES)('$type', (scheme) => {
  test.each(Object.keys(PROBLEMS))('finishes the %s problem from C = 2 to 128', async (name) => {
    for (let power = 1; power <= 7; power += 0.5)
      await expectSound({ ...PROBLEMS[name], cells: 400 }, aided({ scheme, courant: 2 ** power }));
  });

  test('finishes any Riemann problem, between any ends', async () => {
    const power = (base, min, max) =>
      fc.integer({ min: 100 * min, max: 100 * max }).map((n) => base ** (n / 100));
    const velocity = fc.integer({ min: -1000, max: 1000 }).map((n) => n / 100);
    const gas = fc.tuple(power(10, -3, 1), velocity, power(10, -4, 3));
    const end = fc.constantFrom('open', 'wall', 'periodic');
    await fc.assert(
      fc.asyncProperty(gas, gas, end, power(2, 1, 7), async (left, right, type, courant) => {
        const speeds = [left, right].map(([rho, u, p]) => Math.abs(u) + Math.sqrt((1.4 * p) / rho));
        const tube = shockTube(left, right, 0.5, 0.4 / Math.max(...speeds));
        const boundary = { left: { type }, right: { type } };
        await expectSound({ ...tube, boundary }, aided({ scheme, courant }));
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});

test.each([
  ['blast wave', 16],
  ['Toro 3', 8],
])('without the aids, HLLC fails on the %s at C = %d', async (name, courant) => {
  const { failure } = await finished(PROBLEMS[name], run('hllc', courant));
  expect(failure?.reason).toMatch(/^Positivity is lost/);
});

test('the safeguard alone takes HLLC through the blast wave at C = 64, in few steps', async () => {
  for (const cells of [400, 500, 1000]) {
    const guarded = { ...run('hllc', 64), safeguard: true };
    const { failure, steps, retries } = await finished({ ...BLAST_WAVE, cells }, guarded);
    expect(failure).toBeUndefined();
    // At C = 1 it takes one and a half steps for each cell.
    expect(steps + retries).toBeLessThan(cells / 4);
  }
});

describe('positive', () => {
  const rift = (state, speed, velocities) =>
    [-speed, speed].map((v, side) => ({
      ...(side === 0 && { until: 50 }),
      ...state,
      ...Object.fromEntries(velocities.map((key) => [key, v])),
    }));
  const PIPE = { version: 1, domain: [0, 100], cells: 50 };

  test.each([
    toro(2),
    { ...PIPE, model: { type: 'shallow-water' }, endTime: 3, initial: rift({ h: 1 }, 5, ['u']) },
    {
      ...PIPE,
      model: { type: 'two-fluid' },
      endTime: 0.05,
      initial: rift({ p: 265e3, alphaG: 0.3 }, 100, ['vG', 'vL']),
    },
    waterAndAir(1e9, run('roe', 1)),
  ])('saves Roe’s scheme in $model.type', async (problem) => {
    expect((await finished(problem, run('roe', 0.9))).failure).toBeDefined();
    for (const one of [positiveRoe(0.9), aided(positiveRoe(8))])
      expect((await finished(problem, one)).failure).toBeUndefined();
  });

  test.each([SOD, TWO_FLUID_TUBE, findPreset('acoustic-pulse')!.scenario])(
    'changes nothing where Roe’s states are possible, in $model.type',
    async (problem) => {
      const plain = await finished(problem, run('roe', 3));
      expect((await finished(problem, positiveRoe(3))).fields).toEqual(plain.fields);
    },
  );
});

describe('water beside air', () => {
  const finishes = async (...tube: Parameters<typeof waterAndAir>) =>
    (await solveScenario(waterAndAir(...tube))).runs[0].status === 'finished';

  test.each([0.5, 8, 32])('at C = %d, the schemes finish as the manual says', async (courant) => {
    const row = (one) =>
      Promise.all([finishes(1e7, one), finishes(1e9, one), finishes(1e9, one, 1e-6)]);
    for (const one of [run('hll', courant), aided(positiveRoe(courant))])
      expect(await row(one)).toEqual([true, true, true]);
    for (const type of ['hllc', 'godunov'])
      expect(await row(aided(run(type, courant)))).toEqual([true, false, true]);
    expect(await row(aided(run('roe', courant)))).toEqual([false, false, false]);
  });
});
