import type { Grid } from '../core/problem.ts';
import type { Step } from '../core/stepper.ts';
import type { Limiter } from './limiters.ts';
import type { SpreadingRule } from './shape.ts';
import type { RiemannSolver } from './waves.ts';

/** Every LTS scheme is this pair: the waves of each face, and how each is laid on the grid. */
export interface WaveRecipe {
  solver: RiemannSolver;
  rule: SpreadingRule;
  /** Whether the rule lays each family in a way of its own. */
  byFamily?: boolean;
  /** Roe's waves as a limiter is to correct them: the solver's own, unless it cuts them into slices. */
  limited?: RiemannSolver;
}

export interface WaveMethod {
  /** The pair for one step, since widths may follow its Courant number. May throw a `Breakdown`. */
  recipe(step: Step, grid: Grid): WaveRecipe;
  limiter?: Limiter;
  limitStep?(dt: number, speed: number): number;
}

/** The narrowest half-width k of a stencil that holds waves of this Courant number. */
export function stencilFor(courant: number): number {
  return Math.max(1, Math.ceil(courant));
}
