import type { Fields } from './problem.ts';

export interface KnownSolution {
  /** An `analytical` solution solves a simpler model, so errors against it do not tend to zero. */
  kind: 'exact' | 'analytical';
  /** Some or all of the variables at the points x, or nothing for a time that it does not cover. */
  at(x: Float64Array, time: number): Fields | undefined;
  /** A sentence on why `at` gives nothing for a time, if it can tell. */
  whyNot?(time: number): string | undefined;
}
