import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PRESETS } from '../../../src/catalogue/presets/index.ts';
import { solve } from '../../../src/index.ts';
import { Damping } from '../../../src/numerics/engine/sources/damping.ts';
import { compileScenario } from '../../../src/scenario/solving/compile.ts';
import { finish, startRun } from '../../../src/scenario/solving/start.ts';

const RING = { left: { type: 'periodic' }, right: { type: 'periodic' } };
const given = (u) => ({ type: 'given', values: { u } });
const advection = (source, speed = 1) => ({ type: 'advection', speed, source });
const STRANG = { source: 'strang' };

const scenarioOf = (changes, run) => ({
  version: 1,
  domain: [0, 1],
  cells: 100,
  endTime: 1,
  initial: [{ u: 0 }],
  boundary: RING,
  ...changes,
  runs: [{ scheme: { type: 'roe' }, courant: 0.9, ...run }],
});
const runOf = async (changes, run = {}) => (await solve(scenarioOf(changes, run))).runs[0];
const kinds = ({ warnings }) => warnings.map(({ kind }) => kind);

function relativeError({ x, fields, failure }, exact) {
  expect(failure).toBeUndefined();
  const sum = (term) => x.reduce((total, at, i) => total + Math.abs(term(at, i)), 0);
  return sum((at, i) => fields.u[i] - exact(at)) / sum(exact);
}

/** A uniform state that hardly moves, so that one step may take the whole run. */
const still = (source, u, endTime) => ({
  model: advection(source, 0.001),
  cells: 4,
  initial: [{ u }],
  endTime,
});

const fed = (source, side = 'left') => ({
  model: advection(source, side === 'left' ? 1 : -1),
  endTime: 1.5,
  boundary: { [side]: given(1) },
});

