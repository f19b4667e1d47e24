import type { Fields, Problem } from '../core/problem.ts';
import type { Stepper } from '../core/stepper.ts';

/** No run goes beyond these. They are part of the scenario format, and never tighten. */
export const RUN_LIMITS = { steps: 1e7, cellSteps: 1e11, courant: 10_000 } as const;

/** The limit on the steps of a run on this many cells. */
export function mostSteps(cells: number): number {
  return Math.min(RUN_LIMITS.steps, RUN_LIMITS.cellSteps / cells);
}

export interface CourantPace {
  courant: number;
  referenceSpeed?: number;
  /** The seed of a jittered step. */
  jitterSeed?: number;
  softStart?: boolean;
}

/** How the steps are sized. */
export type Pace = CourantPace | { steps: number } | { dt: number };

export interface RunPlan {
  problem: Problem;
  pace: Pace;
  /** Times that a step must land on, besides the end and the boundaries' switches. */
  snapshots: readonly number[];
  /** Whether a step that breaks down, or breeds false speeds, is tried again with half the Δt. */
  safeguard: boolean;
  /** Whether the true solution keeps within the range of its data. */
  hasMaximumPrinciple?: boolean;
  /** A sentence to add to a breakdown, from the last good state. */
  advice?(fields: Fields): string | undefined;
  /** A new stepper at the initial data. Throws a `Breakdown` if they are not admissible. */
  createStepper(): Stepper | Promise<Stepper>;
}

export interface Failure {
  reason: string;
  /** The time that the failed step would have reached. */
  time: number;
  x: number;
}
