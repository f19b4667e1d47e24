// The papers' theorems, on seeded random cases. Citations as in oracle/coefficients.ts.

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as derived from '../../../src/numerics/analysis/diffusion/coefficients.ts';
import { jumpCourse, weakCourse } from '../../../src/numerics/analysis/diffusion/course.ts';
import { jumpAt } from '../../../src/numerics/analysis/diffusion/jump.ts';
import {
  diffusionOf,
  landingOf,
  whole,
} from '../../../src/numerics/analysis/diffusion/spreading.ts';
import { schemeReport } from '../../../src/numerics/analysis/diffusion/scheme-report.ts';
import { GHOSTS } from '../../../src/numerics/engine/cells.ts';
import { roeRule } from '../../../src/numerics/engine/shape.ts';
import { engineStep, randomStep, stepperFor } from '../oracle/cases.ts';
import { hartenQ, hllD, hllQ, lxfQ, roeD, roeLxfQ, roeQ } from '../oracle/coefficients.ts';
import { advection, burgers, cubic } from '../oracle/laws.ts';
import { range, total } from '../oracle/vectors.ts';

const RING = ['periodic', 'periodic'];
const CELLS = 64;

const between = (least, most) =>
  fc.integer({ min: 0, max: 10_000 }).map((tick) => least + ((most - least) * tick) / 10_000);
const wholeIn = (min, max) => fc.integer({ min, max });
const courants = fc.oneof(between(0.05, 24), wholeIn(1, 24));
const scheme = (type, options = {}) => fc.record({ type: fc.constant(type), ...options });

const tvdSchemes = fc.oneof(
  scheme('roe', { harten: fc.oneof(fc.constant(0), between(0.1, 1)) }),
  scheme('godunov'),
  scheme('hll', { widen: between(0, 1), speeds: fc.constantFrom('einfeldt', 'davis') }),
  scheme('lxf'),
  scheme('roe-lxf', { beta: between(0, 1) }),
  scheme('cd', { width: wholeIn(1, 9) }),
  // Thesis (117), with the upper bound that holds for every c.
  fc.tuple(wholeIn(1, 6), between(0, 1)).map(([width, share]) => ({
    type: 'cd',
    width,
    diffusion: ((1 - share) * (2 * width ** 2 + 1)) / 6 + share * width ** 2,
  })),
);

const anySchemes = fc.oneof(
  tvdSchemes,
  scheme('cd', { width: wholeIn(1, 4), diffusion: between(-2, 20) }),
  scheme('cd', { width: wholeIn(1, 6), order: wholeIn(2, 3) }),
  scheme('lxf', { width: wholeIn(1, 12) }),
  scheme('roe', { limiter: fc.constantFrom('central', 'quick', 'second-order') }),
  scheme('classical'),
);

const holds = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 2016, numRuns: 100 });

/** The product's analysis of a step, for the wave at the first inner face. */
async function analyse(step, courant) {
  const stepper = await stepperFor(step);
  stepper.fastestSpeed(0);
  const anatomy = stepper.anatomy({ dt: step.ratio / step.values.length, courant: step.courant });
  const { parts } = weakCourse(anatomy, jumpAt(anatomy.field.cells, GHOSTS + 1, 0)).at(courant);
  return { anatomy, landing: landingOf(anatomy, parts), diffusion: diffusionOf(anatomy, parts) };
}

function linearCase(scheme, courant, direction) {
  const step = randomStep(advection(direction), scheme, RING, courant, CELLS);
  return { step, c: direction * courant };
}

const directions = fc.constantFrom(-1, 1);

function expectQ(landing, Q, reach) {
  for (const i of range(-reach, reach + 1)) {
    expect(derived.viscosityCoefficient(landing, i), `Q${i}`).toBeCloseTo(Q(i), 9);
  }
}

