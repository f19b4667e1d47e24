/** The lesson format, version 1. docs/lessons.md explains each key. */
import type { Scenario } from './types.ts';

/** The views that a step can open on, by their ids in links. */
export const STEP_VIEWS = [
  'solution',
  'waves',
  'scheme',
  'design',
  'history',
  'diagrams',
  'studies',
] as const;

/** A case, and how it is looked at. */
export interface StepPicture {
  scenario: Scenario;
  view?: (typeof STEP_VIEWS)[number];
  /** The view's own settings, as the app writes them. */
  settings?: string;
  time?: number;
  charted?: readonly string[];
  zoom?: [number, number];
  hidden?: readonly number[];
  jump?: { x: number; family?: number };
}

/** Keys of a scenario with their new values. `null` removes a key. */
export type Replacements = { [Key in keyof Scenario]?: Scenario[Key] | null };

/** A picture, a question about it, and the change that answers it. */
export interface Step extends StepPicture {
  id?: string;
  title: string;
  text?: string;
  question?: string;
  choices?: readonly string[];
  /** The index of the right choice. */
  answer?: number;
  change?: { label: string; to: Replacements };
  why?: string;
}

export interface Lesson {
  version: 1;
  id?: string;
  title: string;
  summary?: string;
  steps: readonly Step[];
}

export function replaced(scenario: Scenario, replacements: Replacements): Scenario {
  const entries = Object.entries({ ...scenario, ...replacements });
  return Object.fromEntries(entries.filter(([, value]) => value !== null)) as unknown as Scenario;
}

/** The fewest replacements that turn one scenario into the other. */
export function replacementsBetween(from: Scenario, to: Scenario): Replacements {
  const keys = Object.keys({ ...from, ...to }) as (keyof Scenario)[];
  const changed = keys.filter((key) => JSON.stringify(from[key]) !== JSON.stringify(to[key]));
  return Object.fromEntries(changed.map((key) => [key, to[key] ?? null]));
}
