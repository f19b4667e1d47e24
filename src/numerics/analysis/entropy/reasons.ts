import type { ConservationLaw } from '../../engine/conservation-law.ts';
import type { ModelDescription } from '../../models/common/description.ts';
import { type EntropyVerdict, type ExpansionShock, wholeCourant } from './report.ts';

/** Whether the test can judge a model at all, known before its physics is loaded. */
export function hasVerdict({ schemes }: Pick<ModelDescription, 'schemes'>): boolean {
  return schemes.includes('hll');
}

export const UNDECIDED = {
  noWaves:
    'This model has no entropy verdict: the test follows the waves of a Riemann solver, which it lacks.',
  failed: 'The run fails before its end, so there is no solution to judge.',
  exploded: 'The run has blown up, so there is no solution to judge.',
  failedWhenRefined: 'The test needs the same run on finer grids, and there it fails or blows up.',
  tooLong: 'The finer grids that the test needs would take too many steps at this Courant number.',
  tooEarly: 'By the end time, a true fan would be too narrow to tell from a jump.',
  tooClose: 'Too close to call on finer grids: a small jump is left there, which shrinks slowly.',
  onlyWhenRefined: 'Finer grids keep a jump that characteristics leave, but this one shows none.',
};

const NONE = {
  parallel: 'All characteristics are parallel here, so none can leave a jump.',
  smooth: 'On a finer grid, there is no jump that characteristics leave.',
  fading: 'Where characteristics part, the steps shrink as the grid is refined, as a fan’s must.',
};

export function explainNone(why: keyof typeof NONE, law: ConservationLaw): string {
  return NONE[why] + (law.nonconservative ? ' Only the pressure waves are tested.' : '');
}

export function explainViolation(shocks: ExpansionShock[], cells: number): string {
  const main = shocks.reduce((most, shock) => (shock.size > most.size ? shock : most));
  const others = shocks.length - 1;
  const place = `the jump at x = ${written(main.x, 4)}`;
  const jumps = others > 0 ? `${place} and ${others} more, which are` : `${place}, which is`;
  const finding = `Characteristics leave ${jumps} still there on ${cells} cells.`;
  const whole = wholeCourant(main.courant);
  const subject = others > 0 ? 'That wave’s Courant number' : 'Its Courant number';
  if (whole === undefined) {
    return `${finding} ${subject} is ${written(main.courant)}, and the scheme does not smear it out.`;
  }
  return `${finding} ${subject} sits at c = ${written(whole)}, a zero of D(c), so nothing smears it.`;
}

/** What refinement found, together with the other jumps that the run's own curve has. */
export function explainJumps(
  jumps: number[],
  { finding, reason }: Pick<EntropyVerdict, 'finding' | 'reason'>,
): string {
  if (jumps.length === 0) return reason;
  const others = jumps.length > 1 ? ` and ${jumps.length - 1} more` : '';
  const seen = `the jump at x = ${written(jumps[0], 4)}${others}`;
  if (finding === 'violation') return `${reason} On this grid they also leave ${seen}.`;
  const outlook = finding === 'none' ? ' The scheme still converges to the fan.' : '';
  return `Characteristics leave ${seen}, where a fan belongs.${outlook} ${reason}`;
}

function written(value: number, digits = 3): string {
  return String(Number(value.toPrecision(digits))).replace('-', '−');
}
