import { describe, expect, it } from 'vitest';
import { solve } from '../../../src/index.ts';
import { boundariesOf, engineStep, LAWS, randomStep } from '../oracle/cases.ts';
import { cdA, roeA } from '../oracle/coefficients.ts';
import { extend, literalStep } from '../oracle/literal-step.ts';
import { minus, range, relativeGap, times } from '../oracle/vectors.ts';

const FANS = { type: 'roe', fans: true };

/** TVD (2.4), with the thesis's ramp (102) as wide as the rise in speed across each wave. */
function literalFans({ law, states, boundary, ratio }) {
  const U = extend(law, states, boundary);
  const next = [...states];
  for (const face of range(-20, states.length + 20)) {
    const { speeds, split } = law.roe(U(face - 1), U(face));
    split(minus(U(face), U(face - 1))).forEach((jump, p) => {
      const width = (ratio * (law.speeds(U(face))[p] - law.speeds(U(face - 1))[p])) / 2;
      const A = width > 1e-9 ? cdA(speeds[p] * ratio, width) : roeA(speeds[p] * ratio);
      next.forEach((state, j) => (next[j] = minus(state, times(A(j - face), jump))));
    });
  }
  return next;
}

describe('Roe with fans', () => {
  it('is Godunov’s scheme for Burgers’ equation', async () => {
    for (const sides of boundariesOf(LAWS.burgers)) {
      for (const courant of [0.8, 5, 12.3]) {
        const step = randomStep(LAWS.burgers, FANS, sides, courant, 30);
        const godunov = literalStep({ ...step, scheme: { type: 'godunov' } });
        expect(relativeGap(await engineStep(step), godunov)).toBeLessThan(1e-12);
      }
    }
  });

  it.each(['euler', 'shallow water', 'two-fluid', 'a non-convex flux'])(
    'is the sum for %s',
    async (name) => {
      const step = randomStep(LAWS[name], FANS, ['periodic', 'periodic'], 3.7, 30);
      expect(relativeGap(await engineStep(step), literalFans(step))).toBeLessThan(1e-11);
    },
  );

  const GAS = { T: 300, u: 300, alpha1: 0.2 };
  it.each([
    [
      { type: 'two-fluid' },
      { p: 3e5, alphaG: 0.9, vG: 290, vL: 290 },
      { p: 2.5e5, alphaG: 0.9, vG: 348, vL: 290 },
    ],
    [
      { type: 'mixture', components: ['co2', 'methane'] },
      { ...GAS, p: 1e7 },
      { ...GAS, p: 1e6 },
    ],
  ])('opens the transonic rarefaction of %j, which Roe leaves shut', async (model, left, right) => {
    const initial = [{ ...left, until: 0.5 }, right];
    const runs = [{ type: 'roe' }, FANS].map((scheme) => ({ scheme, courant: 4 }));
    const sonicDrops = async (cells) => {
      const problem = { version: 1, model, domain: [0, 1], endTime: 4e-4 };
      const result = await solve({ ...problem, cells, initial, runs });
      return result.runs.map(({ fields: { p } }) => p[cells / 2 - 1] - p[cells / 2]);
    };
    // On a finer grid, a shock keeps its jump, and a fan's differences shrink.
    const [coarse, fine] = [await sonicDrops(400), await sonicDrops(1600)];
    expect(fine[0] / coarse[0]).toBeGreaterThan(0.5);
    expect(Math.abs(fine[1] / coarse[1])).toBeLessThan(0.5);
  });

  it('keeps second order under a limiter, where the speed rises through whole numbers', async () => {
    const errorOn = async (cells) => {
      const initial = [{ u: '1 + tanh(8*(x - 0.4))/2' }];
      const runs = [{ scheme: { ...FANS, limiter: 'mc' }, courant: 3.5 }];
      const problem = { model: { type: 'burgers' }, domain: [-1, 2], endTime: 0.2 };
      return (await solve({ version: 1, ...problem, cells, initial, runs })).runs[0].error.u;
    };
    expect(Math.log2((await errorOn(800)) / (await errorOn(1600)))).toBeGreaterThan(1.8);
  });
});
