import type { Variable } from '../../../numerics/core/description.ts';
import { WARNING_NAMES } from '../../../scenario/format/warnings.ts';
import type { Curve } from '../../../scenario/studies/results.ts';
import type { Study } from '../../../scenario/studies/study.ts';
import { runLine } from '../../kit/charts/lines.ts';
import type { Figure, Trace } from '../../kit/charts/plotly.ts';
import { plain, symbolMarkup } from '../../kit/charts/text.ts';
import { formatNumber } from '../../kit/math/format.ts';
import type { Palette } from '../../kit/theme/palette.ts';
import { KINDS } from './kinds.ts';

/** Errors on log axes. A run that failed, or whose error is zero, leaves a gap. */
export function studyFigure(
  { kind, values }: Required<Study>,
  curves: Curve[],
  { key, symbol }: Variable,
  palette: Palette,
): Figure {
  const { axis, abscissa } = KINDS[kind];
  const data = curves.map(({ label, run, points }): Trace => ({
    name: plain(label),
    mode: 'lines+markers',
    x: points.map((point) => abscissa(point) ?? null),
    y: points.map(({ error }) => error[key] || null),
    text: points.map(({ cells, steps }) => `${cells} cells, ${steps} steps`),
    line: runLine(palette, run),
    marker: { size: 3.5 * palette.lineWidth },
  }));
  const all = curves.flatMap(({ points }) => points);
  const marks = Object.entries(WARNING_NAMES).flatMap(([warned, name]): Trace[] => {
    const points = all.filter(({ warnings }) => warnings.some((each) => each.kind === warned));
    if (points.length === 0) return [];
    return [
      {
        name: `Warning. ${name}`,
        mode: 'markers',
        x: points.map((point) => abscissa(point) ?? null),
        y: points.map(({ error }) => error[key] || null),
        marker: { symbol: 'diamond-open', size: 8 * palette.lineWidth, color: palette.warning },
      },
    ];
  });
  const [least, most] = [values[0], values[values.length - 1]].map(Math.log10);
  const margin = 0.04 * (most - least) || 0.3;
  const known = { range: [least - margin, most + margin], tickformat: '~f' };
  const cflLimit = { x0: 1, x1: 1, y0: 0, y1: 1, line: { color: palette.edge, width: 1 } };
  return {
    data: [...data, ...marks],
    layout: {
      xaxis: {
        type: 'log',
        title: { text: axis },
        ...(kind === 'efficiency' ? logTicks(data.flatMap(({ x }) => x as number[])) : known),
        ...(kind === 'grid' && { tickvals: values }),
        ...(kind === 'courant' && logTicks(values)),
      },
      yaxis: {
        type: 'log',
        title: { text: `L1 error of ${symbolMarkup(symbol)}` },
        automargin: true,
        ...logTicks(data.flatMap(({ y }) => y as number[])),
      },
      shapes: kind === 'courant' ? [{ type: 'line', yref: 'paper', ...cflLimit }] : [],
      hovermode: 'closest',
    },
  };
}

/** Plotly labels the ticks between powers of ten by a bare digit, which is easily misread. */
function logTicks(values: (number | null)[]): { tickvals?: number[]; ticktext?: string[] } {
  const powers = values.flatMap((value) => (value ? [Math.log10(value)] : []));
  const [least, most] = [Math.min(...powers), Math.max(...powers)];
  if (!(most - least > 0.5 && most - least < 8)) return {};
  const digits = most - least > 3 ? [1] : [1, 2, 5];
  const tickvals: number[] = [];
  for (let power = Math.floor(least); power <= Math.ceil(most); power++) {
    tickvals.push(...digits.map((digit) => digit * 10 ** power));
  }
  return { tickvals, ticktext: tickvals.map((value) => formatNumber(value)) };
}
