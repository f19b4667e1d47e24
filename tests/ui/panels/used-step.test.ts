import { expect, test } from 'vitest';
import { PRESETS } from '../../../src/catalogue/presets/index.ts';
import { run, SOD } from '../../../src/catalogue/presets/problems.ts';
import { faucetRun, STEAM_FAUCET } from '../../../src/catalogue/presets/two-pressure.ts';
import { hasVerdict } from '../../../src/numerics/analysis/entropy/reasons.ts';
import { MODELS } from '../../../src/numerics/models/index.ts';
import { compileScenario } from '../../../src/scenario/solving/compile.ts';
import { startRun } from '../../../src/scenario/solving/start.ts';
import { courantNumbers } from '../../../src/scenario/studies/courant-numbers.ts';
import { comparedRun } from '../../../src/ui/panels/runs/compared-run.ts';
import { describeSteps, limitMark } from '../../../src/ui/panels/runs/used-step.ts';
import { courantsOf } from '../../../src/worker/solver/next-step.ts';
import { Recording } from '../../../src/worker/solver/recording.ts';

async function outcomeOf(problem, one) {
  const [compiled] = (await compileScenario({ ...problem, runs: [one] })).runs;
  const recording = await Recording.start(compiled);
  while (recording.stepTowards({}));
  return recording.outcome;
}

async function markOf(problem, ...runs) {
  const outcomes = await Promise.all(runs.map((one) => outcomeOf(problem, one)));
  return limitMark({ ...problem, runs }, [...runs.keys()], outcomes);
}

test('on Sod, 64 and 128 are the same single step, and 3 is what it says', async () => {
  // Sound on the left, √1.4 m/s, crosses 59.2 cells of 0.005 m in 0.25 s.
  for (const courant of [64, 128]) {
    const outcome = await outcomeOf(SOD, run('roe', courant));
    expect(describeSteps(outcome, courant)).toBe('One step: C = 59.2, Δt = 0.25 s');
  }
  expect(describeSteps(await outcomeOf(SOD, run('roe', 3)), 3)).toBeUndefined();
});

test('a run of its own pace tells its longest step, not its last', async () => {
  const outcome = await outcomeOf(SOD, { scheme: { type: 'hll' }, dt: 0.004 });
  expect(describeSteps(outcome)).toMatch(/^Up to C = 1\.\d+, Δt = 0\.004 s$/);
});

test('with the slider at the steam faucet’s mark, the gas crosses one cell in a step', async () => {
  const mark = await markOf(STEAM_FAUCET, faucetRun());
  expect(mark).toMatchObject({ courant: expect.closeTo(0.33, 1), isEstimate: true, binds: true });
  const { maxCourant } = await outcomeOf(STEAM_FAUCET, { ...faucetRun(), courant: mark?.courant });
  expect(maxCourant).toBeCloseTo(1, 1);
  expect(await markOf(STEAM_FAUCET, { ...faucetRun(), courant: 1 })).toBeUndefined();
});

test('the steam faucet’s first step is large in sound', async () => {
  const [compiled] = (await compileScenario({ ...STEAM_FAUCET, runs: [faucetRun()] })).runs;
  const { acoustic, material } = courantsOf(await startRun(compiled))!;
  // The liquid falls at 10 m/s, and saturated water at 0.1 MPa carries sound at 1545 m/s (IAPWS).
  expect(material).toBeCloseTo(0.2, 6);
  expect(acoustic / material / 155.5).toBeCloseTo(1, 2);
});

test('a compared scheme keeps the pace of the others, as far as it can bear it', async () => {
  const sod = { ...SOD, runs: [run('roe', 8)] };
  expect(comparedRun(sod, { type: 'hll' }, [])).toEqual(run('hll', 8));
  expect(comparedRun(sod, { type: 'classical' }, [])).toEqual({
    ...run('classical', 0.9),
    unlinked: true,
  });

  const faucet = { ...STEAM_FAUCET, runs: [faucetRun()] };
  const outcomes = [await outcomeOf(STEAM_FAUCET, faucetRun())];
  const limited = comparedRun(faucet, { type: 'semi-implicit', limiter: 'superbee' }, outcomes);
  expect((await outcomeOf(STEAM_FAUCET, limited)).maxCourant).toBeLessThan(0.5);
});

test('a study of the steam faucet stays within the limit, and comes near it', async () => {
  const { runs } = await compileScenario({ ...STEAM_FAUCET, runs: [faucetRun()] });
  const courant = Math.max(...(await courantNumbers(runs)));
  const { status, maxCourant } = await outcomeOf(STEAM_FAUCET, { ...faucetRun(), courant });
  expect(status).toBe('finished');
  expect(maxCourant).toBeCloseTo(0.9, 1);
});

test('the mark is the tightest limit that binds, or else the CFL limit', async () => {
  expect(await markOf(SOD, run('roe', 8))).toEqual({ courant: 1, isEstimate: false, binds: false });
  const short = { ...STEAM_FAUCET, endTime: 0.05 };
  const runs = [run('semi-implicit', 0.1), run('semi-implicit', 0.1, { limiter: 'superbee' })];
  expect(await markOf(short, ...runs)).toEqual({ courant: 0.5, isEstimate: false, binds: true });
});

test.each(MODELS)('the description of $type tells whether it has a verdict', async (model) => {
  const { scenario } = PRESETS.find((preset) => preset.scenario.model.type === model.type)!;
  const [compiled] = (await compileScenario(scenario)).runs;
  expect(hasVerdict(model)).toBe(compiled.model.law?.roe !== undefined);
});
