import { describe, expect, test } from 'vitest';
import { findPreset, PRESETS } from '../../../src/catalogue/presets/index.ts';
import { ScenarioError, solve } from '../../../src/index.ts';
import { validateScenario } from '../../../src/scenario/schema/validate.ts';
import { bestTime } from '../../../src/scenario/studies/measure.ts';
import { planStudy } from '../../../src/scenario/studies/plan.ts';
import { curvesOf, studyCsv, timesToEqualError } from '../../../src/scenario/studies/results.ts';
import { fineGridRun, limitedRival } from '../../../src/scenario/studies/standard-runs.ts';
import { defaultStudy, parseValues } from '../../../src/scenario/studies/study.ts';
import { readChoice, writeChoice } from '../../../src/ui/pages/studies/choice.ts';
import { studyApi } from '../../../src/worker/studies/api.ts';
import { runStudy } from '../../../src/worker/studies/run-study.ts';
import { WorkerLost } from '../../../src/worker/threads/connection.ts';
import { Pool } from '../../../src/worker/threads/pool.ts';
import { threadOf } from '../../worker/solver/support.ts';
import { BURGERS, SOD, withRun } from '../support.ts';

const periodic = { left: { type: 'periodic' }, right: { type: 'periodic' } };
const SINE = { ...BURGERS, model: { type: 'advection' }, endTime: 1, boundary: periodic };

const poolOf = (api = studyApi) => new Pool(() => threadOf(api), 2);
const study = (scenario, kind, values, onProgress = () => undefined, pool = poolOf()) =>
  runStudy(scenario, { ...defaultStudy(kind), values }, pool, onProgress);

describe('a grid study', () => {
  test('observes first and second order, and scales `steps` and `dt` with Δx', async () => {
    const runs = [
      { scheme: { type: 'roe' }, steps: 16 },
      { scheme: { type: 'cd', width: 2, order: 2 }, dt: 1 / 16 },
    ];
    const curves = curvesOf(await study({ ...SINE, runs }, 'grid', [100, 200, 600]));
    for (const [index, { points }] of curves.entries()) {
      expect(points.map(({ steps }) => steps)).toEqual([32, 64, 192]);
      expect(points[0].order).toEqual({});
      expect(points[2].order.u).toBeCloseTo(index + 1, 1);
    }
  });

  test('scales them with Δx² under viscosity', async () => {
    const runs = [{ scheme: { type: 'cd', width: 2, order: 2 }, steps: 20 }];
    const scenario = { ...SINE, model: { type: 'advection', viscosity: 0.001 }, runs };
    const { cases } = await planStudy(scenario, { kind: 'grid', values: [50, 100], rival: false });
    expect(cases.map(({ run }) => run.steps)).toEqual([20, 80]);
  });

  test('gives no order against an analytical solution', async () => {
    const { scenario } = findPreset('faucet');
    const faucet = { ...scenario, reference: undefined, runs: scenario.runs.slice(-1) };
    const results = await study(faucet, 'grid', [20, 40]);
    expect(results.plan.reference.kind).toBe('analytical');
    expect(curvesOf(results)[0].points[1].error.alphaG).toBeGreaterThan(0);
    expect(curvesOf(results)[0].points[1].order).toEqual({});
    expect(studyCsv(results)).not.toContain('order');
  });

  test('makes a fine grid where no solution is known, and refines one that is too coarse', async () => {
    const scenario = { ...BURGERS, model: { type: 'burgers', source: '-u' } };
    const results = await study(scenario, 'grid', [25, 50]);
    const reference = { scheme: { type: 'godunov' }, courant: 0.9, cells: 200 };
    const [{ error }] = (await solve({ ...scenario, reference })).runs;
    expect(curvesOf(results)[0].points[1].error).toEqual(error);
    const plan = await planStudy({ ...scenario, reference }, { kind: 'grid', values: [400] });
    expect(plan.reference.run.cells).toBe(800);
  });

  test('reports each point as it comes, with rising progress', async () => {
    const heard = [];
    await study(SOD, 'grid', [20, 40, 80], (progress) => heard.push(progress));
    const counts = heard.map(({ results }) => results.measurements.filter(Boolean).length);
    const fractions = heard.map(({ fraction }) => fraction);
    expect([...new Set(counts)]).toEqual([0, 1, 2, 3]);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBeCloseTo(1);
  });

  test('ends when its pool is stopped, and refuses bad input', async () => {
    const pool = poolOf();
    const stop = () => void setTimeout(() => pool.stop());
    const many = Array.from({ length: 60 }, (_, index) => 20 + index);
    await expect(study(SOD, 'efficiency', many, stop, pool)).rejects.toThrow(WorkerLost);
    await expect(study({ ...SOD, cells: 0 }, 'grid')).rejects.toThrow(ScenarioError);
  });
});

