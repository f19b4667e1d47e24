import { describe, expect, it } from 'vitest';
import { fastestBetween } from '../../../src/numerics/models/scalar/speeds.ts';
import { compileFormula } from '../../../src/scenario/formula/index.ts';
import { both, exactly, given, meanGapToScheme, solutionOf } from '../oracle/known.ts';
import { bisect, seeded } from '../oracle/vectors.ts';

const BUCKLEY_LEVERETT = 'u^2/(u^2 + 0.5*(1 - u)^2)';
const burgers = { type: 'burgers' };
const steps = (...pieces) => pieces.map(([u, until]) => ({ u, until }));

async function expectValues(problem, time, expected, digits = 10) {
  const points = expected.map(([x]) => x);
  const { u } = await exactly(problem, points, time);
  expected.forEach(([x, value], index) => expect(u[index], `x = ${x}`).toBeCloseTo(value, digits));
}

describe('advection', () => {
  const model = { type: 'advection', speed: -2 };

  it('goes round a ring', async () => {
    const problem = { model, initial: steps(['x', 0.5], [7]), boundary: both('periodic') };
    await expectValues(problem, 3.1, [
      [0.1, 0.3],
      [0.5, 7],
      [0.9, 0.1],
    ]);
  });

  it('carries in what a boundary gave when it passed, or the edge value of an open one', async () => {
    const inflow = given({ u: [{ until: 0.1, value: 5 }, { value: 't' }] });
    const problem = { model, initial: steps(['x']), boundary: { right: inflow } };
    await expectValues(problem, 0.3, [
      [0.2, 0.8],
      [0.5, 5],
      [0.9, 0.25],
    ]);
    await expectValues({ model, initial: steps(['x']) }, 0.3, [[0.9, 1]]);
  });

  const viscous = (viscosity) => ({ type: 'advection', speed: 1, viscosity });

  it.each([1e-6, 1e-3, 0.01, 3])('damps a sine wave at ν = %d', async (viscosity) => {
    const problem = { model: viscous(viscosity), initial: steps(['sin(6*pi*x)']) };
    const decay = Math.exp(-viscosity * (6 * Math.PI) ** 2 * 0.2);
    const expected = [0.01, 0.2, 0.77].map((x) => [x, decay * Math.sin(6 * Math.PI * (x - 0.2))]);
    await expectValues({ ...problem, boundary: both('periodic') }, 0.2, expected);
  });

  it('spreads a Gaussian, and a step into an error function', async () => {
    const gaussian = { model: viscous(1e-3), initial: steps(['exp(-(x - 0.3)^2/0.0002)']) };
    const width = 0.0002 + 4e-3 * 0.2;
    const height = (x) => Math.sqrt(0.0002 / width) * Math.exp(-((x - 0.5) ** 2) / width);
    await expectValues(
      gaussian,
      0.2,
      [0.45, 0.5, 0.52].map((x) => [x, height(x)]),
    );
    const step = { model: viscous(1e-3), initial: steps([0, 0.3], [1]) };
    await expectValues(step, 0.2, [
      [0.5, 0.5],
      [0.52, 0.8413447460685],
    ]);
  });

  it('is merely analytical once it diffuses against a boundary', async () => {
    const problem = { model: viscous(1e-3), initial: steps([0, 0.3], [1]) };
    expect((await solutionOf({ ...problem, endTime: 0.2 })).kind).toBe('exact');
    expect((await solutionOf({ ...problem, endTime: 0.7 })).kind).toBe('analytical');
  });
});

