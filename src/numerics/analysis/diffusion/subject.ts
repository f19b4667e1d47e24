/** What the analysis needs of a step, be it made of waves or not. */
import type { Grid } from '../../core/problem.ts';
import type { LinearStep, StepAnatomy } from '../../engine/anatomy.ts';
import type { BalanceLaw, ConservationLaw } from '../../engine/conservation-law.ts';
import type { SpreadingRule } from '../../engine/shape.ts';

export type Subject = StepAnatomy | LinearStep;

type RoeLaw = BalanceLaw & Pick<ConservationLaw, 'roe' | 'split' | 'families'>;

/** Only Roe's matrix tells the families of a jump apart. */
export function hasRoe(law: BalanceLaw & Partial<RoeLaw>): law is RoeLaw {
  return law.roe !== undefined && law.split !== undefined;
}

export function gridOf(subject: Subject): Grid {
  return 'grid' in subject ? subject.grid : subject.field.problem.grid;
}

/** Δt/Δx. */
export function ratioOf(subject: Subject): number {
  return subject.step.dt / gridOf(subject).dx;
}

/** Whether a TVD limiter, which depends on the data, adds to the scheme that is analysed. */
export function isLimited(subject: Subject): boolean {
  return 'solver' in subject ? subject.limiter?.linear === false : subject.limited;
}

export function dependsOnFamily(subject: Subject): boolean {
  return 'solver' in subject && subject.byFamily === true;
}

/** The rule as it lays the waves of one family. */
export function forFamily(rule: SpreadingRule, family = 0): SpreadingRule {
  return (courant, shape) => rule(courant, shape, family);
}

/** Roe's solver moves each family whole, so that the rule alone sets D. No other does. */
export function dependsOnJump(subject: Subject): subject is StepAnatomy {
  return 'solver' in subject && subject.solver !== subject.field.law.roe;
}
