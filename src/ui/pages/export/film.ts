/** The pictures of a video. Plotly draws the axes once, and each frame adds only its curves. */
import type { Frame } from '../../../worker/solver/protocol.ts';
import type { Trace } from '../../kit/charts/plotly.ts';
import { extent, isFlat, padded } from '../../kit/charts/ranges.ts';
import { formatNumber } from '../../kit/math/format.ts';
import { type Display, displayOf } from '../../state/display.ts';
import type { Layer } from '../../state/layers.ts';
import { titleOf } from '../../state/origin.ts';
import { overlayLayer } from '../../state/overlay.ts';
import type { Picture } from '../../state/solution.ts';
import { useExplorer } from '../../state/store.ts';
import { solutionFigure, solutionMargin } from '../../views/solution/figure.ts';
import { type Panels, panelsOf } from '../../views/solution/panels.ts';
import { describeProblem, describeRuns } from './caption.ts';
import { dashesOf } from './legend.ts';
import { printPalette, solutionHeight } from './plates.ts';
import { CHART_WIDTH, SHEET_WIDTH, sheetOf } from './sheet.ts';
import { canvasOf, FONT, imageOf } from './svg.ts';

export interface Film {
  canvas: HTMLCanvasElement;
  /** Draws the frame with this index on the canvas. */
  show(index: number): void;
}

/** Pixels of the video to one of the sheet. */
const SCALE = 2;
/** A curve that has blown up is cut this many panel heights away, where a canvas still draws it. */
const FAR = 1e3;

/** Axes that hold every frame, so that they stand still. */
function commonPanels(all: Display[], layers: Layer[]): Panels {
  const each = all.map((display) => panelsOf(display, useExplorer.getState().zoom, layers));
  const panels = each[0].panels.map((panel, index) => {
    const { key } = panel.variable;
    const added = layers.flatMap(({ traces = [] }) =>
      traces.filter(({ variable }) => variable === key).map(({ y }) => y as ArrayLike<number>),
    );
    const data = all.map(({ runs }) =>
      extent([...runs.map(({ frame }) => frame.fields[key] ?? []), ...added]),
    );
    // A flat curve is given a wide range, in which the other frames' curves would look flat too.
    const ranges = each.map(({ panels }, at) =>
      isFlat(data[at]) ? data[at].filter(Number.isFinite) : panels[index].range,
    );
    const range = data.every(isFlat) ? padded(extent(ranges)) : extent(ranges);
    return { ...panel, range, cut: each.some(({ panels }) => panels[index].cut) };
  });
  return { x: each[0].x, panels };
}

function drawTrace(
  context: CanvasRenderingContext2D,
  { x, y, mode, line, marker }: Trace,
  pixelOf: (x: number, y: number) => [number, number],
): void {
  const points = Array.from(x as ArrayLike<number>, (at, index) => pixelOf(at, Number(y?.[index])));
  context.beginPath();
  const isRinged = mode === 'markers' && marker?.symbol === 'circle-open';
  if (isRinged) {
    const radius = Number(marker.size) / 2;
    for (const [left, top] of points) {
      context.moveTo(left + radius, top);
      context.arc(left, top, radius, 0, 2 * Math.PI);
    }
  } else if (mode === 'markers') {
    for (const [left, top] of points) {
      for (const slope of [5, -5]) {
        context.moveTo(left - 5, top - slope);
        context.lineTo(left + 5, top + slope);
      }
    }
  } else {
    for (const point of points) context.lineTo(...point);
  }
  context.strokeStyle = String(line?.color ?? marker?.color);
  context.lineWidth = line?.width ?? 3;
  context.setLineDash(dashesOf(line));
  context.stroke();
}

export async function filmOf(picture: Picture, frames: Frame[]): Promise<Film> {
  const palette = printPalette();
  const state = useExplorer.getState();
  const layers = state.overlay ? [overlayLayer(state.overlay, palette, state.zoom)] : [];
  const all = frames.map((frame) => displayOf({ ...picture, frame }, state, palette));
  const layout = commonPanels(all, layers);
  const figures = all.map((display) => solutionFigure(display, palette, layout, layers));
  const last = all[all.length - 1];
  const height = solutionHeight(last);
  const sheet = await sheetOf({
    title: titleOf(state),
    figure: { ...figures[0], data: figures[0].data.map(({ yaxis }) => ({ yaxis, x: [], y: [] })) },
    keys: figures.flatMap(({ data }) => data),
    palette,
    height,
    caption: [
      ...describeProblem(last.scenario),
      ...describeRuns(last.scenario, last.runs, { hasReference: true }),
    ],
  });
  const [backdrop, context] = [0, 1].map(() => canvasOf(SCALE * SHEET_WIDTH, SCALE * sheet.height));
  backdrop.drawImage(await imageOf(sheet.svg), 0, 0, SCALE * SHEET_WIDTH, SCALE * sheet.height);
  context.scale(SCALE, SCALE);
  Object.assign(context, { font: `${palette.fontSize}px ${FONT}`, lineJoin: 'round' });

  const { l, r, t, b } = solutionMargin(palette, layout);
  const [areaWidth, areaHeight] = [CHART_WIDTH - l - r, height - t - b];
  const areaTop = sheet.chartTop + t;
  const drawInPanel = (trace: Trace): void => {
    const { range, edges } = layout.panels[Number(trace.yaxis?.slice(1) || 1) - 1];
    const [top, span] = [areaTop + (1 - edges[1]) * areaHeight, (edges[1] - edges[0]) * areaHeight];
    context.save();
    context.beginPath();
    context.rect(l, top, areaWidth, span);
    context.clip();
    drawTrace(context, trace, (x, y) => [
      l + (areaWidth * (x - layout.x[0])) / (layout.x[1] - layout.x[0]),
      top + span * Math.max(-FAR, Math.min(FAR, (range[1] - y) / (range[1] - range[0]))),
    ]);
    context.restore();
  };
  return {
    canvas: context.canvas,
    show(index) {
      context.drawImage(backdrop.canvas, 0, 0, SHEET_WIDTH, sheet.height);
      figures[index].data.forEach(drawInPanel);
      context.fillStyle = palette.ink;
      context.fillText(
        `t = ${formatNumber(frames[index].time)} s`,
        l + areaWidth - 110,
        areaTop - 6,
      );
    },
  };
}
