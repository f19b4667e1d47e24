import { useMemo } from 'react';
import { type Theme, useAppearance } from './appearance.ts';

const TOKENS = [
  'surface',
  'panel',
  'line',
  'grid',
  'edge',
  'ink',
  'muted',
  'accent',
  'good',
  'warning',
  'danger',
  'font',
] as const;

/** The tokens as values, for what draws without CSS. Sizes are in pixels. */
export interface Palette extends Record<(typeof TOKENS)[number], string> {
  runs: string[];
  fontSize: number;
  lineWidth: number;
}

export function paletteOf(theme: Theme, large = false): Palette {
  const probe = document.body.appendChild(document.createElement('div'));
  probe.dataset.theme = theme;
  const style = getComputedStyle(probe);
  const read = (token: string): string => style.getPropertyValue(`--${token}`).trim();
  const palette = {
    ...Object.fromEntries(TOKENS.map((token) => [token, read(token)])),
    runs: read('runs').split(/\s+/),
    fontSize: large ? 18 : 12,
    lineWidth: large ? 4 : 2,
  } as Palette;
  probe.remove();
  return palette;
}

export function usePalette(): Palette {
  const theme = useAppearance((state) => state.theme);
  const large = useAppearance((state) => state.mode === 'present');
  return useMemo(() => paletteOf(theme, large), [theme, large]);
}

/** A `#rrggbb` colour, seen through. */
export function translucent(colour: string, opacity: number): string {
  const digits = colour.length === 4 ? colour.replace(/\w/g, '$&$&') : colour;
  const [r, g, b] = [1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16));
  return `rgba(${r},${g},${b},${opacity})`;
}
