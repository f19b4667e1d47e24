/** A cure is a change of the scenario, offered as one click beside what is wrong with a run. */
import { ScenarioError } from '../../../scenario/format/error.ts';
import type { Run, Scenario } from '../../../scenario/format/types.ts';
import { validateScenario } from '../../../scenario/schema/validate.ts';
import { valueAt, withValue } from '../paths.ts';

/** The run to be cured. */
export interface Patient {
  scenario: Scenario;
  path: readonly ['runs', number] | readonly ['reference'];
  /** The greatest Courant number of its steps. */
  reached: number;
}

export interface Cure {
  /** The words on its button. */
  name: string;
  /** Why it works, in a sentence. */
  help: string;
  /** For a cure among alternatives that stay on offer. */
  isInUse?: boolean;
  apply(patient: Patient): Scenario;
}

export function runOf({ scenario, path }: Patient): Run {
  return valueAt(scenario, path) as Run;
}

/** The `apply` of a cure that changes only the run. */
export function changingRun(change: (run: Run, patient: Patient) => Run): Cure['apply'] {
  return (patient) => withValue(patient.scenario, patient.path, change(runOf(patient), patient));
}

/** A label would go on naming the old scheme or step. */
export function unlabelled(run: Run): Run {
  const bare = { ...run };
  delete bare.label;
  return bare;
}

/** Leaves out the cures that the model or the scheme would refuse. */
export function acceptable(cures: Cure[], patient: Patient): Cure[] {
  return cures.filter((cure) => {
    try {
      validateScenario(cure.apply(patient));
      return true;
    } catch (error) {
      if (error instanceof ScenarioError) return false;
      throw error;
    }
  });
}
