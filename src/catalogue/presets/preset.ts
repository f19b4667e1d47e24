import type { Scenario } from '../../scenario/format/types.ts';
import type { StudyKind } from '../../scenario/studies/study.ts';
import type { PaperId } from '../sources/citations.ts';

/** The headings of the menu of cases, in its order. */
export const PRESET_GROUPS = [
  'Euler equations',
  'Advection and diffusion',
  'Burgers’ equation',
  'Other conservation laws',
  'Two-fluid flow',
  'CO₂ mixtures',
  'Real-gas CO₂',
  'Two-pressure flow',
  'Sod’s tube in the papers',
] as const;

/** A results figure of a paper. */
export interface PaperFigure {
  paper: PaperId;
  /** As the paper numbers it: "3", or "3a" for one panel. */
  number: string;
  /** What it shows, in a few words. */
  shows: string;
  /** Set where the figure is a study of the preset, and not its solution. */
  study?: StudyKind;
  /** The cell counts of that study. */
  grids?: number[];
}

export interface Preset {
  /** Its name in links and on the command line. It never changes once released. */
  id: string;
  group: (typeof PRESET_GROUPS)[number];
  /** A sentence or two on what to look for. */
  lookFor: string;
  /** Where the case comes from, and how ours differs from it. */
  source: string;
  figures?: readonly PaperFigure[];
  /** The keys of the variables to chart, in place of the model's own choice. */
  charted?: readonly string[];
  /** The id of the view that it opens in, if that is not the solution. */
  view?: string;
  scenario: Scenario & { title: string };
}
