import { describe, expect, test } from 'vitest';
import { Grid } from '../../../../src/numerics/core/problem.ts';
import { createMixture } from '../../../../src/numerics/models/mixture/model.ts';
import { compileFormula } from '../../../../src/scenario/formula/index.ts';
import { AIR, cellsOf, fluxOf, lawFor, THREE } from './support.ts';

/** The exact solution on the rays x/t. */
function onRays(components, left, right, rays) {
  const open = { type: 'open', values: {}, ghosts: 'copy' };
  const piece = (until, state) => ({
    until,
    values: Object.fromEntries(Object.entries(state).map(([k, v]) => [k, compileFormula(v, [])])),
  });
  return createMixture({ components, averaging: 'closed-form' })
    .solution({
      grid: new Grid(-1e4, 1e4, 2),
      endTime: 1,
      initial: [piece(0, left), piece(1e4, right)],
      boundary: { left: open, right: open },
    })
    .at(Float64Array.from(rays), 1);
}

function air(rho, u, p) {
  return { p, T: p / rho, u };
}

describe('one ideal gas gives the Euler solutions', () => {
  test('Sod’s star states; Toro, Table 4.3', () => {
    const { p, u, rho } = onRays([AIR], air(1, 0, 1), air(0.125, 0, 0.1), [0.5, 1.5]);
    expect(p[0]).toBeCloseTo(0.30313, 5);
    expect(u[0]).toBeCloseTo(0.92745, 5);
    expect(rho[0]).toBeCloseTo(0.42632, 5);
    expect(rho[1]).toBeCloseTo(0.26557, 5);
  });

  test('a right fan beside a left shock', () => {
    const rays = [-1.4767, -1.4766, 0.1832, 0.1833];
    const { p } = onRays([AIR], air(0.1, -2, 0.1), air(1, -1, 1), rays);
    expect(p[0]).toBeCloseTo(0.155007, 6);
    expect(p[1]).toBeGreaterThan(p[0]);
    expect(p[2]).toBeLessThan(1);
    expect(p[3]).toBe(1);
  });

  test('two strong fans', () => {
    expect(onRays([AIR], air(1, -5, 1), air(1, 1, 1), [-2]).rho[0]).toBeCloseTo(0.029096, 6);
  });

  test('a vacuum opens for |x/t| < 4.08392', () => {
    const { rho } = onRays([AIR], air(1, -10, 1), air(1, 10, 1), [-4.0839, 0, 4.0839, 4.084, 8]);
    expect([...rho.slice(0, 3)]).toEqual([0, 0, 0]);
    expect(rho[3]).toBeGreaterThan(0);
    expect(rho[4]).toBeCloseTo((5 / 6 - 2 / (6 * Math.sqrt(1.4))) ** 5, 12);
  });
});

describe('a mixture', () => {
  const left = { p: 3e7, T: 350, u: -20, alpha1: 0.2, alpha2: 0.7 };
  const right = { p: 1e6, T: 280, u: 15, alpha1: 0.6, alpha2: 0.1 };
  const law = lawFor(THREE);

  function cellsOn(rays) {
    const fields = Object.entries(onRays(THREE, left, right, rays));
    const states = rays.map((_, j) => Object.fromEntries(fields.map(([key, v]) => [key, v[j]])));
    return cellsOf(law, ...states);
  }

  test('its fan solves the equations: dF = ξ·dU', () => {
    const ray = cellsOf(law, left).slowest[0] + 40;
    const cells = cellsOn([ray - 0.01, ray + 0.01]);
    const [before, after] = [0, 1].map((slot) => fluxOf(law, cells, slot));
    for (let k = 0; k < law.size; k++) {
      expect((after[k] - before[k]) / cells.jump(1, k) / ray).toBeCloseTo(1, 6);
    }
  });

  test('its shock has one Rankine–Hugoniot speed, at which it stands', () => {
    const cells = cellsOn([150, 1000]);
    const [behind, ahead] = [0, 1].map((slot) => fluxOf(law, cells, slot));
    const speeds = ahead.map((flux, k) => (flux - behind[k]) / cells.jump(1, k));
    for (const speed of speeds) expect(speed).toBeCloseTo(speeds[0], 7);
    const { p } = onRays(THREE, left, right, [speeds[0] - 1e-6, speeds[0] + 1e-6]);
    expect(p[0]).toBeGreaterThan(2 * right.p);
    expect(p[1]).toBe(right.p);
  });

  test('pure water that is pulled apart opens a void at the softest component’s −p∞', () => {
    const water = { p: 1e6, T: 300, alpha1: 0 };
    const parting = [-50, 50].map((u) => ({ ...water, u }));
    const { p, rho } = onRays(['co2', 'water'], ...parting, [0, 100]);
    expect([...p]).toEqual([-13.47e6, -13.47e6]);
    expect(rho[0]).toBe(0);
    const start = (834.02e6 * 2.85) / (1.85 * 4155 * 300);
    expect(rho[1]).toBeCloseTo(start * (819.55 / 834.02) ** (1 / 2.85), 8);
  });
});
