import { expect } from 'vitest';
import { saturate } from '../../../../src/numerics/thermo/co2/phase-lines.ts';
import { at, claim, distance, expectRising, solved } from './support.ts';

const saturationPressure = (T: number) => saturate(T).gas.pressure;

claim(
  'co2-pipeline',
  'a boiling plateau, sharper than FORCE in a sixth of the steps',
  async (id) => {
    const [large, force] = await solved(id);
    for (const x of [20, 30, 40]) expect(large.valueAt(x) / 5.75e6).toBeCloseTo(1, 2);
    expect(large.valueAt(56) / 4.047e6).toBeCloseTo(1, 2);
    expectRising(large.valueAt(30, 'alphaG'), 1e-3, 0.3, large.valueAt(50, 'alphaG'));
    expectRising(4 * large.valueAt(46, 'c'), large.valueAt(5, 'c'));
    expectRising(large.error / 100, 35e3, force.error / 100);
    expect(Math.round(force.steps / large.steps)).toBe(6);
  },
);

claim('co2-large-steps', 'nearer to MUSCL than FORCE is, in an eighth of its steps', async (id) => {
  const [large, force, muscl] = await solved(id, { key: 'alphaG' });
  const [near, far] = [large, force].map((run) => distance(run.fields.alphaG, muscl.fields.alphaG));
  expectRising(1.5 * near, far);
  expect(Math.round(muscl.steps / large.steps)).toBe(8);
});

claim('co2-gauss-large-steps', 'close to MUSCL in a tenth of the steps', async (id) => {
  const [large, force, muscl] = await solved(id, { key: 'alphaG' });
  const [small] = await solved(id, { key: 'alphaG', only: [0], ...at(2) });
  expectRising(small.peak, large.peak);
  expectRising(large.error, 1.5 * muscl.error, force.error / 5);
  expectRising(10 * large.steps, muscl.steps);
});

claim('co2-shock-tube', 'four waves, a fast gas, and T on the saturation line', async (id) => {
  const [run] = await solved(id, { key: 'alphaG', only: [1] });
  // The fan raises the gas fraction and the shock lowers it. The interface waves join the two.
  expectRising(run.valueAt(60), 0.05, run.valueAt(90), 0.2, run.valueAt(10), 0.3, run.valueAt(42));
  expectRising(20 * run.valueAt(57, 'vL'), run.valueAt(57, 'vG'));
  for (const x of [10, 42, 60, 90]) {
    expect(saturationPressure(run.valueAt(x, 'T')) / run.valueAt(x, 'p')).toBeCloseTo(1, 6);
  }
});

claim('co2-shock-tube-five', 'nearly the same waves, in more steps that smear', async (id) => {
  const [five, four] = await solved(id, { key: 'alphaG', coarser: 4 });
  expectRising(distance(five.fields.p, four.fields.p), 0.02 * 1e6);
  expectRising(1.3 * four.steps, five.steps);
  expectRising(five.peak, four.peak);
});

claim('co2-gauss-curve', 'twice the cells cut the error four times', async (id) => {
  const [coarse, middle, fine] = await solved(id, { key: 'alphaG', instead: { endTime: 0.01 } });
  expectRising(coarse.peak, middle.peak, fine.peak, 1);
  expect([coarse.error / middle.error, middle.error / fine.error].map(Math.round)).toEqual([4, 4]);
});

claim('co2-gauss-efficiency', 'four equations take fewer steps, and err less', async (id) => {
  const [four, five] = await solved(id, { key: 'alphaG', coarser: 2 });
  expectRising(Math.max(...four.fields.c), Math.min(...five.fields.c));
  expectRising(2 * four.steps, five.steps);
  expectRising(1.5 * four.error, five.error);
});

claim('co2-moving-discontinuity', 'ρ falls forty-fold at a uniform p and v', async (id) => {
  const [run] = await solved(id, { key: 'rho', coarser: 5 });
  expectRising(40, run.peak / run.least, 45);
  for (const [key, value] of Object.entries({ p: 1e6, vG: 100, vL: 100 })) {
    expectRising(Math.max(...run.fields[key].map((found) => Math.abs(found / value - 1))), 1e-11);
  }
});

claim('co2-separation', 'pure liquid from 0.2 s, with fast sound and short steps', async (id) => {
  const [run] = await solved(id, {
    instead: { endTime: 0.25, snapshots: [0.25], probes: [7.49] },
    warns: ['not-hyperbolic'],
  });
  const [{ time, fields }] = run.probes!;
  const pure = fields.alphaG.indexOf(0);
  const [before, after] = [pure - 20, time.length - 3];
  expect(time[pure]).toBeCloseTo(0.2, 1);
  expectRising(10 * fields.c[before], fields.c[after]);
  expectRising(5 * (time[after] - time[after - 1]), time[before] - time[before - 1]);
  expectRising(1.01 * saturationPressure(fields.T[after]), fields.p[after]);
});

claim('co2-expansion-tube', 'two fronts on each side, which five equations smear', async (id) => {
  const [four, five] = await solved(id, { key: 'alphaG', coarser: 3 });
  for (const side of [-1, 1]) {
    const [ahead, between, behind] = [0.48, 0.3, 0.22].map((x) => four.valueAt(0.5 + side * x));
    expectRising(ahead, 0.02, 0.07, between, 0.09);
    expect(behind).toBeCloseTo(between, 2);
  }
  expectRising(0.4, five.peak, 0.5, four.valueAt(0.5));
  expectRising(five.step(0, 0.2), four.step(0, 0.2));
});
