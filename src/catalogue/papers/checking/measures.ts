/** The measurements that several tables take from their runs. */
import type { RunResult } from '../../../scenario/format/result.ts';
import type { Check } from './printed-table.ts';

type Measure = Check['measure'];

export function errorOf(run: RunResult, key: string): number {
  return run.error?.[key] ?? NaN;
}

/** The L1 error of a variable in the run with this index. */
export function error(key: string, index = 0): Measure {
  return (runs) => errorOf(runs[index], key);
}

/** The order of convergence from the run with this index to the next, which has twice its cells. */
export function order(errorIn: (run: RunResult) => number, index: number): Measure {
  return (runs) => Math.log2(errorIn(runs[index]) / errorIn(runs[index + 1]));
}

export function peak(key: string, index = 0): Measure {
  return (runs) => Math.max(...runs[index].fields[key]);
}

/** The value in the first cell whose centre lies beyond x. */
export function valueAt(
  { x: centres }: RunResult,
  values: number[] | undefined,
  x: number,
): number {
  return values?.[centres.findIndex((centre) => centre > x)] ?? NaN;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
