import type {
  DiffusionCurve,
  DiffusionReport,
} from '../../../numerics/analysis/diffusion/report.ts';
import {
  courantSamples,
  diffusionOf,
  whole,
} from '../../../numerics/analysis/diffusion/spreading.ts';
import { roeRule } from '../../../numerics/engine/shape.ts';
import { roeLaxFriedrichsRule } from '../../../numerics/schemes/rules/steps.ts';
import { thinCurves } from '../../../worker/solver/thin.ts';
import type { Figure, Trace } from '../../kit/charts/plotly.ts';
import { extent } from '../../kit/charts/ranges.ts';
import { plain } from '../../kit/charts/text.ts';
import { formatNumber } from '../../kit/math/format.ts';
import { type Palette, translucent } from '../../kit/theme/palette.ts';
import type { Display, DisplayedRun } from '../../state/display.ts';
import type { Layer } from '../../state/layers.ts';
import { placeLayers } from '../common/layered.ts';
import { familyName } from './jump.ts';

/** The chart spans ±`courant`, and D from `lowest` to `highest`. */
export interface Reach {
  courant: number;
  lowest: number;
  highest: number;
}

type Reported = DisplayedRun & { report: DiffusionReport };

const COLUMNS = 300;
/** On a wider chart the arches would merge into a block. */
export const MOST_ARCHES = 16;
const HOVER = '<i>c</i> = %{x:.3~f}, <i>D</i> = %{customdata:.3~g}';
const SYMBOLS = ['circle', 'diamond', 'square', 'cross', 'pentagon'];
const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8];

/** Linear near zero and logarithmic beyond, so that Roe's ¼ shows under Lax–Friedrichs' k². */
const height = (diffusion: number): number => Math.asinh(diffusion / 0.15);

function thin(x: Float64Array, y: Float64Array): { x: Float64Array; y: Float64Array } {
  const kept = thinCurves({ x, fields: { y } }, { pixels: COLUMNS });
  return { x: kept.x, y: kept.fields.y };
}

function tickText(tick: number): string {
  if (Math.abs(tick) < 1000) return formatNumber(tick);
  return `${tick < 0 ? '−' : ''}10<sup>${Math.round(Math.log10(Math.abs(tick)))}</sup>`;
}

export function reportedRuns({ runs }: Display): Reported[] {
  return runs.flatMap((run) =>
    run.frame.diffusion ? { ...run, report: run.frame.diffusion } : [],
  );
}

/** In rungs, so that the axes seldom move: 1, 2, 3, 4, 6, 8, 12 … */
export function reachOf(display: Display): Reach {
  const reports = reportedRuns(display).map(({ report }) => report);
  const stencil = Math.max(1, ...reports.map((report) => report.stencil));
  const power = 2 ** Math.ceil(Math.log2(stencil));
  const courant = stencil <= 0.75 * power ? 0.75 * power : power;
  const [low, high] = extent(
    // A jump's curve goes on into longer steps than the run's, and may leave the chart there.
    reports.map(({ courant, diffusion, stencil, ofJump }) =>
      ofJump
        ? [ofJump.now.diffusion]
        : diffusion.filter((_, point) => Math.abs(courant[point]) <= stencil),
    ),
  );
  const rung = (size: number): number => 4 ** Math.ceil(Math.log2(size) / 2);
  return {
    courant,
    lowest: low < -0.01 ? -rung(Math.max(0.25, -low)) : 0,
    highest: Math.max(courant ** 2, rung(Math.max(1, high))),
  };
}

/** Moves a trace onto the chart's scale, and keeps its true values for the pointer. */
function scaled(trace: Trace): Trace {
  const values = Array.from((trace.y ?? []) as ArrayLike<number>);
  return { hovertemplate: HOVER, ...trace, y: values.map(height), customdata: values };
}

/** Between Roe's D and Lax–Friedrichs' on the widest stencil: Lindqvist et al., LTS TVD schemes. */
function band(runs: Reported[], reach: Reach, palette: Palette): Trace {
  const stencil = Math.max(...runs.map(({ report }) => report.stencil));
  const x = courantSamples(stencil).filter((c) => Math.abs(c) <= stencil);
  const widest = roeLaxFriedrichsRule(1, stencil);
  const drawn = reach.courant > MOST_ARCHES ? x.filter(Number.isInteger) : x;
  const roe = thin(
    drawn,
    drawn.map((c) => diffusionOf({ rule: roeRule }, whole(c))),
  );
  const lxf = thin(
    x,
    x.map((c) => diffusionOf({ rule: widest }, whole(c))),
  );
  return {
    x: [...roe.x, ...lxf.x.toReversed()],
    y: [...roe.y, ...lxf.y.toReversed()].map(height),
    name: 'TVD band',
    mode: 'lines',
    fill: 'toself',
    fillcolor: translucent(palette.edge, 0.14),
    line: { width: 1, color: translucent(palette.edge, 0.45) },
    hoverinfo: 'skip',
  };
}

