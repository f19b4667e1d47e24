import { expect } from 'vitest';
import { compileScenario } from '../../../../src/scenario/solving/compile.ts';
import { solve } from '../../../../src/scenario/solving/solve.ts';
import { startRun } from '../../../../src/scenario/solving/start.ts';

export const STILL = { p: 1e5, alphaG: 0.5, vG: 0, vL: 0 };

export function both(type) {
  return { left: { type }, right: { type } };
}

export function through(inlet, p) {
  return { left: { type: 'given', values: inlet }, right: { type: 'given', values: { p } } };
}

/** A ring of a few cells, unless the changes say otherwise. */
export function pipe({ model = {}, limiter = undefined, pace = { steps: 100 }, ...changes }) {
  return {
    version: 1,
    model: { type: 'two-pressure', ...model },
    domain: [0, 1],
    cells: 3,
    endTime: 1,
    initial: [STILL],
    boundary: both('periodic'),
    runs: [{ scheme: { type: 'semi-implicit', ...(limiter && { limiter }) }, ...pace }],
    ...changes,
  };
}

export async function outcome(changes) {
  return (await solve(pipe(changes))).runs[0];
}

/** The final fields of a run that must finish. */
export async function fieldsOf(changes) {
  const { failure, fields } = await outcome(changes);
  expect(failure).toBeUndefined();
  return fields;
}

export async function simulationOf(changes) {
  return startRun((await compileScenario(pipe(changes))).runs[0]);
}

export function expectNear(value, expected, relative) {
  expect(Math.abs(value / expected - 1), `${value} against ${expected}`).toBeLessThan(relative);
}

export function spread(values, expected) {
  return Math.max(...values.map((value, cell) => Math.abs(value - (expected[cell] ?? expected))));
}
