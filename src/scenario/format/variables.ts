import type { Variable } from '../../numerics/core/description.ts';
import { modelOf } from './settings.ts';
import type { Scenario } from './types.ts';

/** The variables of any run; the one that speaks for a run is first. */
export function variablesOf(scenario: Scenario): Variable[] {
  const all = scenario.runs.flatMap((run) => {
    const { description, parameters } = modelOf(scenario, run);
    return description.variables(parameters);
  });
  return all.filter(({ key }, index) => all.findIndex((other) => other.key === key) === index);
}
