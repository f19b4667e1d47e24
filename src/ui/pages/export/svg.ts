/** Building blocks of an exported SVG. Text enters only as text nodes, so it is never markup. */
import { printable } from '../../../scenario/format/error.ts';

export const FONT = 'Helvetica, Arial, sans-serif';

export function svgElement(
  name: string,
  attributes: Record<string, string | number | undefined>,
  ...children: (Node | string)[]
): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(key, String(value));
  }
  element.append(...children);
  return element;
}

/** XML has no place for control characters, half surrogate pairs and the two non-characters. */
export function xmlSafe(text: string): string {
  return printable(text).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

export function canvasOf(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser gave no canvas to draw on.');
  return context;
}

/** Measures and breaks text in one font. */
export class Ruler {
  private readonly context = canvasOf(1, 1);

  constructor(size: number, weight = 'normal') {
    this.context.font = `${weight} ${size}px ${FONT}`;
  }

  width(text: string): number {
    return this.context.measureText(text).width;
  }

  /** Breaks at spaces, though not around = or <, and within a word only if it fills a line. */
  lines(text: string, room: number): string[] {
    const lines = [''];
    const parts = xmlSafe(text)
      .split(/(?<=[^=<] )(?![=<])/)
      .flatMap((word) => (this.width(word) > room ? [...word] : word));
    for (const part of parts) {
      if (this.width(lines[lines.length - 1] + part.trimEnd()) > room) lines.push('');
      lines[lines.length - 1] += part;
    }
    return lines.map((line) => line.trimEnd());
  }
}

export async function imageOf(svg: string): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  return image;
}
