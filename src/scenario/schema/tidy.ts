import { parseDecimal, hasAmbiguousComma } from '../format/decimal.ts';
import { type Path, quote, ScenarioError } from '../format/error.ts';
import { didYouMean, listed, matchName } from '../format/names.ts';
import { parseNumber } from '../formula/parse-number.ts';
import type { Entries, Schema } from './values.ts';

/** The parts of valibot's schemas that lead to further ones. */
type Branch =
  | { type: 'optional'; wrapped: Schema }
  | { type: 'array'; item: Schema }
  | { type: 'strict_object'; entries: Entries }
  | { type: 'variant'; options: { entries: Entries & { type: { literal: string } } }[] }
  | { type: 'union'; options: Schema[] }
  | { type: 'picklist'; options: (string | number)[] }
  | { type: 'literal'; literal: string | number }
  | { type: 'number' | 'boolean' | 'string' | 'unknown' };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * A copy of the input, spelt as the schema has it: names in their own letter case, and numbers out
 * of their quotes. It refuses unknown and missing keys, and leaves bad values to the schema.
 */
export function tidy(schema: Schema, input: unknown, path: Path): unknown {
  const branch = schema as unknown as Branch;
  switch (branch.type) {
    case 'optional':
      return tidy(branch.wrapped, input, path);
    case 'array':
      if (!Array.isArray(input)) return input;
      refuseLongList(schema, input.length, path);
      return Array.from(input, (item, index) =>
        typeof item === 'number' ? item : tidy(branch.item, item, [...path, index]),
      );
    case 'strict_object':
      if (Array.isArray(input))
        throw new ScenarioError(path, 'Must be an object in { }, not a list.');
      return isRecord(input) ? tidyObject(branch.entries, input, path) : input;
    case 'variant': {
      if (!isRecord(input)) return input;
      const types = branch.options.map(({ entries }) => entries.type.literal);
      const written = valueAt(input, 'type');
      if (written === undefined) {
        throw new ScenarioError([...path, 'type'], `Is missing. Give ${listed(types, 'or')}.`);
      }
      const option = branch.options[types.indexOf(tidyChoice(types, written) as string)];
      return option ? tidyObject(option.entries, input, path) : { type: written };
    }
    case 'union':
      return tidyUnion(branch.options, input, path);
    case 'picklist':
      return tidyChoice(branch.options, input);
    case 'literal':
      return tidyChoice([branch.literal], input);
    case 'number':
      return typeof input === 'string' ? (parseNumber(input) ?? input) : input;
    case 'boolean': {
      const word = tidyChoice(['true', 'false'], input);
      return word === 'true' || word === 'false' ? word === 'true' : input;
    }
    case 'string':
      return typeof input === 'number' ? String(input) : input;
    case 'unknown':
      return input;
  }
}

/** The value of a key, however its name is spelt. */
export function valueAt(input: Record<string, unknown>, key: string): unknown {
  return input[key] ?? input[Object.keys(input).find((name) => matchName(name, [key])) ?? key];
}

/** Before the entries are looked at, since a file may hold millions. */
function refuseLongList(schema: Schema, length: number, path: Path): void {
  const most = greatestLength(schema);
  if (length > most) throw new ScenarioError(path, `Takes at most ${most} entries, not ${length}.`);
}

function greatestLength(step: { type: string; pipe?: Schema[]; requirement?: number }): number {
  if (step.pipe) return Math.min(...step.pipe.map(greatestLength));
  return step.type === 'max_length' ? Number(step.requirement) : Infinity;
}

function tidyObject(entries: Entries, input: Record<string, unknown>, path: Path): unknown {
  const keys = Object.keys(entries);
  const tidied: Record<string, unknown> = {};
  for (const written of Object.keys(input)) {
    if (input[written] === undefined) continue;
    const key = matchName(written, keys);
    if (key === undefined) {
      const known = listed(keys.filter((name) => name !== '$schema'));
      const hint = didYouMean(written, keys) || ` The keys here are ${known}.`;
      throw new ScenarioError([...path, written], `Unknown key.${hint}`);
    }
    if (key in tidied) {
      throw new ScenarioError([...path, key], `Is given twice, once as ${quote(written)}.`);
    }
    tidied[key] = tidy(entries[key], input[written], [...path, key]);
  }
  const missing = keys.find((key) => entries[key].type !== 'optional' && !(key in tidied));
  if (missing !== undefined) throw new ScenarioError([...path, missing], 'Is missing.');
  return tidied;
}

function tidyUnion(options: Schema[], input: unknown, path: Path): unknown {
  if (typeof input === 'object') {
    const kind = Array.isArray(input) ? 'array' : 'strict_object';
    const option = options.find(({ type }) => type === kind);
    return option ? tidy(option, input, path) : input;
  }
  if (options[0].type !== 'number') return tidy(options[0], input, path);
  // A formula stays as it was written, even one as plain as 1/3.
  const isNumeral = typeof input === 'string' && !hasAmbiguousComma(input);
  return (isNumeral ? parseDecimal(input) : undefined) ?? input;
}

function tidyChoice(choices: readonly (string | number)[], input: unknown): unknown {
  if (typeof input !== 'string') return input;
  const names = choices.map(String);
  const name = typeof choices[0] === 'number' ? String(parseDecimal(input)) : input;
  return choices[names.indexOf(matchName(name, names) ?? '')] ?? input;
}
