import type { Model } from '../../../engine/setup.ts';
import { piecewiseRiemann, reversed } from '../../../riemann/piecewise-solution.ts';
import { equilibriumLaw } from './equations.ts';
import { solveExactly } from './riemann.ts';

export function createEquilibrium(gravity: number): Model {
  return {
    law: equilibriumLaw(gravity),
    solution: (problem) =>
      gravity === 0
        ? piecewiseRiemann(problem, { solve: solveExactly, mirror: reversed })
        : undefined,
  };
}
