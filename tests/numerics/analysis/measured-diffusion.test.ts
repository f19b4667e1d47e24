// D(c) against the variance of where a jump lands in one real step of the solver.

import { describe, expect, test } from 'vitest';
import { findPreset, PRESETS } from '../../../src/catalogue/presets/index.ts';
import { diffusionReport } from '../../../src/numerics/analysis/diffusion/report.ts';
import { schemeReport } from '../../../src/numerics/analysis/diffusion/scheme-report.ts';
import { GHOSTS } from '../../../src/numerics/engine/cells.ts';
import { Waves } from '../../../src/numerics/engine/waves.ts';
import { MODELS } from '../../../src/numerics/models/index.ts';
import { ForceStepper } from '../../../src/numerics/schemes/centred/stepper.ts';
import { custom } from '../../../src/numerics/schemes/custom.ts';
import { force } from '../../../src/numerics/schemes/force.ts';
import { musta } from '../../../src/numerics/schemes/musta.ts';
import { compileScenario } from '../../../src/scenario/solving/compile.ts';
import { startRun } from '../../../src/scenario/solving/start.ts';
import { examineNextStep } from '../../../src/worker/solver/next-step.ts';

const CELLS = 120;
const jumpOf = (type, left, right) => ({
  model: { type },
  initial: [{ until: 0.5, ...left }, right],
});

// On Sod's isentrope.
const EXPANSION = jumpOf(
  'euler',
  { rho: 0.8, u: 0.258222, p: 0.731688 },
  { rho: 0.64, u: 0.505173, p: 0.535367 },
);
const SOD = jumpOf('euler', { rho: 1, u: 0, p: 1 }, { rho: 0.125, u: 0, p: 0.1 });
const DAM = jumpOf('shallow-water', { h: 2, u: 0.5 }, { h: 1, u: 1 });
const PARTING = jumpOf('euler', { rho: 1, u: -2, p: 0.4 }, { rho: 1, u: 2, p: 0.4 });
const FAN = jumpOf('burgers', { u: 0.2 }, { u: 1 });
const ADVECTED = jumpOf('advection', { u: 1 }, { u: 0 });

const CENTRED = { force, musta };

async function start(data, scheme, courant) {
  // Advection does not offer the centred schemes, but they can solve it.
  const centred = data === ADVECTED && CENTRED[scheme.type];
  const runs = [{ scheme: centred ? { type: 'roe' } : scheme, courant }];
  const scenario = { version: 1, domain: [0, 1], cells: CELLS, endTime: 9, ...data, runs };
  const simulation = await startRun((await compileScenario(scenario)).runs[0]);
  let { stepper } = simulation;
  const step = simulation.proposeStep();
  if (centred) {
    const { law, problem } = stepper.field;
    stepper = await centred.createStepper(scheme, { model: { law }, problem });
    stepper.fastestSpeed(0);
  }
  return { stepper, step, subject: stepper.anatomy?.(step) ?? stepper.linearised(step) };
}

/** The mean and the variance of the differences between cells, about the middle face. */
function momentsOf(differences) {
  const moment = (power) =>
    differences.reduce((sum, w, j) => sum + w * (j + 1 - CELLS / 2) ** power, 0);
  const courant = moment(1) / moment(0);
  return { courant, diffusion: moment(2) / moment(0) - courant ** 2 };
}

const differencesOf = (values) => Array.from(values.slice(1), (value, j) => value - values[j]);

/** Takes the step, and splits the new differences with the old jump's Roe matrix. */
async function measure(data, scheme, courant, family = 0) {
  const { stepper, step } = await start(data, scheme, courant);
  const { law, cells: before } = (await start(data, scheme, courant)).stepper.field;
  stepper.advance(step);
  const after = stepper.field.cells;
  const partOf = (cells, face) => {
    const waves = new Waves(law.size);
    const jump = Float64Array.from({ length: law.size }, (_, k) => cells.jump(face, k));
    law.split(before, GHOSTS + CELLS / 2, jump, waves);
    return waves.jumps[family * law.size];
  };
  return momentsOf(Array.from({ length: CELLS - 1 }, (_, j) => partOf(after, GHOSTS + j + 1)));
}

/** The curve's value at a Courant number that it has. */
function at({ courant, diffusion }, c) {
  return diffusion[courant.findIndex((each) => Math.abs(each - c) < 1e-9)];
}

