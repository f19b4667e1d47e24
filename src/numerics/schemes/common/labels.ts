import { findLimiter } from '../../engine/limiters.ts';

/** "LTS-HLL (Davis, minmod)": a name, with the details that apply. */
export function labelWith(name: string, jitter: boolean, ...details: unknown[]): string {
  const shown = [...details, jitter && 'jitter'].filter((detail) => typeof detail === 'string');
  return shown.length === 0 ? name : `${name} (${shown.join(', ')})`;
}

export function limiterName(key: unknown): string | undefined {
  return findLimiter(key)?.name;
}
