import { create } from 'zustand';
import { OPENING_PRESET } from '../../catalogue/presets/index.ts';
import type { Preset } from '../../catalogue/presets/preset.ts';
import type { JumpChoice } from '../../numerics/analysis/diffusion/choice.ts';
import type { Profile } from '../../scenario/files/csv/read.ts';
import type { ScenarioError } from '../../scenario/format/error.ts';
import type { Lesson } from '../../scenario/format/lesson.ts';
import type { Scenario } from '../../scenario/format/types.ts';

/** A scenario, and how it is looked at. */
export interface Case {
  /** Always valid. */
  scenario: Scenario;
  /** The id of the preset that it started from. */
  preset?: string;
  /** The indices of the runs that are not drawn. */
  hidden: readonly number[];
  /** The keys of the charted variables, where they are not the model's own choice. */
  charted?: readonly string[];
  /** The part of the domain that is zoomed into. */
  zoom?: [number, number];
  /** The time shown, where it is not the end. */
  time?: number;
  /** The jump that D(c) follows, where the user has picked one. */
  jump?: JumpChoice;
  /** The run whose cures are shown: the one chosen, or else the first found at fault. */
  subject?: number;
}

/** A step of a lesson. Ours are named by their ids, and a teacher's comes whole. */
export interface LessonPlace {
  id: string;
  step: string;
  own?: Lesson;
}

/** All that the address holds. */
export interface LinkState extends Case {
  /** The id of a view or a page. */
  view: string;
  lesson?: LessonPlace;
  /** What each view or page keeps for itself, by its id. */
  pages: Readonly<Record<string, string>>;
  overlay?: Overlay;
}

/** A user's own results. They last until another case is opened. */
export interface Overlay {
  /** The file's. */
  name: string;
  profiles: Profile[];
  /** The index of the profile that is drawn. */
  chosen: number;
  /** Tells one reading of a file from the next. What came in a link or a saved case has none. */
  readAt?: number;
}

export type DraftError = Pick<ScenarioError, 'path' | 'reason' | 'message' | 'place'>;

export type DialogName = 'Cases' | 'Lessons' | 'Share' | 'Share the lesson' | 'Export';

export interface Explorer extends LinkState {
  /** An edit that is not valid. The forms show it, while the charts keep to `scenario`. */
  draft?: { scenario: Scenario; problem: DraftError };
  past: readonly Case[];
  future: readonly Case[];
  /** Counts the moves that Back should retrace. */
  moves: number;
  /** Counts the cases opened, so that what belongs to one can be dropped with it. */
  opened: number;
  /** Whether the case came from a link, and so must not start a long computation by itself. */
  unasked: boolean;
  computeReference: boolean;
  /** Whether a control is being dragged, during which axes hold still. */
  dragging: boolean;
  playing: boolean;
  dialog?: DialogName;
}

/** Names every key, so that it replaces the whole of the last case when merged into the store. */
export function caseOf({
  scenario,
  preset,
  hidden = [],
  ...rest
}: Partial<Case> & Pick<Case, 'scenario'>): Case {
  const { charted, zoom, time, jump, subject } = rest;
  return { scenario, preset, hidden, charted, zoom, time, jump, subject };
}

export function caseOfPreset({ scenario, id, charted }: Preset): Case {
  return caseOf({ scenario, preset: id, charted });
}

export const OPENING: LinkState = {
  ...caseOfPreset(OPENING_PRESET),
  view: 'solution',
  lesson: undefined,
  pages: {},
};

export const useExplorer = create<Explorer>(() => ({
  ...OPENING,
  past: [],
  future: [],
  moves: 0,
  opened: 0,
  unasked: false,
  computeReference: false,
  dragging: false,
  playing: false,
}));

/** The scenario that the forms show. */
export function edited({ draft, scenario }: Explorer): Scenario {
  return draft?.scenario ?? scenario;
}

export function timeShown({ time, scenario }: Case): number {
  return Math.min(time ?? Infinity, scenario.endTime);
}
