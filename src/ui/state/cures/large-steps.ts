import { schemeOf } from '../../../scenario/format/settings.ts';
import type { Scenario } from '../../../scenario/format/types.ts';
import { followsSlider } from '../runs.ts';
import type { Patient } from './cure.ts';
import { exceededLimit, robustScheme } from './stability.ts';

/** The scenario with an LTS scheme in each run whose Courant number is beyond its scheme's limit. */
export function withLargeSteps(start: Scenario): Scenario {
  return start.runs.reduce((scenario, _, index) => {
    const patient: Patient = { scenario, path: ['runs', index], reached: 0 };
    if (exceededLimit(patient) === undefined) return scenario;
    return robustScheme(patient).at(0)?.apply(patient) ?? scenario;
  }, start);
}

/** Whether that would help. Beside an LTS scheme, a run beyond its limit is there to be compared. */
export function lacksLargeSteps(scenario: Scenario): boolean {
  const areAllLimited = scenario.runs
    .filter(followsSlider)
    .every((run) => schemeOf(run).description.limit);
  return areAllLimited && withLargeSteps(scenario) !== scenario;
}
