import { RUN_LIMITS } from '../../numerics/driver/run-plan.ts';
import { quote, ScenarioError } from '../format/error.ts';
import { LIMITS } from '../format/limits.ts';
import { parseNumber } from '../formula/parse-number.ts';

export const STUDY_KINDS = ['grid', 'courant', 'efficiency'] as const;

/** The error against the grid size, the Courant number, or the computing time. */
export type StudyKind = (typeof STUDY_KINDS)[number];

export interface Study {
  kind: StudyKind;
  /** Rising Courant numbers for a `courant` study, and else cell counts. Chosen if left out. */
  values?: number[];
  /** Whether a limited scheme within the CFL limit joins a `grid` or `efficiency` study. */
  rival: boolean;
}

const MOST_VALUES = 64;

export function defaultStudy(kind: StudyKind): Study {
  return { kind, rival: kind === 'efficiency' };
}

/**
 * Reads a study's values from a typed list; an empty one leaves the choice to the study. A comma
 * parts values, but is decimal in `0,5`, and in `1,5` within a list that is parted otherwise.
 */
export function parseValues(kind: StudyKind, text: string): number[] | undefined {
  const words = text.split(/,?[;\s]+,?/).filter(Boolean);
  const decimal = words.length > 1 ? /^\d+,\d+$/ : /^0,\d+$/;
  const items = words
    .flatMap((word) => (kind === 'courant' && decimal.test(word) ? word : word.split(',')))
    .filter(Boolean);
  if (items.length === 0) return undefined;
  if (items.length > MOST_VALUES)
    throw new ScenarioError([], `Give at most ${MOST_VALUES} values.`);
  const values = items.map((item) => (kind === 'courant' ? courantOf(item) : cellsOf(item)));
  return [...new Set(values)].sort((a, b) => a - b);
}

function courantOf(text: string): number {
  const value = parseNumber(text) ?? NaN;
  if (value > 0 && value <= RUN_LIMITS.courant) return value;
  const range = `above 0 and at most ${RUN_LIMITS.courant}`;
  throw new ScenarioError([], `${quote(text)} is not a Courant number ${range}.`);
}

function cellsOf(text: string): number {
  const value = parseNumber(text) ?? NaN;
  if (Number.isInteger(value) && value >= 1 && value <= LIMITS.cells) return value;
  throw new ScenarioError([], `${quote(text)} is not a number of cells from 1 to ${LIMITS.cells}.`);
}