describe('under strang', () => {
  test.each([
    ['-3*u', 1, 7, Math.exp(-21)],
    ['4*u', 1, 10, Math.exp(40)],
    ['-1e9*(u - 2)', 1, 1, 2],
    ['-1e7*(u - sin(t))', 0, 1, Math.sin(1)],
    ['u*(1 - u)', 0.01, 6, 1 / (1 + 99 * Math.exp(-6))],
    ['cos(t)', 0, 1, Math.sin(1)],
    ['cos(400*t)', 0, 1, Math.sin(400) / 400],
    ['step(t - 0.41)', 0, 1, 0.59],
    ['exp(-((t - 0.6)/0.002)^2)', 0, 1, 0.002 * Math.sqrt(Math.PI)],
    ['1 + step(u - 0.5)', 0, 1, 1.5],
    ['step(0.5 - u)', 0, 3, 0.5],
    ['-sign(u - 0.5)', 0, 3, 0.5],
    ['-sign(u)', 1, 3, 0],
    ['-sqrt(u)', 1, 3, 0],
  ])('one step solves u′ = %s', async (source, u, endTime, exact) => {
    const run = await runOf(still(source, u, endTime), STRANG);
    expect(run).toMatchObject({ steps: 1, warnings: [] });
    expect(Math.abs(run.fields.u[0] - exact)).toBeLessThanOrEqual(1e-6 * Math.abs(exact));
  });

  test('a blow-up ends the run and names its time', async () => {
    const { failure, fields } = await runOf(still('u^2', 2, 1), STRANG);
    expect(failure?.reason).toMatch(/source cannot be followed at t = 0\.5/);
    expect(fields.u[0]).toBe(2);
  });

  test('a fed decay is right at any Courant number, from either end', async () => {
    const courants = fc.double({ min: 0.9, max: 200, noNaN: true });
    const property = fc.asyncProperty(courants, fc.boolean(), async (courant, isLeft) => {
      const run = await runOf(fed('-20*u', isLeft ? 'left' : 'right'), { ...STRANG, courant });
      expect(relativeError(run, (x) => Math.exp(-20 * (isLeft ? x : 1 - x)))).toBeLessThan(0.012);
      expect(run.fields.u.every((u) => u >= 0 && u <= 1)).toBe(true);
      expect(run.warnings).toEqual([]);
    });
    const examples = [2, 2.5, 8.5, 32].map((courant, i) => [courant, i % 2 === 0]);
    await fc.assert(property, { seed: 1, numRuns: 10, examples });
  });

  test.each([
    [advection('-20*u^2'), (x) => 1 / (1 + 20 * x)],
    [advection('-10*x*u'), (x) => Math.exp(-5 * x * x)],
    [{ type: 'burgers', source: '-u/2' }, (x) => 1 - x / 2],
  ])('the inflow ages under %j', async (model, exact) => {
    const problem = { model, initial: [{ u: 0.5 }], endTime: 3, boundary: { left: given(1) } };
    const run = await runOf(problem, { ...STRANG, courant: 8.5 });
    expect(relativeError(run, exact)).toBeLessThan(0.01);
  });

  test('an inflow that changes within a step ages too', async () => {
    const problem = { ...fed('-5*u'), boundary: { left: given('sin(2*pi*t)') } };
    const run = await runOf(problem, { ...STRANG, courant: 8.5 });
    const exact = (x) => Math.exp(-5 * x) * Math.sin(2 * Math.PI * (1.5 - x));
    expect(relativeError(run, exact)).toBeLessThan(0.05);
  });

  test('the error is of second order in Δt', async () => {
    const errorAt = async (courant) => {
      const problem = { model: advection('sin(2*pi*x)'), endTime: 0.4 };
      const exact = (x) =>
        (Math.cos(2 * Math.PI * (x - 0.4)) - Math.cos(2 * Math.PI * x)) / (2 * Math.PI);
      return relativeError(await runOf(problem, { ...STRANG, courant }), exact);
    };
    expect((await errorAt(8)) / (await errorAt(4))).toBeCloseTo(4, 1);
  });

  test('a source that wakes a flow and calms it again is not stepped over', async () => {
    // u = x·g(t) with g = 2·sin²(4πt).
    const source = 'x*(8*pi*sin(8*pi*t) + 4*sin(4*pi*t)^4)';
    const problem = { model: { type: 'burgers', source }, initial: [{ u: 1e-9 }], boundary: {} };
    const run = await runOf({ ...problem, cells: 50, endTime: 0.625 }, STRANG);
    expect(relativeError(run, (x) => 2 * x)).toBeLessThan(0.02);
  });

  test('round-off below 0 does not end a run under a fractional power', async () => {
    const initial = [{ u: 0, until: 0.1 }, { u: '0.7 + 0.1*x', until: 0.3 }, { u: 0 }];
    const problem = { model: advection('u^1.5/10'), initial, endTime: 0.4 };
    expect((await runOf(problem, { ...STRANG, courant: 2.5 })).failure).toBeUndefined();
  });

  test.each([
    ['two-fluid', 'roe', 5],
    ['co2', 'force', 0.5],
  ])('%s falls freely under %s', async (type, scheme, courant) => {
    const { model, initial } = PRESETS.find(
      (preset) => preset.scenario.model.type === type,
    )!.scenario;
    const state = { ...initial[0], until: undefined, vG: 0, vL: 0 };
    const problem = { model: { ...model, gravity: 10 }, initial: [state], cells: 4, endTime: 0.01 };
    const { fields } = await runOf(problem, { ...STRANG, scheme: { type: scheme }, courant });
    expect(fields.vL[2]).toBeCloseTo(0.1, 8);
  });

  test('steady ghosts are refused where they would be ignored', async () => {
    const withLeft = (left) => runOf({ ...fed('-u'), boundary: { left } }, STRANG);
    await expect(withLeft({ type: 'open', ghosts: 'steady' })).rejects.toThrow(/ghosts: A strang/);
    const run = await withLeft({ ...given(1), ghosts: 'steady' });
    expect(relativeError(run, (x) => Math.exp(-x))).toBeLessThan(0.01);
  });
});

