import { type Boundary, imposedAt, type Schedule, type Side, type Values } from './problem.ts';
import { Breakdown } from './stepper.ts';

/** A number as a sentence quotes it. */
export function quoted(value: number): number {
  return Number(value.toPrecision(4));
}

/** What the boundary at x imposes at a time. Throws a `Breakdown` if a formula has run out of values. */
export function imposedOn(boundary: Boundary, side: Side, x: number, time: number): Values {
  const values = imposedAt(boundary, time);
  for (const key in values) {
    if (Number.isFinite(values[key])) continue;
    const last = quoted(lastTimeWithValue(boundary.values[key], time));
    const reason = `The ${side} boundary's formula for ${key} has no value after t = ${last}.`;
    throw new Breakdown(reason, x);
  }
  return values;
}

/** Bisects between the start of a piece, where it has a value, and a time where it has none. */
function lastTimeWithValue(schedule: Schedule, without: number): number {
  const piece = schedule.findIndex(({ until }) => without < until);
  let last = schedule[piece - 1]?.until ?? 0;
  for (let pass = 0; pass < 50; pass++) {
    const middle = (last + without) / 2;
    if (Number.isFinite(schedule[piece].value.evaluate(middle))) last = middle;
    else without = middle;
  }
  return last;
}
