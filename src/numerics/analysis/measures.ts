import type { Fields, Problem, Values } from '../core/problem.ts';
import type { ConservedSum } from '../core/stepper.ts';

/** Σ|u_{j+1} − u_j|, with the jump from the last cell to the first on a periodic domain. */
export function totalVariation(values: Float64Array, periodic: boolean): number {
  let sum = periodic ? Math.abs(values[0] - values[values.length - 1]) : 0;
  for (let cell = 1; cell < values.length; cell++) sum += Math.abs(values[cell] - values[cell - 1]);
  return sum;
}

export function totalVariations(fields: Fields, { boundary }: Problem): Values {
  const periodic = boundary.left.type === 'periodic';
  return Object.fromEntries(
    Object.entries(fields).map(([key, values]) => [key, totalVariation(values, periodic)]),
  );
}

export function integral(values: Float64Array, dx: number): number {
  let sum = 0;
  for (let cell = 0; cell < values.length; cell++) sum += values[cell];
  return sum * dx;
}

/** Each sum's change, net of what boundaries and sources supplied, relative to its size. */
export function drifts(initial: ConservedSum[], present: ConservedSum[]): Values {
  return Object.fromEntries(
    present.map(({ name, value, supplied, scale }, index) => {
      const size = Math.max(scale, initial[index].scale, Math.abs(supplied));
      return [name, size > 0 ? (value - supplied - initial[index].value) / size : 0];
    }),
  );
}