test('a Courant study merges runs of one scheme, and meets the exact shift at a whole C', async () => {
  const runs = [
    { scheme: { type: 'roe' }, courant: 3 },
    { scheme: { type: 'roe' }, steps: 7, label: 'Seven steps' },
  ];
  const [curve, ...others] = curvesOf(await study({ ...SINE, runs }, 'courant', [0.5, 2.5, 5]));
  expect([curve.label, others]).toEqual(['LTS-Roe', []]);
  // Halfway between cells, each step damps the sine by cos(π/N).
  const damped = (steps) =>
    expect.closeTo((2 / Math.PI) * (1 - Math.cos(Math.PI / 50) ** steps), 3);
  const errors = curve.points.map(({ error }) => error.u);
  expect(errors).toEqual([damped(100), damped(20), expect.closeTo(0, 13)]);
});

test('a run that fails costs its point, and the CSV keeps labels as text', async () => {
  const initial = [
    { until: 0.5, rho: 1, u: -2, p: 0.4 },
    { rho: 1, u: 2, p: 0.4 },
  ];
  const runs = [SOD.runs[0], { scheme: { type: 'hll' }, courant: 0.9, label: '=1+1' }];
  const results = await study({ ...SOD, initial, runs, endTime: 0.15 }, 'grid', [50]);
  const [roe, hll] = curvesOf(results).map(({ points }) => points[0]);
  expect(roe.failure).toMatch(/^At t = /);
  expect(studyCsv(results)).toContain(String(hll.error.rho));
  expect(studyCsv(results)).not.toMatch(/^"?=/m);
});

describe('an efficiency study', () => {
  test('has the limited scheme, and times one run at a time', async () => {
    let [busy, busiest] = [0, 0];
    const measure = (...parameters) => {
      busiest = Math.max(busiest, ++busy);
      return studyApi.measure(...parameters).finally(() => busy--);
    };
    const results = await study(
      SOD,
      'efficiency',
      [50],
      undefined,
      poolOf({ ...studyApi, measure }),
    );
    expect(results.plan.cases[1].run).toMatchObject({ scheme: { limiter: 'mc' }, courant: 0.9 });
    expect(busiest).toBe(1);
    for (const { points } of curvesOf(results)) expect(points[0].seconds).toBeGreaterThan(0);
  });

  test('a timing leaves out cold code and hiccups, and sees through a coarse clock', () => {
    const readings = [60, 50, 40];
    let calls = 0;
    expect(
      bestTime(
        () => readings.shift() ?? +(++calls % 4 === 0),
        0,
        () => undefined,
      ),
    ).toBe(0.25);
  });

  test('the time to equal error is read off the log axes', () => {
    const curve = (...pairs) => ({
      points: pairs.map(([seconds, u]) => ({ seconds, error: { u } })),
    });
    const curves = [curve([1, 1], [100, 0.01]), curve([5, 1], [20, 0.1]), curve([3, 0.05])];
    expect(timesToEqualError(curves, 'u')).toMatchObject({
      error: 0.1,
      times: [{ seconds: 3, atMost: true }, { seconds: expect.closeTo(10) }, { seconds: 20 }],
    });
  });
});

test('the rival and the reference that we choose are valid for every preset', () => {
  for (const { id, scenario } of PRESETS) {
    const reference = fineGridRun(scenario, 1000);
    const rival = limitedRival(scenario);
    expect(Boolean(rival), id).toBe(!scenario.model.viscosity);
    expect(validateScenario({ ...scenario, runs: [rival ?? reference, reference] })).toBeTruthy();
  }
});

test('runs that differ in their grid alone are one curve of a grid study', async () => {
  const runs = [...withRun({ cells: 100 }).runs, ...withRun({ cells: 400 }).runs];
  const { series } = await planStudy({ ...SOD, runs }, defaultStudy('grid'));
  expect(series.map(({ label }) => label)).toEqual(['LTS-Roe, C = 3']);
});

test.each([
  ['grid', '200,100, 1e3 ,100,', [100, 200, 1000]],
  ['courant', '0.5,2,8', [0.5, 2, 8]],
  ['courant', '0,5; 1,5', [0.5, 1.5]],
  ['courant', '0,5, 1/4, 2', [0.25, 0.5, 2]],
  ['courant', '0.5,1, 2 ,4', [0.5, 1, 2, 4]],
  ['courant', '0,5', [0.5]],
  ['grid', ' ', undefined],
])('%s values: "%s"', (kind, text, values) => expect(parseValues(kind, text)).toEqual(values));

test.each(['0', '2.5', '2e6', 'many'])('"%s" is no grid', (text) =>
  expect(() => parseValues('grid', text)).toThrow(`"${text}" is not a number of cells`),
);

test('a link keeps its study, and a damaged one still opens', () => {
  const written = 'kind=courant&rival=0&values=0.5%2C2%2C8&variable=p';
  const choice = { kind: 'courant', rival: false, values: [0.5, 2, 8], variable: 'p' };
  expect([readChoice(written), writeChoice(choice)]).toEqual([choice, written]);
  expect(readChoice('kind=efficiency&values=1e99')).toEqual({ kind: 'efficiency', rival: true });
});
