import { expect } from 'vitest';
import { claim, errors, expectRising, solved } from './support.ts';

const key = 'alphaG';

/** The analytical gas fraction at 0.75 s, ahead of the front at 10.26 m and just behind it. */
const [AHEAD, BEHIND] = [0.2, 0.539];

/** At 0.5 s the front is at 6.2 m, so two thirds of the pipe, with the same Δx, show it. */
const SHORT_PIPE = { key, coarser: 1.5, instead: { domain: [0, 8] as [number, number] } };

const dip = ({ least }) => AHEAD - least;

claim('two-pressure-faucet', 'the jet thins, and twice the cells help little', async (id) => {
  const [coarse, fine] = await solved(id, { key });
  for (const of of [key, 'vL']) expectRising(...[1, 4, 7].map((x) => coarse.valueAt(x, of)));
  expectRising(coarse.peak, fine.peak, BEHIND - 0.02);
  expectRising(coarse.error / 1.6, fine.error, coarse.error);
});

claim('two-pressure-linear', 'they oscillate, and second-order upwind breaks down', async (id) => {
  const [upwind, ...linear] = await solved(id, { key, failures: 1 });
  for (const run of linear) expectRising(0.01, Math.max(dip(run), run.peak - BEHIND));
  for (const run of linear) expectRising(2 * upwind.step(9, 12), run.step(9, 12));
  const [fromm, secondOrder] = linear.slice(3);
  expectRising(10.26, fromm.x[fromm.fields.alphaG.indexOf(fromm.least)]);
  expectRising(0.01, dip(fromm));
  expect(secondOrder.failure?.time).toBeCloseTo(0.73, 2);
});

claim(
  'two-pressure-limiters',
  'each halves the error, minmod least and superbee most',
  async (id) => {
    const [upwind, ...limited] = await solved(id, { key });
    for (const run of limited) expectRising(2 * run.error, upwind.error);
    for (const run of limited) expectRising(AHEAD, run.least, run.peak, BEHIND);
    const [minmod, ...others] = errors(limited);
    const superbee = others.pop()!;
    for (const error of others) expectRising(superbee, error, minmod);
  },
);

claim('one-or-two-pressures', 'a second pressure holds the dip back', async (id) => {
  const [two, one] = await solved(id, SHORT_PIPE);
  expectRising(3 * dip(two), dip(one));
  expectRising(0.01, dip(one));
  expectRising(6.2, one.x[one.fields.alphaG.indexOf(one.least)]);
});

claim('one-pressure-refined', 'the dip more than doubles with each grid', async (id) => {
  const [coarse, middle, fine] = (await solved(id, SHORT_PIPE)).map(dip);
  expectRising(0, 4 * coarse, 2 * middle, fine);
});

claim('two-pressure-refined', 'the front sharpens, and the dip stays shallow', async (id) => {
  const [coarse, fine] = await solved(id, { ...SHORT_PIPE, only: [0, 2] });
  const slope = ({ step, x }) => step(0, 8) / (x[1] - x[0]);
  expectRising(1.3 * slope(coarse), slope(fine));
  expectRising(dip(fine), 0.005);
});

claim('bubbly-nozzle', 'bubbles lead into the throat and lag after it', async (id) => {
  const [small, large] = await solved(id, { key: 'p', coarser: 4 });
  const slip = (run, x: number) => run.valueAt(x, 'vG') - run.valueAt(x, 'vL');
  for (const run of [small, large]) {
    expectRising(run.valueAt(6) + 1e4, Math.min(run.valueAt(1), run.valueAt(11)));
  }
  expectRising(slip(large, 7.5), slip(small, 7.5), 0, slip(small, 5), slip(large, 5));
});

claim('flashing-pipe', 'superheated water cools, makes steam and speeds up', async (id) => {
  const [run] = await solved(id, { coarser: 5 });
  const along = (of: string) => [0, 4, 8, 11.5].map((x) => run.valueAt(x, of));
  // Water boils at 372.76 K under the outlet's 0.1 MPa.
  expect(along('TL')[0] - 372.76).toBeCloseTo(7, 0);
  expectRising(...along('TL').reverse());
  for (const of of [key, 'vG', 'vL']) expectRising(...along(of));
});
