import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mixture } from '../../../../src/numerics/models/mixture/description.ts';
import { compileScenario } from '../../../../src/scenario/solving/compile.ts';
import { solve } from '../../../../src/scenario/solving/solve.ts';
import { finish, startRun } from '../../../../src/scenario/solving/start.ts';
import { AIR, between, largestGap, SEEDED, states, THREE, tube } from './support.ts';

const LEFT = { p: 3e6, T: 320, u: 5, alpha1: 0.7, alpha2: 0.1 };
const RIGHT = { p: 1e6, T: 300, u: -2, alpha1: 0.4, alpha2: 0.3 };

const REQUIRED = {
  'roe-lxf': { beta: 0.3 },
  cd: { width: 'ceil(C)' },
  custom: { a: 'step(c - z)' },
};
const CLASSICAL = ['classical', 'force', 'musta'];

const RUNS = [
  ...mixture.schemes.map((type) => ({
    scheme: { type, ...REQUIRED[type] },
    courant: CLASSICAL.includes(type) ? 0.9 : 2.5,
  })),
  { scheme: { type: 'roe', limiter: 'superbee' }, courant: 2.5 },
  { scheme: { type: 'hllc', limiter: 'mc' }, courant: 0.9 },
];

function ends(type) {
  return { left: { type }, right: { type } };
}

async function firstRun(scenario) {
  return (await solve(scenario)).runs[0];
}

describe.each(RUNS)('$scheme', (run) => {
  test.each(['periodic', 'wall'])('keeps each mass and the energy with %s ends', async (type) => {
    const more = { runs: [run], boundary: ends(type), endTime: 0.4, cells: 30 };
    const { runs } = await compileScenario(tube(THREE, LEFT, RIGHT, more));
    const simulation = await startRun(runs[0]);
    const before = simulation.stepper.sums();
    expect(finish(simulation).failure).toBeUndefined();
    simulation.stepper.sums().forEach(({ name, value, scale }, k) => {
      if (name === 'momentum' && type === 'wall') return;
      expect(Math.abs(value - before[k].value)).toBeLessThan(1e-12 * scale);
    });
  });

  test('keeps equal states, as the exact solution does', async () => {
    const { fields, reference } = await firstRun(tube(THREE, LEFT, LEFT, { runs: [run] }));
    for (const [key, value] of Object.entries(LEFT)) {
      expect(new Set(fields[key]).size).toBe(1);
      expect(fields[key][0] / value).toBeCloseTo(1, 11);
      expect(largestGap(reference.fields[key], value)).toBeLessThan(1e-12 * value);
    }
  });

  test('is the same in a mirror, and closes in on the exact solution', async () => {
    const flip = (state) => ({ ...state, u: -state.u });
    const more = { runs: [run, { ...run, cells: 200 }], endTime: 0.1 };
    const [coarse, fine] = (await solve(tube(THREE, LEFT, RIGHT, more))).runs;
    const image = await firstRun(tube(THREE, flip(RIGHT), flip(LEFT), { ...more, runs: [run] }));
    expect(largestGap(image.fields.p.toReversed(), coarse.fields.p)).toBeLessThan(0.01);
    expect(fine.error.p).toBeLessThan(0.7 * coarse.error.p);
  });
});

test.each(['roe', 'hllc', 'godunov'])('%s on twice one ideal gas is Euler’s', async (type) => {
  const more = { runs: [{ scheme: { type }, courant: 3 }], endTime: 20 };
  const [left, right] = [
    { p: 1, T: 1, u: 0, alpha1: 0.55 },
    { p: 0.1, T: 0.8, u: 0, alpha1: 0.5 },
  ];
  // Eq. (3.94) has many solutions, and the closed form's is not Roe's own for an ideal gas.
  const components = [AIR, { ...AIR, name: 'dyed air' }];
  const model = { type: 'mixture', components, averaging: 'general' };
  const ours = await firstRun(tube(components, left, right, { ...more, model }));
  expect(ours.failure).toBeUndefined();
  const sod = tube([], { rho: 1, u: 0, p: 1 }, { rho: 0.125, u: 0, p: 0.1 }, more);
  const euler = await firstRun({ ...sod, model: { type: 'euler' } });
  for (const key of ['rho', 'u', 'p']) {
    expect(largestGap(ours.fields[key], euler.fields[key])).toBeLessThan(1e-9);
  }
});

