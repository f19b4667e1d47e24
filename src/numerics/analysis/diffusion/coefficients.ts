/** The papers' coefficients of a linear scheme, and its stability, from where a jump lands. */
import type { Landing } from './spreading.ts';

const ROUND_OFF = 1e-10;

function expectation({ first, weights }: Landing, of: (face: number) => number): number {
  return weights.reduce((sum, weight, i) => sum + weight * of(first + i), 0);
}

/**
 * The share of the jump that cell i, counted from the face, gives up: Solberg's A^{i+} for i ≥ 0,
 * and A^{(−i−1)−} for i < 0; eqs. (94) and (95).
 */
export function splittingCoefficient(landing: Landing, cell: number): number {
  return expectation(landing, (face) => Number(face > cell) - Number(cell < 0));
}

/** Qⁱ as Lindqvist et al. scale it; LTS TVD schemes, eq. (2.14). */
export function viscosityCoefficient(landing: Landing, i: number): number {
  if (i === 0) return expectation(landing, Math.abs);
  return expectation(landing, (face) => 2 * Math.max(0, -Math.sign(i) * face - Math.abs(i)));
}

/** Their conditions (3.2) and (3.5) say just that no weight is negative. */
export function isTvd({ weights }: Landing): boolean {
  return weights.every((weight) => weight > -ROUND_OFF);
}

/** |g|, by Horner's rule in e^{iθ}. A verdict asks for it a thousand times for each c. */
export function amplitudeOf({ weights }: Landing, theta: number): number {
  const cos = Math.cos(theta);
  const sin = Math.sin(theta);
  let real = 0;
  let imaginary = 0;
  for (let i = 0; i < weights.length; i++) {
    const turned = real * cos - imaginary * sin;
    imaginary = real * sin + imaginary * cos;
    real = turned + weights[i];
  }
  return Math.hypot(real, imaginary);
}

/** What a step does to the mode e^{ijθ}: its |g|, and how many cells it lands ahead of its place. */
export function amplification(
  landing: Landing,
  theta: number,
): { amplitude: number; lead: number } {
  const courant = expectation(landing, (face) => face);
  const real = expectation(landing, (face) => Math.cos((face - courant) * theta));
  const imaginary = expectation(landing, (face) => Math.sin((face - courant) * theta));
  const lead = theta === 0 ? 0 : Math.atan2(imaginary, real) / theta;
  return { amplitude: amplitudeOf(landing, theta), lead };
}

/** Wave numbers θ from 0 to π, close enough for a stencil of this width. */
export function waveNumbers({ weights }: Landing): number[] {
  const count = Math.min(1024, Math.max(128, 8 * weights.length));
  return Array.from({ length: count + 1 }, (_, i) => (Math.PI * i) / count);
}

/** Von Neumann's condition. The longest waves, which sampling can miss, obey it if D ≥ 0. */
export function isStable(landing: Landing): boolean {
  if (isTvd(landing)) return true;
  const courant = expectation(landing, (face) => face);
  if (expectation(landing, (face) => (face - courant) ** 2) < -ROUND_OFF) return false;
  return waveNumbers(landing).every((theta) => amplitudeOf(landing, theta) < 1 + ROUND_OFF);
}
