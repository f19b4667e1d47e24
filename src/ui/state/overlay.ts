/** A user's own results, drawn over ours. */
import { useMemo } from 'react';
import type { Profile } from '../../scenario/files/csv/read.ts';
import { thinCurves } from '../../worker/solver/thin.ts';
import type { Interval } from '../kit/charts/ranges.ts';
import { plain } from '../kit/charts/text.ts';
import { type Palette, usePalette } from '../kit/theme/palette.ts';
import { type Layer, useLayer } from './layers.ts';
import { COLUMNS } from './solution.ts';
import { type Overlay, useExplorer } from './store.ts';

/** Points are marked one by one up to this many, and joined by a line beyond. */
const FEW_POINTS = 100;

export function isMarked({ x }: Profile): boolean {
  return x.length <= FEW_POINTS;
}

export function overlayLayer(
  overlay: Overlay,
  { ink, lineWidth }: Palette,
  zoom?: Interval,
): Layer {
  const profile = overlay.profiles[overlay.chosen];
  const { x, fields } = thinCurves(profile, { pixels: COLUMNS, window: zoom });
  return {
    traces: Object.entries(fields).map(([variable, y]) => ({
      variable,
      fitted: true,
      x,
      y,
      name: plain(overlay.name),
      mode: isMarked(profile) ? 'markers' : 'lines',
      marker: { symbol: 'circle-open', size: 2.5 * lineWidth, color: ink },
      line: { color: ink, width: 0.75 * lineWidth },
    })),
  };
}

export function useOverlayLayer(): void {
  const overlay = useExplorer((state) => state.overlay);
  const zoom = useExplorer((state) => state.zoom);
  const palette = usePalette();
  const layer = useMemo(
    () => overlay && overlayLayer(overlay, palette, zoom),
    [overlay, palette, zoom],
  );
  useLayer('solution', 'own-results', layer);
}
