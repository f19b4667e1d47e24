/** A chart on a sheet with its title, legend and parameters, as one SVG that stands alone. */
import { definedOnly, type Figure, Plotly, themed, type Trace } from '../../kit/charts/plotly.ts';
import type { Palette } from '../../kit/theme/palette.ts';
import type { Drawing } from '../../views/common/exhibits.ts';
import { shapesOf } from './drawing.ts';
import { legendOf } from './legend.ts';
import { canvasOf, FONT, imageOf, Ruler, svgElement, xmlSafe } from './svg.ts';

export interface Plate {
  title: string;
  figure: Figure | Drawing;
  palette: Palette;
  /** Of the chart alone. */
  height: number;
  caption: string[];
  /** The traces of the legend, where they are not the figure's own. */
  keys?: Trace[];
}

export interface Sheet {
  svg: string;
  height: number;
  /** Where the chart begins. */
  chartTop: number;
}

/** On a text block of 16 cm, type of 14 pixels prints at 8 points. */
export const SHEET_WIDTH = 800;
const MARGIN = 16;
const ROOM = SHEET_WIDTH - 2 * MARGIN;
export const CHART_WIDTH = SHEET_WIDTH - MARGIN / 2;
/** Gives 380 dots per inch on that text block. */
const PNG_SCALE = 3;
/** Safari draws no canvas of more pixels. */
const MOST_PIXELS = 2 ** 24;

async function chartOf({ figure, palette, height }: Plate): Promise<Node[]> {
  if ('draw' in figure) {
    const shapes = shapesOf(figure, { width: ROOM, height }, palette);
    return [svgElement('g', { transform: `translate(${MARGIN})` }, ...shapes)];
  }
  const layout = { ...themed(figure.layout, { ...palette, font: FONT }), showlegend: false };
  const data = definedOnly(figure.data);
  const size = { width: CHART_WIDTH, height };
  const url = await Plotly.toImage({ data, layout }, { format: 'svg', ...size });
  const markup = xmlSafe(decodeURIComponent(url.slice(url.indexOf(',') + 1)));
  const { documentElement } = new DOMParser().parseFromString(markup, 'image/svg+xml');
  if (documentElement.querySelector('parsererror')) throw new Error('The chart is not valid SVG.');
  // Word processors misplace an <svg> within an <svg>, so its children go into a group.
  return [...documentElement.childNodes];
}

/** A symbol's subscript, as in α_g, is lowered. */
function withSubscripts(line: string): (Node | string)[] {
  return line
    .split(/(?<=(?:^|[\s(])\p{L})_([\p{L}\p{N}]+)(?= =)/u)
    .map((part, index) =>
      index % 2
        ? svgElement('tspan', { 'baseline-shift': '-20%', 'font-size': '75%' }, part)
        : part,
    );
}

export async function sheetOf(plate: Plate): Promise<Sheet> {
  const { title, figure, palette, caption } = plate;
  const keys = plate.keys ?? ('draw' in figure ? figure.keys(palette) : figure.data);
  const parts: Node[] = [];
  let y = MARGIN / 2;
  const write = (text: string, size: number, fill: string, isTitle = false): void => {
    const weight = isTitle ? 'bold' : 'normal';
    for (const line of new Ruler(size, weight).lines(text, ROOM)) {
      y += 1.4 * size;
      const style = { 'font-size': size, 'font-weight': weight, fill };
      const content = isTitle ? [line] : withSubscripts(line);
      parts.push(svgElement('text', { x: MARGIN, y, ...style }, ...content));
    }
  };
  const place = (x: number, height: number, ...nodes: Node[]): void => {
    parts.push(svgElement('g', { transform: `translate(${x} ${y})` }, ...nodes));
    y = Math.ceil(y + height);
  };

  write(title, palette.fontSize + 3, palette.ink, true);
  y += MARGIN * 0.75;
  const legend = legendOf(keys, palette, ROOM);
  place(MARGIN, legend.height + MARGIN / 2, legend.element);
  const chartTop = y;
  place(0, plate.height, ...(await chartOf(plate)));
  for (const paragraph of caption) write(paragraph, palette.fontSize - 2, palette.muted);

  // Video codecs want an even number of rows.
  const height = 2 * Math.ceil((y + MARGIN) / 2);
  const size = { width: SHEET_WIDTH, height };
  const root = svgElement(
    'svg',
    { ...size, viewBox: `0 0 ${SHEET_WIDTH} ${height}`, 'font-family': FONT, fill: palette.ink },
    svgElement('title', {}, xmlSafe(title)),
    svgElement('rect', { ...size, fill: palette.surface }),
    ...parts,
  );
  return { svg: new XMLSerializer().serializeToString(root), height, chartTop };
}

export async function pngOf({ svg, height }: Sheet): Promise<Blob> {
  const scale = Math.min(PNG_SCALE, Math.sqrt(MOST_PIXELS / (SHEET_WIDTH * height)));
  const context = canvasOf(Math.floor(scale * SHEET_WIDTH), Math.floor(scale * height));
  const { canvas } = context;
  context.drawImage(await imageOf(svg), 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error('The picture is too large for this browser.');
  return png;
}
