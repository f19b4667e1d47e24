import { type DiffusionDraft, draftDiffusion } from '../../numerics/analysis/diffusion/report.ts';
import { cellAverages, l1Errors } from '../../numerics/analysis/errors.ts';
import { drifts, totalVariations } from '../../numerics/analysis/measures.ts';
import type { KnownSolution } from '../../numerics/core/known-solution.ts';
import { type Fields, Grid } from '../../numerics/core/problem.ts';
import type { Simulation } from '../../numerics/driver/simulation.ts';
import type { Scenario } from '../../scenario/format/types.ts';
import { comparisonWarnings } from '../../scenario/format/warnings.ts';
import type { CompiledRun } from '../../scenario/solving/compile.ts';
import { knownReference, ownSolution } from '../../scenario/solving/reference.ts';
import type { Comparison } from './comparison.ts';
import { courantsOf, examineNextStep, finishDiffusion } from './next-step.ts';
import type { Detail, Frame, Reference, RunFrame } from './protocol.ts';
import type { Recording } from './recording.ts';
import type { Job } from './scheduler.ts';
import { thinCurves } from './thin.ts';

/** The reference run's fields, on its own grid. */
interface FineState {
  time: number;
  fields: Fields;
}

/** A run's frame, whose D(c) waits for the other runs' jumps. */
type RunDraft = Omit<RunFrame, 'diffusion'> & { diffusion?: DiffusionDraft };

/** A click may miss its jump by this share of the chart's width. */
const AIM = 0.005;

/** The picture at a time. It has a fine-grid reference only if that is solved so far already. */
export async function frameAt(
  comparison: Comparison,
  time: number,
  detail: Detail,
  job: Job,
): Promise<Frame> {
  const fine = await fineStateAt(comparison, time, job);
  const runs: RunDraft[] = [];
  for (const recording of comparison.runs) {
    await job.breathe();
    const read = (at: Simulation): RunDraft =>
      runFrame(recording, at, detail, expectedOf(comparison, recording.run, at.clock.time, fine));
    runs.push(await recording.at(time, job, read));
  }
  const reference = fine ? fineCurves(comparison, fine, detail) : known(comparison, time, detail);
  const noReference = reference ? undefined : knownSolution(comparison)?.whyNot?.(time);
  return { time, runs: finished(comparison.scenario, runs), reference, noReference };
}

/** The runs as they stand, on their way to a later time. Their errors can wait. */
export function passingFrame(comparison: Comparison, time: number, detail: Detail): Frame {
  const runs = comparison.runs.map((run) => run.read((at) => runFrame(run, at, detail)));
  const reference = known(comparison, time, detail);
  return { time, runs: finished(comparison.scenario, runs), reference };
}

function finished(scenario: Scenario, drafts: RunDraft[]): RunFrame[] {
  const reports = finishDiffusion(
    scenario.runs,
    drafts.map(({ diffusion }) => diffusion),
  );
  const runs = drafts.map((draft, run) => ({ ...draft, diffusion: reports[run] }));
  return withComparisonWarnings(scenario, runs);
}

/** A recording outlives a change of the reference, so it cannot hold these itself. */
export function withComparisonWarnings<Report extends Pick<RunFrame, 'warnings'>>(
  scenario: Scenario,
  reports: Report[],
): Report[] {
  return reports.map((report, index) => ({
    ...report,
    warnings: [...report.warnings, ...comparisonWarnings(scenario, scenario.runs[index])],
  }));
}

async function fineStateAt(
  { scenario, fine, shipped }: Comparison,
  time: number,
  job: Job,
): Promise<FineState | undefined> {
  if (shipped && time === scenario.endTime) return { time, fields: shipped };
  if (!fine || (fine.outcome.status === 'running' && time > 0)) return undefined;
  return fine.at(time, job, ({ failure, stepper }) =>
    failure ? undefined : { time, fields: stepper.fields() },
  );
}

function runFrame(
  { run, initialSums }: Recording,
  simulation: Simulation,
  detail: Detail,
  expected?: Fields,
): RunDraft {
  const { stepper, failure, warnings } = simulation;
  const { time, steps, retries, maxCourant } = simulation.clock;
  const { problem } = run.plan;
  const { grid } = problem;
  const fields = stepper.fields();
  const [from, to] = detail.window ?? [grid.left, grid.right];
  return {
    ...thinCurves({ x: grid.centres(), fields }, detail),
    time,
    steps,
    retries,
    maxCourant,
    failure,
    warnings,
    error: expected && l1Errors(fields, expected, grid.dx),
    totalVariation: totalVariations(fields, problem),
    drift: drifts(initialSums, stepper.sums()),
    diffusion: examineNextStep(simulation, (subject) =>
      draftDiffusion(subject, detail.jump, AIM * (to - from)),
    ),
    courants: courantsOf(simulation),
  };
}

/** An exact solution can cost more than a run, and runs and slider moves mostly share theirs. */
let lastKnown: { key: string; fields?: Fields } | undefined;

/** What a run's errors are measured against, on its own grid. */
function expectedOf(
  { scenario }: Comparison,
  compiled: CompiledRun,
  time: number,
  fine?: FineState,
): Fields | undefined {
  const { run, plan } = compiled;
  if (fine?.time === time) return cellAverages(fine.fields, plan.problem.grid.cells);
  if (scenario.reference) return undefined;
  const key = JSON.stringify([{ ...scenario, runs: [] }, run.cells, run.model, run.boundary, time]);
  if (lastKnown?.key !== key) lastKnown = { key, fields: knownReference(compiled, time)?.fields };
  return lastKnown.fields;
}

function fineCurves({ scenario }: Comparison, { fields }: FineState, detail: Detail): Reference {
  const grid = new Grid(...scenario.domain, Object.values(fields)[0].length);
  return { kind: 'fine-grid', ...thinCurves({ x: grid.centres(), fields }, detail) };
}

/** The solution of the scenario's own problem, unless it names a reference run instead. */
export function knownSolution({ scenario, runs }: Comparison): KnownSolution | undefined {
  if (scenario.reference) return undefined;
  return ownSolution(runs.map(({ run }) => run));
}

/** The known solution: at each pixel, or at the cell centres where every point is wanted. */
function known(comparison: Comparison, time: number, detail: Detail): Reference | undefined {
  const { scenario } = comparison;
  const solution = knownSolution(comparison);
  if (!solution) return undefined;
  const [left, right] = scenario.domain;
  const { pixels, window: [from, to] = [left, right] } = detail;
  const x = pixels
    ? new Grid(Math.max(left, from), Math.min(right, to), 2 * Math.ceil(pixels)).centres()
    : new Grid(left, right, scenario.cells).centres();
  const fields = solution.at(x, time);
  return fields && { kind: solution.kind, ...thinCurves({ x, fields }, detail) };
}
