import type { Formula } from '../../core/description.ts';
import { FluxShape } from './flux-shape.ts';

/** The largest |f′| between two values of u. A non-convex flux can be fastest strictly between. */
export function fastestBetween(flux: Formula): (least: number, greatest: number) => number {
  const shape = FluxShape.of(flux);
  const range = new Float64Array(2);
  return (least, greatest) => {
    shape.speedRange(least, greatest, shape.inflectionsAround(least, greatest), range);
    return Math.max(-range[0], range[1]);
  };
}
