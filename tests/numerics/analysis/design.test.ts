import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solve } from '../../../src/index.ts';
import * as curves from '../../../src/numerics/analysis/design/curves.ts';
import { Design } from '../../../src/numerics/analysis/design/design.ts';
import { faultsOf } from '../../../src/numerics/analysis/design/verdicts.ts';
import { Grid } from '../../../src/numerics/core/problem.ts';
import { custom } from '../../../src/numerics/schemes/custom.ts';
import { compileSettings } from '../../../src/scenario/solving/compile.ts';
import { verdictsOn } from '../../../src/ui/views/design/wording.ts';
import { lxfQ, roeD, roeQ } from '../oracle/coefficients.ts';
import { range } from '../oracle/vectors.ts';

const { abs, max } = Math;
const ROE = { Q0: 'abs(c)', Qi: '2*max(0, -c - i)' };

const [OPEN, PERIODIC] = ['open', 'periodic'].map((type) => ({ left: { type }, right: { type } }));

const designOf = (options, courant, families = 1) =>
  new Design(compileSettings(custom.options, options), courant, new Grid(0, 1, 100), families);

const said = (options, courant, families = 1) =>
  verdictsOn(faultsOf(designOf(options, courant, families)), courant)
    .flatMap(({ head, reasons }) => [`${head}.`, ...reasons])
    .join(' ');

describe('the verdicts on a design', () => {
  it.each([
    [ROE, 7.3, /^Conservative. TVD on a scalar law. Stable.$/],
    [{ Q0: 'c^2' }, 0.8, /Not TVD. For \|c\| from 0 to 0.8, [^.]*3.5b[^.]*. Stable.$/],
    [{ Q0: 'c^2' }, 3, /from 1 to 3, [^,]*3.5a.*from 0 to 1, [^,]*3.5b.*Unstable.*1 to 3, \$\|g/],
    // The central scheme has D = −c², and upwind c − c².
    [{ Q0: '0' }, 0.5, /Unstable. For \|c\| from 0 to 0.5, \$D/],
    [{ Q0: 'abs(c)' }, 2, /Unstable. For \|c\| from 1 to 2, \$D/],
    [{ a: 'step(max(c, 0) - z)' }, 2, /^Not conservative. For c from [−-]2 to 0, the jump[^.]*.$/],
    [{ Q0: 'sqrt(c)' }, 2, /^Undefined. For c from [−-]2 to 0,/],
    [{ a: '2*step(c - z) - (step(c - 1 - z) + step(c + 1 - z))/2' }, 2, /3.2a.*3.2b.*3.2c/],
    // Wrong only between whole numbers, in a stencil so wide that c is sampled sparsely.
    [{ ...ROE, Q0: 'abs(c) - sin(pi*c)^2/10' }, 128, /Not TVD/],
  ])('%j at C = %d', (options, courant, words) => expect(said(options, courant)).toMatch(words));

  it('names the family', () => {
    expect(said({ Q0: 'abs(c) + step(family - 2.5)' }, 1, 3)).toMatch(
      /Not TVD. For \|c\| from 0 to 1 in family 3, it breaks/,
    );
  });

  it('finds every template conservative, and all but Lax–Wendroff TVD', () => {
    for (const { name, options } of custom.templates) {
      for (const courant of [0.1, 3, 16.5]) {
        expect(/^Conservative. TVD/.test(said(options, courant)), name).toBe(
          name !== 'Lax–Wendroff',
        );
      }
    }
  });

  it('follows the paper’s (3.5) to the letter', () => {
    const number = fc.integer({ min: -10, max: 40 }).map((n) => n / 17);
    const property = fc.property(number, number, number, (own, first, second) => {
      const Qi = `(${first})*step(1.5 - i) + (${second})*step(i - 1.5)*step(2.5 - i)`;
      const faults = faultsOf(designOf({ Q0: own, Qi, width: 3 }, 2));
      for (const c of [-1.83, -0.61, 0.29, 1.37]) {
        const literal = {
          '3.5a': 2 - 2 * own + 2 * first,
          '3.5b': own - 2 * first + second - abs(c),
          '3.5c': Math.min(first - 2 * second, second),
        };
        for (const [name, slack] of Object.entries(literal)) {
          const stretches = faults.find(({ condition }) => condition === name)?.stretches ?? [];
          const isFound = stretches.some(([from, to]) => from <= c && c <= to);
          expect(isFound, `${name} at ${c}`).toBe(slack < -1e-9);
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  });
});

describe('the charts of a design', () => {
  it.each([3, 128])('have the paper’s D and its band (4.2), at C = %d', (courant) => {
    const design = designOf(ROE, courant);
    const { x, y, least, greatest } = curves.diffusionCurve(design, 0, design.stencil(0));
    x.forEach((c, i) => {
      expect(y[i]).toBeCloseTo(roeD(c), 8);
      expect(least[i]).toBeCloseTo(roeD(c), 8);
      expect(greatest[i]).toBeCloseTo(courant ** 2 - c ** 2, 7);
    });
    expect(max(...y)).toBeCloseTo(0.25, 8);
  });

  it('have the paper’s Q for a rule that is typed as a', () => {
    const { x, y, greatest } = curves.viscosityCurve(designOf({ a: 'step(c - z)' }, 4), 0, 4, -2.3);
    expect(x).toEqual(range(-4, 5));
    x.forEach((i, at) => {
      expect(y[at]).toBeCloseTo(roeQ(-2.3)(i), 10);
      expect(greatest[at]).toBeCloseTo(lxfQ(-2.3, 4)(i), 10);
    });
  });

  it.each(custom.templates)('show what the solver does under $name', async ({ options }) => {
    const c = 2.3;
    const step = async (initial, boundary) => {
      const problem = { model: { type: 'advection', speed: c }, domain: [-20, 20], cells: 40 };
      const runs = [{ scheme: { type: 'custom', ...options }, steps: 1 }];
      const { runs: results } = await solve({
        version: 1,
        ...problem,
        endTime: 1,
        initial,
        boundary,
        runs,
      });
      return results[0].fields.u;
    };
    const design = designOf(options, c);
    const jump = await step([{ until: 0, u: 1 }, { u: 0 }], OPEN);
    const means = curves.meansCurve(design, 0, design.stencil(0), c);
    for (let i = 0; i < means.x.length; i += 2)
      expect(means.y[i]).toBeCloseTo(jump[means.x[i] + 20], 10);

    // θ = π/2: the cells hold 1, 0, −1, 0, so two neighbours give the amplitude.
    const [even, odd] = await step([{ u: 'cos(pi/2*floor(x))' }], PERIODIC);
    const { x, y } = curves.amplitudeCurve(design, 0, c);
    expect(y[(x.length - 1) / 2]).toBeCloseTo(Math.hypot(even, odd), 9);
  });
});
