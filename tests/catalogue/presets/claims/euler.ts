import { expect } from 'vitest';
import { at, claim, errors, expectRising, measured, solved } from './support.ts';

claim('sod', 'Roe’s false step goes below C = 1', async () => {
  const [roe, hllc] = await solved('sod');
  const [small] = await solved('sod', at(0.9));
  expectRising(hllc.step(0.2, 0.5), 0.02, 0.1, roe.step(0.2, 0.5));
  expectRising(small.step(0.2, 0.5), 0.02);
});

claim('soft-start', 'near the error of small steps, in about a third of them', async () => {
  const [soft, abrupt, small] = await solved('soft-start');
  expectRising(soft.error, 1.25 * small.error, abrupt.error);
  expect(small.steps / soft.steps).toBeCloseTo(3, 0);
});

claim('toro-1', 'only Roe jumps at the sonic point', async () => {
  const [hllc, godunov, roe] = (await solved('toro-1')).map((run) => run.step(0.28, 0.32));
  expectRising(2 * Math.max(hllc, godunov), roe);
});

claim('toro-2', 'Roe alone fails, in its first step', async () => {
  expect((await solved('toro-2', { failures: 1 }))[2]).toMatchObject({
    status: 'failed',
    steps: 0,
  });
});

claim(['toro-3', 'toro-4', 'toro-5'], 'HLL smears the contact', async (id) => {
  const [hllc, hll] = await solved(id);
  expectRising(2 * hllc.error, hll.error);
  if (id === 'toro-4') expectRising(hll.variation, hllc.variation);
});

claim('blast-wave', 'large steps keep the peak, up to a point', async () => {
  const [hllc, , roe, small] = await solved('blast-wave');
  expectRising(small.peak, roe.peak, hllc.peak, Math.max(...hllc.reference!.fields.rho));
  expect(small.steps / hllc.steps).toBeCloseTo(5, 0);
  expect((await solved('blast-wave', at(10)))[0].status).toBe('failed');
});

claim('blast-wave-aided', 'C = 16 beats C = 1, and C = 32 is spiky', async (id) => {
  const [hllc, roe, small] = await solved(id);
  for (const run of [hllc, roe]) expectRising(run.error, small.error);
  for (const run of [hllc, roe]) expect(run.steps / small.steps).toBeCloseTo(0.1, 1);
  const reference = measured({ ...small, fields: small.reference!.fields });
  for (const run of await solved(id, { ...at(32), only: [0, 1] })) {
    expect(run.status).toBe('finished');
    expectRising(1.5 * reference.variation, run.variation);
  }
});

claim('shu-osher', 'a large step keeps more of the short waves, and a limiter most', async () => {
  const [large, small, limited] = (await solved('shu-osher')).map((run) => run.errorIn(0.5, 2.2));
  expectRising(limited, large, small);
});

claim('double-riemann', 'CD k̂ stays smooth, and smears more at a larger step', async (id) => {
  const [seven, ...others] = await solved(id);
  const [, larger, largest] = others;
  const reference = measured({ ...seven, fields: seven.reference!.fields });
  for (const run of [seven, ...others]) expectRising(run.variation, 1.02 * reference.variation);
  expectRising(...errors([seven, larger, largest]));
});

claim('double-riemann-fine', 'a finer grid closes in on the reference', async () => {
  const [coarse, fine] = [await solved('double-riemann'), await solved('double-riemann-fine')];
  coarse.forEach((run, index) => expectRising(2 * fine[index].error, run.error));
});
