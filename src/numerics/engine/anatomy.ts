import type { Grid } from '../core/problem.ts';
import type { Step, Stepper } from '../core/stepper.ts';
import type { Cells } from './cells.ts';
import type { ConservationLaw } from './conservation-law.ts';
import type { Field } from './field.ts';
import type { GivenEnd } from './given-end.ts';
import type { Limiter } from './limiters.ts';
import type { WaveRecipe } from './method.ts';
import type { SpreadingRule } from './shape.ts';
import type { Waves } from './waves.ts';

/** The waves of a given end that is read again within a step. Those that enter are laid. */
export interface LateReading {
  end: GivenEnd;
  waves: Waves;
  /** What is left of the step, and the rule of that. */
  rest: Step;
  rule: SpreadingRule;
}

/** A step that is about to be taken, laid open. It holds until the stepper next changes. */
export interface StepAnatomy extends WaveRecipe {
  step: Step;
  field: Field<ConservationLaw>;
  limiter?: Limiter;
  /** The solver and rule that another step would have. May throw a `Breakdown`. */
  recipeFor(step: Step): WaveRecipe;
  /** The state after the step, which is not taken, and not yet derived. May throw a `Breakdown`. */
  outcome(onLateReading?: (reading: LateReading) => void): Cells;
}

/** A step of a scheme that has no waves, known by what it does to linear advection. */
export interface LinearStep {
  step: Step;
  grid: Grid;
  field?: Field;
  rule: SpreadingRule;
  /** Whether the rule leaves out a TVD limiter's slopes, which depend on the data. */
  limited: boolean;
  recipeFor(step: Step): { rule: SpreadingRule };
}

/** A stepper that shows more of itself than the driver needs. */
export interface InspectableStepper extends Stepper {
  /** The cells, for a scheme that solves a `BalanceLaw`. A source can then be split off. */
  readonly field?: Field;
  /** The waves of the step that `fastestSpeed` prepared, for a scheme that has waves. */
  anatomy?(step: Step): StepAnatomy;
  /** The same step, for a scheme that has none. */
  linearised?(step: Step): LinearStep;
}
