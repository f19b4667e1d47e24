import * as v from 'valibot';
import { isWithin, type Parameter, type Range } from '../../numerics/core/description.ts';
import { ambiguity, brief, hasAmbiguousComma } from '../format/decimal.ts';
import { quote, ScenarioError } from '../format/error.ts';
import { LIMITS } from '../format/limits.ts';
import { didYouMean, listed } from '../format/names.ts';
import { compileFormula } from '../formula/index.ts';

export type Schema = v.GenericSchema;
export type Entries = Record<string, Schema>;

/** "above 0 and at most 1". */
export function describeRange({ min, max, above, below }: Range): string {
  const bounds = { 'at least': min, above, 'at most': max, below };
  const words = Object.entries(bounds).flatMap(([word, bound]) =>
    bound !== undefined && Number.isFinite(bound) ? [`${word} ${brief(bound)}`] : [],
  );
  return listed(words) || 'a finite number';
}

/** For a value right at an excluded end of its range: a sentence with one that works. */
export function standIn(value: unknown, { above, below, margin }: Range): string {
  if (margin === undefined || typeof value !== 'number') return '';
  if (value !== above && value !== below) return '';
  return ` Try ${value === above ? value + margin : value - margin} in its place.`;
}

function outsideOf(range: Range): (issue: { input: unknown }) => string {
  return (issue) => expected(describeRange(range))(issue) + standIn(issue.input, range);
}

/** The message for a value of the wrong kind. */
export function expected(what: string): (issue: { input: unknown }) => string {
  return ({ input }) => `Must be ${what}, not ${quote(input)}.`;
}

function notANumber({ input }: { input: unknown }): string {
  return typeof input === 'string' && hasAmbiguousComma(input)
    ? ambiguity(input)
    : expected('a number')({ input });
}

export function number(range: Range = {}, { integer = false } = {}): Schema {
  const { min, max, above, below } = range;
  const outside = outsideOf(range);
  const checks = [
    v.finite(expected('a finite number')),
    integer && v.integer(expected('a whole number')),
    min !== undefined && v.minValue(min, outside),
    max !== undefined && v.maxValue(max, outside),
    above !== undefined && v.gtValue(above, outside),
    below !== undefined && v.ltValue(below, outside),
  ].filter((check) => check !== false);
  return v.pipe(v.number(notANumber), ...(checks as v.GenericValidation<number>[]));
}

/** A number, or a formula in the variables. A constant formula is held to the range at once. */
export function expression(variables: readonly string[], range: Range = {}): Schema {
  const formula = v.pipe(
    v.string(),
    v.rawCheck(({ dataset, addIssue }) => {
      const fault = dataset.typed && faultOf(dataset.value, variables, range);
      if (fault) addIssue({ input: fault });
    }),
    v.maxLength(LIMITS.formulaLength),
  );
  const what = `a number or a formula in ${listed(variables)}`;
  return v.union([number(range), formula], expected(what));
}

function faultOf(text: string, variables: readonly string[], range: Range): ScenarioError | void {
  try {
    const formula = compileFormula(text, variables);
    const value = formula.evaluate();
    if (variables.some(formula.uses) || isWithin(value, range)) return;
    return new ScenarioError([], outsideOf(range)({ input: value }));
  } catch (error) {
    if (error instanceof ScenarioError) return error;
    throw error;
  }
}

/** The message for a value that is none of the choices. */
export function notOneOf(
  choices: readonly (string | number)[],
): (issue: { input: unknown }) => string {
  return ({ input }) => {
    const hint = typeof input === 'string' ? didYouMean(input, choices.map(String)) : '';
    return expected(listed(choices, 'or'))({ input }) + hint;
  };
}

export function choice(choices: readonly (string | number)[]): Schema {
  return v.picklist(choices, notOneOf(choices));
}

export const text: Schema = v.string(expected('a text'));
export const flag: Schema = v.boolean(expected('true or false'));

export function object(entries: Entries): Schema {
  return v.strictObject(entries, expected('an object in { }'));
}

export function list(item: Schema, fewest = 0, most?: number): Schema {
  const items = v.pipe(
    v.array(item, expected('a list in [ ]')),
    v.minLength(fewest, `Needs at least ${fewest} ${fewest === 1 ? 'entry' : 'entries'}.`),
  );
  return most === undefined ? items : v.pipe(items, v.maxLength(most));
}

/** With the sentence that editors show. */
export function described(help: string, schema: Schema): Schema {
  return v.pipe(schema, v.description(help));
}

export function optional(help: string, schema: Schema): Schema {
  return v.optional(described(help, schema));
}

function valueOf(parameter: Parameter): Schema {
  switch (parameter.kind) {
    case 'number':
      return number(parameter.range, { integer: parameter.integer });
    case 'formula':
      return expression(parameter.variables, parameter.range);
    case 'choice':
      return choice(parameter.choices.map(({ value }) => value));
    case 'flag':
      return flag;
    case 'list': {
      const names = parameter.builtIn.map(({ value }) => value);
      const own = object({ name: text, ...parameterEntries(parameter.fields) });
      const fields = listed(['name', ...parameter.fields.map(({ key }) => key)]);
      const item = v.union([choice(names), own], notOneOf([...names, `an object with ${fields}`]));
      return list(item, parameter.fewest);
    }
  }
}

export function parameterEntries(parameters: readonly Parameter[], allOptional = false): Entries {
  return Object.fromEntries(
    parameters.map((parameter) => {
      const { key, name, unit, help, suggested, default: fallback } = parameter;
      const sentences = [`${name}${unit && ` (${unit})`}.`, help];
      if (fallback !== undefined) sentences.push(`Default: ${JSON.stringify(fallback)}.`);
      const wrap = suggested === undefined || allOptional ? optional : described;
      return [key, wrap(sentences.join(' '), valueOf(parameter))];
    }),
  );
}
