import type { Values } from '../core/problem.ts';

/** The self-similar solution of one Riemann problem, on the rays ξ = x/t. */
export interface RiemannSolution {
  /** The rays between which it differs from its two sides. */
  slowest: number;
  fastest: number;
  /** All the variables to report. It must also take ξ = ±Infinity. */
  at(ray: number): Values;
}

/**
 * An exact Riemann solver in primitive variables. It holds one solution at a time and allocates
 * nothing, so that it serves LTS-Godunov as well as the exact solutions.
 */
export interface ExactSolver {
  readonly size: number;
  /** Wave w lies between the rays `edges[2w]` and `edges[2w + 1]`, which are equal for a jump. */
  readonly edges: Float64Array;
  solve(left: Float64Array, right: Float64Array): void;
  /** Region r ends at `edges[r]`: the even ones are constant states, and the odd ones are fans. */
  sample(region: number, ray: number, primitive: Float64Array): void;
}

/** A wave whose relative jump is below this is rounding, and meets no other. */
const NO_WAVE = 1e-12;

/**
 * Solves one problem, and keeps the solver for it. `name` gives the variables of a state. Gives
 * nothing if the solution is beyond the range of floating-point numbers.
 */
export function solveRiemann(
  solver: ExactSolver,
  left: readonly number[],
  right: readonly number[],
  name: (primitive: Float64Array) => Values,
): RiemannSolution | undefined {
  const { edges, size } = solver;
  solver.solve(Float64Array.from(left), Float64Array.from(right));
  const stateIn = (region: number, ray: number): Float64Array => {
    const primitive = new Float64Array(size);
    solver.sample(region, ray, primitive);
    return primitive;
  };
  const isSound = (ray: number, edge: number): boolean =>
    Number.isFinite(ray) && stateIn(edge + (edge % 2), ray).every(Number.isFinite);
  if (!edges.every(isSound)) return undefined;
  const rays = edges.filter((ray, edge) => {
    const before = stateIn(edge - (edge % 2), ray);
    const after = stateIn(edge - (edge % 2) + 2, ray);
    return before.some(
      (value, k) => Math.abs(value - after[k]) > NO_WAVE * (Math.abs(value) + Math.abs(after[k])),
    );
  });
  return {
    slowest: Math.min(...rays),
    fastest: Math.max(...rays),
    at(ray) {
      const region = edges.findIndex((edge) => ray < edge);
      return name(stateIn(region < 0 ? edges.length : region, ray));
    },
  };
}
