import type { KnownSolution } from '../../core/known-solution.ts';
import { imposedAt, type Problem, valuesAt } from '../../core/problem.ts';
import { spansOf, tabulate, wrap } from '../../core/spans.ts';
import { type Medium, soundIn } from './equations.ts';

/**
 * D'Alembert's solution, for any data: p + Zu travels right unchanged, and p − Zu left. Each is
 * traced back to the initial data, through its reflections at the ends.
 */
export function acousticsSolution(problem: Problem, medium: Medium): KnownSolution {
  const { grid, boundary } = problem;
  const { speed, impedance } = soundIn(medium);
  const spans = spansOf(problem);

  const initial = (heading: number, x: number): number => {
    const { p, u } = valuesAt(spans.find(({ until }) => x < until) ?? spans[spans.length - 1], x);
    return p + heading * impedance * u;
  };

  const invariant = (heading: number, x: number, time: number): number => {
    // What is sought is `sum`, plus `factor` times the invariant that is being traced.
    let sum = 0;
    let factor = 1;
    for (;;) {
      const foot = x - heading * speed * time;
      const side = heading > 0 ? 'left' : 'right';
      const end = boundary[side];
      if (heading * (foot - grid[side]) >= 0) return sum + factor * initial(heading, foot);
      if (end.type === 'periodic') return initial(heading, wrap(problem, foot));
      time = Math.max(0, time - Math.abs(x - grid[side]) / speed);
      x = grid[side];
      const { p, u = end.type === 'wall' ? 0 : undefined } = imposedAt(end, time);
      // An open end goes on sending what it sent at the start.
      if (p === undefined && u === undefined) return sum + factor * initial(heading, x);
      const push = heading * impedance * (u ?? 0);
      if (p !== undefined && u !== undefined) return sum + factor * (p + push);
      // One given value reflects the wave that arrives: a velocity as it is, a pressure inverted.
      sum += factor * 2 * (p ?? push);
      if (p !== undefined) factor = -factor;
      heading = -heading;
    }
  };

  return {
    kind: 'exact',
    at: (points, time) =>
      tabulate(points, (x) => {
        const [rightward, leftward] = [invariant(1, x, time), invariant(-1, x, time)];
        return { p: (rightward + leftward) / 2, u: (rightward - leftward) / (2 * impedance) };
      }),
  };
}
