import { entropyVerdict } from '../numerics/analysis/entropy-verdict.ts';
import { l1Errors } from '../numerics/analysis/errors.ts';
import type { Fields } from '../numerics/problem.ts';
import type { Failure } from '../numerics/run.ts';
import type { Simulation } from '../numerics/simulation.ts';
import { type CompiledRun, compileScenario, refined } from './compile.ts';
import { Recorder, toColumns } from './recorder.ts';
import { fineGridReference, knownReference, type Reference } from './reference.ts';
import { findShippedReference } from './references/index.ts';
import type { Result, RunResult } from './result.ts';
import { screenRuns, startRun } from './start.ts';
import type { Scenario } from './types.ts';
import { comparisonWarnings } from './warnings.ts';

export interface SolveOptions {
  /** Whether to look for expansion shocks. */
  entropy?: boolean;
  /** Told after each step how far a run has come, from 0 to 1. */
  onProgress?(label: string, fraction: number): void;
}

/** A type as TypeScript infers it for a JSON file or a plain constant, with no literals or tuples. */
type Widened<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends readonly (infer Item)[]
      ? readonly Widened<Item>[]
      : Value extends object
        ? { [Key in keyof Value]: Widened<Value[Key]> }
        : Value;

/** Runs a scenario. Rejects with a `ScenarioError` on bad input; a run that fails is a result. */
export function solve(scenario: Scenario | Widened<Scenario>): Promise<Result> {
  return solveScenario(scenario);
}

export async function solveScenario(input: unknown, options: SolveOptions = {}): Promise<Result> {
  const { runs, reference } = await compileScenario(input);
  const all = reference ? [reference, ...runs] : runs;
  await screenRuns(all);
  // Bad input is refused before anything runs. The grids are set up again later, to hold one at a time.
  for (const compiled of all.slice(1)) await startRun(compiled);

  const fine = reference && (await solveReference(reference, options));
  const results: RunResult[] = [];
  for (const compiled of runs) {
    const { grid, endTime } = compiled.plan.problem;
    const referenceAt = (time: number): Reference | undefined => {
      if (!fine) return knownReference(compiled, time);
      return fine.fields && time === endTime
        ? fineGridReference(fine.fields, grid.cells)
        : undefined;
    };
    results.push(await solveRun(compiled, referenceAt, options));
  }
  return { runs: results, ...(fine?.failure && { referenceFailure: fine.failure }) };
}

async function solveReference(
  compiled: CompiledRun,
  { onProgress }: SolveOptions,
): Promise<{ fields?: Fields; failure?: Failure }> {
  const shipped = await findShippedReference(compiled.scenario);
  if (shipped) return { fields: shipped };
  const simulation = await startRun(compiled);
  timeToEnd(simulation, (fraction) => onProgress?.('Reference', fraction));
  const { failure, stepper } = simulation;
  return failure ? { failure } : { fields: stepper.fields() };
}

/** Steps to the end, and gives the seconds that the steps alone took. */
function timeToEnd(simulation: Simulation, afterStep: (fraction: number) => void): number {
  let milliseconds = 0;
  while (!simulation.done) {
    const start = performance.now();
    simulation.step();
    milliseconds += performance.now() - start;
    afterStep(simulation.clock.time / simulation.plan.problem.endTime);
  }
  return milliseconds / 1000;
}

async function solveRun(
  compiled: CompiledRun,
  referenceAt: (time: number) => Reference | undefined,
  { entropy, onProgress }: SolveOptions,
): Promise<RunResult> {
  const { label, plan, scenario } = compiled;
  const { grid } = plan.problem;
  const simulation = await startRun(compiled);
  const recorder = new Recorder(simulation, scenario);
  recorder.record();
  const seconds = timeToEnd(simulation, (fraction) => {
    recorder.record();
    onProgress?.(label, fraction);
  });
  const { failure, clock, stepper } = simulation;
  const fields = stepper.fields();
  const reference = referenceAt(clock.time);
  return {
    label,
    status: failure ? 'failed' : 'finished',
    ...(failure && { failure }),
    warnings: [...simulation.warnings, ...comparisonWarnings(scenario, compiled.run)].map(
      ({ kind, message }) => ({ kind, message }),
    ),
    time: clock.time,
    steps: clock.steps,
    ...(plan.safeguard && { retries: clock.retries }),
    maxCourant: clock.maxCourant,
    seconds,
    x: [...grid.centres()],
    fields: toColumns(fields),
    ...(reference && {
      reference: { kind: reference.kind, fields: toColumns(reference.fields) },
      error: l1Errors(fields, reference.fields, grid.dx),
    }),
    ...recorder.kept,
    ...(entropy && { expansionShocks: await findExpansionShocks(compiled) }),
  };
}

async function findExpansionShocks(compiled: CompiledRun): Promise<number[] | null> {
  const verdict = await entropyVerdict(compiled, (factor) => refined(compiled, factor).plan);
  return verdict.finding === 'unknown' ? null : verdict.shocks.map(({ x }) => x);
}