describe('TVD', () => {
  it('a scheme within the bounds never raises the total variation of scalar data', () =>
    holds(
      fc.constantFrom(advection(0.8), burgers, cubic),
      tvdSchemes,
      courants,
      wholeIn(1, 1e4),
      async (law, scheme, courant, seed) => {
        const step = randomStep(law, scheme, RING, courant, 30, seed);
        // The stencil must hold the fastest wave, which for u³ − u may have the speed −1 of u = 0.
        if (law === cubic) step.ratio = Math.min(step.ratio, courant);
        const variation = (states) =>
          total(states.map(([u], j) => Math.abs(u - states.at(j - 1)[0])));
        expect(variation(await engineStep(step))).toBeLessThan(variation(step.states) + 1e-11);
      },
    ));

  it('Roe and Lax–Friedrichs bound every Q; TVD Theorem 1', () =>
    holds(tvdSchemes, courants, directions, async (scheme, courant, direction) => {
      const { step, c } = linearCase(scheme, courant, direction);
      const { landing } = await analyse(step, c);
      expect(derived.isTvd(landing)).toBe(true);
      const k = Math.ceil(courant) + (scheme.width ?? 0);
      for (const i of range(-k, k + 1)) {
        const Q = derived.viscosityCoefficient(landing, i);
        expect(Q).toBeGreaterThan(roeQ(c)(i) - 1e-9);
        expect(Q).toBeLessThan(lxfQ(c, k)(i) + 1e-9);
      }
    }));

  it('TVD implies von Neumann stability, and that implies D ≥ 0; thesis §3.1', async () => {
    const seen = new Set();
    await holds(anySchemes, courants, directions, async (scheme, courant, direction) => {
      const { step, c } = linearCase(scheme, courant, direction);
      const { landing, diffusion } = await analyse(step, c);
      const Q = (i) => derived.viscosityCoefficient(landing, i);
      // TVD (3.5).
      const curvature = (i) => Q(i - 1) - 2 * Q(i) + Q(i + 1) + ({ [-1]: c, 0: 2, 1: -c }[i] ?? 0);
      const tvd = range(-40, 41).every((i) => curvature(i) > -1e-9);
      const thetas = [1e-3, ...range(1, 257).map((n) => (Math.PI * n) / 256)];
      const stable = thetas.every(
        (theta) => derived.amplification(landing, theta).amplitude < 1 + 1e-11,
      );
      expect(derived.isTvd(landing)).toBe(tvd);
      expect(derived.isStable(landing)).toBe(stable);
      if (tvd) expect(stable).toBe(true);
      if (stable) expect(diffusion).toBeGreaterThan(-1e-9);
      seen.add(`${tvd} ${stable}`);
    });
    expect([...seen].sort()).toEqual(['false false', 'false true', 'true true']);
  });
});

