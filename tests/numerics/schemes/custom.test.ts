import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solve } from '../../../src/index.ts';
import { boundariesOf, engineStep, LAWS, randomStep } from '../oracle/cases.ts';
import { extend, literalStep } from '../oracle/literal-step.ts';
import { minus, plus, range, relativeGap, sum, times, total } from '../oracle/vectors.ts';

const { abs, cosh, log, max, min, sin, sqrt } = Math;
const own = (options) => ({ type: 'custom', ...options });

/** A unit jump at face 20 after one step of advection. Cell j then holds a's mean over cell j − 20. */
async function oneStep(options, c) {
  const { runs } = await solve({
    version: 1,
    model: { type: 'advection', speed: c },
    domain: [-20, 20],
    cells: 40,
    endTime: 1,
    initial: [{ until: 0, u: 1 }, { u: 0 }],
    runs: [{ scheme: own(options), steps: 1 }],
  });
  return runs[0];
}

describe('a typed scheme', () => {
  it.each([
    [{ Q0: 'abs(c)', Qi: '2*max(0, -c - i)' }, { type: 'roe' }, 5.3],
    [{ a: 'step(c - z)' }, { type: 'roe' }, 5.3],
    [{ Q0: 'k', Qi: 'max(0, k - i)/k*(k - c)' }, { type: 'lxf' }, 5.3],
    [{ a: 'min(1, max(0, (c + 2 - z)/4))', width: 2 }, { type: 'cd', width: 2 }, 5.3],
    [{ Q0: 'c^2' }, { type: 'roe', limiter: 'central' }, 0.8],
  ])('%j is the papers’ %j', async (options, scheme, courant) => {
    for (const law of Object.values(LAWS)) {
      for (const sides of boundariesOf(law).filter(([left, right]) => left === right)) {
        if (scheme.limiter && sides[0] === 'given') continue;
        const step = randomStep(law, own(options), sides, courant, 12);
        const literal = literalStep({ ...step, scheme });
        expect(relativeGap(await engineStep(step), literal)).toBeLessThan(1e-10);
      }
    }
  });

  it('is the viscosity form (2.3), with every variable, out to |c| + k', async () => {
    const [courant, k, cells] = [2.6, 1.5, 16];
    const scheme = own({
      Q0: 'abs(c) + family/10 + c*dx',
      Qi: '2*max(0, -c - i) + (k + c/C)*L/(40*i*family)',
      width: k,
    });
    const Q = (i, c, family) => {
      if (i < 0) return Q(-i, -c, family);
      if (i === 0) return abs(c) + family / 10 + c / cells;
      return i > abs(c) + k ? 0 : 2 * max(0, -c - i) + (k + c / courant) / (40 * i * family);
    };
    const step = randomStep(LAWS.euler, scheme, ['periodic', 'periodic'], courant, cells);
    const { law, states, boundary, ratio } = step;
    const U = extend(law, states, boundary);
    const viscous = (face, i) => {
      const { speeds, split } = law.roe(U(face - 1), U(face));
      const waves = split(minus(U(face), U(face - 1)));
      return sum(waves.map((wave, p) => times(Q(i, speeds[p] * ratio, p + 1) / ratio, wave)));
    };
    const F = (face) => {
      const diffusion = sum(range(-8, 9).map((i) => viscous(face + i, i)));
      return times(1 / 2, minus(plus(law.flux(U(face - 1)), law.flux(U(face))), diffusion));
    };
    const literal = states.map((state, j) => minus(state, times(ratio, minus(F(j + 1), F(j)))));
    expect(relativeGap(await engineStep(step), literal)).toBeLessThan(1e-12);
  });

  const clamp = (s, width) => max(-width, min(width, s));
  const stairs = (s, places) => total(places.map((place) => min(s, place))) / places.length;

  // Each with a primitive of a in s = ζ − c.
  it.each([
    ['(step(c - z - 0.3) + step(c - ζ + 0.3))/2', (s) => stairs(s, [-0.3, 0.3])],
    ['min(1, max(0, round(2*(c - z) + 2)/4))', (s) => stairs(s, [-0.75, -0.25, 0.25, 0.75])],
    ['step(c - z) + sign(z - c)*step(1e-6 - (z - c)^2)/2', (s) => stairs(s, [-1e-3, 1e-3])],
    [
      'step(c - z) + step(5e-5 - abs(z - c - 1.4)) - step(5e-5 - abs(z - c + 1.4))',
      (s) => min(s, 0) + clamp(s - 1.4, 5e-5) - clamp(s + 1.4, 5e-5),
    ],
    ['(1 - tanh((z - c)/0.7))/2', (s) => (s - 0.7 * log(cosh(s / 0.7))) / 2],
    [
      '(1 - tanh(20*(z - c - 0.4))/2 - tanh(20*(z - c + 0.4))/2)/2',
      (s) => s / 2 - (log(cosh(20 * (s - 0.4))) + log(cosh(20 * (s + 0.4)))) / 80,
    ],
    [
      '(1 - sign(z - c)*sqrt(min(1, abs(z - c))))/2',
      (s) => s / 2 - sqrt(min(1, abs(s))) ** 3 / 3 - max(0, abs(s) - 1) / 2,
    ],
    [
      'step(c - z) + step(1 - abs(z - c))*sin(9*pi*(z - c))/5',
      (s) => min(s, 0) - sin(9 * Math.PI * clamp(s, 1) + Math.PI / 2) / (45 * Math.PI),
    ],
  ])('integrates %s to 1e-7, and conserves to round-off', async (a, primitive) => {
    const courants = fc.integer({ min: -500, max: 500 }).map((n) => (n + 0.01) / 97);
    const property = fc.asyncProperty(courants, async (c) => {
      const { u } = (await oneStep({ a, width: 8 }, c)).fields;
      u.forEach((mean, j) => {
        expect(abs(mean - primitive(j - 19 - c) + primitive(j - 20 - c))).toBeLessThan(1e-7);
      });
      expect(abs(total(u) - 20 - c)).toBeLessThan(1e-12);
    });
    await fc.assert(property, { seed: 12, numRuns: 12 });
  });

  it('holds out to |c| + k, and is 1 and 0 beyond', async () => {
    const { fields } = await oneStep({ a: '1/2 + c/(2*(abs(c) + k))', width: 1 }, 1.5);
    const expected = range(-20, 20).map((cell) => {
      const inside = clamp(cell + 1, 2.5) - clamp(cell, 2.5);
      return 0.8 * inside + (cell < 0 ? 1 - inside : 0);
    });
    fields.u.forEach((mean, j) => expect(mean).toBeCloseTo(expected[j], 13));
  });

  it.each([
    [{ a: 'step(c/2 - z)' }, /not conservative: its jump does not move by c on average/],
    [{ a: 'step(c + 1e-5 - z)' }, /not conservative.*0\.00001 cells too far right/],
    [{ a: 0.5 }, /not conservative/],
    [{ a: 'sqrt(c - z)' }, /"a" is not a finite number/],
    [{ Q0: 'sqrt(1 - c^2)' }, /At c = 1.5 the scheme's Q is not a finite number/],
    [{ a: 'mod(1e9*z, 1)' }, /too wild/],
    [{ a: 'sin(1e9*z)' }, /too wild/],
  ])('stops the run for %j', async (options, reason) => {
    expect((await oneStep(options, 1.5)).failure.reason).toMatch(reason);
  });

  it.each([
    [{}, /scheme\.Q0.*Is missing\. Give Q0 and Qi, or a/],
    [{ Qi: 0 }, /scheme\.Q0.*Is missing/],
    [{ Qi: 0, a: 'step(c - z)' }, /scheme\.a.*not both/],
    [{ Q0: 'i' }, /"i" is unknown/],
  ])('refuses %j', async (options, message) => {
    await expect(oneStep(options, 1)).rejects.toThrow(message);
  });

  it('takes a formula of the grid alone', async () => {
    const { fields } = await oneStep({ Q0: 'L/(80*dx)' }, 0.5);
    expect(fields.u.slice(19, 22)).toEqual([1, 0.5, 0]);
  });
});
