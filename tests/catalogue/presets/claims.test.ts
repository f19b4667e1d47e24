/** What each preset tells the reader to look for is there. */
import { expect, test } from 'vitest';
import { findPreset } from '../../../src/catalogue/presets/index.ts';
import type { RunResult } from '../../../src/scenario/format/result.ts';
import type { Run } from '../../../src/scenario/format/types.ts';
import { solveScenario } from '../../../src/scenario/solving/solve.ts';

/** The first variable of a run, measured. */
function measured(run: RunResult, key = Object.keys(run.fields)[0]) {
  const values = run.fields[key];
  const jumps = values.slice(1).map((value, j) => value - values[j]);
  const within = (list: number[], from: number, to: number) =>
    list.filter((_, j) => run.x[j] > from && run.x[j] < to);
  const misfit = values.map((value, j) =>
    Math.abs(value - (run.reference?.fields[key]?.[j] ?? NaN)),
  );
  return {
    ...run,
    error: run.error?.[key] ?? NaN,
    peak: Math.max(...values),
    variation: jumps.reduce((sum, jump) => sum + Math.abs(jump), 0),
    step: (from: number, to: number) => Math.max(...within(jumps, from, to).map(Math.abs)),
    rise: (from: number, to: number) => Math.max(...within(jumps, from, to)),
    errorIn: (from: number, to: number) => within(misfit, from, to).reduce((a, b) => a + b),
  };
}

async function solved(
  id: string,
  { key, change }: { key?: string; change?: (run: Run) => Run } = {},
) {
  const { scenario } = findPreset(id)!;
  const { runs } = await solveScenario({
    ...scenario,
    runs: scenario.runs.map(change ?? ((run) => run)),
  });
  if (!change) expect(runs.filter(({ failure }) => failure)).toHaveLength(id === 'toro-2' ? 1 : 0);
  if (!change) expect(runs.flatMap(({ warnings }) => warnings)).toEqual([]);
  return runs.map((run) => measured(run, key));
}

const at = (courant: number) => ({ change: (run: Run) => ({ ...run, courant }) });

function expectRising(...values: number[]) {
  expect(
    values.every((value, j) => j === 0 || value > values[j - 1]),
    values.join(' < '),
  ).toBe(true);
}

const errors = (runs: { error: number }[]) => runs.map(({ error }) => error);

test('sod: Roe’s false step goes below C = 1', async () => {
  const [roe, hllc] = await solved('sod');
  const [small] = await solved('sod', at(0.9));
  expectRising(hllc.step(0.2, 0.5), 0.02, 0.1, roe.step(0.2, 0.5));
  expectRising(small.step(0.2, 0.5), 0.02);
});

test('soft-start: near the error of small steps, in about a third of them', async () => {
  const [soft, abrupt, small] = await solved('soft-start');
  expectRising(soft.error, 1.25 * small.error, abrupt.error);
  expect(small.steps / soft.steps).toBeCloseTo(3, 0);
});

test('toro-1: only Roe jumps at the sonic point', async () => {
  const [hllc, godunov, roe] = (await solved('toro-1')).map((run) => run.step(0.28, 0.32));
  expectRising(2 * Math.max(hllc, godunov), roe);
});

test('toro-2: Roe alone fails, in its first step', async () => {
  expect((await solved('toro-2'))[2]).toMatchObject({ status: 'failed', steps: 0 });
});

test.each(['toro-3', 'toro-4', 'toro-5'])('%s: HLL smears the contact', async (id) => {
  const [hllc, hll] = await solved(id);
  expectRising(2 * hllc.error, hll.error);
  if (id === 'toro-4') expectRising(hll.variation, hllc.variation);
});

