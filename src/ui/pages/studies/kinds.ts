import type { Point } from '../../../scenario/studies/results.ts';
import type { StudyKind } from '../../../scenario/studies/study.ts';

interface Wording {
  name: string;
  /** The horizontal axis. */
  axis: string;
  abscissa(point: Point): number | undefined;
  help: string;
}

export const KINDS: Record<StudyKind, Wording> = {
  grid: {
    name: 'Grid size',
    axis: 'Cells',
    abscissa: ({ cells }) => cells,
    help: 'Each run on finer and finer grids, at its own Courant number. The slope is the observed order.',
  },
  courant: {
    name: 'Courant number',
    axis: 'Courant number',
    abscissa: ({ courant }) => courant,
    help: 'Each scheme on its own grid, from small steps to large. Fewer steps smear less, until waves that should interact pass through each other.',
  },
  efficiency: {
    name: 'Computing time',
    axis: 'Computing time (ms)',
    abscissa: ({ seconds }) => seconds && 1000 * seconds,
    help: 'What an error costs on this device: lower left is better. Timings are warmed up, repeated and taken one at a time.',
  },
};
