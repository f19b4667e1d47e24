import { describe, expect, test } from 'vitest';
import { fivePointMap } from '../../../src/numerics/analysis/diffusion/five-point.ts';
import { microscope } from '../../../src/numerics/analysis/diffusion/microscope.ts';
import { diffusionReport } from '../../../src/numerics/analysis/diffusion/report.ts';
import { schemeReport } from '../../../src/numerics/analysis/diffusion/scheme-report.ts';
import { compileScenario } from '../../../src/scenario/solving/compile.ts';
import { startRun } from '../../../src/scenario/solving/start.ts';

const SOD = {
  model: { type: 'euler' },
  initial: [
    { until: 0.5, rho: 1, u: 0, p: 1 },
    { rho: 0.125, u: 0, p: 0.1 },
  ],
};
const STEP = { model: { type: 'advection' }, initial: [{ until: 0.5, u: 1 }, { u: 0 }] };

async function firstStep(data, scheme, courant) {
  const runs = [{ scheme, courant }];
  const compiled = await compileScenario({
    version: 1,
    domain: [0, 1],
    cells: 40,
    endTime: 9,
    ...data,
    runs,
  });
  const simulation = await startRun(compiled.runs[0]);
  return simulation.stepper.anatomy(simulation.proposeStep());
}

const roeDiffusion = (c) =>
  (Math.ceil(Math.abs(c)) - Math.abs(c)) * (1 + Math.abs(c) - Math.ceil(Math.abs(c)));

// Sod's two states at Roe's average, where u = 0, and the step's Δt/Δx at C = 3.
const SOUND = Math.sqrt((0.4 * (3.5 + Math.sqrt(0.125) * 2.8)) / (1 + Math.sqrt(0.125)));
const RATIO = 3 / Math.sqrt(1.4);

describe('the D(c) report', () => {
  test("marks Sod's three waves on Roe's curve", async () => {
    const { markers } = diffusionReport(await firstStep(SOD, { type: 'roe' }, 3));
    expect(markers.map(({ family }) => family).sort()).toEqual([0, 1, 2]);
    for (const { family, x, courant, diffusion } of markers) {
      expect(x).toBe(0.5);
      expect(courant).toBeCloseTo((family - 1) * SOUND * RATIO, 12);
      expect(diffusion).toBeCloseTo(roeDiffusion(courant), 12);
    }
  });

  test("gives HLL's contact the diffusion of eq. (5.10)", async () => {
    const [left, right] = [-3, SOUND * RATIO];
    const expected = (-left / (right - left)) * roeDiffusion(right) - left * right;
    const { markers } = diffusionReport(await firstStep(SOD, { type: 'hll' }, 3));
    expect(markers.find(({ family }) => family === 1).diffusion).toBeCloseTo(expected, 12);
  });

  test("gives HLLC's lone contact no more diffusion than Roe's", async () => {
    const initial = SOD.initial.map((piece) => ({ ...piece, u: 1, p: 1 }));
    const { markers } = diffusionReport(await firstStep({ ...SOD, initial }, { type: 'hllc' }, 3));
    expect(markers).toHaveLength(1);
    expect(markers[0].diffusion).toBeCloseTo(roeDiffusion(3 / (1 + Math.sqrt(11.2))), 12);
  });

  test("widening takes HLL's diffusion to Lax–Friedrichs'", async () => {
    const { markers } = diffusionReport(await firstStep(SOD, { type: 'hll', widen: 1 }, 2.5));
    expect(markers).toHaveLength(3);
    for (const { courant, diffusion } of markers)
      expect(diffusion).toBeCloseTo(9 - courant ** 2, 11);
  });
});

