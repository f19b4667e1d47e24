import type { KnownSolution } from '../../core/known-solution.ts';
import { imposedAt, type Problem } from '../../core/problem.ts';
import { spansOf, tabulate, wrap } from '../../core/spans.ts';
import { diffusingSolution } from './diffusing.ts';

/** Linear advection without a source. An open inflow keeps the value that it starts with. */
export function advectionSolution(
  problem: Problem,
  speed: number,
  viscosity: number,
): KnownSolution | undefined {
  const { grid, boundary } = problem;
  if (boundary.left.type === 'wall' || boundary.right.type === 'wall') return undefined;
  const spans = spansOf(problem);
  const initial = (x: number): number =>
    (spans.find(({ until }) => x < until) ?? spans[spans.length - 1]).values.u.evaluate(x);

  const carried = (x: number, time: number): number => {
    const foot = x - speed * time;
    if (foot >= grid.left && foot <= grid.right) return initial(foot);
    if (boundary.left.type === 'periodic') return initial(wrap(problem, foot));
    const side = foot < grid.left ? 'left' : 'right';
    const entered = Math.max(0, time - (x - grid[side]) / speed);
    return imposedAt(boundary[side], entered).u ?? initial(grid[side]);
  };
  if (viscosity > 0) return diffusingSolution(problem, speed, viscosity, carried);
  return {
    kind: 'exact',
    at: (points, time) => tabulate(points, (x) => ({ u: carried(x, time) })),
  };
}