describe('a jump’s curve is what real steps do to it', () => {
  const systems = [
    { type: 'hll' },
    { type: 'godunov' },
    { type: 'hll', speeds: 'davis', widen: 0.3 },
    { type: 'roe', fans: true },
    { type: 'roe', fans: true, harten: 0.5 },
  ];
  const gases = [
    ...systems,
    { type: 'hllc' },
    { type: 'hllc', widen: 0.01 },
    { type: 'hllc', speeds: 'pressure' },
  ];
  test.each([
    ...gases.map((scheme) => ['an expansion', scheme, EXPANSION, [0]]),
    ...gases.map((scheme) => ['Sod’s jump', scheme, SOD, [0, 2]]),
    ['parting gas', { type: 'roe', positive: true }, PARTING, [0, 2]],
    ['parting gas', { type: 'roe', positive: true, fans: true }, PARTING, [0, 2]],
    ['an expansion', { type: 'roe', positive: true }, EXPANSION, [0]],
    ...systems.map((scheme) => ['a dam', scheme, DAM, [0, 1]]),
    ...systems.map((scheme) => ['Burgers’ fan', scheme, FAN, [0]]),
  ])('%s under %j', async (_, scheme, data, families) => {
    for (const family of families) {
      const { subject } = await start(data, scheme, 2.7);
      const { ofJump } = diffusionReport(subject, { x: 0.5, family });
      const points = [...ofJump.courant.keys()].filter((i) => i % 45 === 7);
      expect(points.length).toBeGreaterThan(3);
      for (const i of points) {
        const courant = (2.7 * ofJump.courant[i]) / ofJump.now.courant;
        const measured = await measure(data, scheme, courant, family);
        expect(ofJump.courant[i]).toBeCloseTo(measured.courant, 9);
        expect(ofJump.diffusion[i]).toBeCloseTo(measured.diffusion, 9);
      }
    }
  });

  test('HLL’s contact', async () => {
    const moving = jumpOf('euler', { rho: 1, u: 0.6, p: 1 }, { rho: 0.5, u: 0.6, p: 1 });
    const { ofJump, jump } = diffusionReport((await start(moving, { type: 'hll' }, 3)).subject);
    expect(jump).toMatchObject({ family: 1, expands: false, x: 0.5 });
    const measured = await measure(moving, { type: 'hll' }, 3 / ofJump.now.courant, 1);
    expect(at(ofJump, 1)).toBeCloseTo(measured.diffusion, 9);
  });

  test.each([
    ['godunov', [0.1, 0.25, 0.2, 0.3]],
    ['hllc', [0.488, 0.894, 1.547, 3.179]],
    ['hll', [0.746, 1.508, 2.611, 5.595]],
  ])('%s has no zero on an expansion, though its weak limit has Roe’s', async (type, values) => {
    const report = diffusionReport((await start(EXPANSION, { type }, 6)).subject);
    expect(report.jump).toMatchObject({ family: 0, expands: true });
    [-1, -1.5, -2, -3].forEach((c, i) => {
      expect(at(report.ofJump, c)).toBeCloseTo(values[i], 2);
      expect(at(report, c)).toBeCloseTo(c === -1.5 ? 0.25 : 0, 9);
    });
  });

  test('a little widening changes HLLC’s curves a little', async () => {
    const [plain, wider] = await Promise.all(
      [0, 0.01].map(async (widen) =>
        diffusionReport((await start(EXPANSION, { type: 'hllc', widen }, 3)).subject),
      ),
    );
    for (const c of [-0.5, -1, -1.5]) {
      expect(Math.abs(at(wider.ofJump, c) - at(plain.ofJump, c))).toBeLessThan(0.1);
      expect(Math.abs(at(wider, c) - at(plain, c))).toBeLessThan(0.1);
    }
  });

  test('no marker of Godunov’s is negative', async () => {
    for (const courant of [1, 2.3, 3, 5, 8]) {
      const { stepper } = await start(SOD, { type: 'godunov' }, courant);
      for (let n = 0; n < 8; n++) {
        const step = { courant, dt: courant / CELLS / stepper.fastestSpeed(0) };
        const { markers } = diffusionReport(stepper.anatomy(step));
        expect(Math.min(...markers.map(({ diffusion }) => diffusion))).toBeGreaterThan(-1e-9);
        expect(markers.length).toBeGreaterThan(0);
        stepper.advance(step);
      }
    }
  });
});

