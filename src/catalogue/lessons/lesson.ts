import type { Scenario } from '../../scenario/format/types.ts';

/**
 * A picture, a question about it, and the change that answers it. Sentences have TeX between dollar
 * signs. Settings go inside those, and results outside, where a test must vouch for each figure.
 */
export interface Step {
  /** Its name in links. It never changes once released. */
  id: string;
  title: string;
  scenario: Scenario;
  /** How the scenario is looked at, as in a link. */
  view?: string;
  time?: number;
  charted?: readonly string[];
  zoom?: [number, number];
  text: string;
  /** TeX, shown on its own line under the text. */
  formula?: string;
  question: string;
  choices: readonly string[];
  /** The index of the right choice. */
  answer: number;
  /** A button's label, and the keys of the scenario that it replaces. */
  change: { label: string; to: Partial<Scenario> };
  why: string;
}

export interface Lesson {
  /** Its name in links. It never changes once released. */
  id: string;
  title: string;
  summary: string;
  steps: readonly Step[];
}