test('blast-wave: large steps keep the peak, up to a point', async () => {
  const [hllc, , roe, small] = await solved('blast-wave');
  expectRising(small.peak, roe.peak, hllc.peak, Math.max(...hllc.reference!.fields.rho));
  expect(small.steps / hllc.steps).toBeCloseTo(5, 0);
  expect((await solved('blast-wave', at(10)))[0].status).toBe('failed');
});

test('shu-osher: a large step keeps more of the short waves, and a limiter most', async () => {
  const [large, small, limited] = (await solved('shu-osher')).map((run) => run.errorIn(0.5, 2.2));
  expectRising(limited, large, small);
});

test('double-riemann: a finer grid closes in on the reference', async () => {
  const [coarse, fine] = [await solved('double-riemann'), await solved('double-riemann-fine')];
  coarse.forEach((run, index) => expectRising(2 * fine[index].error, run.error));
});

test('sine: less is lost at a larger step, and nothing by Roe at a whole C', async () => {
  const [roe, , cd] = await solved('sine');
  const [wholeRoe, , largerCd] = await solved('sine', at(5));
  expectRising(wholeRoe.error, 1e-12, roe.error);
  expectRising(largerCd.error, cd.error);
});

test('sine-orders: twice the cells divide the errors by 2, 4 and 8', async () => {
  const fine = await solved('sine-orders', { change: (run) => ({ ...run, cells: 400 }) });
  const ratios = (await solved('sine-orders')).map(({ error }, j) => error / fine[j].error);
  expect(ratios.map(Math.round)).toEqual([2, 4, 8]);
});

test('square-wave: only the unlimited second order rings', async () => {
  const [roe, lxf, second, limited] = await solved('square-wave');
  expectRising(Math.max(roe.peak, lxf.peak, limited.peak), 1 + 1e-12, 1.02, second.peak);
  expectRising(limited.error, second.error, roe.error);
});

test('gaussian: a wide ramp takes few steps', async () => {
  expect((await solved('gaussian')).map(({ steps }) => steps)).toEqual([7, 313]);
});

test('traffic-light: no car moves under Roe', async () => {
  const [godunov, roe] = await solved('traffic-light');
  expectRising(godunov.step(-1, 1), 0.05, 0.999, roe.step(-1, 1));
});

test('buckley-leverett: Roe breaks the fan into steps', async () => {
  const [godunov, roe] = await solved('buckley-leverett');
  expectRising(godunov.step(0.2, 0.7), 0.02, 0.05, roe.step(0.2, 0.7));
});

test('dam-break: only Roe has a step in the rarefaction', async () => {
  const [roe, hll, godunov] = (await solved('dam-break')).map((run) => run.step(-5, 0));
  expectRising(3 * Math.max(hll, godunov), roe);
});

test('square-pulse: Roe has expansion shocks, which a little β melts', async () => {
  const [roe, star, godunov, , blend] = (await solved('square-pulse')).map((run) => run.rise(0, 1));
  expectRising(Math.max(star, godunov, blend), 0.05, 0.3, roe);
  const [none, ...some] = await solved('square-pulse-beta');
  expectRising(some[0].rise(0, 1), none.rise(0, 1) / 5);
  expectRising(...errors(some));
});

test('transonic: it takes both fixes', async () => {
  const [roe, jittered, harten, star] = (await solved('transonic-fixes')).map((run) =>
    run.rise(0, 1),
  );
  expect([roe, jittered]).toEqual([2, 2]);
  expectRising(star, 0.04, 0.08, harten, 0.2);
  for (const run of await solved('transonic-cured')) expectRising(run.rise(0, 1), 0.04);
});

test('short-pulse: CD 1 has the smoothest fan, and wider ramps smear more', async () => {
  const [cd, ...older] = await solved('short-pulse');
  expect(cd.steps).toBe(4);
  for (const run of older) expectRising(1.5 * cd.rise(0, 1), run.rise(0, 1));
  expectRising(...errors(await solved('short-pulse-widths')));
});

