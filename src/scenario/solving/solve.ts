import { endingOf, entropyVerdict } from '../../numerics/analysis/entropy/verdict.ts';
import { l1Errors } from '../../numerics/analysis/errors.ts';
import type { Fields } from '../../numerics/core/problem.ts';
import type { Simulation } from '../../numerics/driver/simulation.ts';
import { whyUnknown } from '../../numerics/engine/setup.ts';
import type { Columns, Result, RunResult } from '../format/result.ts';
import type { Scenario } from '../format/types.ts';
import { comparisonWarnings, published } from '../format/warnings.ts';
import { findShippedReference } from '../references/index.ts';
import { type CompiledRun, compileScenario, refined } from './compile.ts';
import { Recorder } from './recorder.ts';
import { fineGridReference, knownReference, type Reference } from './reference.ts';
import { screenRuns, startRun } from './start.ts';

export interface SolveOptions {
  /** Whether to look for expansion shocks. */
  entropy?: boolean;
  /** Leaves out the probes, the snapshots, the reference and the errors. */
  finalStateOnly?: boolean;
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
  const { runs, ofReference } = await solveInTurn(input, options);
  const results: RunResult[] = [];
  for (const next of runs) results.push(withPlainArrays(await next()));
  return { runs: results, ...ofReference };
}

export interface Turns {
  /** Each solves its run and keeps nothing, so that a caller may hold one run at a time. */
  runs: (() => Promise<RunResult<Float64Array>>)[];
  /** The keys of the fields of all runs but, perhaps, the first. */
  laterKeys: string[];
  ofReference: Omit<Result, 'runs'>;
}

/** Checks a scenario and solves its reference, but leaves the runs to the caller. */
export async function solveInTurn(input: unknown, options: SolveOptions): Promise<Turns> {
  const { runs, reference } = await compileScenario(input);
  const all = reference ? [reference, ...runs] : runs;
  await screenRuns(all);
  // Bad input is refused before anything runs. The grids are set up again later, to hold one at a time.
  const laterKeys: string[] = [];
  for (const compiled of all.slice(1)) {
    laterKeys.push(...Object.keys((await startRun(compiled)).stepper.fields()));
  }

  const { fields, ...ofReference } = reference ? await solveReference(reference, options) : {};
  const referenceAt = (compiled: CompiledRun, time: number): Reference | undefined => {
    const { grid, endTime } = compiled.plan.problem;
    if (!reference) return knownReference(compiled, time);
    return fields && time === endTime ? fineGridReference(fields, grid.cells) : undefined;
  };
  return {
    runs: runs.map((run) => () => solveRun(run, (time) => referenceAt(run, time), options)),
    laterKeys,
    ofReference,
  };
}

function withPlainArrays(run: RunResult<Float64Array>): RunResult {
  const plain = <Holder extends { fields: Fields }>(
    holder: Holder,
  ): Omit<Holder, 'fields'> & { fields: Columns } => ({
    ...holder,
    fields: Object.fromEntries(Object.entries(holder.fields).map(([key, all]) => [key, [...all]])),
  });
  const { x, reference, snapshots } = run;
  // The keys keep their order, and absent ones stay absent.
  return {
    ...plain(run),
    x: [...x],
    ...(reference && { reference: plain(reference) }),
    ...(snapshots && { snapshots: snapshots.map(plain) }),
  } as RunResult;
}

async function solveReference(
  compiled: CompiledRun,
  { onProgress }: SolveOptions,
): Promise<{ fields?: Fields } & Turns['ofReference']> {
  const shipped = await findShippedReference(compiled.scenario);
  if (shipped) return { fields: shipped };
  const simulation = await startRun(compiled);
  timeToEnd(simulation, (fraction) => onProgress?.('Reference', fraction));
  const { failure, warnings, stepper } = simulation;
  if (failure) return { referenceFailure: failure };
  const fields = stepper.fields();
  return warnings.length > 0 ? { fields, referenceWarnings: published(warnings) } : { fields };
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
  { entropy, finalStateOnly, onProgress }: SolveOptions,
): Promise<RunResult<Float64Array>> {
  const { label, plan, scenario } = compiled;
  const { grid } = plan.problem;
  const simulation = await startRun(compiled);
  const recorder = new Recorder(simulation, finalStateOnly ? {} : scenario);
  recorder.record();
  const seconds = timeToEnd(simulation, (fraction) => {
    recorder.record();
    onProgress?.(label, fraction);
  });
  const { failure, clock, stepper } = simulation;
  const fields = stepper.fields();
  const reference = finalStateOnly ? undefined : referenceAt(clock.time);
  return {
    label,
    status: failure ? 'failed' : 'finished',
    ...(failure && { failure }),
    warnings: published([...simulation.warnings, ...comparisonWarnings(scenario, compiled.run)]),
    time: clock.time,
    steps: clock.steps,
    ...(plan.safeguard && { retries: clock.retries }),
    maxCourant: clock.maxCourant,
    seconds,
    x: grid.centres(),
    fields,
    ...(reference && {
      reference: { kind: reference.kind, fields: reference.fields },
      error: l1Errors(fields, reference.fields, grid.dx),
    }),
    ...(!reference &&
      !finalStateOnly &&
      !scenario.reference && { noReference: whyUnknown(compiled.model, plan.problem, clock.time) }),
    ...recorder.kept,
    ...(entropy && { expansionShocks: await findExpansionShocks(compiled, simulation) }),
  };
}

async function findExpansionShocks(
  compiled: CompiledRun,
  ended: Simulation,
): Promise<number[] | null> {
  const verdict = await entropyVerdict(
    compiled,
    endingOf(ended),
    (factor) => refined(compiled, factor).plan,
  );
  return verdict.finding === 'unknown' ? null : verdict.shocks.map(({ x }) => x);
}
