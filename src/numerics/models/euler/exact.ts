import type { KnownSolution } from '../../core/known-solution.ts';
import type { Problem, Values } from '../../core/problem.ts';
import { solveRiemann } from '../../riemann/exact-solver.ts';
import { piecewiseRiemann, reversed } from '../../riemann/piecewise-solution.ts';
import { EulerRiemann } from './riemann.ts';

/** ρ, u, p and the specific internal energy e, for piecewise constant data until waves meet. */
export function eulerSolution(problem: Problem, gamma: number): KnownSolution | undefined {
  const primitive = ({ rho, u, p }: Values): number[] => [rho, u, p];
  const name = ([rho, u, p]: Float64Array): Values => {
    return { rho, u, p, e: rho > 0 ? p / ((gamma - 1) * rho) : 0 };
  };
  return piecewiseRiemann(problem, {
    solve: (left, right) =>
      solveRiemann(new EulerRiemann(gamma), primitive(left), primitive(right), name),
    mirror: reversed,
  });
}
