/** Each cure on offer removes what it is offered for, and brings nothing else. */
import { expect, test } from 'vitest';
import { CO2_PRESETS, FORCE, LARGE_STEPS, SHOCK_TUBE } from '../../../src/catalogue/presets/co2.ts';
import { BLAST_WAVE } from '../../../src/catalogue/presets/problems.ts';
import { comparisonWarnings } from '../../../src/scenario/format/warnings.ts';
import { compileScenario } from '../../../src/scenario/solving/compile.ts';
import { solveScenario } from '../../../src/scenario/solving/solve.ts';
import { finish, startRun } from '../../../src/scenario/solving/start.ts';
import { blamesFormula, breakdownCures } from '../../../src/ui/state/cures/breakdown.ts';
import { lacksLargeSteps, withLargeSteps } from '../../../src/ui/state/cures/large-steps.ts';
import { warningCures } from '../../../src/ui/state/cures/warnings.ts';
import { waterAndAir } from '../../numerics/models/mixture/support.ts';
import { BURGERS, SOD } from '../../scenario/support.ts';

const run = (type, courant, more = {}) => ({ scheme: { type }, courant, ...more });
const BOX = {
  ...SOD,
  model: { type: 'advection' },
  endTime: 1,
  initial: [{ until: 0.5, u: 1 }, { u: 0 }],
  boundary: { left: { type: 'periodic' }, right: { type: 'periodic' } },
};
const SOUND = {
  ...BOX,
  model: SOD.model,
  initial: [
    { until: 0.5, rho: 1, u: 0, p: 1 + 1e-9 },
    { rho: 1, u: 0, p: 1 },
  ],
};
const torrent = (u, side, values) => ({
  ...SOD,
  model: { type: 'shallow-water' },
  endTime: 0.05,
  initial: [{ h: 0.2, u }],
  boundary: { [side]: { type: 'given', values } },
  runs: [run('hll', 0.9)],
});
const decay = (scheme) => ({
  ...BOX,
  model: { type: 'advection', source: '-400*u' },
  endTime: 0.1,
  runs: [run(scheme, 0.9)],
});

async function examined(scenario) {
  const simulation = finish(await startRun((await compileScenario(scenario)).runs[0]));
  const { failure, clock } = simulation;
  const warnings = [...simulation.warnings, ...comparisonWarnings(scenario, scenario.runs[0])];
  const patient = { scenario, path: ['runs', 0], reached: clock.maxCourant } as const;
  return { failure, warnings, patient };
}

async function expectCured(cures, patient, names) {
  expect(cures.map(({ name }) => name)).toEqual(names);
  for (const cure of cures) {
    const [result] = (await solveScenario(cure.apply(patient))).runs;
    expect([result.status, result.warnings], cure.name).toEqual(['finished', []]);
  }
}

const STABLE = ['Switch to LTS-Roe', 'Set C = 0.9'];
const CD = { type: 'cd', width: 1 };
const GIVEN_ZERO = { left: { type: 'given', values: { u: 0 } } };

test.each([
  ['unstable', { ...BOX, runs: [run('classical', 1.3)] }, STABLE],
  ['unstable', { ...BOX, runs: [{ scheme: { type: 'classical' }, steps: 30 }] }, STABLE],
  ['unstable', { ...BOX, runs: [run('classical', 0.5, { referenceSpeed: 0.3 })] }, STABLE],
  ['unstable', { ...SOUND, runs: [run('classical', 1.1)] }, ['Switch to LTS-HLLC', 'Set C = 0.9']],
  [
    'unstable',
    { ...BOX, runs: [{ scheme: { ...CD, diffusion: 1.25 }, courant: 3 }] },
    ['Switch to LTS-Roe'],
  ],
  [
    'unstable',
    { ...BOX, model: { type: 'advection', viscosity: 0.02 }, runs: [{ scheme: CD, steps: 50 }] },
    ['Set C = 0.9'],
  ],
  ['stiff-source', decay('roe'), ['Use Strang splitting']],
  ['stiff-source', decay('classical'), ['Use Strang splitting']],
  [
    'boundary-ignored',
    torrent(-3, 'left', { u: 0 }),
    ['Make the left end a wall', 'Make the left end open'],
  ],
  ['boundary-ignored', torrent(3, 'right', { h: 0.1 }), ['Make the right end open']],
  [
    'boundary-ignored',
    {
      ...BOX,
      initial: [{ u: 1 }],
      model: { type: 'advection', speed: -1 },
      endTime: 0.1,
      boundary: undefined,
      runs: [run('roe', 2, { boundary: GIVEN_ZERO })],
    },
    ['Make the left end open'],
  ],
  [
    'boundary-smeared',
    {
      ...BOX,
      initial: [{ u: 0 }],
      endTime: 0.5,
      boundary: { left: { type: 'given', values: { u: 't' } } },
      runs: [run('lxf', 20, { scheme: { type: 'lxf', width: 40 } })],
    },
    ['Switch to LTS-Roe'],
  ],
  [
    'coarse-grid',
    { ...BOX, cells: 50, initial: [{ u: 'exp(-((x - 0.5)/0.004)^2)' }], runs: [run('roe', 2)] },
    ['Take four times the cells'],
  ],
  [
    'stiff-source',
    {
      ...BOX,
      cells: 50,
      endTime: 0.3,
      model: { type: 'advection', source: '-300*u*(u - 1)*(u - 0.5)' },
      runs: [run('roe', 0.8, { source: 'strang' })],
    },
    ['Take four times the cells'],
  ],
  [
    'coarse-reference',
    { ...BURGERS, reference: { scheme: { type: 'classical' }, steps: 10, cells: 20 } },
    ['Give the reference 200 cells'],
  ],
])('%s is cured (case %#)', async (kind, written, names) => {
  const { warnings, patient } = await examined(JSON.parse(JSON.stringify(written)));
  const warning = warnings.find((each) => each.kind === kind);
  expect(warning).toBeDefined();
  await expectCured(warningCures(warning!, patient), patient, names);
});

