import { expect } from 'vitest';
import { claim, distance, errors, expectRising, solved } from './support.ts';

claim('two-fluid-shock-tube', '8 steps, or one, beat 39', async () => {
  const [eight, many, one] = await solved('two-fluid-shock-tube', { key: 'p' });
  expect([eight.steps, many.steps, one.steps]).toEqual([8, 39, 1]);
  expectRising(eight.error, one.error, many.error);
});

claim('faucet', 'C = 20 keeps the front sharper', async () => {
  const [large, small] = await solved('faucet', { key: 'alphaG' });
  expectRising(2 * large.error, small.error);
});

claim('faucet-boundaries', 'SSBC gives a smoother and higher pressure', async () => {
  const [copy10, steady10, copy5, steady5] = await solved('faucet-boundaries', { key: 'p' });
  expectRising(copy5.step(0, 12), copy10.step(0, 12));
  for (const [copy, steady] of [
    [copy10, steady10],
    [copy5, steady5],
  ]) {
    expectRising(steady.step(0, 12), copy.step(0, 12));
    expectRising(copy.fields.p[50], steady.fields.p[50]);
  }
});

claim(
  'faucet-refined',
  'EBC and SSBC draw together, and all but the pressure converges',
  async (id) => {
    const runs = await solved(id);
    const gaps = [4, 2, 0].map((run) => distance(runs[run].fields.p, runs[run + 1].fields.p));
    expectRising(...gaps);
    for (const ghosts of [0, 1]) {
      const [coarse, middle, fine] = [0, 2, 4].map((run) => runs[run + ghosts].errors);
      for (const key of ['alphaG', 'vG', 'vL'])
        expectRising(2.25 * fine[key], 1.5 * middle[key], coarse[key]);
      expectRising(0.9 * coarse.p, fine.p, 1.3 * coarse.p);
    }
  },
);

claim('faucet-efficiency', 'each larger step gives a smaller error', async () => {
  const [c30, c10, c1] = await solved('faucet-efficiency');
  expectRising(...errors([c30, c10, c1]));
});

claim(['faucet-30', 'faucet-49'], 'a split source overshoots less', async (id) => {
  const [unsplit, central, upwind] = await solved(id, { key: 'alphaG' });
  expectRising(0.47, upwind.peak, 0.5, central.peak, unsplit.peak);
});
