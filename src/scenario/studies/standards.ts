/** Solves a scenario for a user's results to be measured against. */
import { Grid } from '../../numerics/core/problem.ts';
import { ScenarioError } from '../format/error.ts';
import type { RunResult } from '../format/result.ts';
import type { Scenario } from '../format/types.ts';
import { compileScenario } from '../solving/compile.ts';
import { ownSolution } from '../solving/reference.ts';
import { solveScenario } from '../solving/solve.ts';
import type { Standards } from './distances.ts';
import { solveReference } from './measure.ts';

export interface FinalStandards extends Standards {
  runs: (Standards['runs'][number] & Pick<RunResult, 'label' | 'failure'>)[];
  /** Why there is no reference, if the scenario's reference run failed. */
  referenceFailure?: string;
  /** What is wrong with a run or the reference, in sentences. */
  warnings: string[];
}

export async function standardsAtEnd(
  scenario: Scenario,
  onProgress: (label: string, fraction: number) => void,
): Promise<FinalStandards> {
  const compiled = await compileScenario(scenario);
  const result = await solveScenario({ ...scenario, reference: undefined }, { onProgress });
  const runs = result.runs.map(({ label, failure, x, fields }) => ({
    label,
    failure,
    x: Float64Array.from(x),
    fields: Object.fromEntries(
      Object.entries(fields).map(([key, values]) => [key, Float64Array.from(values)]),
    ),
  }));
  const warnings = result.runs.flatMap((run) =>
    run.warnings.map(({ message }) => `${run.label}: ${message}`),
  );
  if (!scenario.reference) {
    const solution = ownSolution(compiled.runs);
    return { runs, warnings, reference: (x) => solution?.at(x, scenario.endTime) };
  }
  try {
    const { fields, warnings: ofReference } = await solveReference(
      scenario,
      scenario.reference,
      (fraction) => onProgress('Reference', fraction),
    );
    const x = new Grid(...scenario.domain, Object.values(fields)[0].length).centres();
    warnings.push(...ofReference.map(({ message }) => message));
    return { runs, warnings, reference: { x, fields } };
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    return { runs, warnings, referenceFailure: error.message };
  }
}
