/** A run over x and t: a field, a family's characteristics, and the exact waves. */
import { cellAverages } from '../../numerics/analysis/errors.ts';
import {
  familySpeeds,
  type Path,
  traceCharacteristics,
} from '../../numerics/analysis/waves/characteristics.ts';
import { exactWavesAt } from '../../numerics/analysis/waves/exact-waves.ts';
import { Grid } from '../../numerics/core/problem.ts';
import type { Simulation } from '../../numerics/driver/simulation.ts';
import type { InspectableStepper } from '../../numerics/engine/anatomy.ts';
import type { CompiledRun } from '../../scenario/solving/compile.ts';
import type { Recording } from './recording.ts';
import type { Job } from './scheduler.ts';

/** A field over x and t: `rows[i][j]` is its value at `time[i]` and `x[j]`. */
export interface SpaceTimeMap {
  x: Float64Array;
  time: Float64Array;
  rows: Float64Array[];
  /** Of the family asked for. Missing if it is too fast to follow over so long a run. */
  characteristics?: Path[];
}

/** Points on the exact solution's waves, and the last time at which that is known. */
export interface ExactWaves {
  jumps: Path;
  fanEdges: Path;
  until: number;
}

const SPEED_COLUMNS = 800;
const EXACT_TIMES = 80;

/** The run so far. Each row is the state that is shown for its time, also within a long step. */
export async function mapOf(
  recording: Recording,
  job: Job,
  { key, columns, rows, family }: { key: string; columns: number; rows: number; family?: number },
): Promise<SpaceTimeMap> {
  const { run, outcome } = recording;
  const { grid, endTime, boundary } = run.plan.problem;
  const { law } = run.model;
  const [coarse, fine] = [Math.ceil(columns), SPEED_COLUMNS].map(
    (most) => new Grid(grid.left, grid.right, Math.min(grid.cells, most)),
  );
  const solved = outcome.status === 'running' ? outcome.time : Infinity;
  // Steps that are short beside the rows need not be cut short.
  const hasShortSteps = outcome.longestStep < endTime / rows / 2;
  const times: number[] = [];
  const values: Float64Array[] = [];
  const speeds: Float64Array[] = [];
  for (let row = 0; row < rows; row++) {
    await job.breathe();
    const time = Math.min(solved, endTime * (row / Math.max(1, rows - 1)));
    const read = ({ clock, stepper }: Simulation): void => {
      if (clock.time <= (times.at(-1) ?? -1)) return;
      times.push(clock.time);
      values.push(cellAverages({ [key]: stepper.fields()[key] }, coarse.cells)[key]);
      const { field }: InspectableStepper = stepper;
      if (law && field && family !== undefined) speeds.push(familySpeeds(law, field, family, fine));
    };
    await (hasShortSteps ? recording.visit({ time }, job, read) : recording.at(time, job, read));
  }
  const periodic = boundary.left.type === 'periodic';
  return {
    x: coarse.centres(),
    time: Float64Array.from(times),
    rows: values,
    characteristics: traceCharacteristics({ grid: fine, periodic, time: times, rows: speeds }),
  };
}

/** The last answer, which holds while only the schemes and their steps change. */
let kept: { key: string; waves: ExactWaves } | undefined;

/** `null` where no exact solution is known. */
export async function exactWavesOf(
  { scenario, run, model, variables, plan: { problem } }: CompiledRun,
  job: Job,
): Promise<ExactWaves | null> {
  const key = JSON.stringify([{ ...scenario, runs: undefined }, run.model, run.boundary]);
  if (kept?.key === key) return kept.waves;
  const solution = model.solution?.(problem);
  // Viscosity leaves neither jumps nor edges to look for.
  if (solution?.kind !== 'exact' || model.law?.viscosity) return null;
  const waves: ExactWaves = { jumps: { x: [], time: [] }, fanEdges: { x: [], time: [] }, until: 0 };
  for (let row = 1; row <= EXACT_TIMES; row++) {
    await job.breathe();
    const time = problem.endTime * (row / EXACT_TIMES);
    const places = exactWavesAt(solution, problem, time, model.law?.voids && variables[0].key);
    if (!places) break;
    waves.until = time;
    for (const kind of ['jumps', 'fanEdges'] as const) {
      waves[kind].x.push(...places[kind]);
      waves[kind].time.push(...places[kind].map(() => time));
    }
  }
  if (waves.until === 0) return null;
  kept = { key, waves };
  return waves;
}
