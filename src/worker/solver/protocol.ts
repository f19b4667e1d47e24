/** What the page asks of the solver's worker, and what it gets back. */
import type { JumpChoice } from '../../numerics/analysis/diffusion/choice.ts';
import type { DiffusionReport } from '../../numerics/analysis/diffusion/report.ts';
import type { Fields, Values } from '../../numerics/core/problem.ts';
import type { Warning } from '../../numerics/core/warning.ts';
import type { Failure } from '../../numerics/driver/run-plan.ts';
import type { ScenarioError } from '../../scenario/format/error.ts';
import type { Scenario } from '../../scenario/format/types.ts';

/** How much of a curve the screen can show. Thinning keeps the extremes within each pixel. */
export interface Detail {
  /** The chart's width. Leave it out for every point. */
  pixels?: number;
  /** The part of the domain that is zoomed into. */
  window?: [number, number];
  /** The variables wanted. Leave it out for all. */
  keys?: string[];
  /** The jump that D(c) is drawn for. Leave it out for the strongest expansion. */
  jump?: JumpChoice;
}

/** The picture wanted. Runs that an earlier request has solved are not solved again. */
export interface Request extends Detail {
  scenario: Scenario;
  /** Clamped to the run, so Infinity means the end. */
  time: number;
  /** Answer `held`, and give up, as soon as the computing time is estimated to exceed this. */
  mostSeconds?: number;
  /** Compute a fine-grid reference where none is known or shipped, or a slow `reference` run. */
  computeReference?: boolean;
}

/** Fields over shared abscissae. Every value is finite. */
export interface Curves {
  x: Float64Array;
  fields: Fields;
}

export interface Reference extends Curves {
  kind: 'exact' | 'analytical' | 'fine-grid';
}

/** A run at the time shown, or its last good state if it failed before. */
export interface RunFrame extends Curves {
  time: number;
  steps: number;
  /** Steps that the safeguard took back. */
  retries: number;
  maxCourant: number;
  /** Present if the run failed before the time shown. */
  failure?: Failure;
  /** Those that have arisen by the time shown. */
  warnings: readonly Warning[];
  /** The L1 error of each variable that the reference has. */
  error?: Values;
  totalVariation: Values;
  /** The relative change of each conserved sum, net of what boundaries and sources supplied. */
  drift: Values;
  diffusion?: DiffusionReport;
  /** The next step's two Courant numbers, where sound is implicit. */
  courants?: { acoustic: number; material: number };
}

export interface Frame {
  /** Below the time asked for while the runs are on their way there. */
  time: number;
  /** In the order of the scenario's runs. */
  runs: RunFrame[];
  reference?: Reference;
  /** Why a solution that the model knows for other data or times is missing. */
  noReference?: string;
}

/** How far a run has been solved, whatever the time shown. */
export interface Outcome {
  status: 'running' | 'finished' | 'failed';
  time: number;
  steps: number;
  retries: number;
  maxCourant: number;
  /** The greatest Δt so far. */
  longestStep: number;
  failure?: Failure;
  warnings: readonly Warning[];
}

/**
 * `solving` up to the time asked for, `finishing` from there to the end, `refining` the reference,
 * and then `done`; or `stopped` on the way. Stages that take under 100 ms send no progress.
 */
export type Stage = 'solving' | 'finishing' | 'refining' | 'done' | 'stopped';

export interface Progress {
  type: 'progress';
  stage: Stage;
  /** The share of this stage that is done. */
  fraction: number;
  /** A new picture. Without one, the last stands. */
  frame?: Frame;
  outcomes: Outcome[];
  /** Whether `computeReference` would give errors that are now missing. */
  offersReference: boolean;
  /** Why the reference run broke down, so that later times have no errors. */
  referenceFailure?: Failure;
  /** What is wrong with the reference run, and so with every error. */
  referenceWarnings?: readonly Warning[];
}

export type Update =
  | Progress
  | { type: 'held'; seconds: number }
  | ({ type: 'invalid' } & Pick<ScenarioError, 'message' | 'path' | 'reason' | 'place'>)
  /** The worker died. The next request starts a new one. */
  | { type: 'crashed'; message: string };

export interface Series {
  time: Float64Array;
  values: Float64Array;
}

/** A run's course so far. It has each of the first thousand steps, and a thousand more at most. */
export interface History {
  dt: Series;
  totalVariation: Record<string, Series>;
  /** The conserved sums, and their drifts as in `RunFrame`, by name. */
  sums: Record<string, Series>;
  drift: Record<string, Series>;
  /** The integral of the `entropy` field, for the models that have one. */
  entropy?: Series;
  /** For each of the scenario's probes, each variable. */
  probes: Record<string, Series>[];
}

/** A run's state after one of its steps, in every cell. */
export interface State extends Curves {
  time: number;
  step: number;
}
