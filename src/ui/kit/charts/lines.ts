import type { Dash } from 'plotly.js';
import type { Palette } from '../theme/palette.ts';

export interface Line {
  color: string;
  width: number;
  /** `solid`, or the lengths of dashes and gaps, which Plotly and SVG both take. */
  dash: Dash;
}

// In line widths. Seven dashes against ten colours give each of 32 runs a pair of its own.
const DASHES = [[], [6, 1.5], [1, 1.25], [5, 1.25, 1, 1.25], [3, 3], [9, 3], [4, 1, 1, 1, 1, 1]];

function dashed(lengths: number[], width: number): Dash {
  return (lengths.map((length) => `${length * width}px`).join(',') || 'solid') as Dash;
}

/** The line of the run at this place in the scenario's list. */
export function runLine({ runs, lineWidth }: Palette, index: number): Line {
  return {
    color: runs[index % runs.length],
    width: lineWidth,
    dash: dashed(DASHES[index % DASHES.length], lineWidth),
  };
}

export function referenceLine({ ink, lineWidth }: Palette): Line {
  return { color: ink, width: lineWidth / 2, dash: dashed([2, 1.5], lineWidth) };
}