test.each(['minmod', 'mc', 'superbee'])(
  '%s carries three pure fluids with no negative fraction and no pressure wave',
  async (limiter) => {
    const flow = { p: 1e7, T: 310, u: 100 };
    const { status, fields } = await firstRun({
      ...tube(THREE, {}, {}, { endTime: 0.3, boundary: ends('periodic') }),
      initial: [
        { until: 30, ...flow, alpha1: 1, alpha2: 0 },
        { until: 34, ...flow, alpha1: 0, alpha2: 0 },
        { ...flow, alpha1: 0, alpha2: 1 },
      ],
      runs: [{ scheme: { type: 'roe', limiter }, courant: 0.9 }],
    });
    expect(status).toBe('finished');
    expect(largestGap(fields.p, 1e7)).toBeLessThan(0.01);
  },
);

describe('hard input', () => {
  test('volume fractions that add up to more than 1 are refused', async () => {
    const scenario = tube(THREE, LEFT, { ...RIGHT, alpha2: 0.7 });
    await expect(solve(scenario)).rejects.toThrow(/initial\[1\].*add up to more than 1/);
  });

  test.each([0, 1e-9, 1 - 1e-9, 1])('a volume fraction of %d is solved', async (alpha1) => {
    const [left, right] = [1.5e6, 0.9e6].map((p) => ({ p, T: 310, u: 0, alpha1 }));
    const more = { runs: RUNS, endTime: 0.02 };
    for (const { status, error } of (await solve(tube(['co2', 'water'], left, right, more))).runs) {
      expect(status).toBe('finished');
      expect(error.p / 100).toBeLessThan(0.1 * (left.p - right.p));
    }
  });

  test.each([0.9, 3])('at a vacuum by a wall, at C = %d, only Roe fails', async (courant) => {
    const gas = { p: 1, T: 1, u: 7 };
    const { runs } = await solve(
      tube([AIR], gas, gas, {
        endTime: 5,
        boundary: { left: { type: 'wall' } },
        runs: ['roe', 'hll', 'hllc'].map((type) => ({ scheme: { type }, courant })),
      }),
    );
    expect(runs.map(({ status }) => status)).toEqual(['failed', 'finished', 'finished']);
    expect(runs[0].failure.reason).toMatch(/not positive/);
  });

  test('tension beyond the equation of state ends the run with reason, place and time', async () => {
    const [left, right] = [-50, 50].map((u) => ({ p: 1e6, T: 300, u, alpha1: 0 }));
    const { failure } = await firstRun(tube(['co2', 'water'], left, right));
    expect(failure.reason).toMatch(/-13.47 MPa.*CO₂/);
    expect(Math.abs(failure.x - 50)).toBeLessThan(2);
    expect(failure.time).toBeGreaterThan(0);
  });

  test('the general averaging says so when a jump is too large for it', async () => {
    const flow = { p: 1e7, T: 310, u: 10 };
    const scenario = tube(['co2', 'water'], { ...flow, alpha1: 1 }, { ...flow, alpha1: 0 });
    const run = { scheme: { type: 'roe' }, courant: 0.9 };
    const runs = [run, { ...run, model: { averaging: 'general' } }];
    const [closed, general] = (await solve({ ...scenario, runs })).runs;
    expect(closed.status).toBe('finished');
    expect(general.failure.reason).toMatch(/closed.form/);
  });

  test('any Riemann problem finishes or fails cleanly', async () => {
    const runs = fc.constantFrom(...RUNS);
    await fc.assert(
      fc.asyncProperty(states, states, runs, between(0.2, 8), async (left, right, run, courant) => {
        const more = { runs: [{ ...run, courant }], cells: 12 };
        const { status, failure, fields, error } = await firstRun(tube(THREE, left, right, more));
        expect([...Object.values(fields).flat(), error.p].every(Number.isFinite)).toBe(true);
        if (status === 'failed') expect(failure.reason).not.toMatch(/NaN|undefined/);
      }),
      { ...SEEDED, numRuns: 100 },
    );
  });
});