describe('the scheme report', () => {
  test('has the dispersion of Lax–Wendroff for the central limiter', async () => {
    const report = schemeReport(await firstStep(STEP, { type: 'roe', limiter: 'central' }, 0.8));
    expect([report.tvd, report.stable]).toEqual([false, true]);
    report.dispersion.x.forEach((c, i) => {
      expect(report.diffusion.y[i]).toBeCloseTo(0, 12);
      if (Math.abs(c) < 1) expect(report.dispersion.y[i]).toBeCloseTo(c * (c * c - 1), 12);
    });
    expect(report.amplitude.y.at(-1)).toBeCloseTo(Math.abs(1 - 2 * 0.8 ** 2), 12);
  });

  test('finds σ = 1.25 unstable at k̂ = 1, where the thesis allows it', async () => {
    const stable = async (diffusion) =>
      schemeReport(await firstStep(STEP, { type: 'cd', width: 1, diffusion }, 2)).stable;
    expect([await stable(1), await stable(1.25)]).toEqual([true, false]);
  });

  test.each([
    { type: 'roe' },
    { type: 'lxf' },
    { type: 'cd', width: 2 },
    { type: 'hll', widen: 0.5 },
  ])('keeps the coefficients of %o within their TVD bounds', async (scheme) => {
    const report = schemeReport(await firstStep(SOD, scheme, 3.7), -1.3);
    for (const { y, least, greatest } of [report.splitting, report.viscosity]) {
      y.forEach((value, i) => {
        expect(value).toBeGreaterThan(least[i] - 1e-12);
        expect(value).toBeLessThan(greatest[i] + 1e-12);
      });
    }
  });

  test.each([0.5, 1.5])(
    "outlines the set where the thesis's A(w) ≥ 0, eq. (51), at c = %d",
    (c) => {
      for (const [q1, q0] of fivePointMap(c).stable) {
        const a = (w) =>
          4 * q1 * (q0 - c) * w * w +
          (c * c - (q0 + 2 * q1) ** 2 + 4 * q1 * (2 * c - 1)) * w +
          2 * (q0 + 2 * q1 - c * c);
        const least = Math.min(...Array.from({ length: 201 }, (_, i) => a(i / 100)));
        expect(least).toBeGreaterThan(-1e-3);
        expect(least).toBeLessThan(0.02);
      }
    },
  );
});

describe('the microscope', () => {
  const walls = { left: { type: 'wall' }, right: { type: 'wall' } };
  const ring = { left: { type: 'periodic' }, right: { type: 'periodic' } };
  const givenLeft = (values) => ({ left: { type: 'given', values }, right: { type: 'open' } });
  const driven = givenLeft({ p: '1 + t', rho: '1 + t/2' });
  const reflecting = givenLeft({ p: 1 });
  const smooth = { ...SOD, initial: [{ rho: '1 + x/9', u: '0.1 + x/20', p: '1 + x*x/9' }] };

  test.each([
    [{ type: 'roe' }, walls],
    [{ type: 'godunov' }, ring],
    [{ type: 'lxf' }, walls],
    [{ type: 'cd', width: 2, order: 3 }, ring],
    [{ type: 'custom', a: 'min(1, max(0, (c + family - z)/(2*family)))' }, ring],
    [{ type: 'roe' }, driven],
    [{ type: 'hll' }, driven],
    [{ type: 'godunov' }, driven],
    [{ type: 'lxf' }, driven],
    [{ type: 'roe' }, reflecting],
  ])("shows rays that add up to the solver's step, for %o at %o", async (scheme, boundary) => {
    const { rays, quantities } = microscope(
      await firstStep({ ...smooth, boundary }, scheme, 4.3),
      0,
    );
    quantities.forEach(({ before, moved, after }, quantity) => {
      const perCell = moved.length / before.length;
      before.forEach((value, cell) => {
        for (const { face, swept, jumps } of rays) {
          const share = swept.shares[cell - face - swept.from] ?? 0;
          value += (cell < face ? 1 : -1) * share * jumps[quantity];
        }
        expect(value).toBeCloseTo(after[cell], 12);
        const samples = moved.slice(cell * perCell, (cell + 1) * perCell);
        expect(samples.reduce((sum, sample) => sum + sample) / perCell).toBeCloseTo(after[cell], 2);
      });
    });
  });

  test('finds the waves that an inflow sends into a flat solution, and when they leave', async () => {
    const ramp = { ...STEP, initial: [{ u: 0 }], boundary: givenLeft({ u: '40*t' }) };
    const { rays, firstCell } = microscope(await firstStep(ramp, { type: 'roe' }, 4));
    expect(firstCell).toBe(0);
    // The inflow rises by 1 in the time that a wave takes to cross a cell.
    expect(rays.map(({ face, delay, courant, jumps }) => [face, delay, courant, ...jumps])).toEqual(
      [1, 2, 3].map((k) => [0, k / 4, 4 - k, -1].map((value) => expect.closeTo(value, 12))),
    );
  });
});
