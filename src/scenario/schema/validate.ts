import * as v from 'valibot';
import { type Path, quote, ScenarioError } from '../format/error.ts';
import { didYouMean } from '../format/names.ts';
import { imposablesOf, inputsOf, modelOf } from '../format/settings.ts';
import type { Scenario, Typed } from '../format/types.ts';
import { initialVariables } from '../formula/tabulated.ts';
import { checkConsistency } from './consistency.ts';
import { model, scenarioSchema, version } from './scenario.ts';
import { isRecord, tidy, valueAt } from './tidy.ts';
import type { Schema } from './values.ts';

/**
 * A clean copy of a scenario, or a `ScenarioError`. It looks at no cell, so it is quick enough for
 * every keystroke; `startRun` checks the rest.
 */
export function validateScenario(input: unknown): Scenario {
  if (!isRecord(input)) {
    throw new ScenarioError([], `A scenario is an object in { }, not ${quote(input)}.`);
  }
  // These two decide what the other keys may be.
  readKey(version, input, 'version');
  const head = { model: readKey(model, input, 'model') as Typed };
  const schema = scenarioSchema({
    model: modelOf(head).description,
    inputs: inputsOf(head),
    imposables: imposablesOf(head),
    initialVariables: initialVariables({ table: valueAt(input, 'table') }),
  });
  const scenario = read(schema, input, []) as Scenario & { $schema?: string };
  delete scenario.$schema;
  checkConsistency(scenario);
  return scenario;
}

/** One key by itself, ahead of those that depend on it. */
export function readKey(schema: Schema, input: Record<string, unknown>, key: string): unknown {
  const value = valueAt(input, key);
  if (value !== undefined) return read(schema, value, [key]);
  const misspelt = Object.keys(input).find((name) => name !== key && didYouMean(name, [key]));
  if (misspelt !== undefined) {
    throw new ScenarioError([misspelt], `Unknown key.${didYouMean(misspelt, [key])}`);
  }
  throw new ScenarioError(
    [key],
    key === 'version' ? 'Is missing. Add "version": 1.' : 'Is missing.',
  );
}

export function read(schema: Schema, input: unknown, path: Path): unknown {
  const result = v.safeParse(schema, tidy(schema, input, path), { abortEarly: true });
  if (result.success) return result.output;
  throw toError(result.issues[0], path);
}

function toError(issue: v.GenericIssue, outer: Path): ScenarioError {
  const path = [...outer, ...(issue.path ?? []).map(({ key }) => key as string | number)];
  if (issue.input instanceof ScenarioError) {
    return new ScenarioError(path, issue.input.reason, issue.input.place);
  }
  // Of a union's alternatives, the one that got inside the value knows best what is wrong.
  const inner = issue.issues?.find((alternative) => alternative.path);
  return inner ? toError(inner, path) : new ScenarioError(path, issue.message);
}
