import type { CourantPace, Pace } from './run-plan.ts';

/** A uniform number in [0, 1) that depends on seed and step alone, so that a replay agrees. */
function uniform(seed: number, step: number): number {
  return mix(mix(seed) + Math.imul(step + 1, 0x9e3779b9)) / 2 ** 32;
}

/** MurmurHash3's finaliser. */
function mix(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return (word ^ (word >>> 16)) >>> 0;
}

/** The Courant number asked of a step. Jitter: Lindqvist et al., LTS TVD schemes, eq. (3.47). */
export function courantOfStep({ courant, jitterSeed }: CourantPace, step: number): number {
  if (jitterSeed === undefined) return courant;
  return courant + (uniform(jitterSeed, step) - 0.5) * Math.min(1, courant);
}

/**
 * The share of its Δt that a step takes under a soft start, which is ours and from no paper: C
 * begins at ½ and grows by a fifth in each step. A large first step tears the initial jumps into
 * too few waves, and the solution carries that error to its end.
 */
export function startingShare(pace: Pace, step: number): number {
  if (!('courant' in pace && pace.softStart)) return 1;
  return Math.min(1, (0.5 * 1.2 ** step) / pace.courant);
}
