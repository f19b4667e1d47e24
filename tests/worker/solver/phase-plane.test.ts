import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/index.ts';
import { acousticsPlane } from '../../../src/numerics/models/acoustics/phase-plane.ts';
import { eulerPlane } from '../../../src/numerics/models/euler/phase-plane.ts';
import { fluxPlane } from '../../../src/numerics/models/scalar/flux-plane.ts';
import { shallowWaterPlane } from '../../../src/numerics/models/shallow-water/phase-plane.ts';
import { Session } from '../../../src/worker/solver/session.ts';
import { updatesOf } from './support.ts';

const state = (...values) => Float64Array.from(values);
const level = fc.double({ min: 0.1, max: 5, noNaN: true });
const velocity = fc.double({ min: -3, max: 3, noNaN: true });
const SEEDED = { seed: 12, numRuns: 10 };

/** The points of the curves through one state, with the direction of their wave. */
function pointsThrough(plane, own, kind) {
  const curves = plane.curves(own, own, [0.05, 8]);
  return curves.flatMap((curve, i) =>
    curve.kind === kind
      ? curve.points.map((point) => [...point, i < curves.length / 2 ? -1 : 1, curve.admissible])
      : [],
  );
}

describe('the curves', () => {
  test('of shallow water keep Rankine–Hugoniot, Lax’s condition and the invariants', () => {
    const g = 9.81;
    const holds = (h0, u0) => {
      const through = (kind) => pointsThrough(shallowWaterPlane(g), state(h0, h0 * u0), kind);
      for (const [h, u, sign, admissible] of through('jump')) {
        if (Math.abs(h - h0) < 1e-3) continue;
        const speed = (h * u - h0 * u0) / (h - h0);
        const push = h * u * u + (g * h * h) / 2 - h0 * u0 * u0 - (g * h0 * h0) / 2;
        expect(speed * (h * u - h0 * u0)).toBeCloseTo(push, 7);
        expect(sign * (speed - u0) > Math.sqrt(g * h0)).toBe(admissible);
      }
      for (const [h, u, sign] of through('wave')) {
        expect(u - 2 * sign * Math.sqrt(g * h)).toBeCloseTo(u0 - 2 * sign * Math.sqrt(g * h0), 10);
      }
    };
    fc.assert(fc.property(level, velocity, holds), SEEDED);
  });

  test('of a gas keep Rankine–Hugoniot and the invariants', () => {
    const holds = (rho0, u0, p0) => {
      const energy = (rho, u, p) => p / 0.4 + (rho * u * u) / 2;
      const E0 = energy(rho0, u0, p0);
      const through = (kind) => pointsThrough(eulerPlane(1.4), state(rho0, rho0 * u0, E0), kind);
      for (const [p, u, sign] of through('jump')) {
        if (Math.abs(p - p0) < 1e-3) continue;
        // Mass and momentum give the speed and the density. Energy is then the test.
        const massFlux = (p - p0) / (u - u0);
        const speed = u0 + massFlux / rho0;
        const E = energy(massFlux / (speed - u), u, p);
        expect(speed * (E - E0)).toBeCloseTo((E + p) * u - (E0 + p0) * u0, 6);
        expect(Math.sign(massFlux)).toBe(sign);
      }
      for (const [p, u, sign] of through('wave')) {
        const sound = (at) => Math.sqrt((1.4 * at) / (rho0 * (at / p0) ** (1 / 1.4)));
        expect(u - 5 * sign * sound(p)).toBeCloseTo(u0 - 5 * sign * sound(p0), 9);
      }
    };
    fc.assert(fc.property(level, velocity, level, holds), SEEDED);
  });

  test('of acoustics keep Rankine–Hugoniot, and cross in the middle state', () => {
    const plane = acousticsPlane({ density: 2, bulkModulus: 18 });
    const sides = [state(3, 1), state(-1, 0.5)];
    const lines = plane.curves(...sides, [-4, 7]);
    [-3, 3].forEach((speed, side) => {
      for (const [p, u] of [...lines[side].points, ...plane.middles(...sides)]) {
        expect(speed * (p - sides[side][0])).toBeCloseTo(18 * (u - sides[side][1]), 12);
      }
    });
  });

  test('leave a void between the speeds of two fronts, and none starts from a dry bed', () => {
    const plane = shallowWaterPlane(1);
    expect(plane.middles(state(1, -3), state(1, 3))).toEqual([
      [0, -1],
      [0, 1],
    ]);
    expect(plane.middles(state(4, 0), state(0, 0))).toEqual([[0, 4]]);
    const points = plane.curves(state(4, 0), state(0, 0), [-1, 5]).flatMap((own) => own.points);
    expect(points.flat().every(Number.isFinite)).toBe(true);
  });

  test('of Buckley and Leverett’s flux have the hull that touches at √(a/(1 + a))', () => {
    const plane = fluxPlane((u) => (u * u) / (u * u + 0.5 * (1 - u) ** 2));
    const [, hull, chord] = plane.curves(state(1), state(0), [0, 1]);
    expect(hull.points.at(-2)[0]).toBeCloseTo(Math.sqrt(1 / 3), 2.7);
    expect(chord.admissible).toBe(false);
    const [, rising] = plane.curves(state(0), state(1), [0, 1]);
    expect(rising.points[rising.points.length - 2][0]).toBeCloseTo(1 - Math.sqrt(2 / 3), 2.7);
    expect(plane.curves(state(0.3), state(0), [0, 1])[2].admissible).toBe(true);
  });
});

