import fc from 'fast-check';
import { expect } from 'vitest';
import { compileScenario } from '../../../../src/scenario/solving/compile.ts';
import { finish, startRun } from '../../../../src/scenario/solving/start.ts';

export function expectNear(actual: number, expected: number, relative: number) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(relative * Math.abs(expected));
}

/** Evenly spread, where `fc.double` crowds towards zero. */
export function between(min: number, max: number) {
  return fc.integer({ min: 0, max: 1e9 }).map((k) => min + ((max - min) * k) / 1e9);
}

export function logBetween(min: number, max: number) {
  return between(Math.log(min), Math.log(max)).map(Math.exp);
}

export async function start(scenario) {
  const { runs } = await compileScenario(scenario);
  return Promise.all(runs.map(startRun));
}

export function expectConserved(simulation) {
  const before = simulation.stepper.sums();
  finish(simulation)
    .stepper.sums()
    .forEach(({ value, supplied, scale }, k) => {
      // Momentum may end near zero, so it is measured against the mass at 100 m/s.
      const size = Math.max(scale, 100 * before[0].scale * Number(k === 1));
      expect(Math.abs(value - supplied - before[k].value)).toBeLessThan(1e-12 * size);
    });
}