describe('the spreading rule gives the closed forms of Q and D', () => {
  it('for Roe, Harten’s fix, Lax–Friedrichs and their blend', () =>
    holds(courants, between(-1, 1), between(0.01, 1), async (courant, share, beta) => {
      const [c, k] = [share * courant, Math.ceil(courant)];
      const fix = hartenQ(c, beta);
      const forms = [
        [{ type: 'roe' }, roeQ(c), roeD(c)],
        [{ type: 'roe', harten: beta }, fix, roeD(c) + fix(0) - Math.abs(c)],
        [{ type: 'lxf' }, lxfQ(c, k), k * k - c * c],
        [
          { type: 'roe-lxf', beta },
          roeLxfQ(c, k, beta),
          beta * (k * k - c * c) + (1 - beta) * roeD(c),
        ],
      ];
      for (const [scheme, Q, D] of forms) {
        const { landing, diffusion } = await analyse(
          randomStep(burgers, scheme, RING, courant, 2),
          c,
        );
        expectQ(landing, Q, k);
        expect(diffusion).toBeCloseTo(D, 9);
      }
    }));

  it('for CD k̂, whose D is (2k̂² + 1)/6 at any c; thesis (103)', () =>
    holds(courants, wholeIn(1, 12), async (courant, width) => {
      const { step, c } = linearCase({ type: 'cd', width }, courant, -1);
      expect((await analyse(step, c)).diffusion).toBeCloseTo((2 * width ** 2 + 1) / 6, 9);
    }));

  it('for Godunov; TVD Propositions 6 and 12', () =>
    holds(
      fc.constantFrom(burgers, cubic),
      courants,
      wholeIn(1, 1e4),
      async (law, courant, seed) => {
        const step = randomStep(law, { type: 'godunov' }, RING, courant, 2, seed);
        const [[left], [right]] = step.states;
        fc.pre(Math.abs(right - left) > 0.01);
        const { ratio } = step;
        const { anatomy } = await analyse(step, 0);
        const { viscosity } = schemeReport(anatomy, undefined, {
          left: [left],
          right: [right],
          family: 0,
        });
        const w = (u, i) => ratio * law.flux([u])[0] + i * u;
        const extreme = (i) => ratio * law.godunov([left], [right])(-i / ratio)[0];
        const ends = (i) => (i === 0 ? w(left, 0) + w(right, 0) : 2 * w(i < 0 ? right : left, i));
        const Q = (i) => (ends(i) - 2 * extreme(i)) / (right - left);
        viscosity.x.forEach((i, at) => expect(viscosity.y[at], `Q${i}`).toBeCloseTo(Q(i), 9));
        const c = ratio * law.roe([left], [right]).speeds[0];
        for (const i of range(-30, 31)) expect(Q(i)).toBeGreaterThan(roeQ(c)(i) - 1e-9);
      },
    ));

  it('for HLL; HLL (3.21), (5.10) and Proposition 5.2', () =>
    holds(between(-2, 2), between(0.05, 2), courants, async (left, rise, courant) => {
      const step = randomStep(burgers, { type: 'hll' }, RING, courant, 2);
      const jump = { left: [left], right: [left + rise], family: 0 };
      const { anatomy } = await analyse(step, 0);
      const { parts } = jumpCourse(anatomy, jump).now;
      const speeds = [left + rise / 2, left, left + rise].map((u) => u * step.ratio);
      const landing = landingOf(anatomy, parts);
      expectQ(landing, hllQ(...speeds), 22);
      expect(diffusionOf(anatomy, parts)).toBeCloseTo(hllD(...speeds), 8);
      expect(derived.isTvd(landing)).toBe(true);
    }));
});

describe('numerical diffusion', () => {
  it('of Roe is zero just at whole Courant numbers', () =>
    holds(wholeIn(-100, 100), between(0.01, 0.99), async (c, fraction) => {
      expect(diffusionOf({ rule: roeRule }, whole(c))).toBe(0);
      expect(diffusionOf({ rule: roeRule }, whole(c + fraction))).toBeGreaterThan(0.009);
    }));

  it('is what a long sine wave loses in a step: |g|² = 1 − Dθ² + O(θ⁴)', () =>
    holds(anySchemes, between(0.05, 9), directions, async (scheme, courant, direction) => {
      const { step, c } = linearCase(scheme, courant, direction);
      const lossOver = async (cells) => {
        const theta = (2 * Math.PI) / cells;
        const values = range(0, cells).map((j) => ({ u: Math.sin(theta * j) }));
        const after = await engineStep({ ...step, values });
        return (1 - total(after.map(([u]) => u * u)) / (cells / 2)) / theta ** 2;
      };
      // Richardson's extrapolation removes the term in θ⁴.
      const measured = (4 * (await lossOver(512)) - (await lossOver(256))) / 3;
      const { diffusion } = await analyse(step, c);
      expect(Math.abs(measured - diffusion)).toBeLessThan(1e-3 * Math.max(1, Math.abs(diffusion)));
    }));
});
