/** What the page can ask about the scenario last shown. A run is named by its index. */
import type { Jump } from '../../numerics/analysis/diffusion/jump.ts';
import type { MicroscopeReport } from '../../numerics/analysis/diffusion/microscope.ts';
import type { SchemeReport } from '../../numerics/analysis/diffusion/scheme-report.ts';
import type { Subject } from '../../numerics/analysis/diffusion/subject.ts';
import type { EntropyVerdict } from '../../numerics/analysis/entropy/report.ts';
import type { PlacedJump } from '../../numerics/analysis/waves/jumps.ts';
import type { Fields } from '../../numerics/core/problem.ts';
import type { Diagram } from '../../numerics/models/common/description.ts';
import { modelOf } from '../../scenario/format/settings.ts';
import { refined } from '../../scenario/solving/compile.ts';
import type { Distances } from '../../scenario/studies/distances.ts';
import type { Comparison } from './comparison.ts';
import { frameAt, knownSolution } from './frames.ts';
import { examineNextStep } from './next-step.ts';
import type { PlaneReport } from './phase-plane.ts';
import type { Curves, Detail, Frame, History, State } from './protocol.ts';
import type { Recording } from './recording.ts';
import { Cancelled, type Job } from './scheduler.ts';
import type { ExactWaves, SpaceTimeMap } from './space-time.ts';

type Context = Comparison & { job: Job };

/** `states` answers with about this many numbers at a time. */
const CHUNK = 500_000;

const verdicts = new WeakMap<Recording, EntropyVerdict>();

/** The page may still ask about a run that has just been removed. */
function runOf({ runs }: Context, index: number): Recording {
  if (!(index in runs)) throw new Cancelled();
  return runs[index];
}

function solvedUntil({ outcome }: Recording): number {
  return outcome.status === 'running' ? outcome.time : Infinity;
}

function clamp({ scenario }: Context, time: number): number {
  return Math.max(0, Math.min(time, scenario.endTime));
}

/** Examines the step that starts at `time` from the state shown there. */
function dissect<Result>(
  context: Context,
  run: number,
  time: number,
  examine: (subject: Subject) => Result,
): Promise<Result | null> {
  return runOf(context, run).at(
    clamp(context, time),
    context.job,
    (simulation) => examineNextStep(simulation, examine) ?? null,
  );
}

/** The nearest time after `time`, or before it, at which a step of one of these runs ends. */
async function stepTime(
  context: Context,
  time: number,
  direction: 1 | -1,
  runs: number[],
): Promise<number> {
  const now = clamp(context, time);
  const ends = [direction > 0 ? context.scenario.endTime : 0];
  for (const index of runs) {
    const run = runOf(context, index);
    const last = await run.visit({ time: now }, context.job, ({ clock }) => ({ ...clock }));
    if (direction > 0) {
      ends.push(await run.visit({ steps: last.steps + 1 }, context.job, ({ clock }) => clock.time));
    } else {
      ends.push(last.time, last.previousTime);
    }
  }
  const ahead = ends.filter((end) => (end - now) * direction > 0);
  return ahead.sort((a, b) => (a - b) * direction)[0] ?? now;
}

function frame(context: Context, time: number, detail: Detail = {}): Promise<Frame> {
  return frameAt(context, clamp(context, time), detail, context.job);
}

/** How far a user's profile lies from the reference and from each run. */
async function distances(
  context: Context,
  time: number,
  profile: Curves,
): Promise<Distances & { time: number }> {
  const { reference, runs } = await frame(context, time);
  const known = (x: Float64Array): Fields | undefined =>
    knownSolution(context)?.at(x, clamp(context, time));
  const standards = { runs, reference: reference?.kind === 'fine-grid' ? reference : known };
  const { distancesOf } = await import('../../scenario/studies/distances.ts');
  return { time, ...distancesOf(profile, context.scenario.domain, standards) };
}

/** Those that every run has come to, or failed before. */
async function snapshots(context: Context, detail: Detail = {}): Promise<Frame[]> {
  const times = [...new Set(context.scenario.snapshots)].sort((a, b) => a - b);
  const solved = Math.min(...context.runs.map(solvedUntil));
  const frames: Frame[] = [];
  for (const time of times.filter((at) => at <= solved))
    frames.push(await frame(context, time, detail));
  return frames;
}

