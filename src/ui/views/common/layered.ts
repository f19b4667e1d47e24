import type { Shape } from 'plotly.js';
import type { Trace } from '../../kit/charts/plotly.ts';
import type { Layer } from '../../state/layers.ts';

/** Puts layers on a figure's y axes. What belongs to no axis there is left out. */
export function placeLayers(
  layers: readonly (Layer | undefined)[],
  axisOf: (variable?: string) => string | undefined,
): { traces: Trace[]; shapes: Partial<Shape>[] } {
  const traces = layers
    .flatMap((layer) => layer?.traces ?? [])
    .flatMap(({ variable, ...trace }) => {
      const yaxis = axisOf(variable);
      return yaxis ? [{ ...trace, fitted: undefined, yaxis }] : [];
    });
  const shapes = layers
    .flatMap((layer) => layer?.shapes ?? [])
    .flatMap(({ variable, ...shape }) => {
      const yref = axisOf(variable);
      if (!yref) return [];
      const height = shape.y0 === undefined ? { yref: 'paper', y0: 0, y1: 1 } : { yref };
      return [{ xref: 'x', ...shape, ...height } as Partial<Shape>];
    });
  return { traces, shapes };
}