describe('the middle states', () => {
  const riemann = (model, left, right, schemes) => ({
    version: 1,
    model,
    domain: [-1, 1],
    cells: 200,
    endTime: 0.3,
    initial: [{ until: 0, ...left }, right],
    runs: schemes.map((type) => ({ scheme: { type }, steps: 1 })),
  });
  async function planeOf(scenario, choice?) {
    const session = new Session();
    await updatesOf(session, { scenario });
    const { time, runs } = await session.ask('frame', scenario.endTime);
    return session.ask('phasePlane', [...runs.keys()], time, choice, runs[0].diffusion?.jump);
  }

  test('are the plateaus that one large step of each scheme leaves', async () => {
    const sides = [
      { rho: 1, u: 0, p: 1 },
      { rho: 0.125, u: 0, p: 0.1 },
    ];
    const scenario = riemann({ type: 'euler' }, ...sides, ['roe', 'hll', 'hllc']);
    const [{ runs, exact }, result] = [await planeOf(scenario), await solve(scenario)];
    // Toro, Riemann Solvers, Table 4.3.
    [0.30313, 0.92745].forEach((value, k) => expect(exact[0][k]).toBeCloseTo(value, 5));
    expect(runs.map(({ middles }) => middles.length)).toEqual([2, 1, 2]);
    runs.forEach(({ middles, cells }, run) => {
      const { p, u } = result.runs[run].fields;
      const cellsAt = ([x, y]) => p.filter((_, j) => Math.hypot(p[j] - x, u[j] - y) < 1e-11);
      for (const { point } of middles) expect(cellsAt(point).length).toBeGreaterThan(5);
      cells.forEach(([x, y], j) => expect(Math.hypot(p[j] - x, u[j] - y)).toBeLessThan(1e-12));
    });
  });

  test('show Roe’s negative depth, h(1 − u/c), where the exact one is (c − u/2)²/g', async () => {
    const water = { type: 'shallow-water', gravity: 1 };
    const scenario = riemann(water, { h: 1, u: -1.5 }, { h: 1, u: 1.5 }, ['roe', 'hll']);
    const { runs, exact, span } = await planeOf(scenario);
    const [[roe], [hll]] = runs.map(({ middles }) => middles);
    expect(exact[0][0]).toBeCloseTo(1 / 16, 12);
    expect(roe.point[0]).toBeCloseTo(-0.5, 12);
    expect(roe.fault).toMatch(/Positivity/);
    expect(span[0]).toBeLessThan(-0.5);
    expect(hll.point[0]).toBeCloseTo(0.4, 12);
    expect(hll.fault).toBeUndefined();
  });

  test('of Godunov’s scheme are admissible beside a dry bed and around a vacuum', async () => {
    const parting = [-9, 9].map((u) => ({ rho: 1, u, p: 0.4 }));
    for (const scenario of [
      riemann({ type: 'shallow-water' }, { h: 1, u: 0 }, { h: 0, u: 0 }, ['godunov']),
      riemann({ type: 'shallow-water' }, { h: 1, u: -8 }, { h: 2, u: 9 }, ['godunov']),
      riemann({ type: 'euler' }, ...parting, ['godunov']),
    ]) {
      const [{ middles }] = (await planeOf({ ...scenario, endTime: 0.01 })).runs;
      expect(middles.length).toBeGreaterThan(3);
      expect(middles.filter(({ fault, point }) => fault || !(point[0] >= 0))).toEqual([]);
    }
  });

  test('are of the jump that D(c) follows, if that is chosen', async () => {
    const scenario = riemann({ type: 'scalar', flux: 'u^2' }, { u: 1 }, { u: 0 }, ['roe']);
    const { jump } = await planeOf(scenario, 1);
    [0.3, 1, 1, 0, 0].forEach((value, k) =>
      expect([jump.x, ...jump.left, ...jump.right][k]).toBeCloseTo(value, 9),
    );
  });
});
