import type { Formula } from '../../core/description.ts';
import type { KnownSolution } from '../../core/known-solution.ts';
import type { Problem } from '../../core/problem.ts';
import { crossing } from '../../core/roots.ts';
import type { RiemannSolution } from '../../riemann/exact-solver.ts';
import { piecewiseRiemann } from '../../riemann/piecewise-solution.ts';
import { characteristicSolution } from './characteristics.ts';
import { FluxShape } from './flux-shape.ts';

/**
 * A scalar law without a source. A convex or concave flux takes any data. Any other takes smooth
 * data until they break, or piecewise constant data until their waves meet.
 */
export function scalarSolution(problem: Problem, flux: Formula): KnownSolution | undefined {
  const shape = FluxShape.of(flux);
  return (
    characteristicSolution(problem, shape) ??
    piecewiseRiemann(problem, { solve: (left, right) => osherSolution(shape, left.u, right.u) })
  );
}

function osherSolution(shape: FluxShape, left: number, right: number): RiemannSolution | undefined {
  if (left === right) return { slowest: Infinity, fastest: -Infinity, at: () => ({ u: left }) };
  const { inflections, breaks } = shape.around(Math.min(left, right), Math.max(left, right));
  if (shape.obstacle(left, right, breaks)) return undefined;
  const range = new Float64Array(2);
  shape.speedRange(left, right, inflections, range);
  if (!range.every(Number.isFinite)) return undefined;
  const stateOn = (ray: number): number => {
    if (ray < range[0]) return left;
    return ray >= range[1] ? right : shape.stateOnRay(left, right, inflections, ray);
  };
  const firstRayWhere = (holds: (u: number) => boolean): number =>
    crossing({ evaluate: (ray) => (holds(stateOn(ray)) ? 1 : -1) }, 0, range[0], range[1]);
  return {
    slowest: firstRayWhere((u) => u !== left),
    fastest: firstRayWhere((u) => u === right),
    at: (ray) => ({ u: stateOn(ray) }),
  };
}
