import type { JumpChoice } from '../../../numerics/analysis/diffusion/choice.ts';
import type { RunResult } from '../../../scenario/format/result.ts';
import type { Scenario } from '../../../scenario/format/types.ts';
import type { PaperId } from '../../sources/citations.ts';

/** A value to reach: within a share of itself, within a distance, or as a bound. */
export type Target =
  | { value: number; relative: number }
  | { value: number; absolute: number }
  | { atMost: number }
  | { atLeast: number };

/** A value that is only shown, with the reason why ours cannot be held to it. */
export interface Unchecked {
  value: number;
  unchecked: string;
}

/** One number that we compute. It has one of the first three targets, or `trial`, or both. */
export interface Check {
  /** What the number is, with its unit: "L1 error of ρ". */
  quantity: string;
  /** A number that this paper prints. */
  printed?: Target | Unchecked;
  /** What this paper says in words, or proves, put as a number by us. */
  stated?: Target | Unchecked;
  /** A number that another work prints. */
  elsewhere?: Target;
  /** The value from a second implementation, written apart from this one. */
  trial?: Target;
  /** Why ours misses the paper. It needs `trial` or `recorded`, so that it excuses no other value. */
  disagreement?: string;
  /** Our own value, as `disagreement` explains it. It is no evidence, and is not shown. */
  recorded?: Target;
  /** Ours, from the results of the row's scenario, in the order of its runs. */
  measure(runs: readonly RunResult[]): number | Promise<number>;
}

export interface Row {
  /** Unique in its table: "C = 4.75, 200 cells". */
  label: string;
  /** What is solved, and what the row opens in the explorer. A row that needs no run has none. */
  scenario?: Scenario;
  /** Where the explorer opens, if not on the solution at its end. */
  opening?: { view: string; time: number; jump: JumpChoice };
  /** Set if its runs are meant to break down. Otherwise a failed run misses every target. */
  breaksDown?: boolean;
  /** Set if it takes more than a few tenths of a second: it then runs on request, and not in `npm test`. */
  slow?: boolean;
  checks: readonly Check[];
}

/** A paper's table, or a set of other values to reach. */
export interface PrintedTable {
  /** Unique among all tables: "thesis-3". */
  id: string;
  paper: PaperId;
  /** Its place in the paper: "Table 3", "§4.3". */
  place: string;
  title: string;
  /** A sentence or two on the case and on how the values are measured. */
  method: string;
  rows: readonly Row[];
}
