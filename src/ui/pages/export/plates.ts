/** The charts that can be exported, each with what is written around it. */
import type { PlotlyHTMLElement } from 'plotly.js';
import type { Figure, Trace } from '../../kit/charts/plotly.ts';
import { plain } from '../../kit/charts/text.ts';
import { useAppearance } from '../../kit/theme/appearance.ts';
import { type Palette, paletteOf } from '../../kit/theme/palette.ts';
import { type Display, type DisplayedRun, displayOf } from '../../state/display.ts';
import { type Layer, useLayers } from '../../state/layers.ts';
import { titleOf } from '../../state/origin.ts';
import { pageOf } from '../../state/pages.ts';
import type { Picture } from '../../state/solution.ts';
import { useExplorer } from '../../state/store.ts';
import { exhibits } from '../../views/common/exhibits.ts';
import { diffusionFigure, reachOf, reportedRuns } from '../../views/diffusion/figure.ts';
import { describeJump } from '../../views/diffusion/jump.ts';
import { solutionFigure } from '../../views/solution/figure.ts';
import { panelsOf } from '../../views/solution/panels.ts';
import { describeProblem, describeRuns } from './caption.ts';
import type { Plate } from './sheet.ts';

export interface Exportable {
  name: string;
  plate(): Plate;
}

const CHART_HEIGHT = 420;

/** Paper is white, whatever the screen's theme. */
export function printPalette(): Palette {
  return { ...paletteOf('light'), fontSize: 14 };
}

export function solutionHeight({ charted }: Display): number {
  return 250 + 130 * charted.length;
}

/** Layers come in the screen's colours. These are the same colours for paper. */
function recoloured<Styled>(styled: Styled, from: Palette, to: Palette): Styled {
  const [old, now] = [from, to].map((palette) => Object.values(palette).flat());
  const convert = (value: unknown): unknown => {
    if (typeof value === 'string')
      return value.startsWith('#') ? (now[old.indexOf(value)] ?? value) : value;
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
    if (Array.isArray(value)) return value.map(convert);
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, convert(each)]));
  };
  return convert(styled) as Styled;
}

/** A map's colour scale stands beside it on screen, and must be within it on paper. */
function withColourScale(trace: Trace): Trace {
  if (trace.type !== 'heatmap') return trace;
  return {
    ...trace,
    showscale: true,
    colorbar: { ...trace.colorbar, thickness: 12, outlinewidth: 0 },
  };
}

/** The charts of the view or page on screen, but for the two that are drawn anew. */
function chartsOnScreen(): { name: string; figure: Figure; notes: string[] }[] {
  const boxes = document.querySelectorAll('.chart:not(.solution-chart, .diffusion-chart) > .plot');
  return [...boxes].flatMap((box) => {
    const plot = box.querySelector<PlotlyHTMLElement>('.js-plotly-plot');
    if (!plot) return [];
    const data = (plot.data as Trace[]).map(withColourScale);
    // Without a legend, only the summary tells which run and variable a chart shows.
    const summary = document.getElementById(box.getAttribute('aria-describedby') ?? '');
    return {
      name: box.getAttribute('aria-label') ?? 'Chart',
      figure: { data, layout: plot.layout },
      notes: data.some(({ name }) => name) ? [] : [summary?.textContent ?? ''],
    };
  });
}

/** The runs that have a trace in a figure: one in their colour, and named after them. */
function runsIn({ data }: Figure, runs: DisplayedRun[]): DisplayedRun[] {
  return runs.filter(({ label, line }) =>
    data.some(
      (trace) =>
        trace.name?.startsWith(plain(label)) &&
        [trace.line?.color, trace.marker?.color].includes(line.color),
    ),
  );
}

/** Also the marks that the screen explains in words beside the chart. */
function allKeys({ data }: Figure): Trace[] {
  return data.filter(({ x }) => x?.length).map((trace) => ({ ...trace, showlegend: true }));
}

export function exportables(picture: Picture): Exportable[] {
  const state = useExplorer.getState();
  const palette = printPalette();
  const screen = paletteOf(useAppearance.getState().theme);
  const forPaper = <Styled>(styled: Styled): Styled => recoloured(styled, screen, palette);
  const layersOf = (chart: 'solution' | 'diffusion'): (Layer | undefined)[] =>
    forPaper(Object.values(useLayers.getState()[chart]));
  const display = displayOf(picture, state, palette);
  const title = titleOf(state);
  const { scenario, frame } = display;
  const problem = describeProblem(scenario);
  const captionNow = (runs: DisplayedRun[], hasReference = false): string[] => [
    ...problem,
    ...describeRuns(scenario, runs, { time: frame.time, hasReference }),
  ];

  const solution: Exportable = {
    name: 'Solution',
    plate() {
      const layers = layersOf('solution');
      const figure = solutionFigure(
        display,
        palette,
        panelsOf(display, state.zoom, layers),
        layers,
      );
      const height = solutionHeight(display);
      const caption = captionNow(display.runs, true);
      return { title, figure, keys: allKeys(figure), palette, height, caption };
    },
  };
  const common = (name: string): Pick<Plate, 'title' | 'palette' | 'height'> => ({
    title: `${title}: ${name}`,
    palette,
    height: CHART_HEIGHT,
  });
  const diffusion: Exportable = {
    name: 'Numerical diffusion',
    plate() {
      const figure = diffusionFigure(display, palette, reachOf(display), layersOf('diffusion'));
      return {
        ...common(diffusion.name),
        figure,
        keys: allKeys(figure),
        caption: [...describeJump(display), ...captionNow(reportedRuns(display))],
      };
    },
  };
  // A page chooses its own grids and steps.
  const parametersOf = (runs: DisplayedRun[], hasReference?: boolean): string[] => {
    if (pageOf(state) || runs.length === 0) return problem;
    return [...problem, ...describeRuns(scenario, runs, { hasReference })];
  };
  const exportable = (name: string, figure: Plate['figure'], notes: string[] = []): Exportable => {
    const exhibit = exhibits.get(name);
    const told = display.runs.filter(({ index }) => exhibit?.runs?.includes(index));
    const runs = exhibit?.runs || 'draw' in figure ? told : runsIn(figure, display.runs);
    const words = [...(exhibit?.notes ?? notes), ...parametersOf(runs, exhibit?.hasReference)];
    return { name, plate: () => ({ ...common(name), figure, caption: words }) };
  };
  const others = [
    ...chartsOnScreen().map(({ name, figure, notes }) => exportable(name, forPaper(figure), notes)),
    ...[...exhibits].flatMap(([name, { drawing }]) => (drawing ? exportable(name, drawing) : [])),
  ];
  const isOffered = others.some(({ name }) => name === diffusion.name);
  const own = reportedRuns(display).length > 0 && !isOffered ? [solution, diffusion] : [solution];
  return state.view === 'solution' ? [...own, ...others] : [...others, ...own];
}
