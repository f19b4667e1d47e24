/** The figure of a jump in its plane of states, and the same in words. */
import type { Annotations, Dash, Shape } from 'plotly.js';
import type { PlaneCurve, Point } from '../../../numerics/models/common/phase-plane.ts';
import type { PlaneReport, RunInPlane } from '../../../worker/solver/phase-plane.ts';
import type { Figure, Trace } from '../../kit/charts/plotly.ts';
import { extent, padded } from '../../kit/charts/ranges.ts';
import { axisTitle, plain } from '../../kit/charts/text.ts';
import { formatNumber } from '../../kit/math/format.ts';
import { type Palette, translucent } from '../../kit/theme/palette.ts';
import type { DisplayedRun } from '../../state/display.ts';
import { cardFigure } from '../common/figures.ts';

export type PlacedRun = DisplayedRun & RunInPlane;

/** Godunov's fans have more, which lie along the curves and are not worth listing. */
const MOST_LISTED = 3;

function along(points: Point[]): Trace {
  return { x: points.map(([x]) => x), y: points.map(([, y]) => y) };
}

function curveTrace({ name, kind, admissible, points }: PlaneCurve, palette: Palette): Trace {
  const color = { jump: palette.ink, wave: palette.runs[6], flux: palette.edge }[kind];
  const weight = { jump: 0.8, wave: 1.3, flux: 0.8 }[kind];
  const width = palette.lineWidth * (admissible ? weight : 0.6);
  const dash = (admissible ? 'solid' : `${2 * width}px,${3 * width}px`) as Dash;
  return { ...along(points), name, mode: 'lines', line: { color, width, dash } };
}

function runTraces(run: PlacedRun, { jump }: PlaneReport, { lineWidth }: Palette): Trace[] {
  const { color } = run.line;
  const middles = run.middles.map(({ point }) => point);
  const cells: Trace = {
    ...along(run.cells),
    name: plain(`${run.label}: cells`),
    mode: 'markers',
    marker: { color, size: 2.5 * lineWidth, opacity: 0.7 },
  };
  if (middles.length === 0) return [cells];
  return [
    cells,
    {
      ...along([jump.left, ...middles, jump.right]),
      mode: 'lines',
      line: { color, width: lineWidth / 3 },
      hoverinfo: 'skip',
    },
    {
      ...along(middles),
      name: plain(`${run.label}: middle states`),
      mode: 'markers',
      marker: { color, symbol: 'diamond-open', size: 5 * lineWidth, line: { width: lineWidth } },
    },
  ];
}

export function planeFigure(report: PlaneReport, runs: PlacedRun[], palette: Palette): Figure {
  const { jump, exact, span, curves } = report;
  const { ink, lineWidth } = palette;
  const mark = (name: string, points: Point[], marker: Trace['marker']): Trace[] =>
    points.length > 0 ? [{ ...along(points), name, mode: 'markers', marker }] : [];
  const states = [
    ...runs.flatMap((run) => runTraces(run, report, palette)),
    ...mark('The two states', [jump.left, jump.right], { color: ink, size: 5 * lineWidth }),
    ...mark('Exact middle state', exact, {
      color: ink,
      symbol: 'circle-open',
      size: 8 * lineWidth,
      line: { width: 0.75 * lineWidth },
    }),
  ];
  const lines = curves.map((curve) => curveTrace(curve, palette));
  // Loci run off to infinity, so the states set the height. A flux is shown whole.
  const fitted = [...states, ...lines.filter((_, i) => curves[i].kind === 'flux')];
  const range = padded(extent(fitted.map(({ y }) => y as number[])), 0.2);
  const figure = cardFigure([...lines, ...states], [axisTitle(report.x), axisTitle(report.y)], {
    x: { range: span },
    y: { range },
  });
  const label = (text: string, [x, y]: Point, side: number): Partial<Annotations> => ({
    ...{ text, x, y, showarrow: false },
    yshift: 1.3 * side * palette.fontSize,
  });
  const annotations = [label('<b>Left</b>', jump.left, 1), label('<b>Right</b>', jump.right, -1)];
  const isOvershot =
    report.positive && runs.some((run) => run.middles.some(({ point }) => point[0] < 0));
  if (!isOvershot) return { ...figure, layout: { ...figure.layout, annotations } };
  const unphysical: Partial<Shape> = {
    ...{ type: 'rect', layer: 'below', yref: 'paper' },
    ...{ x0: span[0], x1: 0, y0: 0, y1: 1 },
    fillcolor: translucent(palette.danger, 0.08),
    line: { width: 0 },
    label: { text: 'Unphysical', textposition: 'top left', font: { color: palette.danger } },
  };
  return { ...figure, layout: { ...figure.layout, annotations, shapes: [unphysical] } };
}

/** A sentence on the jump and its exact solution, one on each solver's, and one on the cells. */
export function describePlane(
  { x, y, positive, time, jump, exact }: PlaneReport,
  runs: PlacedRun[],
): string[] {
  const pair = (point: Point): string => `(${point.map((v) => formatNumber(v)).join(', ')})`;
  const pairs = (points: Point[]): string => [...new Set(points.map(pair))].join(' and ');
  const opening =
    `At x = ${formatNumber(jump.x, 4)} m, (${x.symbol}, ${y.symbol}) jumps ` +
    `from ${pair(jump.left)} to ${pair(jump.right)}.`;
  const truth =
    positive && exact.some(([level]) => level === 0)
      ? ` The exact solution meets a void at ${pairs(exact)}.`
      : exact.map((point) => ` The exact middle state is ${pair(point)}.`).join('');
  const solvers = runs
    .filter(({ middles }) => middles.length > 0)
    .map(({ label, middles }) => {
      const fault = middles.find((middle) => middle.fault)?.fault ?? '';
      const states =
        middles.length > MOST_LISTED
          ? `${middles.length} states`
          : pairs(middles.map(({ point }) => point));
      return `${label} has ${states} between its waves. ${fault}`.trim();
    });
  const last = runs.some(({ frame }) => frame.failure) ? ', or the last before a breakdown' : '';
  return [
    opening + truth,
    ...solvers,
    `The cells are those at t = ${formatNumber(time)} s${last}.`,
  ];
}
