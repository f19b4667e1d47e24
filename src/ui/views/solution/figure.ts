import type { Layout, Margin } from 'plotly.js';
import { referenceLine } from '../../kit/charts/lines.ts';
import type { Figure, Trace } from '../../kit/charts/plotly.ts';
import { axisTitle, plain } from '../../kit/charts/text.ts';
import { roomForTicks } from '../../kit/charts/ticks.ts';
import type { Palette } from '../../kit/theme/palette.ts';
import { REFERENCE_NAMES, type Display } from '../../state/display.ts';
import type { Layer } from '../../state/layers.ts';
import { placeLayers } from '../common/layered.ts';
import { type Panels, panelsOf } from './panels.ts';

/** Cells are marked one by one where a curve has no more than this many, and the chart 400. */
const FEW_CELLS = 50;

export function solutionMargin({ fontSize }: Palette, { panels }: Panels): Omit<Margin, 'pad'> {
  const ticks = Math.max(4.25, ...panels.map(({ range }) => roomForTicks(range)));
  return { l: Math.round(ticks * fontSize), r: fontSize, t: 1.75 * fontSize, b: 3 * fontSize };
}

const axisName = (panel: number): string => (panel === 0 ? 'y' : `y${panel + 1}`);

function curvesOf({ frame, runs, charted }: Display, key: string, palette: Palette): Trace[] {
  const { reference } = frame;
  const traces = runs
    .filter((run) => key in run.frame.fields)
    .map(({ index, label, line, frame: { x, fields } }): Trace => {
      const marked = x.length <= Math.min(FEW_CELLS, 400 / (runs.length * charted.length));
      return {
        x,
        y: fields[key],
        name: plain(label),
        legendgroup: `run ${index}`,
        mode: marked ? 'lines+markers' : 'lines',
        line,
        marker: { size: 2.5 * line.width },
      };
    });
  if (!reference?.fields[key]) return traces;
  const known: Trace = {
    x: reference.x,
    y: reference.fields[key],
    name: REFERENCE_NAMES[reference.kind],
    legendgroup: 'reference',
    mode: 'lines',
    line: referenceLine(palette),
  };
  return [...traces, known];
}

/** A cross on each failed run's curve, where it broke down. */
function failureMarks({ runs }: Display, key: string, palette: Palette): Trace[] {
  const marks = runs.flatMap(({ frame: { failure, x, fields } }) => {
    if (!failure || !fields[key]) return [];
    const beyond = x.findIndex((place) => place >= failure.x);
    return { x: failure.x, y: fields[key].at(beyond) ?? 0 };
  });
  if (marks.length === 0) return [];
  return [
    {
      x: marks.map(({ x }) => x),
      y: marks.map(({ y }) => y),
      name: 'Breakdown',
      mode: 'markers',
      cliponaxis: false,
      marker: { symbol: 'x', size: palette.fontSize, color: palette.danger },
    },
  ];
}

/** The charted variables, stacked on one x axis. Only the first panel's curves enter a legend. */
export function solutionFigure(
  display: Display,
  palette: Palette,
  { x, panels }: Panels = panelsOf(display),
  layers: readonly (Layer | undefined)[] = [],
): Figure {
  const added = placeLayers(layers, (key = panels[0].variable.key) => {
    const panel = panels.findIndex(({ variable }) => variable.key === key);
    return panel < 0 ? undefined : axisName(panel);
  });
  const data = panels.flatMap(({ variable: { key } }, panel) =>
    [...curvesOf(display, key, palette), ...failureMarks(display, key, palette)].map((trace) => ({
      ...trace,
      hovertemplate: '%{y}',
      yaxis: axisName(panel),
      showlegend: panel === 0,
    })),
  );
  const axes = panels.map(({ range, edges }, panel) => [
    axisName(panel).replace('y', 'yaxis'),
    {
      range,
      domain: edges,
      fixedrange: true,
      automargin: false,
      nticks: panels.length > 2 ? 5 : 8,
      zeroline: false,
    },
  ]);
  const layout: Partial<Layout> = {
    ...Object.fromEntries(axes),
    margin: solutionMargin(palette, { x, panels }),
    hovermode: 'x unified',
    xaxis: {
      range: x,
      anchor: axisName(panels.length - 1),
      title: { text: '<i>x</i> (m)' },
      zeroline: false,
      spikethickness: 1,
      spikecolor: palette.edge,
    },
    annotations: panels.map(({ variable, edges, cut }) => ({
      text: axisTitle(variable) + (cut ? ' · a run leaves the scale' : ''),
      xref: 'paper',
      yref: 'paper',
      x: 0,
      y: edges[1],
      xanchor: 'left',
      yanchor: 'bottom',
      showarrow: false,
    })),
    shapes: added.shapes,
  };
  return { data: [...data, ...added.traces], layout };
}
