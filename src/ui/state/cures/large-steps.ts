import type { Scenario } from '../../../scenario/format/types.ts';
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
