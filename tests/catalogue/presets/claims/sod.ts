import { claim, errors, expectRising, solved } from './support.ts';

claim('sod-hll', 'a large step smears HLL’s contact and sharpens HLLC’s', async () => {
  const [hll, hllc, smallHll, smallHllc] = await solved('sod-hll');
  expectRising(...[hllc, smallHllc, smallHll, hll].map((run) => run.errorIn(0.2, 0.55)));
  const shock = (await solved('sod-hll', { key: 'u' })).map((run) => run.errorIn(0.62, 1));
  expectRising(Math.max(shock[0], shock[1]), Math.min(shock[2], shock[3]));
});

claim('sod-solvers', 'only Roe has a step in the rarefaction', async () => {
  const [roe, hll, hllc] = (await solved('sod-solvers')).map((run) => run.step(-0.5, 0));
  expectRising(2 * Math.max(hll, hllc), roe);
});

claim('sod-widened', 'HLL smears more on its way to Lax–Friedrichs', async () => {
  expectRising(...errors((await solved('sod-widened')).slice(0, 3)));
});

claim('sod-roe-star', 'jitter removes the expansion shocks', async () => {
  const [roe6, star6, roe3, star3] = (await solved('sod-roe-star')).map((run) =>
    run.step(0.2, 0.5),
  );
  expectRising(Math.max(star3, star6), 0.01, 0.1, Math.min(roe3, roe6));
});

claim('sod-refined', 'β damps the oscillations, and smears', async () => {
  const runs = await solved('sod-refined');
  expectRising(...errors(runs.slice(0, 3)).reverse());
  for (const grid of [0, 1, 2]) expectRising(runs[grid + 3].variation, runs[grid].variation);
  for (const grid of [0, 1, 2]) expectRising(runs[grid].error, runs[grid + 3].error);
});

claim(['sod-cd3', 'sod-cd6'], 'CD k̂ is smooth where Roe is not', async (id) => {
  const [cd, roe, lxf] = await solved(id);
  expectRising(cd.variation, 0.9, roe.variation);
  expectRising(2 * cd.step(0, 0.5), Math.min(roe.step(0, 0.5), lxf.step(0, 0.5)));
});

claim('sod-cd6-refined', 'RoeLxF keeps wiggles', async () => {
  const runs = await solved('sod-cd6-refined');
  for (const grid of [0, 1, 2]) expectRising(runs[grid].variation, runs[grid + 3].variation);
});

claim('sod-widths', 'k/k̂ = 3 lies between a spike and a smear', async () => {
  const [narrow, third, wide] = await solved('sod-widths');
  expectRising(wide.variation, third.variation, narrow.variation);
  expectRising(third.error, narrow.error, wide.error);
});

claim('sod-giant-steps', 'smooth at C = 120, and sharper on a finer grid', async () => {
  const [coarse, fine] = await solved('sod-giant-steps');
  expectRising(Math.max(coarse.variation, fine.variation), 0.9);
  expectRising(3 * fine.error, coarse.error);
});

claim('sod-second-order', 'it oscillates', async () => {
  for (const run of await solved('sod-second-order')) expectRising(0.9, run.variation);
});
