import type { Parameter, Variable, Written } from '../../numerics/core/description.ts';
import type { ModelDescription } from '../../numerics/models/common/description.ts';
import { MODELS, SCHEMES } from '../../numerics/models/index.ts';
import type { SchemeDescription } from '../../numerics/schemes/common/scheme.ts';
import { brief } from './decimal.ts';
import { quote, ScenarioError } from './error.ts';
import type { Boundaries, Run, Scenario } from './types.ts';

export function withDefaults(parameters: readonly Parameter[], written: Written): Written {
  const filled = { ...written };
  for (const { key, default: fallback } of parameters) {
    if (filled[key] === undefined && fallback !== undefined) filled[key] = fallback;
  }
  return filled;
}

function find<Description extends { type: string }>(
  descriptions: readonly Description[],
  type: string,
): Description {
  const found = descriptions.find((description) => description.type === type);
  if (!found) throw new ScenarioError(['type'], `${quote(type)} is unknown.`);
  return found;
}

/** The model with its parameters: the run's own, over the scenario's, over the defaults. */
export function modelOf(
  { model }: Pick<Scenario, 'model'>,
  run?: Pick<Run, 'model'>,
): { description: ModelDescription; parameters: Written } {
  const description = find<ModelDescription>(MODELS, model.type);
  const parameters = withDefaults(description.parameters, { ...model, ...run?.model });
  return { description, parameters };
}

export function schemeOf({ scheme }: Pick<Run, 'scheme'>): {
  description: SchemeDescription;
  options: Written;
} {
  const description = find<SchemeDescription>(SCHEMES, scheme.type);
  return { description, options: withDefaults(description.options, scheme) };
}

/** The schemes that the model takes with these parameters. */
export function schemesFor(scenario: Pick<Scenario, 'model'>, run?: Run): SchemeDescription[] {
  const { description, parameters } = modelOf(scenario, run);
  return description.schemes
    .map((type) => schemeOf({ scheme: { type } }))
    .filter(({ options }) => !description.conflict?.(parameters, options))
    .map((scheme) => scheme.description);
}

/** The variables that initial data and boundaries set. */
export function inputsOf(scenario: Pick<Scenario, 'model'>, run?: Run): Variable[] {
  const { description, parameters } = modelOf(scenario, run);
  return description.variables(parameters).filter(({ input }) => input);
}

/** The variables that a `given` boundary may set, as inputs. */
export function imposablesOf(scenario: Pick<Scenario, 'model'>, run?: Run): Variable[] {
  const { description, parameters } = modelOf(scenario, run);
  return description.variables(parameters).flatMap((variable) => {
    const { input, imposedInsteadOf: insteadOf } = variable;
    if (insteadOf) return { ...variable, input: {}, insteadOf };
    return input ? variable : [];
  });
}

/** The other inputs of which a state has only one, besides this. */
export function rivalsOf({ key, insteadOf }: Variable, inputs: readonly Variable[]): Variable[] {
  return inputs.filter((other) => other.key === insteadOf || other.insteadOf === key);
}

export function boundariesOf(scenario: Scenario, run?: Run): Required<Boundaries> {
  const open = { type: 'open' } as const;
  return { left: open, right: open, ...scenario.boundary, ...run?.boundary };
}

/** A run's own label, or one that tells it from the others: "LTS-Roe, C = 3". */
export function labelOf(scenario: Scenario, run: Run): string {
  if (run.label) return run.label;
  const label = describeRun(scenario, run);
  const earlier = scenario.runs.slice(0, Math.max(0, scenario.runs.indexOf(run)));
  const twins = earlier.filter((other) => !other.label && describeRun(scenario, other) === label);
  return twins.length > 0 ? `${label} (${twins.length + 1})` : label;
}

function describeRun(scenario: Scenario, run: Run): string {
  const { description, options } = schemeOf(run);
  const parts = [description.label(options, { jitter: run.jitter ?? false })];
  if (run.courant !== undefined) parts.push(`C = ${brief(run.courant, 4)}`);
  if (run.softStart) parts.push('soft start');
  if (run.steps !== undefined) parts.push(`${run.steps} step${run.steps === 1 ? '' : 's'}`);
  if (run.dt !== undefined) parts.push(`Δt = ${brief(run.dt, 4)}`);
  if (run.cells !== undefined) parts.push(`${run.cells} cells`);
  for (const { key, symbol } of modelOf(scenario).description.parameters) {
    const value = run.model?.[key];
    if (value !== undefined && typeof value !== 'object') parts.push(`${symbol || key} = ${value}`);
  }
  if (run.boundary?.left?.ghosts === 'steady' || run.boundary?.right?.ghosts === 'steady') {
    parts.push('SSBC');
  }
  if (run.source !== undefined && run.source !== 'unsplit') parts.push(`${run.source} source`);
  return parts.join(', ');
}
