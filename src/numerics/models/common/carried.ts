import type { KnownSolution } from '../../core/known-solution.ts';
import { type Problem, type Values, valuesAt } from '../../core/problem.ts';
import { tabulate } from '../../core/spans.ts';
import { advectionSolution } from './translation.ts';

/**
 * In a pipe with no forces, one pressure and one velocity, the volume fraction is carried along
 * unchanged. A uniform state stays as it is also with slip, unless the model damps the slip of a
 * phase below `trace`. `resolve` gives all variables from the inputs.
 */
export function carriedSolution(
  problem: Problem,
  resolve = (inputs: Values): Values => inputs,
  trace = 0,
): KnownSolution | undefined {
  const { grid, initial, boundary } = problem;
  const first = valuesAt(initial[0], grid.centre(0));
  const isConstant = (key: string): boolean =>
    initial.every(
      ({ values }) => values[key]?.uses('x') === false && values[key].evaluate(0) === first[key],
    );
  const { vG, vL, alphaG } = first;
  const keepsSlip = isConstant('alphaG') && Math.min(alphaG, 1 - alphaG) >= trace;
  const uniform = Object.keys(first).every((key) => key === 'alphaG' || isConstant(key));
  const atRest = vG === 0 && vL === 0;
  const undisturbed = Object.values(boundary).every(
    ({ type }) => type !== 'given' && (type !== 'wall' || atRest),
  );
  if (!uniform || !undisturbed || (vG !== vL && !keepsSlip)) return undefined;

  const open = { ...boundary.left, type: 'open' } as const;
  const fraction = {
    ...problem,
    initial: initial.map(({ until, values }) => ({ until, values: { u: values.alphaG } })),
    boundary: atRest ? { left: open, right: open } : boundary,
  };
  const carried = advectionSolution(fraction, vL, 0);
  return {
    kind: 'exact',
    at(points, time) {
      const alpha = carried?.at(points, time)?.u;
      return alpha && tabulate(alpha, (alphaG) => resolve({ ...first, alphaG }));
    },
  };
}
