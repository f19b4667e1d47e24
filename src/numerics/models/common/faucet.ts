import type { KnownSolution } from '../../core/known-solution.ts';
import { imposedAt, isUniform, type Problem, valuesAt } from '../../core/problem.ts';
import { spansOf, steadyUntil, tabulate } from '../../core/spans.ts';

/**
 * Ransom's water faucet: an incompressible liquid in free fall through a gas that exerts no force.
 * It needs a uniform column in gas at rest, fed at the top with its own state, and a free outlet.
 */
export function faucetSolution(problem: Problem, gravity: number): KnownSolution | undefined {
  const spans = spansOf(problem);
  if (spans.length > 1 || !isUniform(spans[0])) return undefined;
  const column = valuesAt(spans[0], problem.grid.left);
  const down = Math.sign(gravity);
  const [top, bottom] = down > 0 ? (['left', 'right'] as const) : (['right', 'left'] as const);
  const { [top]: inlet, [bottom]: outlet } = problem.boundary;
  const [fed, held] = [imposedAt(inlet, 0), imposedAt(outlet, 0)];
  const isFaucet =
    column.vL * down > 0 &&
    column.vG === 0 &&
    ['alphaG', 'vL'].every((key) => fed[key] === column[key]) &&
    (fed.vG ?? 0) === 0 &&
    (outlet.type === 'open' || (held.p === column.p && !('vL' in held)));
  if (!isFaucet) return undefined;

  const [inflow, pull] = [column.vL * down, gravity * down];
  return {
    kind: 'analytical',
    at(points, time) {
      if (time > Math.min(steadyUntil(inlet), steadyUntil(outlet))) return undefined;
      const front = inflow * time + (pull * time ** 2) / 2;
      return tabulate(points, (x) => {
        const fall = (x - problem.grid[top]) * down;
        if (fall >= front) return { alphaG: column.alphaG, vL: column.vL + gravity * time };
        const speed = Math.sqrt(inflow ** 2 + 2 * pull * fall);
        return { alphaG: 1 - ((1 - column.alphaG) * inflow) / speed, vL: speed * down };
      });
    },
  };
}