async function histories({ runs, job }: Context): Promise<History[]> {
  const all: History[] = [];
  for (const run of runs) all.push(await run.history(job));
  return all;
}

/** The states after step `from` and those that follow it: some, or none if the run ends before. */
async function states(context: Context, index: number, from: number): Promise<State[]> {
  const run = runOf(context, index);
  const { grid } = run.run.plan.problem;
  const most = Math.ceil(CHUNK / (grid.cells * run.run.variables.length));
  const chunk: State[] = [];
  for (let step = from; chunk.length < most; step++) {
    await context.job.breathe();
    const state = await run.visit({ steps: step }, context.job, ({ clock, stepper }) =>
      clock.steps < step ? undefined : { time: clock.time, fields: stepper.fields() },
    );
    if (!state) break;
    chunk.push({ ...state, step, x: grid.centres() });
  }
  return chunk;
}

async function map(
  context: Context,
  index: number,
  key: string,
  columns: number,
  rows: number,
  family?: number,
): Promise<SpaceTimeMap> {
  const run = runOf(context, index);
  if (!run.run.variables.some((variable) => variable.key === key)) throw new Cancelled();
  const { mapOf } = await import('./space-time.ts');
  return mapOf(run, context.job, { key, columns, rows, family });
}

async function exactWaves(context: Context, index: number): Promise<ExactWaves | null> {
  const { exactWavesOf } = await import('./space-time.ts');
  return exactWavesOf(runOf(context, index).run, context.job);
}

async function phasePlane(
  context: Context,
  runs: number[],
  time: number,
  choice?: number,
  followed?: PlacedJump,
): Promise<PlaneReport | null> {
  const { planeOf } = await import('./phase-plane.ts');
  const recordings = new Map(runs.map((index) => [index, runOf(context, index)]));
  return planeOf(recordings, context.job, { time: clamp(context, time), choice, followed });
}

/** `null` for a state from which no step can be taken. */
async function scheme(
  context: Context,
  run: number,
  time: number,
  courant?: number,
  jump?: Jump,
): Promise<SchemeReport | null> {
  const { schemeReport } = await import('../../numerics/analysis/diffusion/scheme-report.ts');
  return dissect(context, run, time, (subject) => schemeReport(subject, courant, jump));
}

/** `null` also for a scheme without waves. */
async function microscope(
  context: Context,
  run: number,
  time: number,
  x?: number,
  cells?: number,
): Promise<MicroscopeReport | null> {
  const { microscope } = await import('../../numerics/analysis/diffusion/microscope.ts');
  return dissect(context, run, time, (subject) =>
    'solver' in subject ? microscope(subject, x, cells) : null,
  );
}

async function verdict(context: Context, index: number): Promise<EntropyVerdict> {
  const recording = runOf(context, index);
  const known = verdicts.get(recording);
  if (known) return known;
  const { endingOf, judgeEntropy } = await import('../../numerics/analysis/entropy/verdict.ts');
  const ending = await recording.visit({}, context.job, endingOf);
  const judging = judgeEntropy(
    recording.run,
    ending,
    (factor) => refined(recording.run, factor).plan,
  );
  for (;;) {
    await context.job.breathe();
    const { done, value } = await judging.next();
    if (!done) continue;
    verdicts.set(recording, value);
    return value;
  }
}

async function diagrams(context: Context): Promise<Diagram[]> {
  const { description, parameters } = modelOf(context.scenario);
  return (await description.diagrams?.(parameters)) ?? [];
}

export const QUERIES = {
  stepTime,
  frame,
  distances,
  snapshots,
  histories,
  states,
  map,
  exactWaves,
  phasePlane,
  scheme,
  microscope,
  verdict,
  diagrams,
};

export type QueryName = keyof typeof QUERIES;

export type Arguments<Name extends QueryName> =
  Parameters<(typeof QUERIES)[Name]> extends [Context, ...infer Rest] ? Rest : never;

export type Answer<Name extends QueryName> = Awaited<ReturnType<(typeof QUERIES)[Name]>>;
