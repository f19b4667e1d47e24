import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FORCE, LARGE_STEPS, PIPELINE } from '../../../../src/catalogue/presets/co2.ts';
import { fluidOf } from '../../../../src/numerics/models/co2/equilibrium/inputs.ts';
import { solveExactly } from '../../../../src/numerics/models/co2/equilibrium/riemann.ts';
import { atDensity } from '../../../../src/numerics/thermo/co2/equilibrium.ts';
import { ScenarioError } from '../../../../src/scenario/format/error.ts';
import { solve } from '../../../../src/scenario/solving/solve.ts';
import { between, expectConserved, expectNear, start } from './support.ts';

const WALLS = { left: { type: 'wall' }, right: { type: 'wall' } };

/** Dense, gaseous or boiling, and well away from the solid. */
const state = fc.oneof(
  fc.record({ p: between(8e6, 15e6), T: between(270, 330), u: between(-10, 10) }),
  fc.record({ p: between(2e6, 4e6), T: between(285, 350), u: between(-10, 10) }),
  fc.record({ p: between(2e6, 6.5e6), alphaG: between(0.05, 0.95), u: between(-10, 10) }),
);

function conserved({ rho, u, T, p }) {
  const energy = rho * (atDensity(rho, T).energy + (u * u) / 2);
  return { state: [rho, rho * u, energy], flux: [rho * u, rho * u * u + p, (energy + p) * u] };
}

describe('the exact solution', () => {
  // From a separate program, which integrates the isentrope on the same equation of state.
  test('of the pipeline has a fan split by a boiling plateau', () => {
    const { slowest, fastest, at } = solveExactly(PIPELINE.initial[0], PIPELINE.initial[1]);
    const [plateau, star] = [at(-200), at(40)];
    const printed = [
      [slowest, -414.3, 0.1],
      [fastest, 280.8, 0.1],
      [plateau.p, 5.75e6, 1e3],
      [plateau.u, 14.29, 0.01],
      [star.p, 4.047e6, 1e3],
      [star.u, 58.84, 0.01],
      [star.T, 278.91, 0.01],
      [star.alphaG, 0.629, 0.001],
    ];
    for (const [found, value, lastDigit] of printed) {
      expect(Math.abs(found - value)).toBeLessThan(lastDigit);
    }
  });

  test('of any two states holds the mass, momentum and energy that the ends let in', () => {
    const POINTS = 2000;
    const check = (...given) => {
      const solution = solveExactly(given[0], given[1]);
      const [from, to] = [solution.slowest - 1, solution.fastest + 1];
      const [left, right] = given.map((side) => {
        const { density: rho, temperature: T } = fluidOf(side);
        return conserved({ ...side, rho, T });
      });
      const inside = Array.from(
        { length: POINTS },
        (_, i) => conserved(solution.at(from + ((i + 0.5) * (to - from)) / POINTS)).state,
      );
      for (let k = 0; k < 3; k++) {
        const values = inside.map((each) => each[k]);
        const held = (values.reduce((sum, value) => sum + value) * (to - from)) / POINTS;
        const due = to * right.state[k] - from * left.state[k] + left.flux[k] - right.flux[k];
        // The midpoint rule misplaces each of up to three jumps by half a point.
        const slack = (1.5 * (Math.max(...values) - Math.min(...values)) * (to - from)) / POINTS;
        expect(Math.abs(held - due)).toBeLessThan(slack + 1e-6 * Math.abs(due));
      }
    };
    fc.assert(fc.property(state, state, check), { seed: 13, numRuns: 10 });
  });
});

describe('a run', () => {
  test('of the pipeline comes nearer to it with each step size up to C = 8', async () => {
    const runs = [2, 4, 8].map((courant) => ({ ...LARGE_STEPS, courant }));
    const results = (await solve({ ...PIPELINE, runs })).runs;
    // The separate program's steps, and its mean errors in kPa.
    expect(results.map(({ steps }) => steps)).toEqual([108, 59, 37]);
    expect(results.map(({ error }) => Math.round(error.p / 100 / 1e3))).toEqual([35, 30, 26]);
    const { x, fields } = results[2];
    expectNear(fields.p[x.findIndex((place) => place > 30)], 5.75e6, 0.01);
    expectNear(fields.p[x.findIndex((place) => place > 65)], 4.047e6, 0.01);
  });

  test('of any two states between walls conserves its sums, under each scheme', async () => {
    const runs = [LARGE_STEPS, { ...LARGE_STEPS, scheme: { type: 'hll' } }, FORCE];
    const check = async (left, right) => {
      const initial = [{ until: 50, ...left }, right];
      const scenario = { ...PIPELINE, cells: 30, initial, boundary: WALLS, runs };
      (await start(scenario)).forEach(expectConserved);
    };
    await fc.assert(fc.asyncProperty(state, state, check), { seed: 13, numRuns: 10 });
  });

  test.each([2, 4, 32])('warns of a condensation shock that rings at C = %d', async (courant) => {
    const { runs } = await solve({
      ...PIPELINE,
      cells: 100,
      endTime: 0.15,
      initial: [{ p: 4e6, alphaG: 0.1, u: 30 }],
      boundary: { right: { type: 'wall' } },
      runs: [{ ...LARGE_STEPS, courant }, FORCE],
    });
    const [large, force] = runs.map(
      ({ fields, reference }) => Math.max(...fields.p) / Math.max(...reference.fields.p),
    );
    expect(large).toBeGreaterThan(1.1);
    expect(force).toBeCloseTo(1, 1);
    expect(runs.map(({ warnings }) => warnings.map(({ kind }) => kind))).toEqual([
      ['unstable'],
      [],
    ]);
  });
});

test.each([
  { p: 4e6, u: 0 },
  { p: 4e6, T: 280, alphaG: 0.5, u: 0 },
  { p: 10e6, alphaG: 0.5, u: 0 },
  { p: 1e6, T: 200, u: 0 },
])('%j is no state', async (piece) => {
  const scenario = { ...PIPELINE, initial: [piece], runs: [FORCE] };
  await expect(solve(scenario)).rejects.toThrow(ScenarioError);
});
