import type { Shape } from 'plotly.js';
import { useEffect } from 'react';
import { create } from 'zustand';
import type { Trace } from '../kit/charts/plotly.ts';

/**
 * What a feature adds to the solution's panels or to D(c), in the data's own coordinates. On the
 * solution, `variable` is the key of the panel; it is left out for the first.
 */
export interface Layer {
  /** Moving points is quick. A new trace or style, like any change of a shape, costs a redraw. */
  traces?: (Trace & {
    variable?: string;
    /** Whether the solution's panel widens to show it. */
    fitted?: boolean;
  })[];
  /** Without `y0` and `y1`, a shape spans the whole height. */
  shapes?: (Partial<Shape> & { variable?: string })[];
}

type Layers = Record<'solution' | 'diffusion', Record<string, Layer | undefined>>;

export const useLayers = create<Layers>(() => ({ solution: {}, diffusion: {} }));

/** Draws a memoised layer for as long as the caller is mounted. */
export function useLayer(chart: keyof Layers, id: string, layer: Layer | undefined): void {
  useEffect(() => {
    const set = (value?: Layer): void =>
      useLayers.setState((layers) =>
        layers[chart][id] === value ? layers : { [chart]: { ...layers[chart], [id]: value } },
      );
    set(layer);
    return () => set(undefined);
  }, [chart, id, layer]);
}
