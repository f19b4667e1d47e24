/** What can be dragged of the initial data: the ends of the pieces, and their constant values. */
import { isWithin, type Range } from '../../../numerics/core/description.ts';
import type { Path } from '../../../scenario/format/error.ts';
import type { Scenario } from '../../../scenario/format/types.ts';
import { parseNumber } from '../../../scenario/formula/parse-number.ts';
import type { Interval } from '../../kit/charts/ranges.ts';
import type { Panels } from './panels.ts';

export interface Grip {
  path: Path;
  name: string;
  unit: string;
  value: number;
  valid: Range;
  /** The axis along which it moves: its range, and its share of the plotting area. */
  axis: { direction: 'horizontal' | 'vertical'; range: Interval; share: number };
  /** As shares of the plotting area, from its lower left corner. */
  place: { left: number; bottom: number; width?: number };
}

/** More pieces than this in view leave no room for handles. */
const MOST_PIECES = 24;

function shareOf(value: number, [low, high]: Interval): number {
  return Math.min(1, Math.max(0, (value - low) / (high - low)));
}

export function gripsOf({ initial, domain }: Scenario, { x, panels }: Panels): Grip[] {
  const pieces = initial
    .map((piece, index) => ({
      piece,
      index,
      from: initial[index - 1]?.until ?? domain[0],
      to: piece.until ?? domain[1],
    }))
    .filter(({ from, to }) => to >= x[0] && from < x[1]);
  if (pieces.length > MOST_PIECES) return [];
  return pieces.flatMap(({ piece, index, from, to }) => {
    const [left, right] = [shareOf(from, x), shareOf(to, x)];
    const levels = panels.flatMap(({ variable, range, edges }): Grip[] => {
      const written = piece[variable.key];
      const value = typeof written === 'string' ? parseNumber(written) : written;
      if (value === undefined || !variable.input) return [];
      const share = edges[1] - edges[0];
      return [
        {
          path: ['initial', index, variable.key],
          name: `${variable.name} of piece ${index + 1}`,
          unit: variable.unit,
          value,
          valid: variable.input,
          axis: { direction: 'vertical', range, share },
          place: { left, width: right - left, bottom: edges[0] + share * shareOf(value, range) },
        },
      ];
    });
    if (index === initial.length - 1 || to > x[1]) return levels;
    const end: Grip = {
      path: ['initial', index, 'until'],
      name: `End of piece ${index + 1}`,
      unit: 'm',
      value: to,
      valid: { above: from, below: initial[index + 1].until ?? domain[1] },
      axis: { direction: 'horizontal', range: x, share: 1 },
      place: { left: right, bottom: 0 },
    };
    return [...levels, end];
  });
}

/** A power of ten that cuts the axis into 50 to 500 steps, so that dragged values are round. */
export function stepOf({ axis: { range } }: Grip): number {
  return 10 ** Math.floor(Math.log10((range[1] - range[0]) / 50));
}

/** The round, valid value nearest to the one wanted. */
export function snapped(grip: Grip, wanted: number): number {
  const step = stepOf(grip);
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = grip.valid;
  const inside = Math.min(Math.max(wanted, min, above), max, below);
  const nearest = [0, 1, -1]
    .map((offset) => Number(((Math.round(inside / step) + offset) * step).toPrecision(14)))
    .find((value) => isWithin(value, grip.valid));
  // Past a limit, a value that is already nearer to it than any round one stays.
  const isBackward = nearest === undefined || (nearest - grip.value) * (wanted - grip.value) < 0;
  return isBackward ? grip.value : nearest;
}
