import type { KnownSolution } from '../core/known-solution.ts';
import type { Problem } from '../core/problem.ts';
import type { ConservationLaw } from './conservation-law.ts';

/** A system of equations with its parameters set. */
export interface Model {
  /** The equations in the form that the wave engine takes. */
  law?: ConservationLaw;
  solution?(problem: Problem): KnownSolution | undefined;
}

export const SOURCE_TREATMENTS = ['unsplit', 'central', 'upwind', 'strang'] as const;

/** Under `strang` a scheme leaves the source out, and `sources/strang.ts` adds it. */
export type SourceTreatment = (typeof SOURCE_TREATMENTS)[number];

export interface Setup {
  model: Model;
  problem: Problem;
  source: SourceTreatment;
}

export function lawOf({ law }: Model): ConservationLaw {
  if (!law) throw new Error('This scheme needs a model that is a conservation law.');
  return law;
}

/** A sentence on why a model gives no solution of a problem at a time. */
export function whyUnknown(model: Model, problem: Problem, time: number): string {
  const reason = model.solution?.(problem)?.whyNot?.(time);
  if (reason) return `There is no exact solution to compare with. ${reason}`;
  return 'No exact solution is known for this model with these data, boundaries and sources.';
}
