import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  EXPANSION_TUBE,
  FORCE,
  GAUSS_CURVE,
  LARGE_STEPS,
  MOVING_DISCONTINUITY,
  MUSCL,
  SEPARATION,
  SHOCK_TUBE,
} from '../../../../src/catalogue/presets/co2.ts';
import { Hyperbolicity } from '../../../../src/numerics/models/co2/equations/hyperbolicity.ts';
import { solve, solveScenario } from '../../../../src/scenario/solving/solve.ts';
import { between, expectConserved, expectNear, logBetween, start } from './support.ts';

const hll = (equations, courant = 8) => ({
  ...LARGE_STEPS,
  courant,
  scheme: { type: 'hll' },
  model: { equations },
});
const kindsOf = ({ warnings }) => warnings.map(({ kind }) => kind);

// The figures are from a separate program with the same scheme. The bench compares it with MUSCL.
describe('LTS-HLLC at C = 8', () => {
  test.each([
    ['Gauss curve', GAUSS_CURVE, 33, '0.0031'],
    ['moving discontinuity', MOVING_DISCONTINUITY, 65, '0.0061'],
  ])('has the steps and the mean error of the %s', async (_, tube, steps, error) => {
    const [run] = (await solve({ ...tube, runs: [LARGE_STEPS] })).runs;
    const mean = run.error.alphaG / tube.domain[1];
    expect([run.steps, mean.toFixed(4), kindsOf(run)]).toEqual([steps, error, []]);
  });

  test('errs by less than 1.5 times MUSCL on the expansion tube', async () => {
    const { runs } = await solve({
      ...EXPANSION_TUBE,
      cells: 60,
      reference: { ...MUSCL, cells: 180 },
      runs: [LARGE_STEPS, MUSCL],
    });
    expect(runs[0].error.alphaG).toBeLessThan(1.5 * runs[1].error.alphaG);
  });

  test('has the gas velocities of the shock tube, and no expansion shock', async () => {
    const scenario = { ...SHOCK_TUBE, cells: 500, runs: [LARGE_STEPS] };
    const [run] = (await solveScenario(scenario, { entropy: true })).runs;
    expect([run.steps, run.expansionShocks]).toEqual([63, []]);
    for (const [x, vG] of Object.entries({ 45: 41.4, 55: 309.6, 70: 249.5 })) {
      expectNear(run.fields.vG[5 * Number(x)], vG, 0.02);
    }
  });
});

test('LTS-HLL finishes the paper’s tubes at C = 16, with four equations and with five', async () => {
  for (const tube of [SHOCK_TUBE, GAUSS_CURVE, MOVING_DISCONTINUITY, EXPANSION_TUBE]) {
    const { runs } = await solve({ ...tube, cells: 200, runs: [hll(4, 16), hll(5, 16)] });
    expect(runs.map(({ status }) => status)).toEqual(['finished', 'finished']);
  }
});

test('large steps keep the pressure and the velocities of a moving discontinuity', async () => {
  const runs = [LARGE_STEPS, hll(4), hll(5)];
  for (const { fields } of (await solve({ ...MOVING_DISCONTINUITY, cells: 100, runs })).runs) {
    for (const [key, value] of Object.entries({ p: 1e6, vG: 100, vL: 100 })) {
      for (const found of fields[key]) expectNear(found, value, 1e-7);
    }
  }
});

test('large steps between any two mixtures conserve their sums', async () => {
  const side = fc.record({
    p: between(2e6, 5e6),
    alphaG: between(0.2, 0.8),
    vG: between(-10, 10),
    vL: between(-10, 10),
  });
  const check = async (left, right, boundary) => {
    const initial = [{ until: 50, ...left }, right];
    const runs = [LARGE_STEPS, hll(4), hll(5)];
    const simulations = await start({ ...SHOCK_TUBE, cells: 60, initial, boundary, runs });
    simulations.forEach(expectConserved);
  };
  const ends = fc.constantFrom({}, SEPARATION.boundary, GAUSS_CURVE.boundary);
  await fc.assert(fc.asyncProperty(side, side, ends, check), { seed: 13, numRuns: 15 });
});

test('five equations refuse LTS-HLLC, and name the scheme that they take', async () => {
  const runs = [{ ...LARGE_STEPS, model: { equations: 5 } }];
  await expect(solve({ ...SHOCK_TUBE, runs })).rejects.toThrow('use "hll"');
});

describe('hyperbolicity', () => {
  // With a small slip, the interface waves' speeds are real from δ = 1 (Stuhmiller, 1977).
  test.each([
    [0, ['not-hyperbolic']],
    [0.9, ['not-hyperbolic']],
    [1.1, []],
    [2, []],
  ])('with δ = %d a slip of 2 m/s warns of %j under every scheme', async (delta, kinds) => {
    const { runs } = await solve({
      ...SHOCK_TUBE,
      model: { ...SHOCK_TUBE.model, delta },
      cells: 10,
      initial: [{ p: 3e6, alphaG: 0.5, vG: 2, vL: 0 }],
      runs: [FORCE, MUSCL, LARGE_STEPS, hll(5)],
    });
    expect(runs.map(kindsOf)).toEqual(runs.map(() => kinds));
  });

  test.each([1, 1.2, 2, 10])('with δ = %d holds wherever the quick test says so', (delta) => {
    const hyperbolicity = new Hyperbolicity(delta);
    const fraction = fc.oneof(between(0.001, 0.999), logBetween(0.001, 0.999));
    const check = (T, alpha, vL) => {
      let slip = 0.02;
      for (; hyperbolicity.isSafe(T, alpha, vL + slip, vL); slip *= 1.2) {
        if (!hyperbolicity.holds(T, alpha, vL + slip, vL)) return false;
      }
      return delta === 1 || T > 290 || Math.abs(vL) > 200 || slip > 0.2;
    };
    const property = fc.property(between(216.6, 304.1), fraction, between(-300, 300), check);
    fc.assert(property, { seed: 13, numRuns: 500 });
  });
});
