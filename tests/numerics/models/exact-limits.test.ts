import { describe, expect, it } from 'vitest';
import { solve } from '../../../src/scenario/solving/solve.ts';
import { exactly, given, scenarioOf, solutionOf } from '../oracle/known.ts';
import { total } from '../oracle/vectors.ts';

const runsOf = (...types) => types.map((type) => ({ scheme: { type }, courant: 0.9 }));
const solved = async (problem) => (await solve(scenarioOf(problem))).runs;
const integral = ({ fields: { u } }) => total(u) / u.length;
const tube = (flux, left, right) => ({
  model: { type: 'scalar', flux },
  initial: [{ u: left, until: 0.5 }, { u: right }],
  cells: 100,
  endTime: 0.1,
});

describe('a flux that jumps', () => {
  const flux = 'u + 0.1*step(u - 0.3)';

  it('has no reference and stops Godunov’s scheme, each with the reason, while Roe’s goes on', async () => {
    const problem = { ...tube(flux, 0.8, 0.1), runs: runsOf('godunov', 'roe') };
    const [godunov, roe] = await solved(problem);
    expect(godunov.failure.reason).toMatch(/flux jumps.*u = 0\.3\b/);
    expect(integral(roe)).toBeCloseTo(0.45 + 0.1 * 0.8, 12);
    expect(roe.reference).toBeUndefined();
    expect(roe.noReference).toMatch(/flux jumps/);
  });

  it('is solved for data on one side of the jump', async () => {
    const [run] = await solved({ ...tube(flux, 0.8, 0.31), runs: runsOf('godunov') });
    expect(run.reference.kind).toBe('exact');
    expect(integral(run)).toBeCloseTo(0.555 + 0.1 * 0.49, 12);
  });

  it.each(['floor(3*u)', '1/(u - 0.5)', 'abs(u - 0.5)/(u - 0.5)', 'sqrt((u - 0.5)^2 - 0.01)'])(
    'is found in %s',
    async (broken) => {
      expect(await exactly(tube(broken, 0.1, 0.9), [0.5], 0.1)).toBeUndefined();
    },
  );

  it.each(['1 - cos(u)', 'exp(u) - 1', 'u*step(u)'])('is not seen in %s near 0', async (smooth) => {
    const runs = [{ scheme: { type: 'godunov' }, steps: 5 }];
    for (const size of [1e-7, 1e-15]) {
      const [run] = await solved({ ...tube(smooth, -size, size), runs });
      expect(run.failure).toBeUndefined();
    }
  });
});

it('a ramp in the flux that is narrower than any sampling is followed', async () => {
  // The lower convex envelope runs from (0.3, 0) to (1, 1).
  const ramp = tube('max(0, min(1, 1e6*(u - 0.3)))', 0, 1);
  const { u } = await exactly(ramp, [0.49, 0.51, 0.642, 0.644], 0.1);
  [0, 0.3, 0.3, 1].forEach((value, k) => expect(u[k]).toBeCloseTo(value, 6));
});

describe('the edge of a flux’s domain', () => {
  it.each([
    [0, 1],
    [0.1, 0.7],
  ])('is not left by rounding, on [%d, %d]', async (low, high) => {
    const [oil, water] = [`(${high} - u)^2.5`, `(u - ${low})^2.5`];
    const runs = await solved({
      model: { type: 'scalar', flux: `${water}/(${water} + 2*${oil})` },
      initial: [{ u: low }],
      boundary: { left: given({ u: high }) },
      cells: 80,
      endTime: 0.2,
      runs: [...runsOf('godunov', 'roe', 'hll'), { scheme: { type: 'godunov' }, courant: 6 }],
    });
    for (const run of runs) expect(run.failure).toBeUndefined();
    for (const run of runs) expect(integral(run)).toBeCloseTo(low + 0.2, 10);
  });

  it('still ends a run that really leaves it', async () => {
    const model = { type: 'scalar', flux: 'u^2.5', source: '-1e-6' };
    const [run] = await solved({ ...tube('', 1, 0), model });
    expect(run.failure.reason).toMatch(/not a finite number at u = -/);
  });
});

it.each([1e-170, 1e150, 1e280])('Sod’s star state scales to a density of %d', async (size) => {
  const initial = [
    { rho: size, u: 0, p: 1e10 * size, until: 0.5 },
    { rho: size / 8, u: 0, p: 1e9 * size },
  ];
  const { u, p } = await exactly({ model: { type: 'euler' }, initial }, [0.55], 1e-6);
  // Toro, Table 4.3.
  expect(p[0] / size / 1e10).toBeCloseTo(0.30313, 5);
  expect(u[0] / 1e5).toBeCloseTo(0.92745, 5);
});

it('a shock that leaves through an inflow for a moment ends the solution', async () => {
  const initial = [{ u: 1, until: 0.001 }, { u: -2, until: 0.005 }, { u: 1 }];
  const problem = { model: { type: 'burgers' }, initial };
  expect(await exactly(problem, [0.1], 0.8)).toBeUndefined();
  // This one turns before it gets there.
  initial[1].until = 0.0015;
  expect([...(await exactly(problem, [0.1], 0.8)).u]).toEqual([1]);
});

it('a pulse in a formula is kept if any cell sees it', async () => {
  const initial = [{ u: 'step(x - 0.3012)*step(0.3014 - x)' }];
  // The triangle keeps the area 0.0002, so its shock is at 0.3012 + √(0.0004t).
  const problem = { model: { type: 'burgers' }, initial, cells: 10000 };
  const { u } = await exactly(problem, [0.3202, 0.3222], 1);
  expect(u[0]).toBeCloseTo(0.019, 8);
  expect(u[1]).toBe(0);
});

it('a diffusing pulse that passes a boundary quickly is merely analytical', async () => {
  const initial = [{ u: 0, until: 0.5 }, { u: 1, until: 0.51 }, { u: 0 }];
  const model = { type: 'advection', viscosity: 1e-6 };
  expect((await solutionOf({ model, initial, endTime: 9 })).kind).toBe('analytical');
});