test('a smaller step for one run leaves the slider to the others', async () => {
  const runs = [run('classical', 1.3), run('roe', 1.3)];
  const { warnings, patient } = await examined({ ...BOX, runs });
  expect(warningCures(warnings[0], patient)[1].apply(patient).runs).toEqual([
    run('classical', 0.9, { unlinked: true }),
    runs[1],
  ]);
});

const RIFT = [
  { until: 0.5, rho: 1, u: -2, p: 0.4 },
  { rho: 1, u: 2, p: 0.4 },
];

const rift = (one) => ({ ...SOD, endTime: 0.1, initial: RIFT, runs: [one] });
const blast = (one) => ({ ...BLAST_WAVE, cells: 100, reference: undefined, runs: [one] });
const DRY = { ...SOD, model: { type: 'shallow-water' }, endTime: 0.05 };
const dry = (one) => ({
  ...DRY,
  initial: [
    { until: 0.5, h: 1, u: 0 },
    { h: 0, u: 0 },
  ],
  runs: [one],
});
const ALL_AIDS = 'Turn on positivity, soft start and safeguard';

test.each([
  [{ ...SOD, runs: [run('classical', 2)] }, ['Switch to LTS-HLLC', 'Set C = 0.9']],
  [blast(run('classical', 16)), ['Switch to LTS-HLLC', 'Set C = 0.9']],
  [rift(run('roe', 0.9)), ['Turn on positivity', 'Switch to LTS-HLLC']],
  [rift(run('roe', 3)), [ALL_AIDS, 'Switch to LTS-HLLC']],
  [
    rift({ scheme: { type: 'roe' }, steps: 5 }),
    ['Turn on positivity and safeguard', 'Switch to LTS-HLLC'],
  ],
  [rift(run('classical', 0.9)), ['Switch to LTS-HLLC']],
  [blast(run('hllc', 32)), ['Turn on soft start and safeguard']],
  [blast(run('hll', 32)), ['Turn on soft start and safeguard']],
  [dry({ scheme: { type: 'hll', limiter: 'mc' }, courant: 0.5 }), ['Drop the limiter']],
  [waterAndAir(1e9, run('hllc', 0.5)), ['Switch to LTS-HLL']],
  [waterAndAir(1e9, run('roe', 8)), [ALL_AIDS, 'Switch to LTS-HLL']],
])('a breakdown is cured (case %#)', async (written, names) => {
  const { failure, patient } = await examined(JSON.parse(JSON.stringify(written)));
  expect(failure).toBeDefined();
  await expectCured(breakdownCures(patient), patient, names);
});

const SLIPPING = { ...SHOCK_TUBE, cells: 100 };

test.each([
  [{ ...SLIPPING, model: { ...SLIPPING.model, delta: 0.5 }, runs: [FORCE] }, 'Set δ = 2'],
  [{ ...SLIPPING, cells: 500, runs: [run('hllc', 8)] }, 'Start softly'],
])('complex wave speeds %# are cured', async (scenario, name) => {
  const { warnings, patient } = await examined(scenario);
  const warning = warnings.find(({ kind }) => kind === 'not-hyperbolic');
  await expectCured(warningCures(warning, patient), patient, [name]);
});

// Under gravity the last bubbles collapse, which no large step survives.
const PAPERS_OWN = CO2_PRESETS.filter(
  ({ figures, scenario }) => figures && !scenario.model.gravity,
);

test.each(PAPERS_OWN)('$id takes large steps in one click', async ({ scenario }) => {
  const runs = scenario.runs.map((own) => ({ ...own, courant: 8, cells: 100 }));
  expect([scenario, { ...scenario, runs }].map(lacksLargeSteps)).toEqual([false, true]);
  const switched = withLargeSteps({ ...scenario, runs });
  expect(switched.runs.map(({ courant }) => courant)).toEqual(runs.map(() => 8));
  for (const { status, warnings } of (await solveScenario(switched)).runs) {
    expect([status, warnings]).toEqual(['finished', []]);
  }
});

test('a limited run beside a large-step one is left to be compared', () => {
  const runs = [LARGE_STEPS, { ...FORCE, courant: 8 }];
  expect(lacksLargeSteps({ ...SHOCK_TUBE, runs })).toBe(false);
});

test.each([
  [{ type: 'custom', a: 'step(c/2 - z)' }, true],
  [{ type: 'custom', Q0: 'sqrt(-1 - c^2)' }, true],
  [{ type: 'cd', width: '2 - C' }, true],
  [{ type: 'custom', Q0: 'c^2' }, false],
])('the breakdown of %j is its formula’s fault: %s', async (scheme, isBlamed) => {
  // The Courant number starts at 1.2, and passes 2 once the gas moves.
  const { failure } = await examined({ ...SOD, cells: 200, runs: [{ scheme, dt: 0.005 }] });
  expect(blamesFormula(failure!)).toBe(isBlamed);
});