describe('the curve of a scheme that treats all jumps alike', () => {
  const slopes = ['central', 'quick', 'third-order', 'fromm', 'second-order'];
  test.each([
    [{ type: 'roe', harten: 0.8 }, 0.25],
    [{ type: 'roe' }, 2.25],
    [{ type: 'roe', limiter: 'quick' }, 2.25],
    [{ type: 'lxf' }, 2.25],
    [{ type: 'roe-lxf', beta: 0.3 }, 2.25],
    [{ type: 'cd', width: 1.3 }, 2.25],
    [{ type: 'classical' }, 0.75],
    ...custom.templates.map(({ options }) => [{ type: 'custom', ...options }, 2.25]),
    [{ type: 'force' }, 0.25],
    [{ type: 'force' }, 0.75],
    ...slopes.map((limiter) => [{ type: 'force', limiter }, 0.375]),
    ...[1, 2, 5].map((stages) => [{ type: 'musta', stages }, 0.625]),
  ])('%j at c = %d', async (scheme, c) => {
    const report = diffusionReport((await start(ADVECTED, scheme, c)).subject);
    expect(report.ofJump).toBeUndefined();
    expect(at(report, c)).toBeCloseTo((await measure(ADVECTED, scheme, c)).diffusion, 9);
  });

  test('FORCE has (1 − c²)/2', async () => {
    const { courant, diffusion } = diffusionReport(
      (await start(SOD, { type: 'force' }, 0.9)).subject,
    );
    courant.forEach((c, i) => expect(diffusion[i]).toBeCloseTo((1 - c * c) / 2, 12));
  });

  test('MUSCL under a TVD limiter has that of its two stages with no slopes', async () => {
    const { stepper, step, subject } = await start(
      ADVECTED,
      { type: 'force', limiter: 'minmod' },
      0.5,
    );
    const { law, problem } = stepper.field;
    const flat = new ForceStepper(law, { problem }, { linear: false, phi: () => 0 });
    flat.fastestSpeed(0);
    flat.advance(step);
    const measured = momentsOf(differencesOf(flat.fields().u));
    expect(at(diffusionReport(subject), 0.5)).toBeCloseTo(measured.diffusion, 9);
  });

  test.each([1, 2, 4])(
    'MUSTA with %d stages, on a weak contact that sound outruns',
    async (stages) => {
      const data = jumpOf('euler', { rho: 1.4, u: 0.5, p: 1 }, { rho: 1.400001, u: 0.5, p: 1 });
      const scheme = { type: 'musta', stages };
      const report = diffusionReport((await start(data, scheme, 0.75)).subject);
      // The jump's own size bounds the agreement with a linear analysis.
      expect(at(report, 0.25)).toBeCloseTo((await measure(data, scheme, 0.75, 1)).diffusion, 6);
    },
  );

  test.each([undefined, ...slopes])(
    'the semi-implicit scheme with the donor %s',
    async (limiter) => {
      const flow = { p: 1e6, vG: 10, vL: 10, TG: 500, TL: 400 };
      const data = {
        ...jumpOf('two-pressure', { ...flow, alphaG: 0.4 }, { ...flow, alphaG: 0.6 }),
      };
      const { stepper, step, subject } = await start(
        data,
        { type: 'semi-implicit', limiter },
        0.125,
      );
      const report = diffusionReport(subject);
      stepper.advance(step);
      const measured = momentsOf(differencesOf(stepper.fields().alphaG));
      expect(measured.courant).toBeCloseTo(0.125, 9);
      expect(at(report, 0.125)).toBeCloseTo(measured.diffusion, 9);
    },
  );
});

