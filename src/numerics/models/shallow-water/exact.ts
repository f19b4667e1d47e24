import type { KnownSolution } from '../../core/known-solution.ts';
import type { Problem, Values } from '../../core/problem.ts';
import { solveRiemann } from '../../riemann/exact-solver.ts';
import { piecewiseRiemann, reversed } from '../../riemann/piecewise-solution.ts';
import { ShallowWaterRiemann } from './riemann.ts';

/** h, u and the discharge q, for piecewise constant data until waves meet. */
export function shallowWaterSolution(problem: Problem, gravity: number): KnownSolution | undefined {
  const name = ([h, u]: Float64Array): Values => ({ h, u, q: h * u });
  return piecewiseRiemann(problem, {
    solve: (left, right) =>
      solveRiemann(new ShallowWaterRiemann(gravity), [left.h, left.u], [right.h, right.u], name),
    mirror: reversed,
  });
}
