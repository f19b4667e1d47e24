import type { Fields } from '../../numerics/core/problem.ts';
import { ScenarioError } from '../../scenario/format/error.ts';
import type { Scenario } from '../../scenario/format/types.ts';
import { findShippedReference } from '../../scenario/references/index.ts';
import {
  type CompiledRun,
  type CompiledScenario,
  compileScenario,
} from '../../scenario/solving/compile.ts';
import { screenRuns } from '../../scenario/solving/start.ts';
import { fineGridRun } from '../../scenario/studies/standard-runs.ts';
import { estimateSeconds, TooLong } from './cost.ts';
import type { Request } from './protocol.ts';
import { Recording } from './recording.ts';
import type { Job } from './scheduler.ts';

/** For the checkpoints of all runs together. */
const CHECKPOINT_BYTES = 48e6;
/** A scenario's reference run is solved without asking if it takes no longer. */
export const UNASKED_REFERENCE_SECONDS = 3;
/** How much finer than the finest run a reference is, if the scenario names none. */
const REFINEMENT = 8;

/** A scenario's runs, and what they are measured against. */
export interface Comparison {
  scenario: Scenario;
  runs: Recording[];
  /** The reference run, if it is being solved. */
  fine?: Recording;
  /** The reference run's final fields, if they are shipped. */
  shipped?: Fields;
  /** Whether there is a reference run that `computeReference` would solve. */
  canRefine: boolean;
}

/** Sets up comparisons, and carries over the runs that one shares with the last. */
export class ComparisonCache {
  private recordings = new Map<string, Recording>();

  async open(request: Request, job: Job): Promise<Comparison> {
    const compiled = await compileScenario(request.scenario);
    const { scenario } = compiled;
    await screenRuns(compiled.runs);
    if (request.mostSeconds !== undefined) {
      let seconds = 0;
      for (const run of compiled.runs) seconds += await estimateSeconds(run);
      if (seconds > request.mostSeconds) throw new TooLong(seconds);
    }

    const kept = new Map<string, Recording>();
    const record = async (run: CompiledRun): Promise<Recording> => {
      await job.breathe();
      const key = keyOf(run);
      const known = kept.get(key) ?? this.recordings.get(key);
      const recording = known ?? (await Recording.start(run, scenario.probes));
      kept.set(key, recording);
      return recording;
    };
    const runs: Recording[] = [];
    for (const run of compiled.runs) runs.push(await record(run));

    const shipped = await findShippedReference(scenario);
    const reference = compiled.reference ?? (await standardReference(compiled));
    const isQuick = async (run: CompiledRun): Promise<boolean> =>
      run === compiled.reference && (await estimateSeconds(run)) < UNASKED_REFERENCE_SECONDS / 2;
    const wanted = reference && (request.computeReference || (await isQuick(reference)));
    const fine = wanted ? await record(reference) : undefined;

    job.check();
    this.recordings = kept;
    for (const { checkpoints } of kept.values())
      checkpoints.setBudget(CHECKPOINT_BYTES / kept.size);
    return { scenario, runs, fine, shipped, canRefine: reference !== undefined };
  }
}

/** All that decides a run's course and its history. */
function keyOf({ scenario, run }: CompiledRun): string {
  const problem = {
    ...scenario,
    title: undefined,
    note: undefined,
    exercise: undefined,
    runs: undefined,
    reference: undefined,
  };
  return JSON.stringify([problem, { ...run, label: undefined, unlinked: undefined }]);
}

/** A reference run for a scenario that has neither one of its own nor a known solution. */
async function standardReference(compiled: CompiledScenario): Promise<CompiledRun | undefined> {
  const { scenario, runs } = compiled;
  const { model, plan } = runs[0];
  const { grid, endTime } = plan.problem;
  if (model.solution?.(plan.problem)?.at(Float64Array.of(grid.left), endTime)) return undefined;
  const cells = REFINEMENT * Math.max(...runs.map((run) => run.plan.problem.grid.cells));
  const reference = fineGridRun(scenario, cells);
  try {
    return reference && (await compileScenario({ ...scenario, runs: [reference] })).runs[0];
  } catch (error) {
    // Our own suggestion is past a limit, which is no fault of the scenario.
    if (error instanceof ScenarioError) return undefined;
    throw error;
  }
}
