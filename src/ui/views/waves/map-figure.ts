/** The figure of a run over x and t. */
import type { Path } from '../../../numerics/analysis/waves/characteristics.ts';
import type { Variable } from '../../../numerics/core/description.ts';
import type { ExactWaves, SpaceTimeMap } from '../../../worker/solver/space-time.ts';
import type { Figure, Trace } from '../../kit/charts/plotly.ts';
import { extent, type Interval, isFlat, padded } from '../../kit/charts/ranges.ts';
import { axisTitle, plain } from '../../kit/charts/text.ts';
import { type Palette, translucent } from '../../kit/theme/palette.ts';

export const ROWS = 150;

/** Viridis, which is safe for colour-blind readers, and thinned so that lines show on all of it. */
export const COLOURS = ['#440154', '#3b528b', '#21918c', '#5ec962', '#fde725'].map((colour) =>
  translucent(colour, 0.55),
);

export interface Mapped extends SpaceTimeMap {
  variable: Variable;
  /** The name of the characteristics that were asked for. */
  traced?: string;
  domain: [number, number];
  endTime: number;
}

export function margins(fontSize: number): { l: number; r: number; t: number; b: number } {
  return { l: 6 * fontSize, r: fontSize, t: fontSize, b: 3.5 * fontSize };
}

export function colourRange(rows: Float64Array[]): Interval {
  const values = extent(rows);
  return isFlat(values) ? padded(values) : values;
}

function fieldTrace({ x, time, rows, variable, endTime }: Mapped): Trace {
  const [zmin, zmax] = colourRange(rows);
  // Each state is drawn up to halfway to the next, and a failed run's last one no further.
  const edges = [0, ...time.subarray(1).map((end, i) => (end + time[i]) / 2)];
  edges.push(time.at(-1) || endTime / ROWS);
  return {
    type: 'heatmap',
    x,
    y: edges,
    z: rows.map((row) => Array.from(row)),
    zmin,
    zmax,
    colorscale: COLOURS.map((colour, i): [number, string] => [i / (COLOURS.length - 1), colour]),
    showscale: false,
    colorbar: { title: { text: axisTitle(variable), side: 'right' } },
  };
}

function characteristicsTrace(paths: Path[], name: string, palette: Palette): Trace {
  return {
    name: plain(name),
    x: paths.flatMap(({ x }) => [...x, null]),
    y: paths.flatMap(({ time }) => [...time, null]),
    mode: 'lines',
    line: { color: palette.ink, width: 0.4 * palette.lineWidth },
  };
}

function exactTraces({ jumps, fanEdges }: ExactWaves, palette: Palette): Trace[] {
  const dots = (name: string, { x, time }: Path, color: string, size: number): Trace => ({
    name,
    x,
    y: time,
    mode: 'markers',
    marker: { color, size: size * palette.lineWidth },
  });
  return [
    dots('Exact jumps', jumps, palette.danger, 2.25),
    dots('Edges of exact fans', fanEdges, palette.accent, 1.75),
  ];
}

/** The entropy verdict's, which is of the end time. */
function shocksTrace(places: number[], endTime: number, { danger, lineWidth }: Palette): Trace {
  return {
    name: 'Expansion shock',
    x: places,
    y: places.map(() => endTime),
    mode: 'markers',
    cliponaxis: false,
    marker: {
      color: danger,
      symbol: 'circle-open',
      size: 7 * lineWidth,
      line: { width: lineWidth },
    },
  };
}

export function mapFigure(
  map: Mapped,
  exact: ExactWaves | undefined,
  shocks: number[],
  palette: Palette,
): Figure {
  const { characteristics = [], traced, domain, endTime } = map;
  // The cursor that lies over the map counts on its margins.
  const fixed = { automargin: false, fixedrange: true, showgrid: false, zeroline: false };
  const lines = [
    ...(traced ? [characteristicsTrace(characteristics, traced, palette)] : []),
    ...(exact ? exactTraces(exact, palette) : []),
    shocksTrace(shocks, endTime, palette),
  ].filter(({ x }) => x?.length);
  return {
    data: [fieldTrace(map), ...lines].map((trace) => ({ ...trace, hoverinfo: 'skip' })),
    layout: {
      margin: margins(palette.fontSize),
      xaxis: { ...fixed, title: { text: '<i>x</i> (m)' }, range: domain },
      yaxis: { ...fixed, title: { text: '<i>t</i> (s)' }, range: [0, endTime] },
    },
  };
}
