/** The charts that can be exported, each with what is written around it. */
import type { PlotlyHTMLElement } from 'plotly.js';
import type { Figure, Trace } from '../../kit/charts/plotly.ts';
import { formatNumber } from '../../kit/math/format.ts';
import { useAppearance } from '../../kit/theme/appearance.ts';
import { type Palette, paletteOf } from '../../kit/theme/palette.ts';
import { type Display, displayOf } from '../../state/display.ts';
import { type Layer, useLayers } from '../../state/layers.ts';
import { pageOf } from '../../state/pages.ts';
import type { Picture } from '../../state/solution.ts';
import { useExplorer } from '../../state/store.ts';
import { diffusionFigure, reachOf, reportedRuns } from '../../views/diffusion/figure.ts';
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

export function titleOf({ scenario }: Picture): string {
  return scenario.title || 'Untitled case';
}

export function solutionHeight({ charted }: Display): number {
  return 250 + 130 * charted.length;
}

function captionOf({ scenario, runs, frame }: Display): string[] {
  return [...describeProblem(scenario), ...describeRuns(scenario, runs, frame.time)];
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
  return { ...trace, showscale: true, colorbar: { thickness: 12, outlinewidth: 0 } };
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
  const title = titleOf(picture);
  const caption = captionOf(display);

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
      return { ...common(diffusion.name), figure, keys: allKeys(figure), caption };
    },
  };
  // A page chooses its own grids and steps. Of a view's charts, some are of one time.
  const parameters = describeProblem(display.scenario);
  if (!pageOf(state)) {
    const cursor = `The time cursor stands at t = ${formatNumber(display.frame.time, 6)} s.`;
    parameters.push(...describeRuns(display.scenario, display.runs), cursor);
  }
  const others = chartsOnScreen().map(({ name, figure, notes }) => ({
    name,
    plate: () => ({
      ...common(name),
      figure: forPaper(figure),
      caption: [...notes, ...parameters],
    }),
  }));
  const own = reportedRuns(display).length > 0 ? [solution, diffusion] : [solution];
  return state.view === 'solution' ? [...own, ...others] : [...others, ...own];
}
