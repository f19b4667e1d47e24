import type { Formula } from '../../core/description.ts';
import type { KnownSolution } from '../../core/known-solution.ts';
import type { Boundary, Problem } from '../../core/problem.ts';
import { characteristicSolution } from './characteristics.ts';
import { FluxShape } from './flux-shape.ts';

const ZERO: Formula = {
  evaluate: () => 0,
  evaluateAt: () => 0,
  derivative: () => ZERO,
  uses: () => false,
};

/** Burgers' equation without a source, for any data, with shocks that form and interact. */
export function burgersSolution(problem: Problem): KnownSolution | undefined {
  const shape = new FluxShape({ evaluate: (u) => (u * u) / 2 }, { evaluate: (u) => u });
  const { left, right } = problem.boundary;
  const boundary = { left: withoutWall(left), right: withoutWall(right) };
  return characteristicSolution({ ...problem, boundary }, shape);
}

/** Against its mirror image, u leaves freely and nothing comes in: the same as beside u = 0. */
function withoutWall(boundary: Boundary): Boundary {
  if (boundary.type !== 'wall') return boundary;
  return { ...boundary, type: 'given', values: { u: [{ until: Infinity, value: ZERO }] } };
}
