import { type Formula, type FormulaParameter, isWithin } from '../../core/description.ts';
import type { Grid } from '../../core/problem.ts';
import { Breakdown } from '../../core/stepper.ts';
import { RUN_LIMITS } from '../../driver/run-plan.ts';

/** What a width or a β may depend on: the step's Courant number, Δx and the domain's length. */
export const STEP_VARIABLES = ['C', 'dx', 'L'];

export const STENCIL_WIDTH: FormulaParameter = {
  kind: 'formula',
  key: 'width',
  name: 'Half-width',
  symbol: 'k',
  unit: 'cells',
  help: 'How far the stencil reaches each way; left empty, it is the Courant number rounded up.',
  variables: STEP_VARIABLES,
  range: { above: 0, max: RUN_LIMITS.courant },
};

/** Where nothing moves C is 0, and a width such as ceil(C/3) is then its limit from above. */
export function courantForOptions(courant: number): number {
  // The last digits are the step's rounding, which must not tip a ceil() from step to step.
  return Math.max(Number(courant.toPrecision(13)), 1e-9);
}

/** An option's value in a step of this Courant number. */
export function optionInStep(
  option: FormulaParameter,
  formula: Formula,
  courant: number,
  grid: Grid,
): number {
  const value = formula.evaluate(courantForOptions(courant), grid.dx, grid.length);
  if (isWithin(value, option.range ?? {})) return value;
  const { min, above, max } = option.range ?? {};
  const lower = min === undefined ? `above ${above}` : `at least ${min}`;
  const found = Number.isNaN(value) ? 'not a number' : Number(value.toPrecision(4));
  throw new Breakdown(
    `At C = ${Number(courant.toPrecision(4))} the scheme's "${option.key}" is ${found}, ` +
      `but it must be ${lower} and at most ${max}.`,
    grid.left,
  );
}