describe('an explicit source', () => {
  test('is taken at the start of each step', async () => {
    const run = await runOf(still('t', 0, 1), { courant: undefined, steps: 10 });
    expect(run.fields.u[0]).toBeCloseTo(0.45, 12);
  });

  const box = { initial: [{ u: 1, until: 0.3 }, { u: 0 }] };
  const spike = fed('max(0, 1 - abs(x - 0.3)/0.02)/0.02');

  test.each([
    ['overshoots', still('-3*u', 1, 7), {}],
    ['overshoots on a large offset', still('-3*(u - 300)', 301, 7), {}],
    ['lags behind a growth', still('2*u', 1, 5), { courant: 0.0004 }],
    ['is unstable with the waves', { ...fed('-20*u'), cells: 25 }, {}],
    ['is so at a whole C', fed('-20*u', 'right'), { courant: 2 }],
    ['is so when split', { ...fed('-200*u'), cells: 25 }, { courant: 2, source: 'upwind' }],
    ['leaves holes', { model: advection('-2*u'), ...box }, { courant: 8 }],
    ['misses a change in t', { model: advection('cos(20*t)') }, { courant: 32 }],
    ['jumps over a spike', spike, { courant: 8 }],
    ['jumps over a spike under strang', spike, { ...STRANG, courant: 8 }],
  ])('warns where it %s', async (_, problem, run) => {
    expect(kinds(await runOf(problem, run))).toContain('stiff-source');
  });

  test.each([
    ['a resolved decay', fed('-20*u'), {}],
    ['a long run', { ...fed('-u'), endTime: 20, cells: 25 }, {}],
    ['a fed growth', { ...fed('2*u'), endTime: 10, cells: 50 }, {}],
    ['a weak decay', { model: advection('-u/10'), ...box }, { courant: 8.5 }],
    ['a pass through 0', still('-1 - u', 1, 3), { courant: 0.0002 }],
    ['a start from 0', { model: advection('sin(t)') }, {}],
    ['a switch', { model: advection('step(t - 0.4)') }, {}],
    ['a spike sent along the waves', spike, { courant: 8, source: 'upwind' }],
  ])('is quiet on %s', async (_, problem, run) => {
    expect((await runOf(problem, run)).warnings).toEqual([]);
  });
});

test.each(['unsplit', 'strang'])('a run under %s books its source, and replays', async (source) => {
  const scenario = scenarioOf(fed('-4*u*(1 + sin(9*t))'), { source, courant: 2.5 });
  const simulation = await startRun((await compileScenario(scenario)).runs[0]);
  for (let step = 0; step < 3; step++) simulation.step();
  const checkpoint = simulation.save();
  const end = finish(simulation).save();
  const [{ value, supplied }] = simulation.stepper.sums();
  expect(supplied).toBeCloseTo(value, 12);
  simulation.restore(checkpoint);
  finish(simulation);
  expect(simulation.save()).toEqual(end);
});

test('a source in t alone leaves no exact reference that ignores it', async () => {
  expect((await runOf({ model: advection('t') }, STRANG)).reference).toBeUndefined();
});

test('the implicit step inverts I − h·J, also with a zero on its diagonal', () => {
  const damping = new Damping(2);
  damping.jacobian.set([2, 4, -6, 0]);
  damping.setStep(0.5);
  // [[0, −2], [3, 1]]·(1, 2) = (−4, 5).
  expect([0, 1].map((i) => damping.times(Float64Array.of(-4, 5), i))).toEqual([
    expect.closeTo(1, 14),
    expect.closeTo(2, 14),
  ]);
});

// LeVeque and Yee, JCP 86 (1990): the front moves at 1 whatever the rate, from 0.3 to 0.6.
describe.each([1, -1])('a front that a reaction sharpens, at the speed %d', (speed) => {
  test.each(
    [1, 100, 300, 1000].flatMap((rate) => [
      [rate, 0.3],
      [rate, 0.8],
      [rate, 2.3],
    ]),
  )('is in place or warns, at the rate %d and C = %d', async (rate, courant) => {
    const run = await runOf(
      {
        model: advection(`-${rate}*u*(u - 1)*(u - 0.5)`, speed),
        endTime: 0.3,
        boundary: {},
        initial: speed > 0 ? [{ until: 0.3, u: 1 }, { u: 0 }] : [{ until: 0.7, u: 0 }, { u: 1 }],
      },
      { courant, ...STRANG },
    );
    const error = Math.abs(run.fields.u.reduce((a, b) => a + b) / 100 / 0.6 - 1);
    if (error > 0.08) expect(kinds(run)).toEqual(['stiff-source']);
    else if (error < 0.02) expect(kinds(run)).toEqual([]);
    else expect(run.status).toBe('finished');
  });
});

test('a step that a source in one cell holds up is no misplaced front', async () => {
  const model = advection('100*step(x - 0.3)*step(0.31 - x) - 0.1*u');
  const run = await runOf({ model, boundary: { left: given(0) } }, { courant: 0.5, ...STRANG });
  expect(kinds(run)).toEqual([]);
  expect(run.fields.u[50]).toBeCloseTo(Math.exp(-0.02), 2);
});
