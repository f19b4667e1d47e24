import { expect } from 'vitest';
import { at, claim, errors, expectRising, solved } from './support.ts';

claim('sine', 'less is lost at a larger step, and nothing by Roe at a whole C', async () => {
  const [roe, , cd] = await solved('sine');
  const [wholeRoe, , largerCd] = await solved('sine', at(5));
  expectRising(wholeRoe.error, 1e-12, roe.error);
  expectRising(largerCd.error, cd.error);
});

claim('sine-orders', 'twice the cells divide the errors by 2, 4 and 8', async () => {
  const fine = await solved('sine-orders', { change: (run) => ({ ...run, cells: 400 }) });
  const ratios = (await solved('sine-orders')).map(({ error }, j) => error / fine[j].error);
  expect(ratios.map(Math.round)).toEqual([2, 4, 8]);
});

claim('square-wave', 'only the unlimited second order rings', async () => {
  const [roe, lxf, second, limited] = await solved('square-wave');
  expectRising(Math.max(roe.peak, lxf.peak, limited.peak), 1 + 1e-12, 1.02, second.peak);
  expectRising(limited.error, second.error, roe.error);
});

claim('gaussian', 'a wide ramp takes few steps', async () => {
  expect((await solved('gaussian')).map(({ steps }) => steps)).toEqual([7, 313]);
});

claim('decaying-inflow', 'SSBC restores the slope that EBC misses', async (id) => {
  const [copy, steady, small] = await solved(id);
  expectRising(copy.step(0, 8), 1e-12);
  for (const run of [steady, small]) {
    for (const x of [0, 1]) expect(run.valueAt(x) - run.valueAt(x + 1)).toBeCloseTo(0.1, 1);
  }
});

claim('acoustic-pulse', 'exact at C = 4, and smeared less at 4.5 than at 0.5', async (id) => {
  const [whole, large, small] = await solved(id, { key: 'p' });
  expectRising(whole.error, 1e-13, 0.005, large.error, small.error / 2);
  // Both halves now run to the right, the first after its turn at the wall.
  for (const x of [0.2, 0.75]) expect(whole.valueAt(x, 'u')).toBeCloseTo(0.5, 12);
});

claim('traffic-light', 'no car moves under Roe', async () => {
  const [godunov, roe] = await solved('traffic-light');
  expectRising(godunov.step(-1, 1), 0.05, 0.999, roe.step(-1, 1));
});

claim('buckley-leverett', 'Roe breaks the fan into steps', async () => {
  const [godunov, roe] = await solved('buckley-leverett');
  expectRising(godunov.step(0.2, 0.7), 0.02, 0.05, roe.step(0.2, 0.7));
});

claim('dam-break', 'only Roe has a step in the rarefaction', async () => {
  const [roe, hll, godunov] = (await solved('dam-break')).map((run) => run.step(-5, 0));
  expectRising(3 * Math.max(hll, godunov), roe);
});

claim('dry-bed', 'a soft start avoids the staircase, and only HLL’s front lags', async (id) => {
  const [hard, soft, godunov] = await solved(id);
  expectRising(3 * soft.error, hard.error);
  // Upstream of the sonic point at the dam, the parabola falls by over 0.005 in each cell.
  expectRising(soft.rise(3.5, 4.9), -0.002, hard.rise(3.5, 4.9));
  for (const run of [soft, godunov]) expect(run.valueAt(5)).toBeCloseTo(4 / 9, 1);
  const lag = ({ x, fields }: typeof hard) =>
    5 + 2 * Math.sqrt(9.81) * 0.6 - x[fields.h.findLastIndex((h) => h > 0)];
  expectRising(Math.abs(lag(godunov)), 0.1, 0.3, lag(soft), lag(hard));
});

claim('square-pulse', 'Roe has expansion shocks', async () => {
  const [roe, star, godunov, , blend] = (await solved('square-pulse')).map((run) => run.rise(0, 1));
  expectRising(Math.max(star, godunov, blend), 0.05, 0.3, roe);
});

claim('square-pulse-beta', 'a little β melts the staircase, and more smears', async () => {
  const [none, ...some] = await solved('square-pulse-beta');
  expectRising(some[0].rise(0, 1), none.rise(0, 1) / 5);
  expectRising(...errors(some));
});

claim('transonic', 'Roe leaves the whole jump standing', async (id) => {
  const [roe] = await solved(id);
  expect(roe.rise(0.49, 0.51)).toBe(2);
});

claim('transonic-fixes', 'it takes both fixes', async () => {
  const [roe, jittered, harten, star] = (await solved('transonic-fixes')).map((run) =>
    run.rise(0, 1),
  );
  expect([roe, jittered]).toEqual([2, 2]);
  expectRising(star, 0.04, 0.08, harten, 0.2);
});

claim('transonic-cured', 'each opens the fan', async () => {
  for (const run of await solved('transonic-cured')) expectRising(run.rise(0, 1), 0.04);
});

claim('short-pulse', 'CD 1 has the smoothest fan', async () => {
  const [cd, ...older] = await solved('short-pulse');
  expect(cd.steps).toBe(4);
  for (const run of older) expectRising(1.5 * cd.rise(0, 1), run.rise(0, 1));
});

claim('short-pulse-widths', 'wider ramps smear more', async () => {
  expectRising(...errors(await solved('short-pulse-widths')));
});