/** The outline of many arches: out along the whole Courant numbers, and back along the halves. */
function outline({ courant, diffusion }: DiffusionCurve): { x: number[]; y: number[] } | undefined {
  const [feet, tops] = [0, 0.5].map((fraction) =>
    [...courant.keys()].filter((i) => Math.abs(Math.abs(courant[i] % 1) - fraction) < 1e-6),
  );
  if (tops.length < 4) return undefined;
  const points = [...feet, ...tops.reverse()];
  return { x: points.map((i) => courant[i]), y: points.map((i) => diffusion[i]) };
}

function curve({ label, line }: Reported, points: DiffusionCurve, reach: Reach): Trace {
  const width = reach.courant > 8 ? 0.6 * line.width : line.width;
  const trace: Trace = { name: plain(label), mode: 'lines', line: { ...line, width } };
  const outlined = reach.courant > MOST_ARCHES ? outline(points) : undefined;
  if (!outlined) return scaled({ ...trace, ...thin(points.courant, points.diffusion) });
  return scaled({
    ...trace,
    ...outlined,
    fill: 'toself',
    fillcolor: translucent(line.color, 0.15),
    hoveron: 'points',
  });
}

function weakLimit(run: Reported, reach: Reach): Trace | [] {
  if (!run.report.ofJump) return [];
  const line = { ...run.line, dash: 'solid', width: run.line.width / 2 } as const;
  return {
    ...curve({ ...run, line }, run.report, reach),
    name: `Weak jumps in ${plain(run.label)}`,
    opacity: 0.4,
  };
}

/** The followed jump in this very step, as the triangle that marks it under the solution. */
function jumpNow({ label, line, report: { ofJump } }: Reported, palette: Palette): Trace | [] {
  if (!ofJump) return [];
  return scaled({
    x: [ofJump.now.courant],
    y: [ofJump.now.diffusion],
    name: `The jump under ${plain(label)}`,
    showlegend: false,
    mode: 'markers',
    marker: {
      symbol: 'triangle-up',
      size: 1.1 * palette.fontSize,
      color: line.color,
      line: { width: 1, color: palette.ink },
    },
  });
}

function waves(
  { index, label, line, report: { markers } }: Reported,
  display: Display,
  palette: Palette,
): Trace {
  return scaled({
    x: markers.map(({ courant }) => courant),
    y: markers.map(({ diffusion }) => diffusion),
    text: markers.map(
      ({ family, x }) =>
        `${plain(familyName(display, family) ?? 'wave')} at x = ${formatNumber(x)}`,
    ),
    name: `Waves of ${plain(label)}`,
    hovertemplate: `%{text}<br>${HOVER}<extra></extra>`,
    showlegend: false,
    mode: 'markers',
    marker: {
      size: markers.map(({ strength }) => palette.fontSize * (0.4 + 0.55 * Math.sqrt(strength))),
      color: line.color,
      symbol: SYMBOLS[index % SYMBOLS.length],
      opacity: 0.9,
      line: { width: 1, color: palette.surface },
    },
  });
}

/** Each run's D(c), the TVD band and the runs' waves. At least one run must have a report. */
export function diffusionFigure(
  display: Display,
  palette: Palette,
  reach: Reach = reachOf(display),
  layers: readonly (Layer | undefined)[] = [],
): Figure {
  const runs = reportedRuns(display);
  const added = placeLayers(layers, () => 'y');
  const ticks = [0, ...[0.25, ...POWERS].flatMap((tick) => [tick, -tick])].filter(
    (tick) => tick >= reach.lowest && (Math.abs(tick) !== 0.25 || reach.highest < 2000),
  );
  const [bottom, top] = [height(reach.lowest), height(reach.highest)];
  const { fontSize } = palette;
  return {
    data: [
      band(runs, reach, palette),
      ...runs.flatMap((run) => weakLimit(run, reach)),
      ...runs.map((run) => curve(run, run.report.ofJump ?? run.report, reach)),
      ...runs.map((run) => waves(run, display, palette)),
      ...runs.flatMap((run) => jumpNow(run, palette)),
      ...added.traces.map(scaled),
    ],
    layout: {
      margin: { l: 4.5 * fontSize, r: fontSize / 2, t: fontSize / 2, b: 3.25 * fontSize },
      hovermode: 'closest',
      xaxis: {
        title: { text: 'Local Courant number <i>c</i>' },
        range: [-1.1 * reach.courant, 1.1 * reach.courant],
        tick0: 0,
        dtick:
          2 ** Math.max(0, Math.ceil(Math.log2(reach.courant / (reach.courant < 100 ? 4 : 2)))),
        zeroline: false,
      },
      yaxis: {
        title: { text: '<i>D</i>(<i>c</i>)' },
        range: [bottom - 0.05 * (top - bottom), top + 0.03 * (top - bottom)],
        tickvals: ticks.map(height),
        ticktext: ticks.map(tickText),
        fixedrange: true,
        zerolinecolor: palette.edge,
      },
      shapes: added.shapes.map((shape) =>
        shape.yref === 'paper'
          ? shape
          : { ...shape, y0: height(Number(shape.y0)), y1: height(Number(shape.y1)) },
      ),
    },
  };
}
