/** What the runs made of the slider's Courant number. */
import { schemeOf } from '../../../scenario/format/settings.ts';
import type { Run, Scenario } from '../../../scenario/format/types.ts';
import type { Outcome } from '../../../worker/solver/protocol.ts';
import { formatNumber } from '../../kit/math/format.ts';

/** Courant numbers within this share of each other are the same to a hand on the slider. */
const ALIKE = 0.02;

/** The steps that a run took, in words, unless they are what the slider says. */
export function describeSteps(outcome: Outcome, slider?: number): string | undefined {
  const { steps, maxCourant, longestStep } = outcome;
  if (steps === 0 || (slider && Math.abs(maxCourant / slider - 1) <= ALIKE)) return undefined;
  const [courant, dt] = [formatNumber(maxCourant), formatNumber(longestStep)];
  return steps === 1
    ? `One step: C = ${courant}, Δt = ${dt} s`
    : `Up to C = ${courant}, Δt = ${dt} s`;
}

export interface LimitMark {
  /** On the slider's scale. */
  courant: number;
  /** Whether it is scaled by the speeds that a run met, which change a little with the step. */
  isEstimate: boolean;
  /** Whether it binds a run. LTS schemes pass the CFL limit, which is marked for comparison. */
  binds: boolean;
}

/**
 * The slider's value at which a run's fastest wave reaches its scheme's limit. Under a reference
 * speed only a sound, finished run tells how much faster that wave is.
 */
export function limitOf(scenario: Scenario, run: Run, outcome?: Outcome): LimitMark | undefined {
  const { description, options } = schemeOf(run);
  const limit = description.limit?.(options);
  const mark = { courant: limit?.courant ?? 1, isEstimate: false, binds: limit !== undefined };
  if (!run.referenceSpeed || mark.courant === 0) return mark;
  if (outcome?.status !== 'finished' || outcome.maxCourant === 0) return undefined;
  if (outcome.warnings.some(({ kind }) => kind === 'unstable')) return undefined;
  const dx = (scenario.domain[1] - scenario.domain[0]) / (run.cells ?? scenario.cells);
  const share = (run.referenceSpeed * outcome.longestStep) / dx / outcome.maxCourant;
  return Math.abs(share - 1) <= ALIKE
    ? mark
    : { ...mark, courant: share * mark.courant, isEstimate: true };
}

/** The tightest limit of the runs at these places, or nothing while one of them cannot tell. */
export function limitMark(
  scenario: Scenario,
  indices: readonly number[],
  outcomes: readonly Outcome[],
): LimitMark | undefined {
  const marks = indices.map((index) => limitOf(scenario, scenario.runs[index], outcomes[index]));
  if (!marks.every((mark) => mark !== undefined)) return undefined;
  return marks.sort((a, b) => Number(b.binds) - Number(a.binds) || a.courant - b.courant).at(0);
}
