import type { Formula } from '../../core/description.ts';

/** A source of "0" is none, and keeps the exact solution. */
export function unlessZero(
  source: Formula | undefined,
  variables: readonly string[],
): Formula | undefined {
  const isZero = source && !variables.some(source.uses) && source.evaluate() === 0;
  return isZero ? undefined : source;
}
