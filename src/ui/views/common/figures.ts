/** The pieces of the small charts. */
import type { LayoutAxis } from 'plotly.js';
import type { Figure, Trace } from '../../kit/charts/plotly.ts';
import { extent, padded } from '../../kit/charts/ranges.ts';
import { plain } from '../../kit/charts/text.ts';
import { formatNumber } from '../../kit/math/format.ts';
import { type Palette, translucent } from '../../kit/theme/palette.ts';
import type { DisplayedRun } from '../../state/display.ts';

export interface Points {
  x: number[] | Float64Array;
  y: number[] | Float64Array;
}

type Named = Pick<DisplayedRun, 'label' | 'line'>;
type Axis = Partial<LayoutAxis>;

export function runTrace({ label, line }: Named, { x, y }: Points): Trace {
  return { x, y, name: plain(label), mode: 'lines', line };
}

/** The region inside an outline, in grey. */
export function region(name: string, { x, y }: Points, palette: Palette, opacity = 0.16): Trace {
  return {
    x,
    y,
    name,
    mode: 'lines',
    fill: 'toself',
    fillcolor: translucent(palette.edge, opacity),
    line: { width: 1, color: translucent(palette.edge, 0.5) },
    hoverinfo: 'skip',
  };
}

/** The outline of the region between two curves. */
export function between(x: number[], lower: number[], upper: number[]): Points {
  return { x: [...x, ...x.toReversed()], y: [...lower, ...upper.toReversed()] };
}

/** Titles are in Plotly's markup. An axis fits its data, unless it is given a range. */
export function cardFigure(
  data: Trace[],
  [xTitle, yTitle]: [string, string],
  axes: { x?: Axis; y?: Axis } = {},
): Figure {
  const span = (key: 'x' | 'y'): [number, number] =>
    extent(data.map((trace) => (trace[key] ?? []) as ArrayLike<number>));
  return {
    data,
    layout: {
      hovermode: 'closest',
      xaxis: { title: { text: xTitle }, range: padded(span('x'), 0.01), ...axes.x },
      yaxis: { title: { text: yTitle }, range: padded(span('y')), ...axes.y },
    },
  };
}

/** "LTS-Roe goes from 1 to 0.5, between 0.2 and 1.", for each curve. */
export function describeCurves(curves: { label: string; y: Points['y'] }[]): string {
  return curves
    .filter(({ y }) => y.length > 0)
    .map(({ label, y }) => {
      const numbers = [y[0], y[y.length - 1], ...extent([y])].map((value) => formatNumber(value));
      return `${label} goes from ${numbers[0]} to ${numbers[1]}, within ${numbers[2]} and ${numbers[3]}.`;
    })
    .join(' ');
}

/** A card's figure and summary for one curve of each run. */
export function overlay(
  curves: [Named, Points][],
  titles: [string, string],
  axes?: { x?: Axis; y?: Axis },
  beneath: Trace[] = [],
): { figure: Figure; summary: string } {
  const traces = curves.map(([run, points]) => runTrace(run, points));
  return {
    figure: cardFigure([...beneath, ...traces], titles, axes),
    summary: describeCurves(curves.map(([{ label }, { y }]) => ({ label, y }))),
  };
}
