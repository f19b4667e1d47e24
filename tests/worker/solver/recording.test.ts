import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellAverages } from '../../../src/numerics/analysis/errors.ts';
import { totalVariation } from '../../../src/numerics/analysis/measures.ts';
import { compileScenario } from '../../../src/scenario/solving/compile.ts';
import { Recording } from '../../../src/worker/solver/recording.ts';
import { Scheduler } from '../../../src/worker/solver/scheduler.ts';
import { thinCurves } from '../../../src/worker/solver/thin.ts';
import { SOD, sum, withRun } from '../../scenario/support.ts';

const data = fc
  .array(fc.integer({ min: -1000, max: 1000 }), { minLength: 1, maxLength: 300, size: 'max' })
  .map((values) => Float64Array.from(values));
const count = fc.integer({ min: 1, max: 40 });

test('thinning keeps the extremes and the ends, and adds no variation', () => {
  const keeps = fc.property(data, count, (u, pixels) => {
    const { x, fields } = thinCurves({ x: u.map((_, j) => j), fields: { u } }, { pixels });
    expect(x.length).toBe(Math.min(u.length, 2 * pixels));
    expect([x[0], x.at(-1)]).toEqual([0, u.length - 1]);
    expect([Math.min(...fields.u), Math.max(...fields.u)]).toEqual([
      Math.min(...u),
      Math.max(...u),
    ]);
    expect(totalVariation(fields.u, false)).toBeLessThanOrEqual(totalVariation(u, false));
    expect(fields.u.buffer).not.toBe(u.buffer);
  });
  fc.assert(keeps, { seed: 1 });
});

test('a window keeps one point beyond each edge', () => {
  const x = new Float64Array(100).map((_, j) => j);
  const detail = { pixels: 10, window: [10.5, 13.5], keys: ['u'] };
  const kept = Float64Array.of(10, 11, 12, 13, 14);
  expect(thinCurves({ x, fields: { u: x, p: x } }, detail)).toEqual({
    x: kept,
    fields: { u: kept },
  });
});

test('cell averages between any two grids are those of their common refinement', () => {
  const agrees = fc.property(data, count, (u, cells) => {
    const common = [...u].flatMap((value) => Array(cells).fill(value));
    cellAverages({ u }, cells).u.forEach((average, cell) => {
      const parts = common.slice(cell * u.length, (cell + 1) * u.length);
      expect(average).toBeCloseTo(sum(parts) / u.length, 9);
    });
  });
  fc.assert(agrees, { seed: 1, numRuns: 50 });
});

test.each([0, 2000, 10_000])('a recording replays within a budget of %d bytes', async (budget) => {
  const { runs } = await compileScenario(withRun({ courant: 0.2 }, SOD));
  const recording = await Recording.start(runs[0]);
  recording.checkpoints.setBudget(budget);
  const job = new Scheduler().start(0);
  const density = (time) => recording.at(time, job, ({ stepper }) => stepper.fields().rho);
  const early = await density(0.1);
  for (const time of [0.25, 0.03, 0.2, 0.15, 0.24, 0.01]) await density(time);
  expect(await density(0.1)).toEqual(early);
  let bytes = 0;
  recording.checkpoints.latest(({ steps }) => {
    bytes += recording.checkpoints.latest((clock) => clock.steps === steps).state.byteLength;
  });
  expect(bytes).toBeLessThanOrEqual(budget);
  expect(bytes).toBeGreaterThanOrEqual(budget / 2);
});

test('the most urgent job gets the next slice, and the oldest among equals', async () => {
  const scheduler = new Scheduler();
  const order = [];
  const work = async (name, rank) => {
    const job = scheduler.start(rank);
    for (const slice of [1, 2]) {
      await job.pause();
      order.push(name + slice);
    }
  };
  await Promise.all([work('c', 1), work('a', 0), work('b', 0)]);
  expect(order).toEqual(['a1', 'a2', 'b1', 'b2', 'c1', 'c2']);
});
