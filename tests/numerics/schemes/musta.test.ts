import { describe, expect, test } from 'vitest';
import { musta } from '../../../src/numerics/schemes/musta.ts';
import { solve } from '../../../src/scenario/solving/solve.ts';

const SOD = {
  version: 1,
  model: { type: 'euler' },
  domain: [0, 1],
  cells: 100,
  endTime: 0.2,
  initial: [
    { until: 0.5, rho: 1, u: 0, p: 1 },
    { rho: 0.125, u: 0, p: 0.1 },
  ],
};

const DAM_BREAK = {
  ...SOD,
  model: { type: 'shallow-water', gravity: 1 },
  initial: [
    { until: 0.5, h: 2, u: 0.3 },
    { h: 1, u: -0.1 },
  ],
};

function run(courant, stages = 2) {
  return { scheme: { type: 'musta', stages }, courant };
}

/** The flux written out for shallow water with g = 1. */
function literalFlux(left, right, stages) {
  const flux = ([h, q]) => [q, (q * q) / h + (h * h) / 2];
  const each = (entry) => [entry(0), entry(1)];
  for (let stage = 1; ; stage++) {
    const k = 0.9 / Math.max(...[left, right].map(([h, q]) => Math.abs(q / h) + Math.sqrt(h)));
    const [FL, FR] = [flux(left), flux(right)];
    const richtmyer = flux(each((i) => (left[i] + right[i] - k * (FR[i] - FL[i])) / 2));
    const laxFriedrichs = each((i) => (FL[i] + FR[i] - (right[i] - left[i]) / k) / 2);
    const G = each((i) => (richtmyer[i] + laxFriedrichs[i]) / 2);
    if (stage === stages) return G;
    left = each((i) => left[i] - k * (G[i] - FL[i]));
    right = each((i) => right[i] - k * (FR[i] - G[i]));
  }
}

describe('MUSTA', () => {
  test.each([1, 2, 4])('with %d stages it equals its literal form', async (stages) => {
    const [cells, steps] = [10, 12];
    let row = Array.from({ length: cells }, (_, j) => (j < 5 ? [2, 0.6] : [1, -0.1]));
    for (let step = 0; step < steps; step++) {
      const padded = [row[0], ...row, row.at(-1)];
      const F = padded.slice(1).map((right, j) => literalFlux(padded[j], right, stages));
      row = row.map((U, j) => U.map((value, i) => value - (5 / steps) * (F[j + 1][i] - F[j][i])));
    }
    const runs = [{ scheme: { type: 'musta', stages }, steps }];
    const { fields } = (await solve({ ...DAM_BREAK, cells, endTime: 0.5, runs })).runs[0];
    row.forEach(([h, q], j) => {
      expect(fields.h[j]).toBeCloseTo(h, 12);
      expect(fields.u[j]).toBeCloseTo(q / h, 12);
    });
  });

  test('on Sod’s tube more stages are sharper, and finer grids converge', async () => {
    const runs = [run(0.9, 1), run(0.9, 2), run(0.9, 4), { ...run(0.9, 4), cells: 400 }];
    const errors = (await solve({ ...SOD, runs })).runs.map(({ error }) => error.rho);
    expect(errors[1]).toBeLessThan(errors[0]);
    expect(errors[2]).toBeLessThan(errors[1]);
    expect(errors[3]).toBeLessThan(errors[2] / 2);
  });

  test.each([1, 2, 4])('with %d stages a short wave grows only past the limit', async (stages) => {
    const { courant } = musta.limit({ stages });
    const { runs } = await solve({
      ...DAM_BREAK,
      cells: 10,
      endTime: 30,
      initial: [{ h: '1 + 1e-6*sin(10*pi*x)', u: 0 }],
      boundary: { left: { type: 'periodic' }, right: { type: 'periodic' } },
      runs: [run(courant, stages), run(courant + 0.02, stages)],
    });
    const [within, beyond] = runs.map(({ fields }) => Math.max(...fields.h) - 1);
    expect(within).toBeLessThan(1e-6);
    expect(beyond).toBeGreaterThan(1e-5);
  });

  test('well past the limit it stops, with its last good state and the place', async () => {
    const { failure, fields } = (await solve({ ...SOD, runs: [run(2)] })).runs[0];
    expect(Math.abs(failure.x - 0.5)).toBeLessThan(0.1);
    expect(Math.min(...fields.p, ...fields.rho)).toBeGreaterThan(0);
  });
});
