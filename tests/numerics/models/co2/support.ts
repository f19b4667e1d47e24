import fc from 'fast-check';
import { expect } from 'vitest';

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