describe('a typed scheme', () => {
  test.each([0, 1, 2])('that tells the families apart is drawn for family %d', async (family) => {
    const data = jumpOf('euler', { rho: 1, u: 0.4, p: 1 }, { rho: 0.6, u: 0.45, p: 0.8 });
    const scheme = { type: 'custom', a: 'min(1, max(0, (c + family - z)/(2*family)))', width: 3 };
    const { subject } = await start(data, scheme, 2.5);
    const report = diffusionReport(subject, { x: 0.5, family });
    const { diffusion } = await measure(data, scheme, 2.5, family);
    // The thesis's Table 1, with k̂ = 1, 2 and 3.
    expect(diffusion).toBeCloseTo((2 * (family + 1) ** 2 + 1) / 6, 9);
    const { sweeps, diffusion: curve } = schemeReport(subject, undefined, report.jump);
    const marker = report.markers.find((each) => each.family === family);
    for (const drawn of [
      at(report, 1),
      marker.diffusion,
      curve.y[7],
      sweeps[family][7].diffusion,
    ]) {
      expect(drawn).toBeCloseTo(diffusion, 9);
    }
  });

  test('has a gap where it has no answer, and its curve elsewhere', async () => {
    // Lax–Friedrichs, which is conservative only while |c| ≤ k.
    const scheme = {
      type: 'custom',
      a: 'step(k - z)*max(step(-k - z), min(1, max(0, (c + k)/(2*k))))',
    };
    const { subject } = await start(ADVECTED, scheme, 2);
    const report = diffusionReport(subject);
    expect(at(report, 1.5)).toBeCloseTo(2 ** 2 - 1.5 ** 2, 9);
    expect(at(report, 2.25)).toBeNaN();
    expect(schemeReport(subject)).toMatchObject({ tvd: true, alwaysTvd: true });
  });
});

describe('in a pipe', () => {
  test.each([
    ['two-fluid-shock-tube', 'hll'],
    ['mixture-shock-tube', 'hll'],
    ['mixture-shock-tube', 'hllc'],
    ['mixture-shock-tube', 'godunov'],
    ['co2-pipeline', 'hllc'],
    ['co2-large-steps', 'hll'],
    ['co2-large-steps', 'hllc'],
  ])('the jump of %s has the D that a step of %s gives it', async (id, type) => {
    const { model, initial } = findPreset(id).scenario;
    const data = { model, initial: [{ ...initial[0], until: 0.5 }, initial[1]] };
    const { subject } = await start(data, { type }, 1.7);
    const { now } = diffusionReport(subject, { x: 0.5, family: 0 }).ofJump;
    const measured = await measure(data, { type }, 1.7);
    expect(now.courant).toBeCloseTo(measured.courant, 9);
    expect(now.diffusion).toBeCloseTo(measured.diffusion, 9);
  });
});

test.each(MODELS)('every scheme of $type has a curve', async ({ type, schemes }) => {
  const { scenario } = PRESETS.find((preset) => preset.scenario.model.type === type);
  const needs = { custom: { Q0: 'abs(c)' }, 'roe-lxf': { beta: 0.2 }, cd: { width: 1 } };
  for (const name of schemes) {
    const runs = [{ scheme: { type: name, ...needs[name] }, courant: 0.5 }];
    const compiled = await compileScenario({ ...scenario, cells: 20, reference: undefined, runs });
    const { diffusion } = examineNextStep(await startRun(compiled.runs[0]), diffusionReport);
    expect(diffusion.length, name).toBeGreaterThan(15);
    expect(diffusion.every(Number.isFinite), name).toBe(true);
  }
});

describe('the scheme report follows the jump', () => {
  test('Godunov opens Burgers’ jump from −1 to 1, which Roe leaves standing', async () => {
    const data = jumpOf('burgers', { u: -1 }, { u: 1 });
    const { subject } = await start(data, { type: 'godunov' }, 5);
    const { viscosity, tvd, courant } = schemeReport(subject);
    expect(courant).toBe(0);
    expect(viscosity.y[viscosity.x.indexOf(0)]).toBeCloseTo(2.5, 12);
    expect(tvd).toBe(true);
    expect(diffusionReport(subject).ofJump.now.diffusion).toBeCloseTo(8.5, 12);
  });

  test('HLL is not TVD where Davis’ speeds miss Roe’s, against the paper’s (5.3)', async () => {
    // u + a is 2 on both sides, and more at Roe's average.
    const data = jumpOf('euler', { rho: 1.4, u: 1, p: 1 }, { rho: 1.4, u: 0, p: 4 });
    const reportOf = async (speeds) => {
      const { subject } = await start(data, { type: 'hll', speeds }, 3);
      return schemeReport(subject, undefined, diffusionReport(subject, { x: 0.5, family: 2 }).jump);
    };
    expect(await reportOf('davis')).toMatchObject({
      outrunsSolver: true,
      tvd: false,
      stable: true,
    });
    expect(await reportOf('einfeldt')).toMatchObject({
      outrunsSolver: false,
      tvd: true,
      scalar: false,
    });
  });
});
