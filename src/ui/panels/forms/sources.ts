/** A source that is typed in the app starts with `strang`, which is stable at any step. */
import type { Path } from '../../../scenario/format/error.ts';
import { boundariesOf, modelOf, schemeOf } from '../../../scenario/format/settings.ts';
import type { Run, Scenario } from '../../../scenario/format/types.ts';
import { withValue } from '../../state/paths.ts';

function hasSourceFormula(scenario: Scenario, run: Run): boolean {
  const { description, parameters } = modelOf(scenario, run);
  return description.parameters.some(
    (parameter) =>
      parameter.kind === 'formula' &&
      parameter.isSource &&
      Number(parameters[parameter.key] ?? 0) !== 0,
  );
}

/** Steady ghosts were chosen for an explicit source. */
function suitsStrang(scenario: Scenario, run: Run): boolean {
  const ends = Object.values(boundariesOf(scenario, run));
  const isTaken = schemeOf(run).description.sources?.includes('strang') ?? true;
  return isTaken && ends.every(({ ghosts }) => ghosts !== 'steady');
}

/** Sets a model's parameter. A run that gains its first source gains `strang`, and loses both. */
export function withModelValue(scenario: Scenario, path: Path, value: unknown): Scenario {
  const next = withValue(scenario, path, value);
  const follow = (run: Run, old: Run = run): Run => {
    const has = hasSourceFormula(next, run);
    if (has === hasSourceFormula(scenario, old)) return run;
    if (!has) return run.source === 'strang' ? withValue(run, ['source'], undefined) : run;
    return run.source === undefined && suitsStrang(next, run) ? { ...run, source: 'strang' } : run;
  };
  const runs = next.runs.map((run, index) => follow(run, scenario.runs[index]));
  const reference = next.reference && follow(next.reference, scenario.reference);
  return withValue({ ...next, runs }, ['reference'], reference);
}
