/** A figure's legend, drawn by us since Plotly's neither wraps a long name nor shows them all. */
import type { Trace } from '../../kit/charts/plotly.ts';
import type { Palette } from '../../kit/theme/palette.ts';
import { Ruler, svgElement } from './svg.ts';

const KEY_WIDTH = 34;
const GAP = 8;

/** A name as Plotly shows it. The parsed document is inert. */
function textOf(markup: string): string {
  return new DOMParser().parseFromString(markup, 'text/html').body.textContent ?? '';
}

/** Plotly's own names of dashes, in line widths. */
const NAMED_DASHES: Record<string, number[] | undefined> = {
  solid: [],
  dot: [1.5, 1.5],
  dash: [4.5, 4.5],
  dashdot: [4.5, 1.5, 1.5, 1.5],
};

export function dashesOf({ dash = 'solid', width = 2 }: Trace['line'] = {}): number[] {
  return NAMED_DASHES[dash]?.map((length) => length * width) ?? dash.split(',').map(parseFloat);
}

function keyOf(
  { mode = 'lines', line, marker, fill, fillcolor }: Trace,
  { ink, surface }: Palette,
): SVGElement {
  if (fill) return svgElement('rect', { y: -6, width: KEY_WIDTH, height: 12, fill: fillcolor });
  if (mode.includes('lines')) {
    return svgElement('path', {
      d: `M0 0H${KEY_WIDTH}`,
      stroke: String(line?.color ?? ink),
      'stroke-width': line?.width ?? 2,
      'stroke-dasharray': dashesOf(line).join() || undefined,
    });
  }
  const colour = typeof marker?.color === 'string' ? marker.color : ink;
  const symbol = String(marker?.symbol);
  const middle = KEY_WIDTH / 2;
  if (symbol === 'x') {
    const d = `M${middle - 4} -4l8 8m0 -8l-8 8`;
    return svgElement('path', { d, stroke: colour, 'stroke-width': 3 });
  }
  // Where each point has its own outline, the first stands for all.
  const [outline] = [marker?.line?.color].flat();
  const style = {
    stroke: typeof outline === 'string' && outline !== surface ? outline : colour,
    fill: symbol.endsWith('open') ? 'none' : colour,
  };
  return symbol.startsWith('diamond')
    ? svgElement('path', { d: `M${middle} -5l5 5l-5 5l-5 -5z`, ...style })
    : svgElement('circle', { cx: middle, r: 4, ...style });
}

/** Each named trace once, in rows that fill the width. */
export function legendOf(
  traces: Trace[],
  palette: Palette,
  room: number,
): { element: SVGElement; height: number } {
  const { fontSize } = palette;
  const named = traces.filter(({ name, showlegend }) => name && showlegend !== false);
  const entries = new Map(named.map((trace) => [`${trace.name} ${trace.line?.color}`, trace]));
  const ruler = new Ruler(fontSize);
  const leading = 1.45 * fontSize;
  const element = svgElement('g', { class: 'legend', 'font-size': fontSize });
  let [x, y, bottom] = [0, 0, 0];
  for (const trace of entries.values()) {
    const lines = ruler.lines(textOf(trace.name ?? ''), room - KEY_WIDTH - GAP);
    const width = KEY_WIDTH + GAP + Math.max(...lines.map((line) => ruler.width(line)));
    if (x + width > room) [x, y] = [0, bottom];
    const texts = lines.map((line, row) =>
      svgElement('text', { x: KEY_WIDTH + GAP, y: row * leading + 0.35 * fontSize }, line),
    );
    const transform = `translate(${x} ${y + leading / 2})`;
    element.append(svgElement('g', { transform }, keyOf(trace, palette), ...texts));
    x += width + 3 * GAP;
    bottom = Math.max(bottom, y + lines.length * leading);
  }
  return { element, height: bottom };
}
