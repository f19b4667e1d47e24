import type { CompiledRun } from '../../scenario/solving/compile.ts';
import { estimateWork } from '../../scenario/studies/work.ts';

/** Seconds for a cell: to step it under a cheap scheme, and to set it up and draw it. */
const CELL_STEP = 4e-8;
const CELL_SETUP = 3e-6;

/** A low estimate of a run's computing time. */
export async function estimateSeconds(run: CompiledRun): Promise<number> {
  return CELL_SETUP * run.plan.problem.grid.cells + CELL_STEP * (await estimateWork(run));
}

/** The work would take longer than was allowed. */
export class TooLong extends Error {
  constructor(readonly seconds: number) {
    super();
  }
}

/**
 * Watches the pace of some work, for the costs that no estimate foresees. The function that it
 * gives is told how far the work has come, and throws `TooLong` if the rest would take too long.
 */
export function watchPace(mostSeconds: number, goal: number): (reached: number) => void {
  const started = performance.now();
  let first: number | undefined;
  return (reached) => {
    first ??= reached;
    const elapsed = (performance.now() - started) / 1000;
    // Cold code says little about the pace.
    if (elapsed < mostSeconds / 5 || reached <= first) return;
    const remaining = (elapsed * (goal - reached)) / (reached - first);
    if (remaining > mostSeconds) throw new TooLong(elapsed + remaining);
  };
}
