import { parseArgs } from 'node:util';
import { quote, ScenarioError } from '../scenario/format/error.ts';
import { didYouMean, listed, matchName } from '../scenario/format/names.ts';

export interface Command {
  name: string;
  /** Its arguments, as in `run FILE|PRESET [--entropy]`. */
  usage: string;
  /** One line, for the list of commands. */
  summary: string;
  /** What `--help` prints under the usage. */
  help: string;
  /** Gives the exit status. Bad input is a `ScenarioError`. */
  run(args: string[]): Promise<number>;
}

type Options = Record<
  string,
  { type: 'string' | 'boolean'; short?: string; default?: string | boolean }
>;

type Parsed<Known extends Options> = ReturnType<
  typeof parseArgs<{ options: Known; allowPositionals: true }>
>;

/** `parseArgs`, with our own messages. */
export function parseOptions<const Known extends Options>(
  args: string[],
  options: Known,
): Parsed<Known> {
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option' || Object.hasOwn(options, token.name)) continue;
    const known = Object.keys(options).map((name) => `--${name}`);
    throw usageError(`Unknown option ${quote(token.rawName)}.${didYouMean(token.name, known)}`);
  }
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw usageError((error as Error).message);
  }
}

export function usageError(reason: string): ScenarioError {
  return new ScenarioError([], reason);
}

/** The one argument of a command. */
export function onlyArgument(positionals: string[], what: string): string {
  if (positionals.length === 0) throw usageError(`Give ${what}.`);
  refuseArguments(positionals.slice(1));
  return positionals[0];
}

export function refuseArguments(positionals: string[]): void {
  if (positionals.length > 0) throw usageError(`Unexpected argument ${quote(positionals[0])}.`);
}

export function chosen<Choice extends string>(
  option: string,
  written: string,
  choices: readonly Choice[],
): Choice {
  const choice = matchName(written, choices);
  if (choice !== undefined) return choice as Choice;
  throw usageError(`--${option} must be ${listed(choices, 'or')}, not ${quote(written)}.`);
}