describe('Burgers', () => {
  it('follows the square pulse after its fan has caught the shock', async () => {
    const problem = { model: burgers, initial: steps([0, 0.1], [1, 0.2], [0]) };
    await expectValues(problem, 0.1, [
      [0.05, 0],
      [0.15, 0.5],
      [0.249, 1],
      [0.251, 0],
    ]);
    // The triangle keeps the area 0.1, so its shock stands at 0.1 + √(0.2t).
    await expectValues(problem, 0.8, [
      [0.499, 0.399 / 0.8],
      [0.501, 0],
    ]);
  });

  it('breaks a sine wave into a standing shock', async () => {
    const problem = { model: burgers, initial: steps(['sin(2*pi*x)']), boundary: both('periodic') };
    for (const time of [0.1, 0.5, 20]) {
      const foot = (x) => bisect((y) => y + time * Math.sin(2 * Math.PI * y) - x, 0, 0.5);
      const left = [0.1, 0.4999].map((x) => [x, Math.sin(2 * Math.PI * foot(x))]);
      await expectValues(problem, time, [...left, ...left.map(([x, u]) => [1 - x, -u])]);
    }
  });

  it('opens a fan from a jump within a formula', async () => {
    const problem = { model: burgers, initial: steps(['max(-1, min(1, 1e15*(x - 0.37)))']) };
    await expectValues(problem, 0.2, [
      [0.1, -1],
      [0.3, -0.35],
      [0.47, 0.5],
    ]);
  });

  it('says nothing once a shock that left through an inflow may have come back', async () => {
    const initial = steps([1, 0.05], [-3, 0.3], [0]);
    const solution = await solutionOf({
      model: burgers,
      initial,
      boundary: { left: given({ u: 1 }) },
    });
    expect(solution.at(Float64Array.of(0.5), 0.04)).toBeDefined();
    expect(solution.at(Float64Array.of(0.5), 0.6)).toBeUndefined();
  });
});

describe('a typed flux', () => {
  it('gives Buckley–Leverett’s fan and shock', async () => {
    const problem = {
      model: { type: 'scalar', flux: BUCKLEY_LEVERETT },
      initial: steps([1, 0.1], [0]),
    };
    // Welge's tangent touches at u = √(1/3).
    const shock = 0.1 + (0.5 * (1 + Math.sqrt(3))) / 2;
    const slope = (u) => (u * (1 - u)) / (u * u + 0.5 * (1 - u) ** 2) ** 2;
    const expected = [
      [0.05, 1],
      [0.1 + 0.5 * slope(0.8), 0.8],
      [shock + 1e-9, 0],
    ];
    await expectValues(problem, 0.5, [...expected, [shock - 1e-9, Math.sqrt(1 / 3)]], 8);
  });

  it('keeps the state at a kink of the flux between two contacts', async () => {
    const problem = {
      model: { type: 'scalar', flux: 'min(u, 1 - u)' },
      initial: steps([1, 0.5], [0]),
    };
    await expectValues(problem, 0.2, [
      [0.29, 1],
      [0.31, 0.5],
      [0.69, 0.5],
      [0.71, 0],
    ]);
  });

  it('follows smooth data under a non-convex flux only until they break', async () => {
    const problem = { model: { type: 'scalar', flux: 'u^3' }, boundary: both('periodic') };
    const sine = { ...problem, initial: steps(['sin(2*pi*x)']) };
    await expectValues(sine, 0.04, [
      [1 / 12 + 0.03, 0.5],
      [0.87, -1],
    ]);
    // The first characteristics cross at t = 1/6π.
    expect((await solutionOf(sine)).at(Float64Array.of(0.5), 0.054)).toBeUndefined();
  });

  it('finds the largest speed between two values', () => {
    const fastest = (flux) => fastestBetween(compileFormula(flux, ['u']));
    expect(fastest('u^2/(u^2 + (1 - u)^2)')(0, 1)).toBeCloseTo(2, 12);
    expect(fastest('sin(40*u)')(1000.01, 1000.3)).toBeCloseTo(40, 9);
    expect(fastest('u^3')(-2, 1)).toBe(12);
    expect(fastest('u^1.5')(0, 4)).toBeCloseTo(3, 12);
    expect(fastest('u^2/2')(0, 0)).toBe(0);
  });
});

describe('whatever is called exact is what Godunov’s scheme tends to', () => {
  const fluxes = ['u*(1 - u)', 'u^3 - u', 'sin(4*u)/3', 'abs(u)'];

  it.each([burgers, ...fluxes.map((flux) => ({ type: 'scalar', flux }))])('%j', async (model) => {
    const next = seeded(5);
    const value = () => Math.round(200 * next() - 100) / 100;
    const side = () => (next() < 0.5 ? { type: 'open' } : given({ u: value() }));
    let compared = 0;
    for (let trial = 0; trial < 12; trial++) {
      const gap = await meanGapToScheme({
        model,
        initial: steps([value(), 0.2], [value(), 0.6], [value()]),
        boundary: trial % 3 === 0 ? both('periodic') : { left: side(), right: side() },
        endTime: trial % 2 === 0 ? 0.08 : 0.9,
      });
      if (gap === undefined) continue;
      expect(gap, `trial ${trial}`).toBeLessThan(0.03);
      compared++;
    }
    expect(compared).toBeGreaterThan(5);
  });
});
