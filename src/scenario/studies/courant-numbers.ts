/** The Courant numbers that a study takes when it is given none. */
import { type CompiledRun, refined } from '../solving/compile.ts';
import { startRun } from '../solving/start.ts';

const LARGE_STEPS = [0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24, 32];
const SHARES_OF_LIMIT = [0.1, 0.2, 0.3, 0.5, 0.7, 0.9];
const SAMPLE_CELLS = 100;

export async function courantNumbers(runs: CompiledRun[]): Promise<number[]> {
  if (runs.some(({ scheme }) => !scheme.limit)) return LARGE_STEPS;
  const limit = Math.max(...(await Promise.all(runs.map(limitOf))));
  return SHARES_OF_LIMIT.map((share) => Number((share * limit).toPrecision(3)));
}

/** The run's `courant` at its scheme's limit. Under a reference speed only a trial can tell. */
async function limitOf(compiled: CompiledRun): Promise<number> {
  const { scheme, options, run, plan } = compiled;
  const limit = scheme.limit?.(options).courant ?? Infinity;
  if (!run.referenceSpeed) return limit;
  const sample = refined(compiled, Math.min(1, SAMPLE_CELLS / plan.problem.grid.cells));
  const pace = { courant: limit, referenceSpeed: run.referenceSpeed };
  const simulation = await startRun({ ...sample, plan: { ...sample.plan, pace } });
  let fastest = 0;
  while (!simulation.done) {
    fastest = Math.max(fastest, simulation.stepper.fastestSpeed(simulation.clock.time));
    // The trial itself keeps well within the limit.
    pace.courant = (limit / 2) * Math.min(1, run.referenceSpeed / fastest);
    simulation.step();
  }
  return fastest > 0 ? (limit * run.referenceSpeed) / fastest : limit;
}
