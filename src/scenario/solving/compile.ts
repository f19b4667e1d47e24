import type { Parameter, Settings, Variable, Written } from '../../numerics/core/description.ts';
import { type Boundary, Grid, type Problem, type Schedule } from '../../numerics/core/problem.ts';
import type { Pace, RunPlan } from '../../numerics/driver/run-plan.ts';
import type { Model, SourceTreatment } from '../../numerics/engine/setup.ts';
import { withSource } from '../../numerics/engine/sources/with-source.ts';
import type { ModelDescription } from '../../numerics/models/common/description.ts';
import type { SchemeDescription } from '../../numerics/schemes/common/scheme.ts';
import type { Path } from '../format/error.ts';
import { boundariesOf, labelOf, modelOf, schemeOf, withDefaults } from '../format/settings.ts';
import type {
  BoundaryValue,
  Expression,
  Run,
  Scenario,
  ScenarioBoundary,
} from '../format/types.ts';
import { compileFormula } from '../formula/index.ts';
import { compileSetting } from '../formula/setting.ts';
import { initialFormula } from '../formula/tabulated.ts';
import { validateScenario } from '../schema/validate.ts';

/** A run with all that it takes from its scenario, ready to start. */
export interface CompiledRun {
  scenario: Scenario;
  run: Run;
  /** Where the run stands in the scenario. */
  path: Path;
  label: string;
  description: ModelDescription;
  parameters: Written;
  variables: readonly Variable[];
  model: Model;
  scheme: SchemeDescription;
  options: Written;
  /** The options with their formulas compiled. */
  settings: Settings;
  source: SourceTreatment;
  plan: RunPlan;
}

export interface CompiledScenario {
  scenario: Scenario;
  runs: CompiledRun[];
  reference?: CompiledRun;
}

/** Validates a scenario and loads its model. Nothing is computed on the grid yet. */
export async function compileScenario(input: unknown): Promise<CompiledScenario> {
  const scenario = validateScenario(input);
  const runs = await Promise.all(
    scenario.runs.map((run, index) => compileRun(scenario, run, ['runs', index])),
  );
  const reference =
    scenario.reference && (await compileRun(scenario, scenario.reference, ['reference']));
  return { scenario, runs, reference };
}

async function compileRun(scenario: Scenario, run: Run, path: Path): Promise<CompiledRun> {
  const { description, parameters } = modelOf(scenario, run);
  const { description: scheme, options } = schemeOf(run);
  const parts = {
    scenario,
    run,
    path,
    label: labelOf(scenario, run),
    description,
    parameters,
    variables: description.variables(parameters),
    model: await description.create(compileSettings(description.parameters, parameters)),
    scheme,
    options,
    settings: compileSettings(scheme.options, options),
    source: run.source ?? 'unsplit',
  };
  return withProblem(parts, problemOf(scenario, run));
}

/** The run, planned for a problem. */
export function withProblem(parts: Omit<CompiledRun, 'plan'>, problem: Problem): CompiledRun {
  const { scenario, run, description, model, scheme, options, settings, source } = parts;
  const setup = { model, problem, source };
  const plan: RunPlan = {
    problem,
    pace: paceOf(run),
    snapshots: scenario.snapshots ?? [],
    safeguard: run.safeguard ?? false,
    hasMaximumPrinciple: model.law?.size === 1 && !model.law.source,
    advice: (fields) => description.advice?.(fields, options),
    createStepper: async () => withSource(await scheme.createStepper(settings, setup), setup),
  };
  return { ...parts, plan };
}

/** The run on `factor` times the cells. `steps` and `dt` follow Δx, or Δx² under viscosity. */
export function refined(compiled: CompiledRun, factor: number): CompiledRun {
  const { grid } = compiled.plan.problem;
  const cells = Math.max(1, Math.round(grid.cells * factor));
  const scale = (cells / grid.cells) ** (compiled.model.law?.viscosity ? 2 : 1);
  const run = { ...compiled.run, cells };
  if (run.steps !== undefined) run.steps = Math.max(1, Math.round(run.steps * scale));
  if (run.dt !== undefined) run.dt /= scale;
  const problem = { ...compiled.plan.problem, grid: new Grid(grid.left, grid.right, cells) };
  return withProblem({ ...compiled, run }, problem);
}

export function compileSettings(parameters: readonly Parameter[], written: Written): Settings {
  const settings = { ...written };
  for (const parameter of parameters) {
    const value = written[parameter.key];
    if (value === undefined) continue;
    if (parameter.kind === 'formula') {
      settings[parameter.key] = compileSetting(value as Expression, parameter.variables);
    } else if (parameter.kind === 'list') {
      settings[parameter.key] = (value as (string | Written)[]).map((item) =>
        typeof item === 'string' ? item : withDefaults(parameter.fields, item),
      );
    }
  }
  return settings;
}

function paceOf({
  courant,
  steps = 1,
  dt,
  referenceSpeed,
  jitter,
  seed = 1,
  softStart,
}: Run): Pace {
  if (courant === undefined) return dt === undefined ? { steps } : { dt };
  return { courant, referenceSpeed, jitterSeed: jitter ? seed : undefined, softStart };
}

function mapValues<From, To>(
  record: Record<string, From | undefined>,
  map: (value: From, key: string) => To,
): Record<string, To> {
  const entries = Object.entries(record) as [string, From][];
  return Object.fromEntries(entries.map(([key, value]) => [key, map(value, key)]));
}

function problemOf(scenario: Scenario, run: Run): Problem {
  const { domain, endTime, initial } = scenario;
  const { left, right } = boundariesOf(scenario, run);
  return {
    grid: new Grid(...domain, run.cells ?? scenario.cells),
    endTime,
    initial: initial.map(({ until = domain[1], ...values }) => ({
      until,
      values: mapValues(values, (value: Expression, key) => initialFormula(scenario, key, value)),
    })),
    boundary: { left: boundaryOf(left), right: boundaryOf(right) },
  };
}

function boundaryOf({ type, values = {}, ghosts = 'copy' }: ScenarioBoundary): Boundary {
  return { type, values: mapValues(values, scheduleOf), ghosts };
}

function scheduleOf(written: BoundaryValue): Schedule {
  const pieces = Array.isArray(written) ? written : [{ value: written }];
  return pieces.map(({ until = Infinity, value }, index) => ({
    until: index === pieces.length - 1 ? Infinity : until,
    value: compileFormula(value, ['t']),
  }));
}
