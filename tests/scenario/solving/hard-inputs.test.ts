// Inputs of the kinds that have broken public solvers.
import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/index.ts';
import { MODELS } from '../../../src/numerics/models/index.ts';
import { schemesFor } from '../../../src/scenario/format/settings.ts';
import { BURGERS, refusal, SOD, sum, withRun } from '../support.ts';
import { startingScheme } from '../../../src/ui/state/runs.ts';

const first = async (scenario) => (await solve(scenario)).runs[0];
const gas = ([rho, u, p]) => ({ rho, u, p });
const by = (type, courant) => ({ scheme: { type }, courant });
const both = (type) => ({ left: { type }, right: { type } });

/** Every scheme of the scenario's model, with what its options suggest. */
const everyScheme = (scenario, courant) =>
  schemesFor(scenario).map((scheme) => ({
    scheme: startingScheme(scheme),
    courant,
  }));

/** A Riemann problem at t = 1, so that x is x/t. */
const riemann = (left, right, domain, cells) => ({
  ...SOD,
  domain,
  cells,
  endTime: 1,
  initial: [{ until: 0, ...gas(left) }, gas(right)],
  runs: [by('hll', 50)],
});

/** The exact solution at one x/t: the centre of the first of two cells, or of the second. */
async function exactAt(left, right, speed) {
  const reach = 2 * Math.abs(speed);
  const { fields } = (await first(riemann(left, right, [-reach, reach], 2))).reference;
  return gas(['rho', 'u', 'p'].map((key) => fields[key][speed < 0 ? 0 : 1]));
}

describe('where nothing moves', () => {
  const rest = { ...BURGERS, initial: [{ u: 0 }] };

  test('Burgers at rest finishes unchanged', async () => {
    for (const run of (await solve({ ...rest, runs: everyScheme(rest, 3) })).runs) {
      expect(run).toMatchObject({ status: 'finished', time: 0.25, steps: 1, maxCourant: 0 });
      expect(run.fields.u).toEqual(Array(50).fill(0));
    }
  });

  test('viscosity alone takes stable steps', async () => {
    const model = { type: 'advection', speed: 0, viscosity: 0.1 };
    const scenario = { ...BURGERS, model, boundary: both('periodic') };
    const { fields, x } = await first(withRun({ scheme: { type: 'cd', width: 2 } }, scenario));
    const decay = Math.exp(-0.1 * (2 * Math.PI) ** 2 * 0.25);
    x.forEach((at, cell) =>
      expect(fields.u[cell]).toBeCloseTo(decay * Math.sin(2 * Math.PI * at), 2),
    );
  });

  test('a source asks for a step size', async () => {
    const model = { type: 'burgers', source: '1' };
    const { message } = await refusal(() => solve({ ...rest, model }));
    expect(message).toMatch(/^runs\[0\]\.courant: .*referenceSpeed, dt or steps/);
  });
});

test('dt = 1/n takes n steps and ends at 1', async () => {
  for (const n of [...Array.from({ length: 130 }, (_, k) => k + 1), 997, 4999]) {
    const scenario = { ...BURGERS, cells: 2, endTime: 1, initial: [{ u: 1 }] };
    const { steps, time } = await first(withRun({ courant: undefined, dt: 1 / n }, scenario));
    expect([steps, time]).toEqual([n, 1]);
  }
});

const PIPE = { alphaG: 0.3, vG: 3, vL: 2 };
/** For each model: a state, and the parameters that it needs. */
const STATES = {
  advection: [{ u: 0.7 }],
  burgers: [{ u: -0.7 }],
  scalar: [{ u: 0.7 }, { flux: 'u^3' }],
  acoustics: [{ p: -2, u: 0.7 }],
  'shallow-water': [{ h: 2, u: -0.7 }],
  euler: [gas([0.7, -0.3, 1.1])],
  'two-fluid': [{ p: 265e3, ...PIPE }],
  mixture: [{ p: 3e6, T: 310, u: 3, alpha1: 0.3 }, { components: ['co2', 'water'] }],
  co2: [{ p: 3e6, ...PIPE }, { equations: 5 }],
  'co2-equilibrium': [{ p: 9e6, T: 290, u: 3 }],
  'two-pressure': [{ p: 1e6, ...PIPE }],
};

test.each(MODELS.map(({ type }) => type))('equal states stay so in %s', async (type) => {
  const [state, parameters] = STATES[type];
  const initial = [{ ...state, until: 50 }, state];
  const scenario = { ...SOD, model: { type, ...parameters }, domain: [0, 100], cells: 7, initial };
  for (const run of (await solve({ ...scenario, runs: everyScheme(scenario, 0.5) })).runs) {
    expect(run.status, run.label).toBe('finished');
    for (const [key, value] of Object.entries(state)) {
      for (const found of [...run.fields[key], ...run.reference.fields[key]]) {
        expect(Math.abs(found - value), `${run.label}: ${key}`).toBeLessThan(
          1e-9 * (1 + Math.abs(value)),
        );
      }
    }
  }
});

describe('exact Euler solutions', () => {
  test('a fan that spans x/t = 0', async () => {
    const at = (speed) => exactAt([0.1, -2, 0.1], [1, -1, 1], speed);
    const star = await at(-1.47669);
    expect(star.p).toBeCloseTo(0.155007, 6);
    expect((await at(-1.47667)).p).toBeGreaterThan(star.p);
    expect((await at(0.18321)).p).toBeLessThan(1);
    expect((await at(0.18323)).p).toBe(1);
  });

  test('two strong fans', async () => {
    expect((await exactAt([1, -5, 1], [1, 1, 1], -2)).rho).toBeCloseTo(0.029096, 6);
  });

  test.each([-1, 1])('a vacuum, on side %d', async (side) => {
    const at = (speed) => exactAt([1, -10, 1], [1, 10, 1], side * speed);
    expect(await at(4.08391)).toMatchObject({ rho: 0, p: 0 });
    expect((await at(4.08393)).rho).toBeGreaterThan(0);
  });
});

