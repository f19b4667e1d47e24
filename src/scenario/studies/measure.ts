import { cellAverages, l1Errors } from '../../numerics/analysis/errors.ts';
import type { Fields, Values } from '../../numerics/core/problem.ts';
import type { Simulation } from '../../numerics/driver/simulation.ts';
import { brief } from '../format/decimal.ts';
import { ScenarioError } from '../format/error.ts';
import type { RunWarning } from '../format/result.ts';
import type { Run, Scenario } from '../format/types.ts';
import { published } from '../format/warnings.ts';
import { findShippedReference } from '../references/index.ts';
import { knownReference } from '../solving/reference.ts';
import { finish, startRun } from '../solving/start.ts';
import { compileAlone } from './plan.ts';

export type Measurement =
  | {
      steps: number;
      maxCourant: number;
      errors: Values;
      warnings: RunWarning[];
      seconds?: number;
      failure?: undefined;
    }
  | { failure: string };

/** Told now and then what share of the work is done. */
export type OnProgress = (fraction: number) => void;

const PROGRESS_MS = 200;
/** A timing is the best of several batches, each long enough for a browser's coarse clock. */
const TIMING = { warmUpMs: 100, batchMs: 25, batches: 3, mostBatches: 12, settled: 0.9 };

/** The final fields of a reference run, on its own grid, and what is wrong with them. */
export interface Fine {
  fields: Fields;
  warnings: RunWarning[];
}

export async function solveReference(
  scenario: Scenario,
  reference: Run,
  onProgress: OnProgress,
): Promise<Fine> {
  const shipped = await findShippedReference({ ...scenario, reference });
  if (shipped) return { fields: shipped, warnings: [] };
  const simulation = await startRun(await compileAlone(scenario, reference));
  const failure = runToEnd(simulation, onProgress);
  if (failure) throw new ScenarioError([], `The reference run failed. ${failure}`);
  const warnings = simulation.warnings.map(({ kind, message }) => ({
    kind,
    message: `In the reference run: ${message}`,
  }));
  return { fields: simulation.stepper.fields(), warnings };
}

/** A run's errors at the end time, against `fine` or else the known solution. */
export async function measure(
  scenario: Scenario,
  run: Run,
  { fine, timed }: { fine?: Fine; timed: boolean },
  onProgress: OnProgress,
): Promise<Measurement> {
  try {
    const compiled = await compileAlone(scenario, run);
    const { grid, endTime } = compiled.plan.problem;
    const simulation = await startRun(compiled);
    const initial = simulation.save();
    const passes = timed ? 1 + TIMING.batches : 1;
    const started = performance.now();
    const failure = runToEnd(simulation, (fraction) => onProgress(fraction / passes));
    if (failure) return { failure };
    const warmMs = performance.now() - started;

    const expected = fine
      ? cellAverages(fine.fields, grid.cells)
      : knownReference(compiled, endTime)?.fields;
    const errors = l1Errors(simulation.stepper.fields(), expected ?? {}, grid.dx);
    const { steps, maxCourant } = simulation.clock;
    const warnings = [...published(simulation.warnings), ...(fine?.warnings ?? [])];
    if (!timed) return { steps, maxCourant, errors, warnings };

    const timeOnce = (): number => {
      simulation.restore(initial);
      const start = performance.now();
      finish(simulation);
      return performance.now() - start;
    };
    const milliseconds = bestTime(timeOnce, warmMs, (batch) => onProgress(batch / passes));
    return { steps, maxCourant, errors, warnings, seconds: milliseconds / 1000 };
  } catch (error) {
    // A value that one run cannot take costs that point, not the study.
    if (error instanceof ScenarioError) return { failure: error.reason };
    throw error;
  }
}

/** The milliseconds of something that has been running for `warmMs`: warmed up, and repeated. */
export function bestTime(
  timeOnce: () => number,
  warmMs: number,
  onBatch: (batch: number) => void,
): number {
  for (let warm = warmMs; warm < TIMING.warmUpMs;) warm += timeOnce();
  let best = Infinity;
  let isFalling = true;
  // While the time still falls, the compiler is still at work.
  for (let batch = 1; batch <= (isFalling ? TIMING.mostBatches : TIMING.batches); batch++) {
    onBatch(Math.min(batch, TIMING.batches));
    let [total, repeats] = [0, 0];
    for (; total < TIMING.batchMs; repeats++) total += timeOnce();
    isFalling = total / repeats < TIMING.settled * best;
    best = Math.min(best, total / repeats);
  }
  return best;
}

/** Gives the reason if the run fails. */
function runToEnd(simulation: Simulation, onProgress: OnProgress): string | undefined {
  let reported = performance.now();
  while (!simulation.done) {
    simulation.step();
    if (performance.now() - reported < PROGRESS_MS) continue;
    reported = performance.now();
    onProgress(simulation.clock.time / simulation.plan.problem.endTime);
  }
  const { failure } = simulation;
  return failure && `At t = ${brief(failure.time)}, x = ${brief(failure.x)}: ${failure.reason}`;
}
