/** What `solve` gives, and `lts-explorer run --format json` prints. */
import type { WarningKind } from '../../numerics/core/warning.ts';

/** An array for each variable, by key. */
export type Columns<Column = number[]> = Record<string, Column>;

export interface RunFailure {
  reason: string;
  /** The time that the failed step would have reached. */
  time: number;
  x: number;
}

export interface RunWarning {
  kind: WarningKind;
  message: string;
}

export interface ProbeHistory {
  x: number;
  time: number[];
  /** The values of the cell that holds x. */
  fields: Columns;
}

export interface RunResult<Column = number[]> {
  label: string;
  status: 'finished' | 'failed';
  failure?: RunFailure;
  /** What is wrong with the result. A sound one has none. */
  warnings: RunWarning[];
  /** The time of `fields`: the end, or that of the last good state. */
  time: number;
  steps: number;
  /** Steps that the safeguard took back, for a run that has it. */
  retries?: number;
  /** The Courant number of the fastest wave in any step. */
  maxCourant: number;
  /** The time spent on stepping alone. */
  seconds: number;
  /** The cell centres. */
  x: Column;
  fields: Columns<Column>;
  reference?: { kind: 'exact' | 'analytical' | 'fine-grid'; fields: Columns<Column> };
  /** Why there is no `reference`, if the scenario names no run for it. */
  noReference?: string;
  /** Δx·Σ|field − reference|. */
  error?: Record<string, number>;
  probes?: ProbeHistory[];
  snapshots?: { time: number; fields: Columns<Column> }[];
  /** With `--entropy`: their positions, or null where refinement cannot tell. */
  expansionShocks?: number[] | null;
}

export interface Result {
  runs: RunResult[];
  /** Why the scenario's `reference` run failed, and so no run has errors. */
  referenceFailure?: RunFailure;
  /** What is wrong with the `reference` run, and so with every error. Absent if nothing is. */
  referenceWarnings?: RunWarning[];
}
