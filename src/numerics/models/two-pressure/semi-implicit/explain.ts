import { Breakdown } from '../../../core/stepper.ts';
import type { Pipe } from './pipe.ts';
import type { State } from './state.ts';

/** A phase with less than this volume fraction is named as a cause. */
const TRACE = 1e-3;

/** Puts the likely causes of a breakdown before its symptom. `state` is the last good one. */
export function explained(
  symptom: Breakdown,
  courant: number,
  state: State,
  pipe: Pipe,
): Breakdown {
  const causes: string[] = [];
  const cell = pipe.first + pipe.grid.cellAt(symptom.x);
  for (const { alpha, fluid } of state.phases) {
    const least = Math.min(...alpha.subarray(cell - 1, cell + 2));
    if (least < TRACE) {
      causes.push(`There is almost no ${fluid.name} here: a fraction of ${least.toPrecision(2)}.`);
    }
  }
  if (courant > 1 && courant < Infinity) {
    causes.push(
      `A phase crossed ${courant.toPrecision(3)} cells in this step, where the scheme allows one.`,
    );
  }
  return new Breakdown([...causes, symptom.message].join(' '), symptom.x);
}