describe.each([0.9, 3])('near a vacuum at C = %d', (courant) => {
  const least = ({ fields }) => Math.min(...fields.rho, ...fields.p);

  test('a scheme stays positive, fails with its reason, or opens the true vacuum', async () => {
    // The gas recedes from the middle at u − 2c/(γ − 1).
    const edge = 10 - (2 * Math.sqrt(1.4)) / 0.4;
    const scenario = riemann([1, -10, 1], [1, 10, 1], [-15, 15], 100);
    for (const run of (await solve({ ...scenario, runs: everyScheme(scenario, courant) })).runs) {
      const { rho, p } = run.fields;
      const isVoid = (i) =>
        run.label.includes('Godunov') && Math.abs(run.x[i]) < edge && rho[i] === 0 && p[i] === 0;
      expect(
        run.x.filter((_, i) => !(rho[i] > 0 && p[i] > 0) && !isVoid(i)),
        run.label,
      ).toEqual([]);
      if (run.failure) expect(run.failure.reason).toMatch(/density|pressure|vacuum/i);
    }
  });

  test('gas leaves a wall', async () => {
    const { runs } = await solve({
      ...SOD,
      cells: 200,
      endTime: 0.1,
      initial: [gas([1, 7, 1])],
      boundary: { left: { type: 'wall' } },
      runs: ['hll', 'hllc', 'roe'].map((type) => by(type, courant)),
    });
    expect(runs.map(({ status }) => status)).toEqual(['finished', 'finished', 'failed']);
    expect(Math.min(...runs.map(least))).toBeGreaterThan(0);
    expect(runs[2].failure.reason).toMatch(/density|pressure/i);
  });
});

test('Sod at C = 10 keeps its mass, though the shock outruns C', async () => {
  const runs = ['roe', 'hll', 'hllc', 'godunov'].map((type) => by(type, 10));
  const results = (await solve({ ...SOD, cells: 200, endTime: 0.15, runs })).runs;
  for (const { status, fields } of results) {
    expect(status).toBe('finished');
    expect(sum(fields.rho) / 200).toBeCloseTo(0.5625, 14);
  }
  expect(results[3].maxCourant).toBeCloseTo(14.8, 1);
});

test('Buckley–Leverett steps by the largest slope between its two values', async () => {
  const { steps, fields } = await first({
    ...withRun(by('godunov', 1)),
    model: { type: 'scalar', flux: 'u^2/(u^2 + (1-u)^2)' },
    endTime: 0.2,
    initial: [{ until: 0.2, u: 1 }, { u: 0 }],
  });
  // f′ is greatest at u = 1/2, where it is 2.
  expect(steps).toBe((0.2 * 2) / 0.02);
  expect(sum(fields.u) / 50).toBeCloseTo(0.4, 13);
});

test('data with no value are refused, with the field and an x', async () => {
  const error = await refusal(() => solve({ ...BURGERS, initial: [{ u: 'sqrt(x-0.5)' }] }));
  expect(error.message).toBe('initial[0].u: Has no value at x = 0.01.');
});

test('a step that collapses stops the run', async () => {
  // u′ = u² from 1 blows up at t = 1.
  const model = { type: 'burgers', source: 'u^2' };
  const scenario = { ...BURGERS, model, endTime: 2, initial: [{ u: 1 }] };
  const { failure, time } = await first(withRun({ courant: 0.5 }, scenario));
  expect(failure.reason).toMatch(/collapsed/);
  expect(time).toBeCloseTo(1, 1);
});

describe('two-fluid flow', () => {
  const pipe = (left, right = left) => ({
    ...withRun({ courant: 2 }),
    model: { type: 'two-fluid' },
    domain: [0, 100],
    endTime: 0.05,
    initial: [
      { until: 50, p: 265e3, alphaG: 0.3, vG: 10, vL: 10, ...left },
      { p: 265e3, alphaG: 0.6, vG: 10, vL: 10, ...right },
    ],
  });

  /** With no slip, a jump in α is carried along, and nothing else changes. */
  function expectCarried({ status, fields }) {
    expect(status).toBe('finished');
    for (const p of fields.p) expect(p / 265e3).toBeCloseTo(1, 5);
    for (const velocity of [...fields.vG, ...fields.vL]) expect(velocity).toBeCloseTo(10, 3);
  }

  test('with no slip', async () => expectCarried(await first(pipe({}))));

  test.each([0.002, 0.005, 0.01, 0.05])('with a trace of gas, to t = %d', async (endTime) => {
    const trace = { alphaG: 1e-9 };
    for (const scenario of [pipe(trace), pipe(trace, {}), pipe({}, trace)]) {
      const run = await first({ ...scenario, endTime });
      if (run.failure) expect(run.failure.reason).toMatch(/gas|α/);
      else expectCarried(run);
    }
  });

  test.each([0, 1])('with α = %d is refused', async (alphaG) => {
    expect((await refusal(() => solve(pipe({ alphaG })))).message).toMatch(/^initial\[0\]\.alphaG/);
  });

  test('with slip beyond hyperbolicity is refused', async () => {
    const scenario = { ...pipe({ vG: 60 }), model: { type: 'two-fluid', delta: 0 } };
    expect((await refusal(() => solve(scenario))).message).toMatch(/^initial\[0\]: .*hyperbolic/);
  });
});
