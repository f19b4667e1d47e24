import { describe, expect, it } from 'vitest';
import { Cells } from '../../../src/numerics/engine/cells.ts';
import { Waves } from '../../../src/numerics/engine/waves.ts';
import { eulerGodunov } from '../../../src/numerics/models/euler/godunov.ts';
import { EulerRiemann } from '../../../src/numerics/models/euler/riemann.ts';
import { shallowWaterGodunov } from '../../../src/numerics/models/shallow-water/godunov.ts';
import { ShallowWaterRiemann } from '../../../src/numerics/models/shallow-water/riemann.ts';
import { both, exactly, given, meanGapToScheme, solutionOf } from '../oracle/known.ts';
import { euler, shallowWater } from '../oracle/laws.ts';
import { minus, range, seeded, sum, times } from '../oracle/vectors.ts';

const gas = ([rho, u, p], until) => ({ rho, u, p, until });
const tube = (left, right) => ({ model: { type: 'euler' }, initial: [gas(left, 0.5), gas(right)] });

function solved(solver, left, right) {
  solver.solve(Float64Array.from(left), Float64Array.from(right));
  const stateIn = (region, ray = 0) => {
    const state = new Float64Array(solver.size);
    solver.sample(region, ray, state);
    return state;
  };
  return { edges: solver.edges, stateIn };
}

describe('the Euler Riemann problem', () => {
  // Toro, Riemann Solvers, Tables 4.1 and 4.3: p*, u*, and ρ* on the two sides.
  it.each([
    [
      [1, 0, 1],
      [0.125, 0, 0.1],
      [0.30313, 0.92745, 0.42632, 0.26557],
    ],
    [
      [1, -2, 0.4],
      [1, 2, 0.4],
      [0.00189, 0, 0.02185, 0.02185],
    ],
    [
      [1, 0, 1000],
      [1, 0, 0.01],
      [460.894, 19.5975, 0.57506, 5.99924],
    ],
    [
      [1, 0, 0.01],
      [1, 0, 100],
      [46.095, -6.19633, 5.99242, 0.57511],
    ],
    [
      [5.99924, 19.5975, 460.894],
      [5.99242, -6.19633, 46.095],
      [1691.64, 8.68975, 14.2823, 31.0426],
    ],
  ])('has Toro’s star state for %j beside %j', (left, right, printed) => {
    const { stateIn } = solved(new EulerRiemann(1.4), left, right);
    const [rho, u, p] = stateIn(2);
    [p, u, rho, stateIn(4)[0]].forEach((value, k) =>
      expect(Math.abs(value - printed[k])).toBeLessThan(1e-5 * Math.max(1, Math.abs(printed[k]))),
    );
  });

  it('places fans in a moving gas', () => {
    const { edges, stateIn } = solved(new EulerRiemann(1.4), [0.1, -2, 0.1], [1, -1, 1]);
    expect(stateIn(2)[2]).toBeCloseTo(0.155007, 6);
    expect(edges[4]).toBeCloseTo(-1.47668, 5);
    expect(edges[5]).toBeCloseTo(0.18322, 5);
    const twoFans = solved(new EulerRiemann(1.4), [1, -5, 1], [1, 1, 1]);
    expect(twoFans.stateIn(2)[0]).toBeCloseTo(0.029096, 6);
  });

  it('opens a vacuum, between two streams and at a wall', async () => {
    const points = [-4.084, -4.0839, 0, 4.0839, 4.084].map((ray) => 0.5 + 0.01 * ray);
    const { rho, e } = await exactly(tube([1, -10, 1], [1, 10, 1]), points, 0.01);
    expect([...rho].map(Math.sign)).toEqual([1, 0, 0, 0, 1]);
    expect(e[2]).toBe(0);
    const leaving = { ...tube([1, 7, 1], [1, 7, 1]), boundary: { left: { type: 'wall' } } };
    const atWall = await exactly(leaving, [0.10839, 0.1084, 0.9], 0.1);
    expect([...atWall.p].map(Math.sign)).toEqual([0, 1, 1]);
  });

  it('gives equal states back, and the data at t = 0', async () => {
    const same = await exactly(tube([0.3, -2, 0.7], [0.3, -2, 0.7]), [0.1, 0.5], 9);
    expect([...same.rho, ...same.u, ...same.p]).toEqual([0.3, 0.3, -2, -2, 0.7, 0.7]);
    const sod = await solutionOf(tube([1, 0, 1], [0.125, 0, 0.1]));
    expect([...sod.at(Float64Array.of(0.49, 0.5), 0).rho]).toEqual([1, 0.125]);
  });

  it('lasts until waves meet each other, a wall or an imposed state', async () => {
    const lastsUntil = async (boundary, time) => {
      const solution = await solutionOf({ ...tube([1, 0, 1], [0.125, 0, 0.1]), boundary });
      const x = Float64Array.of(0.5);
      expect(solution.at(x, 0.999 * time)).toBeDefined();
      expect(solution.at(x, 1.001 * time)).toBeUndefined();
    };
    const shockSpeed = 1.75216;
    await lastsUntil(both('wall'), 0.5 / shockSpeed);
    await lastsUntil(both('periodic'), 0.25 / shockSpeed);
    await lastsUntil({ left: given({ p: 1 }) }, 0.5 / Math.sqrt(1.4));
    const pushed = { ...tube([1, 0, 1], [1, 0, 1]), boundary: { left: given({ p: 2 }) } };
    expect(await solutionOf(pushed)).toBeUndefined();
  });

  it('carries contacts round a ring for ever', async () => {
    const ring = { ...tube([2, 1, 1], [1, 1, 1]), boundary: both('periodic') };
    expect([...(await exactly(ring, [0.1, 0.3, 0.8], 7.25)).rho]).toEqual([1, 2, 1]);
  });

  it.each([
    both('wall'),
    both('periodic'),
    { left: given({ rho: 2, u: 1, p: 3 }), right: given({ rho: 1, u: 0, p: 0.4 }) },
  ])('is what Godunov’s scheme tends to with %j', async (boundary) => {
    const problem = { ...tube([1, 0.4, 1], [0.5, 0.3, 0.6]), boundary, endTime: 0.1 };
    expect(await meanGapToScheme(problem)).toBeLessThan(0.02);
  });
});

