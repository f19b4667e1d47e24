import type { Layout, PlotData } from 'plotly.js';
import Plotly from 'plotly.js/lib/core';
import type { Palette } from '../theme/palette.ts';

// The core draws lines and markers. A view that needs another kind of trace registers it.
export { Plotly };

export type Trace = Partial<PlotData>;

export interface Figure {
  data: Trace[];
  layout: Partial<Layout>;
}

/** Copies for Plotly, which writes into its traces and trips over a key that is undefined. */
export function definedOnly(data: readonly Trace[]): Trace[] {
  return data.map((trace) =>
    Object.fromEntries(Object.entries(trace).filter(([, value]) => value !== undefined)),
  );
}

/** Dresses a layout in the app's colours and type. What the layout sets itself wins. */
export function themed(layout: Partial<Layout>, palette: Palette): Partial<Layout> {
  const { font, fontSize, ink, muted, grid, line, edge, surface } = palette;
  const axis = {
    gridcolor: grid,
    linecolor: edge,
    zerolinecolor: line,
    tickfont: { color: muted, size: fontSize - 1 },
    title: { font: { size: fontSize }, standoff: fontSize / 2 },
    exponentformat: 'power',
    hoverformat: '.5~g',
  } as const;
  const yaxis = { ...axis, ticklabelstandoff: 4, automargin: true } as const;
  const defaults: Partial<Layout> = {
    font: { family: font, size: fontSize, color: ink },
    paper_bgcolor: surface,
    plot_bgcolor: surface,
    colorway: palette.runs,
    margin: { l: 5 * fontSize, r: fontSize, t: fontSize, b: 3.5 * fontSize },
    showlegend: false,
    legend: { orientation: 'h', x: 0, y: 1, yanchor: 'bottom' },
    hoverlabel: { bgcolor: surface, bordercolor: line, font: { color: ink }, namelength: -1 },
    xaxis: { ...axis, showline: true },
    yaxis,
  };
  const data = { heatmap: [{ colorbar: { exponentformat: axis.exponentformat } }] };
  return { ...layout, template: { layout: defaults, data } };
}
