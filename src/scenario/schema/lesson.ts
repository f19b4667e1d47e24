import * as v from 'valibot';
import { type Path, quote, ScenarioError } from '../format/error.ts';
import {
  type Lesson,
  replaced,
  type Replacements,
  type Step,
  STEP_VIEWS,
} from '../format/lesson.ts';
import { LIMITS } from '../format/limits.ts';
import { didYouMean, listed, matchName } from '../format/names.ts';
import type { Scenario } from '../format/types.ts';
import { variablesOf } from '../format/variables.ts';
import { version } from './scenario.ts';
import { line, prose } from './texts.ts';
import { isRecord, valueAt } from './tidy.ts';
import { read, readKey, validateScenario } from './validate.ts';
import { choice, described, list, number, object, optional, type Schema, text } from './values.ts';

const index = number({ min: 0 }, { integer: true });

const step = object({
  id: optional('Its name in short links, which only the app’s own lessons have.', line),
  title: described('The heading of the step.', line),
  text: optional('What the student reads first, with TeX between dollar signs.', prose),
  question: optional('What the student is to predict.', prose),
  choices: optional('The answers to choose from.', list(line, 1, LIMITS.choices)),
  answer: optional('The right choice, counted from 0.', index),
  change: optional(
    'What is done to the case once the student has answered.',
    object({
      label: described('Its name on a button.', line),
      to: described('Keys of the scenario, and their new values. null removes one.', v.unknown()),
    }),
  ),
  why: optional('The explanation, which comes last.', prose),
  scenario: described('The case that the step opens with.', v.unknown()),
  view: optional('The view that is open. Default: solution.', choice(STEP_VIEWS)),
  settings: optional('That view’s own settings, as the app writes them.', prose),
  time: optional('The time shown (s). Default: the end.', number({ min: 0 })),
  charted: optional('The variables that are charted.', list(line, 1)),
  zoom: optional('The part of the domain that is shown (m).', list(number(), 2, 2)),
  hidden: optional('The runs that are not drawn, counted from 0.', list(index, 0, LIMITS.runs)),
  jump: optional(
    'The jump that D(c) follows. Default: the app’s choice.',
    object({
      x: described('Its place (m).', number()),
      family: optional('Its wave family, counted from 0.', index),
    }),
  ),
});

const schemaWith = (leastSteps: number): Schema =>
  object({
    $schema: optional('Where an editor finds this schema.', text),
    version: described('The version of the lesson format.', version),
    id: optional('Its name in short links, which only the app’s own lessons have.', line),
    title: described('The name of the lesson.', line),
    summary: optional('A line on what it teaches.', line),
    steps: described('The steps, in order.', list(step, leastSteps, LIMITS.lessonSteps)),
  });

/** Each key by itself. The scenarios have a schema of their own, which depends on their model. */
export const lessonSchema = schemaWith(1);

/** Whether this is meant as a lesson and not as a scenario, be it valid or not. */
export function isLesson(input: unknown): boolean {
  if (!isRecord(input) || valueAt(input, 'model') !== undefined) return false;
  return Object.keys(input).some(
    (key) => matchName(key, ['steps']) ?? (Array.isArray(input[key]) && didYouMean(key, ['steps'])),
  );
}

/** A clean copy of a lesson, or a `ScenarioError`. */
export function validateLesson(input: unknown): Lesson {
  return validated(lessonSchema, input);
}

/** The same for a lesson that is being written, and may have no steps yet. */
export function validateDraft(input: unknown): Lesson {
  return validated(schemaWith(0), input);
}

function validated(schema: Schema, input: unknown): Lesson {
  if (!isRecord(input)) {
    throw new ScenarioError([], `A lesson is an object in { }, not ${quote(input)}.`);
  }
  readKey(version, input, 'version');
  const lesson = read(schema, input, []) as Lesson & { $schema?: string };
  delete lesson.$schema;
  const steps = lesson.steps.map((each, place) => within(['steps', place], () => checked(each)));
  return { ...lesson, steps };
}

/** Names a fault by its whole path in the lesson. */
function within<Value>(path: Path, check: () => Value): Value {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    throw new ScenarioError([...path, ...error.path], error.reason, error.place);
  }
}

function checked(written: Step): Step {
  const scenario = within(['scenario'], () => validateScenario(written.scenario));
  const { choices = [], answer, change, charted, zoom, hidden = [] } = written;
  const clean = { ...written, scenario };
  if (answer !== undefined) checkIndex(['answer'], answer, choices.length, 'choice');
  hidden.forEach((run, place) => checkIndex(['hidden', place], run, scenario.runs.length, 'run'));
  const [left, right] = scenario.domain;
  if (zoom && Math.max(zoom[0], left) >= Math.min(zoom[1], right)) {
    throw new ScenarioError(['zoom'], 'Must be a part of the domain, from left to right.');
  }
  if (charted) clean.charted = within(['charted'], () => chartable(charted, scenario));
  if (change) {
    const to = within(['change', 'to'], () => validateReplacements(change.to, scenario));
    clean.change = { ...change, to };
  }
  return clean;
}

function checkIndex(path: Path, given: number, count: number, what: string): void {
  if (given < count) return;
  const range = count > 0 ? `They are counted from 0 to ${count - 1}.` : 'The step has none.';
  throw new ScenarioError(path, `There is no ${what} ${given}. ${range}`);
}

function chartable(names: readonly string[], scenario: Scenario): string[] {
  const keys = variablesOf(scenario).map(({ key }) => key);
  const found = names.map((name, place) => {
    const key = matchName(name, keys);
    if (key !== undefined) return key;
    throw new ScenarioError([place], `Must be ${listed(keys, 'or')}, not ${quote(name)}.`);
  });
  return [...new Set(found)];
}

/** A clean copy of replacements that leave this scenario valid, or a `ScenarioError`. */
export function validateReplacements(input: unknown, scenario: Scenario): Replacements {
  if (!isRecord(input)) {
    throw new ScenarioError([], `Must be an object in { }, not ${quote(input)}.`);
  }
  const present = Object.keys(scenario);
  const entries = Object.entries(input).map(([written, value]) => {
    const key = matchName(written, present);
    if (key !== undefined || value !== null) return [key ?? written, value] as const;
    const hint = didYouMean(written, present);
    throw new ScenarioError([written], `The step’s scenario has no such key to remove.${hint}`);
  });
  const twice = entries.find(
    ([key], place) =>
      present.includes(key) && entries.findIndex(([other]) => other === key) < place,
  );
  if (twice) throw new ScenarioError([twice[0]], 'Is given twice.');
  const changed = validateScenario(replaced(scenario, Object.fromEntries(entries)));
  const known = Object.keys({ ...scenario, ...changed });
  const keys = entries.flatMap(([key]) => matchName(key, known) ?? []) as (keyof Scenario)[];
  return Object.fromEntries(keys.map((key) => [key, changed[key] ?? null]));
}