test('sod-hll: a large step smears HLL’s contact and sharpens HLLC’s', async () => {
  const [hll, hllc, smallHll, smallHllc] = await solved('sod-hll');
  expectRising(...[hllc, smallHllc, smallHll, hll].map((run) => run.errorIn(0.2, 0.55)));
  const shock = (await solved('sod-hll', { key: 'u' })).map((run) => run.errorIn(0.62, 1));
  expectRising(Math.max(shock[0], shock[1]), Math.min(shock[2], shock[3]));
});

test('sod-solvers and sod-widened: Roe’s step, and HLL on the way to Lax–Friedrichs', async () => {
  const [roe, hll, hllc] = (await solved('sod-solvers')).map((run) => run.step(-0.5, 0));
  expectRising(2 * Math.max(hll, hllc), roe);
  expectRising(...errors((await solved('sod-widened')).slice(0, 3)));
});

test('sod-roe-star and sod-refined: jitter removes the expansion shocks; β smears', async () => {
  const [roe6, star6, roe3, star3] = (await solved('sod-roe-star')).map((run) =>
    run.step(0.2, 0.5),
  );
  expectRising(Math.max(star3, star6), 0.01, 0.1, Math.min(roe3, roe6));
  const runs = await solved('sod-refined');
  expectRising(...errors(runs.slice(0, 3)).reverse());
  for (const grid of [0, 1, 2]) expectRising(runs[grid + 3].variation, runs[grid].variation);
  for (const grid of [0, 1, 2]) expectRising(runs[grid].error, runs[grid + 3].error);
});

test.each(['sod-cd3', 'sod-cd6'])('%s: CD k̂ is smooth where Roe is not', async (id) => {
  const [cd, roe, lxf] = await solved(id);
  expectRising(cd.variation, 0.9, roe.variation);
  expectRising(2 * cd.step(0, 0.5), Math.min(roe.step(0, 0.5), lxf.step(0, 0.5)));
});

test('sod-cd6-refined: RoeLxF keeps wiggles', async () => {
  const runs = await solved('sod-cd6-refined');
  for (const grid of [0, 1, 2]) expectRising(runs[grid].variation, runs[grid + 3].variation);
});

test('sod-widths: k/k̂ = 3 lies between a spike and a smear', async () => {
  const [narrow, third, wide] = await solved('sod-widths');
  expectRising(wide.variation, third.variation, narrow.variation);
  expectRising(third.error, narrow.error, wide.error);
});

test('sod-giant-steps: smooth at C = 120, and sharper on a finer grid', async () => {
  const [coarse, fine] = await solved('sod-giant-steps');
  expectRising(Math.max(coarse.variation, fine.variation), 0.9);
  expectRising(3 * fine.error, coarse.error);
});

test('sod-second-order: it oscillates', async () => {
  for (const run of await solved('sod-second-order')) expectRising(0.9, run.variation);
});

test('two-fluid-shock-tube: 8 steps, or one, beat 39', async () => {
  const [eight, many, one] = await solved('two-fluid-shock-tube', { key: 'p' });
  expect([eight.steps, many.steps, one.steps]).toEqual([8, 39, 1]);
  expectRising(eight.error, one.error, many.error);
});

test('faucet: C = 20 keeps the front sharper', async () => {
  const [large, small] = await solved('faucet', { key: 'alphaG' });
  expectRising(2 * large.error, small.error);
});

test('faucet-boundaries: SSBC gives a smoother and higher pressure', async () => {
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

test('faucet-efficiency: each larger step gives a smaller error', async () => {
  const [c30, c10, c1] = await solved('faucet-efficiency');
  expectRising(...errors([c30, c10, c1]));
});

test.each(['faucet-30', 'faucet-49'])('%s: a split source overshoots less', async (id) => {
  const [unsplit, central, upwind] = await solved(id, { key: 'alphaG' });
  expectRising(0.47, upwind.peak, 0.5, central.peak, unsplit.peak);
});
