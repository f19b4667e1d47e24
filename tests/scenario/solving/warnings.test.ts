import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveScenario } from '../../../src/scenario/solving/solve.ts';
import { BURGERS, SOD } from '../support.ts';

const RING = { left: { type: 'periodic' }, right: { type: 'periodic' } };
const BOX = {
  ...SOD,
  model: { type: 'advection' },
  cells: 100,
  endTime: 1,
  initial: [{ until: 0.2, u: 0 }, { until: 0.4, u: 1 }, { u: 0 }],
  boundary: RING,
};
const run = (type, courant) => ({ scheme: { type }, courant });

async function kinds(scenario, ...runs) {
  const result = await solveScenario({ ...scenario, runs });
  expect(result.runs.map(({ status }) => status)).not.toContain('failed');
  return result.runs.map(({ warnings }) => warnings.map(({ kind }) => kind));
}

const ripple = (key) => [{ until: 0.5, [key]: 1 + 1e-9 }, { [key]: 1 }];

test.each([
  ['a box', BOX],
  ['a tiny box on a large value', { ...BOX, initial: ripple('u') }],
  ['a box with a source', { ...BOX, model: { type: 'advection', source: '-u' } }],
  ['a source alone', { ...BOX, model: { type: 'advection', source: 'x' }, initial: [{ u: 0 }] }],
  [
    'an inflow',
    {
      ...BOX,
      initial: [{ u: 0 }],
      boundary: { left: { type: 'given', values: { u: 'cos(9*t)' } } },
    },
  ],
  [
    'a sound wave',
    {
      ...BOX,
      model: SOD.model,
      endTime: 0.6,
      initial: ripple('p').map((p) => ({ ...p, rho: 1, u: 0 })),
    },
  ],
  [
    'a ripple between walls',
    {
      ...BOX,
      model: { type: 'shallow-water' },
      endTime: 0.2,
      initial: ripple('h').map((h) => ({ ...h, u: 0 })),
      boundary: { left: { type: 'wall' }, right: { type: 'wall' } },
    },
  ],
])('%s is unstable beyond the CFL limit, and only there', async (_, scenario) => {
  expect(
    await kinds(scenario, run('classical', 1.1), run('classical', 0.9), run('roe', 1.1)),
  ).toEqual([['unstable'], [], []]);
});

test('growth that the equations ask for is no instability', async () => {
  const growing = { ...BOX, model: { type: 'advection', source: '10*u' } };
  expect(await kinds(growing, { ...run('roe', 0.5), source: 'strang' })).toEqual([[]]);
  const streams = [
    { until: 0.5, rho: 1, u: 20, p: 1 },
    { rho: 1, u: -20, p: 1 },
  ];
  const collision = { ...SOD, endTime: 0.05, initial: streams };
  expect(await kinds(collision, run('hllc', 0.9), run('hll', 4))).toEqual([[], []]);
});

test('a TVD scheme is never called unstable', async () => {
  const value = fc.integer({ min: -50, max: 50 });
  await fc.assert(
    fc.asyncProperty(value, value, fc.integer({ min: 1, max: 200 }), async (a, b, tenths) => {
      const scenario = { ...BURGERS, initial: [{ until: 0.3, u: a }, { u: `${b}*sin(40*x)` }] };
      const runs = ['roe', 'lxf', 'godunov'].map((type) => run(type, tenths / 10));
      expect(await kinds(scenario, ...runs)).toEqual([[], [], []]);
    }),
    { seed: 1, numRuns: 10 },
  );
});

test('a reference must be finer than the run that it measures', async () => {
  const scenario = { ...BURGERS, reference: { ...run('godunov', 0.9), cells: 80 } };
  const runs = [40, 80, 160].map((cells) => ({ ...run('roe', 2), cells }));
  expect(await kinds(scenario, ...runs)).toEqual([[], ['coarse-reference'], ['coarse-reference']]);
});
