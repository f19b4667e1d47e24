import { proxy } from 'comlink';
import { ScenarioError } from '../../scenario/format/error.ts';
import type { Scenario } from '../../scenario/format/types.ts';
import type { Fine, OnProgress } from '../../scenario/studies/measure.ts';
import type { PlannedPoint } from '../../scenario/studies/plan.ts';
import type { Results } from '../../scenario/studies/results.ts';
import type { Study } from '../../scenario/studies/study.ts';
import type { Pool } from '../threads/pool.ts';
import type { StudyApi } from './api.ts';

export interface StudyProgress {
  /** A new object whenever a point has come. */
  results: Results;
  fraction: number;
  /** What is being solved. */
  activity: string;
}

/** A case with less than this share of the work is quick. */
const QUICK = 0.02;

/** Runs a study on a pool, and stops the pool when done. Stopping the pool ends the study. */
export async function runStudy(
  scenario: Scenario,
  study: Study,
  pool: Pool<StudyApi>,
  onProgress: (progress: StudyProgress) => void,
): Promise<Results> {
  let isOver = false;
  try {
    return await conduct(scenario, study, pool, (progress) => isOver || onProgress(progress));
  } catch (error) {
    // An error loses its class on the way from a worker.
    const isBadInput = error instanceof Error && error.name === 'ScenarioError';
    throw isBadInput ? new ScenarioError([], error.message) : error;
  } finally {
    isOver = true;
    pool.stop();
  }
}

async function conduct(
  input: Scenario,
  study: Study,
  pool: Pool<StudyApi>,
  onProgress: (progress: StudyProgress) => void,
): Promise<Results> {
  const plan = await pool.run((worker) => worker.planStudy(input, study));
  const { scenario, reference, cases, series } = plan;
  let results: Results = { plan, measurements: cases.map(() => undefined) };

  const tasks = [reference, ...cases];
  const total = tasks.reduce((sum, { work }) => sum + work, 0);
  const done = new Map<(typeof tasks)[number], number>();
  const track = (task: (typeof tasks)[number], activity: string): OnProgress => {
    const tell: OnProgress = (share) => {
      done.set(task, Math.max(done.get(task) ?? 0, share * task.work));
      const fraction = [...done.values()].reduce((sum, work) => sum + work, 0) / total;
      onProgress({ results, fraction: Math.min(1, fraction), activity });
    };
    tell(0);
    return proxy(tell);
  };

  let fine: Fine | undefined;
  if (reference.run) {
    const { run } = reference;
    const tell = track(reference, `The reference, ${run.cells} cells`);
    fine = await pool.run((worker) => worker.solveReference(scenario, run, tell));
    tell(1);
  }

  const timed = study.kind === 'efficiency';
  const measure = (task: PlannedPoint): Promise<void> =>
    pool.run(async (worker) => {
      const { cells, courant } = task.run;
      const place = study.kind === 'courant' ? `C = ${courant}` : `${cells} cells`;
      const tell = track(task, `${series[task.series].label}, ${place}`);
      const measured = await worker.measure(scenario, task.run, { fine, timed }, tell);
      results = { plan, measurements: results.measurements.with(cases.indexOf(task), measured) };
      tell(1);
    });

  const rising = cases.toSorted((a, b) => a.work - b.work);
  if (timed) {
    // One at a time, so that no two timings share a core, a cache or a memory bus.
    for (const task of rising) await measure(task);
  } else {
    // One worker begins with the quick ones, for a first picture. The rest go longest first, which
    // keeps all workers busy to the end.
    const quick = rising.filter(({ work }) => work < QUICK * total);
    const falling = rising.slice(quick.length).reverse();
    await Promise.all(falling.toSpliced(pool.size - 1, 0, ...quick).map(measure));
  }
  return results;
}