describe('the shallow-water Riemann problem', () => {
  it('is Ritter’s parabola on a dry bed, either way round', () => {
    const celerity = Math.sqrt(9.81 * 2);
    const right = solved(new ShallowWaterRiemann(9.81), [2, 0], [0, 0]);
    expect(right.edges[1]).toBeCloseTo(2 * celerity, 12);
    expect(right.stateIn(1, 0)[0]).toBeCloseTo(8 / 9, 12);
    const left = solved(new ShallowWaterRiemann(9.81), [0, 5], [2, 0]);
    expect(left.edges[2]).toBeCloseTo(-2 * celerity, 12);
    expect(left.stateIn(3, 0)[1]).toBeCloseTo((-2 / 3) * celerity, 12);
  });

  it('has Stoker’s middle state', () => {
    const [h, u] = solved(new ShallowWaterRiemann(1), [3, 0], [1, 0]).stateIn(2);
    expect(u).toBeCloseTo(2 * (Math.sqrt(3) - Math.sqrt(h)), 13);
    expect(u).toBeCloseTo((h - 1) * Math.sqrt((1 + 1 / h) / 2), 13);
  });
});

describe('LTS-Godunov’s waves add up to ΔU and ΔF, for states far apart', () => {
  const next = seeded(2);
  const size = () => 10 ** (8 * next() - 4);
  const systems = [
    ...[1.001, 1.4, 3].map((gamma) => [euler(gamma), eulerGodunov(gamma)]),
    [shallowWater(9.81), shallowWaterGodunov(9.81)],
  ];

  it.each(systems)('$model', (law, solver) => {
    for (let trial = 0; trial < 400; trial++) {
      const states = [0, 1].map(() =>
        law.conserve({ rho: size(), h: size(), u: 20 * next() - 10, p: size() }),
      );
      const count = states[0].length;
      const cells = new Cells(2, count, 0);
      cells.state.set(states.flat());
      const waves = new Waves(count);
      const fastest = Math.max(...states.flatMap(law.speeds).map(Math.abs));
      waves.ratio = 7 / fastest;
      solver(cells, 1, 2, waves);
      const jumps = range(0, waves.count).map((w) => [
        ...waves.jumps.slice(w * count, (w + 1) * count),
      ]);
      const fluxes = jumps.map((jump, w) => times(waves.speeds[w], jump));
      const expectSum = (parts, [left, right]) =>
        minus(sum(parts), minus(right, left)).forEach((miss, k) => {
          const scale = Math.max(...[...parts, left, right].map((part) => Math.abs(part[k])));
          expect(Math.abs(miss) / scale, `trial ${trial}`).toBeLessThan(1e-9);
        });
      expectSum(jumps, states);
      expectSum(fluxes, states.map(law.flux));
    }
  });
});

describe('the water faucet', () => {
  const faucet = {
    model: { type: 'two-fluid', gravity: 9.81 },
    domain: [0, 12],
    initial: [{ p: 1e5, alphaG: 0.2, vG: 0, vL: 10 }],
    boundary: { left: given({ alphaG: 0.2, vG: 0, vL: 10 }), right: given({ p: 1e5 }) },
  };

  it('thins the jet behind a front in free fall', async () => {
    expect((await solutionOf(faucet)).kind).toBe('analytical');
    const { alphaG, vL } = await exactly(faucet, [7.7657, 7.7659], 0.6);
    expect(alphaG[0]).toBeCloseTo(1 - 8 / 15.886, 5);
    expect(alphaG[1]).toBe(0.2);
    for (const speed of vL) expect(speed).toBeCloseTo(15.886, 3);
  });

  it('is not offered for another problem', async () => {
    const changes = [
      { model: { type: 'two-fluid', gravity: -9.81 } },
      { boundary: both('open') },
      { boundary: { ...faucet.boundary, right: { type: 'wall' } } },
      { initial: [{ ...faucet.initial[0], vL: 9 }] },
    ];
    for (const change of changes)
      expect(await solutionOf({ ...faucet, ...change })).toBeUndefined();
  });
});
