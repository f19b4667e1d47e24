import { describe, expect, test } from 'vitest';
import { MOVING_DISCONTINUITY } from '../../../src/catalogue/presets/mixture.ts';
import { PERIODIC, run, SOD } from '../../../src/catalogue/presets/problems.ts';
import { LIMITERS } from '../../../src/numerics/engine/limiters.ts';
import { force } from '../../../src/numerics/schemes/force.ts';
import { solve } from '../../../src/scenario/solving/solve.ts';

const RIPPLES = {
  version: 1,
  model: { type: 'shallow-water', gravity: 1 },
  domain: [0, 1],
  cells: 12,
  endTime: 0.06,
  initial: [{ h: '2 + sin(40*x^2)/2', u: 'cos(23*x)/3' }],
  boundary: PERIODIC,
};

const ENTROPY_WAVE = {
  ...RIPPLES,
  model: { type: 'euler' },
  endTime: 1,
  initial: [{ rho: '2 + sin(2*pi*x)', u: 1, p: 1 }],
};

/** Hammer and Morin's eqs. (63)–(68) as printed, for periodic shallow water with g = 1. */
function literalStep(cells, ratio, slope) {
  const flux = ([h, q]) => [q, (q * q) / h + (h * h) / 2];
  const at = (j) => cells.at(j % cells.length);
  const primitive = (j) => [at(j)[0], at(j)[1] / at(j)[0]];
  const edge = (j, side) => {
    const [h, u] = primitive(j).map(
      (q, k) => q + (side / 2) * slope(q - primitive(j - 1)[k], primitive(j + 1)[k] - q),
    );
    return [h, h * u];
  };
  const faceFlux = (j) => {
    const [left, right] = [edge(j - 1, 1), edge(j, -1)];
    const laxFriedrichs = left.map(
      (u, k) => (flux(left)[k] + flux(right)[k] - (right[k] - u) / ratio) / 2,
    );
    const richtmyer = flux(
      left.map((u, k) => (u + right[k] - ratio * (flux(right)[k] - flux(left)[k])) / 2),
    );
    return laxFriedrichs.map((f, k) => (f + richtmyer[k]) / 2);
  };
  return cells.map((cell, j) =>
    cell.map((u, k) => u - ratio * (faceFlux(j + 1)[k] - faceFlux(j)[k])),
  );
}

const vanLeer = (a, b) => (a * b > 0 ? (2 * a * b) / (a + b) : 0);

function literalMuscl(cells, ratio) {
  const twice = literalStep(literalStep(cells, ratio, vanLeer), ratio, vanLeer);
  return cells.map((cell, j) => cell.map((u, k) => (u + twice[j][k]) / 2));
}

describe('FORCE', () => {
  test.each([
    [{}, (cells, ratio) => literalStep(cells, ratio, () => 0)],
    [{ limiter: 'van-leer' }, literalMuscl],
  ])('with %o equals the printed formulas', async (options, step) => {
    const { runs } = await solve({
      ...RIPPLES,
      runs: [{ scheme: { type: 'force', ...options }, steps: 3 }],
    });
    const [{ x, fields }] = runs;
    let cells = x
      .map((x) => [2 + Math.sin(40 * x * x) / 2, Math.cos(23 * x) / 3])
      .map(([h, u]) => [h, h * u]);
    for (let n = 0; n < 3; n++) cells = step(cells, 0.02 * 12);
    cells.forEach(([h, q], j) => {
      expect(fields.h[j]).toBeCloseTo(h, 12);
      expect(fields.u[j]).toBeCloseTo(q / h, 12);
    });
  });

  test.each([
    [{}, 0.85, 1.1],
    [{ limiter: 'mc' }, 1.8, 2.3],
  ])('with %o converges at an order between %d and %d', async (options, least, most) => {
    const runs = [100, 200].map((cells) => ({ ...run('force', 0.8, options), cells }));
    const [coarse, fine] = (await solve({ ...ENTROPY_WAVE, runs })).runs.map(({ x, fields }) =>
      x.reduce(
        (sum, at, j) => sum + Math.abs(fields.rho[j] - 2 - Math.sin(2 * Math.PI * at)) / x.length,
        0,
      ),
    );
    expect(Math.log2(coarse / fine)).toBeGreaterThan(least);
    expect(Math.log2(coarse / fine)).toBeLessThan(most);
  });

  test('keeps the pressure across a mixture’s moving discontinuity', async () => {
    const runs = [run('force', 0.9), run('force', 0.5, { limiter: 'superbee' })];
    for (const { status, fields } of (await solve({ ...MOVING_DISCONTINUITY, cells: 25, runs }))
      .runs) {
      expect(status).toBe('finished');
      for (const p of fields.p) expect(p / 10e6).toBeCloseTo(1, 10);
    }
  });

  test('solves Sod’s tube at its limit, and fails beyond it with a reason', async () => {
    const { courant } = force.limit({});
    const [within, beyond] = (
      await solve({ ...SOD, runs: [run('force', courant), run('force', 2 * courant)] })
    ).runs;
    expect(within.error.rho).toBeLessThan(0.02);
    expect(beyond.failure.reason).toMatch(/pressure|density/i);
  });

  test.each(LIMITERS.filter(({ linear }) => linear))(
    'states the von Neumann limit of $name slopes',
    ({ key, phi }) => {
      const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
      const grows = (c: number) =>
        Array.from({ length: 200 }, (_, n) => (Math.PI * (n + 1)) / 200).some((angle) => {
          const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
          // The mode's value left of a face; the one on its right is its mirror image, a cell on.
          const left = [1 + ((2 * phi(0) - 1) * (cos - 1)) / 2, sin / 2];
          const right = times([cos, sin], [left[0], -left[1]]);
          const flux = left.map(
            (u, k) => (c * (u + right[k])) / 2 - ((1 + c * c) * (right[k] - u)) / 4,
          );
          const z = times([cos - 1, -sin], flux);
          const [real, imaginary] = times(z, [1 + z[0] / 2, z[1] / 2]);
          return Math.hypot(1 + real, imaginary) > 1 + 1e-12;
        });
      const { courant, reason } = force.limit({ limiter: key });
      expect(grows(courant)).toBe(/every Courant number/.test(reason));
      expect(grows(courant + 0.06)).toBe(true);
    },
  );
});
