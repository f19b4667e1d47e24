import { schemeOf } from '../../../scenario/format/settings.ts';
import type { Run, Scenario, Typed } from '../../../scenario/format/types.ts';
import type { Outcome } from '../../../worker/solver/protocol.ts';
import { followsSlider, withScheme } from '../../state/runs.ts';
import { limitOf } from './used-step.ts';

const PACE = ['courant', 'referenceSpeed', 'steps', 'dt'] as const;

/** A new run of a scheme. It keeps the pace of the others, unless that is beyond what it can bear. */
export function comparedRun(scenario: Scenario, scheme: Typed, outcomes: readonly Outcome[]): Run {
  const index = Math.max(0, scenario.runs.findIndex(followsSlider));
  const like = scenario.runs[index];
  const pace = PACE.filter((key) => key in like).map((key) => [key, like[key]] as const);
  const source = like.source === 'strang' && { source: like.source };
  const run = withScheme(scenario, { ...Object.fromEntries(pace), ...source }, scheme);

  const { description, options } = schemeOf(run);
  const own = description.limit?.(options).courant;
  if (own === undefined || run.courant === undefined) return run;
  const most = limitOf(scenario, { ...like, scheme }, outcomes.at(index))?.courant;
  if (most !== undefined && run.courant <= most) return run;
  // With no sound run to scale the limit by, the fastest wave itself must size the step.
  if (most === undefined) delete run.referenceSpeed;
  return { ...run, courant: Number((0.9 * (most ?? own)).toPrecision(2)), unlinked: true };
}
