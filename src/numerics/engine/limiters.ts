import type { ChoiceParameter } from '../core/description.ts';

export interface Limiter {
  key: string;
  name: string;
  /** A linear one is not TVD, and also acts where the local jump vanishes. */
  linear: boolean;
  /** φ(θ), where θ is the upwind jump over the local one. */
  phi(theta: number): number;
}

const { max, min } = Math;

function tvd(key: string, name: string, phi: (theta: number) => number): Limiter {
  // Beyond 1e100 every φ is constant, and θ² would overflow.
  return { key, name, linear: false, phi: (theta) => (theta > 0 ? phi(min(theta, 1e100)) : 0) };
}

/** Van Leer's κ-schemes. */
function linear(key: string, name: string, kappa: number): Limiter {
  return { key, name, linear: true, phi: (theta) => (1 + kappa + (1 - kappa) * theta) / 2 };
}

/** Wu et al. write these as ψ(r) with r = 1/θ, so that φ(θ) = θ·ψ(1/θ). */
export const LIMITERS: readonly Limiter[] = [
  tvd('minmod', 'minmod', (theta) => min(1, theta)),
  tvd('superbee', 'superbee', (theta) => max(min(1, 2 * theta), min(2, theta))),
  tvd('mc', 'MC', (theta) => min(2, 2 * theta, (1 + theta) / 2)),
  tvd('van-leer', 'van Leer', (theta) => (2 * theta) / (1 + theta)),
  tvd('koren', 'Koren', (theta) => min(2, 2 * theta, (2 + theta) / 3)),
  tvd('smart', 'SMART', (theta) => min(2, 2 * theta, (3 + theta) / 4)),
  tvd('ospre', 'OSPRE', (theta) => (1.5 * theta * (theta + 1)) / (theta * (theta + 1) + 1)),
  tvd('van-albada', 'van Albada', (theta) => (theta * (theta + 1)) / (theta * theta + 1)),
  linear('central', 'central', 1),
  linear('quick', 'QUICK', 1 / 2),
  linear('third-order', 'third-order upwind', 1 / 3),
  linear('fromm', 'Fromm', 0),
  linear('second-order', 'second-order upwind', -1),
];

export function findLimiter(key: unknown): Limiter | undefined {
  return LIMITERS.find((limiter) => limiter.key === key);
}

/** φ(θ)·local, which a linear limiter defines also where the local jump is zero. */
export function limitedJump({ linear, phi }: Limiter, upwind: number, local: number): number {
  if (linear) return phi(0) * local + (1 - phi(0)) * upwind;
  return local === 0 ? 0 : phi(upwind / local) * local;
}

export const LIMITER_OPTION: ChoiceParameter = {
  kind: 'choice',
  key: 'limiter',
  name: 'Limiter',
  symbol: 'φ',
  unit: '',
  help: 'Adds a second-order correction, and holds it back near jumps; the linear ones never do.',
  choices: LIMITERS.map(({ key, name }) => ({ value: key, name })),
};
