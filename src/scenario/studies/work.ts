import { ScenarioError } from '../format/error.ts';
import { type CompiledRun, refined } from '../solving/compile.ts';
import { estimateSteps, startRun } from '../solving/start.ts';

const SAMPLE_CELLS = 1000;

/** Cells × steps, by the first step, and without setting up a fine grid. */
export async function estimateWork(run: CompiledRun): Promise<number> {
  const { cells } = run.plan.problem.grid;
  const factor = Math.max(1, cells / SAMPLE_CELLS);
  let steps = 1;
  try {
    steps = estimateSteps(await startRun(refined(run, 1 / factor)));
  } catch (error) {
    // The run's own grid decides what is bad input.
    if (!(error instanceof ScenarioError)) throw error;
  }
  return cells * steps * factor ** (run.model.law?.viscosity ? 2 : 1);
}
