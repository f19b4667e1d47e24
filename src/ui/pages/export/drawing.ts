/** Puts a picture of our own on paper. */
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Palette } from '../../kit/theme/palette.ts';
import type { Drawing } from '../../views/common/exhibits.ts';

/** What the page's style sheet may give to a shape, and an exported one must carry itself. */
const PAINT = [
  'fill',
  'opacity',
  'stroke',
  'stroke-width',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'paint-order',
  'font-size',
  'font-weight',
];

/** Draws it anew, unseen and in the light theme, and gives its shapes. */
export function shapesOf(
  drawing: Drawing,
  size: { width: number; height: number },
  palette: Palette,
): Node[] {
  const box = document.body.appendChild(document.createElement('div'));
  box.dataset.theme = 'light';
  const root = createRoot(box);
  try {
    flushSync(() => root.render(drawing.draw(size, palette)));
    for (const shape of box.querySelectorAll('svg *')) {
      const style = getComputedStyle(shape);
      for (const property of PAINT) shape.setAttribute(property, style.getPropertyValue(property));
    }
    return [...box.querySelectorAll('svg > *')].map((shape) => shape.cloneNode(true));
  } finally {
    root.unmount();
    box.remove();
  }
}
