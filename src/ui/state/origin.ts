/** What is still true of a preset's words, once its case has been edited. */
import { findPreset } from '../../catalogue/presets/index.ts';
import type { Preset } from '../../catalogue/presets/preset.ts';
import type { Scenario } from '../../scenario/format/types.ts';
import type { Case } from './store.ts';

type Origin = Pick<Case, 'scenario' | 'preset'>;

const WORDS = ['title', 'note', 'exercise'];
const PROBLEM = ['model', 'domain', 'initial', 'table', 'boundary'] as const;

/** A title that goes on from its problem to its runs, as "Sod: CD 3 at C = 8" does. */
const TELLS_OF_RUNS = /[:,]| (at|in|with) /;

/** Whatever the order of the keys. */
function equal(a: unknown, b: unknown, ignored: readonly string[] = []): boolean {
  if (!(a instanceof Object && b instanceof Object)) return a === b;
  return Object.keys({ ...a, ...b }).every(
    (key) => ignored.includes(key) || equal(Reflect.get(a, key), Reflect.get(b, key)),
  );
}

/** What a preset tells the reader to look for is tested on its own numbers, and on no others. */
export function isUnchanged(scenario: Scenario, preset: Preset): boolean {
  return equal(scenario, preset.scenario, WORDS);
}

/** The preset that the case comes from, until it is both changed and named as the user's own. */
export function presetOf({ scenario, preset: id = '' }: Origin): Preset | undefined {
  const preset = findPreset(id);
  if (!preset) return undefined;
  return scenario.title === preset.scenario.title || isUnchanged(scenario, preset)
    ? preset
    : undefined;
}

/** The case's title. A preset's is marked once what it names has changed. */
export function titleOf({ scenario, preset: id = '' }: Origin): string {
  const title = scenario.title || 'Untitled case';
  const preset = findPreset(id);
  if (title !== preset?.scenario.title) return title;
  const holds = TELLS_OF_RUNS.test(title)
    ? isUnchanged(scenario, preset)
    : PROBLEM.every((key) => equal(scenario[key], preset.scenario[key]));
  return holds ? title : `${title} (changed)`;
}
