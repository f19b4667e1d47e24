import { describe, expect, it } from 'vitest';
import { solve } from '../../../src/index.ts';
import { advance, boundariesOf, engineStep, LAWS, randomStep, schemesOf } from '../oracle/cases.ts';
import { statesOf, stepperFor } from '../oracle/cases.ts';
import { relativeGap, sum } from '../oracle/vectors.ts';

const COURANTS = [2.7, 41];
const CELLS = 17;
const VELOCITIES = ['u', 'vG', 'vL'];

const reversed = (values) =>
  values &&
  Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key, VELOCITIES.includes(key) ? -value : value]),
  );

describe.each(Object.entries(LAWS))('%s', (name, law) => {
  const forEachStep = async (boundaries, check) => {
    for (const scheme of schemesOf(law)) {
      for (const sides of boundaries) {
        for (const courant of COURANTS) {
          const label = `${JSON.stringify(scheme)}, ${sides}, C = ${courant}`;
          await check(randomStep(law, scheme, sides, courant, CELLS, 3), label);
        }
      }
    }
  };
  const alike = boundariesOf(law).filter(([left, right]) => left === right);
  // The two-fluid model conserves each mass, and the sum of the two momenta.
  const conserved = (states) => {
    const totals = sum(states);
    return name === 'two-fluid' ? [totals[0], totals[1], totals[2] + totals[3]] : totals;
  };

  it('conserves on a ring, and all but momentum between walls', async () => {
    const closed = alike.filter(([type]) => type === 'periodic' || type === 'wall');
    await forEachStep(closed, async (step, label) => {
      const [before, after] = [step.states, await engineStep(step)].map(conserved);
      const sizes = conserved(step.states.map((state) => state.map(Math.abs)));
      before.forEach((total, k) => {
        if (step.boundary.left.type === 'wall' && law.mirror[k] < 0) return;
        expect(Math.abs(after[k] - total) / sizes[k], label).toBeLessThan(1e-12);
      });
    });
  });

  it('accounts for all that passes a boundary', async () => {
    await forEachStep(alike, async (step, label) => {
      const stepper = await stepperFor(step);
      const before = stepper.sums();
      advance(stepper, step);
      stepper.sums().forEach(({ value, supplied, scale }, k) => {
        const size = Math.max(scale, before[k].scale);
        expect(Math.abs(value - before[k].value - supplied) / size, label).toBeLessThan(1e-11);
      });
    });
  });

  it('keeps a constant state to the last bit', async () => {
    await forEachStep(alike, async (step, label) => {
      const { type } = step.boundary.left;
      const state = { ...step.values[0] };
      if (type === 'wall') for (const key of VELOCITIES) if (key in state) state[key] = 0;
      const side = { type, values: state };
      const values = step.values.map(() => state);
      const stepper = await stepperFor({ ...step, values, boundary: { left: side, right: side } });
      const before = stepper.fields();
      advance(stepper, step);
      expect(stepper.fields(), label).toEqual(before);
    });
  });

  it('leaves the cells that no wave reaches to the last bit', async () => {
    for (const scheme of schemesOf(law)) {
      const random = randomStep(law, scheme, ['open', 'open'], 5.3, 20);
      const values = [...random.values, ...Array(100).fill(random.values.at(-1))];
      const step = { ...random, values };
      const stepper = await stepperFor(step);
      const before = statesOf(stepper, step);
      advance(stepper, step);
      expect(statesOf(stepper, step).slice(70), JSON.stringify(scheme)).toEqual(before.slice(70));
    }
  });

  // A scalar law without that symmetry has the opposite flux as its mirror image.
  const { type, speed, flux } = law.model;
  const opposite = flux ? { type, flux: `-(${flux})` } : { type, speed: -speed };

  it('treats a mirror image alike', async () => {
    const image = law.mirror ? reversed : (values) => values;
    await forEachStep(alike, async (step, label) => {
      const side = ({ type, values }) => ({ type, values: image(values) });
      const mirrored = await engineStep({
        ...step,
        law: law.mirror ? law : { ...law, model: opposite },
        values: step.values.map(image).reverse(),
        boundary: { left: side(step.boundary.right), right: side(step.boundary.left) },
      });
      const back = mirrored
        .reverse()
        .map((state) => state.map((u, k) => u * (law.mirror?.[k] ?? 1)));
      expect(relativeGap(back, await engineStep(step)), label).toBeLessThan(1e-12);
    });
  });
});

it.each([
  [3.5, 2],
  [5.25, 3],
  [10.5, 6],
])('at C = %d, a width of ceil(C/1.75) is %d in every step', async (courant, width) => {
  const scenario = {
    version: 1,
    model: { type: 'euler' },
    domain: [0, 1],
    cells: 700,
    endTime: 0.2,
    initial: [
      { until: 0.5, rho: 1, u: 0, p: 1 },
      { rho: 0.125, u: 0, p: 0.1 },
    ],
    probes: [0.7],
    runs: ['ceil(C/1.75)', width].map((typed) => ({
      scheme: { type: 'cd', width: typed },
      courant,
    })),
  };
  // The last step is shortened, and so has a width of its own.
  const [formula, fixed] = (await solve(scenario)).runs.map(({ probes }) =>
    probes[0].fields.rho.slice(0, -1),
  );
  expect(formula).toEqual(fixed);
});
