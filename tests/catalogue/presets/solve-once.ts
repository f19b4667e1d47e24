import type { Result } from '../../../src/scenario/format/result.ts';
import type { Scenario } from '../../../src/scenario/format/types.ts';
import { solveScenario } from '../../../src/scenario/solving/solve.ts';

/** Keys that leave the solution as it is. */
const IDLE = ['title', 'label', 'unlinked'];
const solved = new Map<string, Result>();

/** Solves a scenario, but not again a run that an earlier row, table or preset had. */
export async function solveOnce(scenario: Scenario): Promise<Result> {
  const parts = scenario.reference
    ? [scenario]
    : scenario.runs.map((run) => ({
        ...scenario,
        cells: run.cells ?? scenario.cells,
        runs: [run],
      }));
  const runs = [];
  for (const part of parts) {
    const key = JSON.stringify(part, (name, value) => (IDLE.includes(name) ? undefined : value));
    if (!solved.has(key)) solved.set(key, await solveScenario(part));
    runs.push(...solved.get(key)!.runs);
  }
  return { runs };
}
