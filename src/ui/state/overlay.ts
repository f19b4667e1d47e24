/** A user's own results, drawn over ours. They last until another case is opened. */
import { useMemo } from 'react';
import { create } from 'zustand';
import type { Profile } from '../../scenario/files/csv/read.ts';
import { thinCurves } from '../../worker/solver/thin.ts';
import { plain } from '../kit/charts/text.ts';
import { usePalette } from '../kit/theme/palette.ts';
import { type Layer, useLayer } from './layers.ts';
import { COLUMNS } from './solution.ts';
import { useExplorer } from './store.ts';

export interface Overlay {
  /** Tells one reading of a file from the next. */
  id: number;
  /** The file's. */
  name: string;
  profiles: Profile[];
  /** The index of the profile that is drawn. */
  chosen: number;
  /** The store's `opened` at the time. */
  opened: number;
}

/** Points are marked one by one up to this many, and joined by a line beyond. */
const FEW_POINTS = 100;

export const useOverlay = create<{ overlay?: Overlay }>(() => ({}));

export function useCurrentOverlay(): Overlay | undefined {
  const opened = useExplorer((state) => state.opened);
  return useOverlay(({ overlay }) => (overlay?.opened === opened ? overlay : undefined));
}

export function isMarked({ x }: Profile): boolean {
  return x.length <= FEW_POINTS;
}

export function useOverlayLayer(): void {
  const overlay = useCurrentOverlay();
  const zoom = useExplorer((state) => state.zoom);
  const { ink, lineWidth } = usePalette();
  const layer = useMemo((): Layer | undefined => {
    if (!overlay) return undefined;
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
  }, [overlay, zoom, ink, lineWidth]);
  useLayer('solution', 'own-results', layer);
}
