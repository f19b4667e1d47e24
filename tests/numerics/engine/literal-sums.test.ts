import { describe, expect, it } from 'vitest';
import { boundariesOf, engineStep, LAWS, randomStep, schemesOf } from '../oracle/cases.ts';
import { advection, burgers, cubic, twoFluid } from '../oracle/laws.ts';
import { literalSource, literalStep } from '../oracle/literal-step.ts';
import { plus, relativeGap, times } from '../oracle/vectors.ts';

const CELLS = 11;
// Below the CFL limit, whole, within the grid, and beyond both the grid and its mirror image.
const COURANTS = [0.3, 4, 8.6, 25.3];

describe.each(Object.entries(LAWS))('the engine equals the literal sum for %s', (_, law) => {
  it.each(schemesOf(law))('%j', async (scheme) => {
    let seed = 0;
    for (const sides of boundariesOf(law)) {
      // Unlike boundaries tell on each other only when a wave crosses the grid.
      for (const courant of sides[0] === sides[1] ? COURANTS : COURANTS.slice(-1)) {
        const step = randomStep(law, scheme, sides, courant, CELLS, ++seed);
        const gap = relativeGap(await engineStep(step), literalStep(step), step.states);
        expect(gap, `${sides}, C = ${courant}, seed ${seed}`).toBeLessThan(1e-12);
      }
    }
  });

  it.each([1, 2, 300])('on a grid of %i', async (cells) => {
    for (const scheme of schemesOf(law).filter(({ type }) => type === 'roe')) {
      for (const sides of boundariesOf(law).slice(0, cells > 2 ? 2 : undefined)) {
        const step = randomStep(law, scheme, sides, 3.4, cells);
        const gap = relativeGap(await engineStep(step), literalStep(step), step.states);
        expect(gap, `${JSON.stringify(scheme)}, ${sides}`).toBeLessThan(1e-12);
      }
    }
  });
});

describe('convection–diffusion equals the literal sum', () => {
  it.each([1, 2, 3])('at order %i', async (order) => {
    for (const sides of boundariesOf(LAWS.advection)) {
      for (const courant of COURANTS) {
        const step = randomStep(
          advection(1),
          { type: 'cd', width: 3, order },
          sides,
          courant,
          CELLS,
        );
        const sigma = 2.2;
        const model = { type: 'advection', viscosity: sigma / (2 * step.ratio * CELLS) };
        const viscous = { ...step, sigma, law: { ...step.law, model } };
        const gap = relativeGap(await engineStep(viscous), literalStep(viscous), step.states);
        expect(gap, `${sides}, C = ${courant}`).toBeLessThan(1e-12);
      }
    }
  });
});

describe.each(['unsplit', 'central', 'upwind'])(
  'a source, %s, equals the literal sum',
  (source) => {
    const decaying = (law) => ({
      ...law,
      model: { ...law.model, source: '0.3 - u^2' },
      source: ([u]) => [0.3 - u * u],
    });
    const laws = [decaying(advection(-0.7)), decaying(burgers), decaying(cubic), twoFluid(9.81)];
    const boundaries = [
      { sides: ['periodic', 'periodic'] },
      { sides: ['open', 'given'], ghosts: 'copy' },
      { sides: ['given', 'given'], ghosts: 'steady' },
    ];

    it.each(laws)('for $model.type', async (law) => {
      for (const { sides, ghosts } of boundaries) {
        for (const courant of COURANTS) {
          const step = {
            ...randomStep(law, { type: 'roe' }, sides, courant, CELLS),
            source,
            ghosts,
          };
          const rates = literalSource(step, source, ghosts === 'steady');
          const dt = step.ratio / CELLS;
          const expected = literalStep(step).map((state, j) => plus(state, times(dt, rates[j])));
          const gap = relativeGap(await engineStep(step), expected);
          expect(gap, `${sides}, ${ghosts}, C = ${courant}`).toBeLessThan(1e-12);
        }
      }
    });
  },
);

describe('running sums gather no round-off on 100,000 cells', () => {
  const cells = 100_000;
  const data = randomStep(burgers, undefined, ['open', 'open'], 20.4, cells);

  // A cell depends on its stencil alone, so the literal sum is taken on a few stretches.
  it.each(schemesOf(burgers))('%j', async (scheme) => {
    const step = { ...data, scheme };
    const actual = await engineStep(step);
    const [margin, length] = [80, 260];
    for (const from of [0, cells / 2, cells - length]) {
      const expected = literalStep({ ...step, states: step.states.slice(from, from + length) });
      const inner = [from === 0 ? 0 : margin, from + length === cells ? length : length - margin];
      const gap = relativeGap(
        actual.slice(from + inner[0], from + inner[1]),
        expected.slice(...inner),
      );
      expect(gap, `from cell ${from}`).toBeLessThan(1e-10);
    }
  });
});
