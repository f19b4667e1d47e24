/** All that follows from a spreading rule, computed with the solver's own code. */
import { Breakdown } from '../../core/stepper.ts';
import type { StepAnatomy } from '../../engine/anatomy.ts';
import type { Limiter } from '../../engine/limiters.ts';
import { stencilFor } from '../../engine/method.ts';
import { Shape, type SpreadingRule } from '../../engine/shape.ts';
import { correctionShare } from '../../engine/wave-limiter.ts';
import { forFamily } from './subject.ts';

/** A share of a jump that a Riemann solver sends off at one Courant number. */
export interface WaveShare {
  share: number;
  courant: number;
}

/** A TVD limiter depends on the data, so the analysis is of the scheme that it falls back to. */
export interface Spreading {
  rule: SpreadingRule;
  limiter?: Limiter;
}

/** `weights[i]` is the share of a jump that ends up `first + i` faces from where it was. */
export interface Landing {
  first: number;
  weights: Float64Array;
}

const shape = new Shape();

/** The shape is valid until the next call. */
export function shapeOf(rule: SpreadingRule, courant: number): Shape {
  shape.clear();
  rule(courant, shape);
  return shape;
}

export function whole(courant: number): WaveShare[] {
  return [{ share: 1, courant }];
}

export function meanCourant(parts: WaveShare[]): number {
  return parts.reduce((sum, { share, courant }) => sum + share * courant, 0);
}

function forEachWeight(
  { rule, limiter }: Spreading,
  parts: WaveShare[],
  visit: (face: number, weight: number) => void,
): void {
  function land(position: number, weight: number): void {
    const face = Math.floor(position);
    visit(face, weight * (face + 1 - position));
    visit(face + 1, weight * (position - face));
  }
  function carry(face: number, weight: number): void {
    visit(face - 1, -weight);
    visit(face, 2 * weight);
    visit(face + 1, -weight);
  }
  for (const { share, courant } of parts) {
    const { count, positions, shares, evenFrom, evenTo, density } = shapeOf(rule, courant);
    for (let i = 0; i < count; i++) land(positions[i], share * shares[i]);
    for (let cell = evenFrom; cell < evenTo; cell++) land(cell + 0.5, share * density[0]);
    if (limiter?.linear) {
      const correction = share * correctionShare(courant);
      carry(Math.trunc(courant), correction * limiter.phi(0));
      carry(Math.trunc(courant) + Math.sign(courant), correction * (1 - limiter.phi(0)));
    }
  }
}

export function landingOf(spreading: Spreading, parts: WaveShare[]): Landing {
  let first = 0;
  let last = 0;
  forEachWeight(spreading, parts, (face, weight) => {
    if (weight !== 0) [first, last] = [Math.min(first, face), Math.max(last, face)];
  });
  const weights = new Float64Array(last - first + 1);
  forEachWeight(spreading, parts, (face, weight) => {
    if (weight !== 0) weights[face - first] += weight;
  });
  return { first, weights };
}

/** NaN where a typed rule has no answer, which may be at a Courant number that no wave has. */
function centralMoment(spreading: Spreading, parts: WaveShare[], power: 2 | 3): number {
  const mean = meanCourant(parts);
  let moment = 0;
  try {
    forEachWeight(spreading, parts, (face, weight) => {
      moment += weight * (face - mean) ** power;
    });
  } catch (error) {
    if (error instanceof Breakdown) return NaN;
    throw error;
  }
  return moment;
}

/** D = ΣQ − c² is the variance of the landing; Lindqvist et al., LTS TVD schemes, eq. (2.23). */
export function diffusionOf(spreading: Spreading, parts: WaveShare[]): number {
  return centralMoment(spreading, parts, 2);
}

/** The factor of Δx³/6Δt·u_xxx in the modified equation; Solberg, eq. (90). */
export function dispersionOf(spreading: Spreading, parts: WaveShare[]): number {
  return -centralMoment(spreading, parts, 3);
}

/** Solberg's a(ζ, c): the share of the jump that has passed ζ, before any averaging. */
export function passedShare(shape: Shape, zeta: number): number {
  const { positions, shares, centre, halfWidth, density } = shape;
  let passed = 0;
  for (let i = 0; i < Math.min(shape.count, shape.firstOfBand); i++) {
    if (positions[i] > zeta) passed += shares[i];
  }
  if (halfWidth === 0) return passed;
  const s = Math.max(-1, Math.min(1, (zeta - centre) / halfWidth));
  const ahead =
    density[0] * (1 - s) + (density[1] * (1 - s * s)) / 2 + (density[2] * (1 - s ** 3)) / 3;
  return passed + halfWidth * ahead;
}

/** The half-width of the stencil that holds every wave up to the step's Courant number. */
export function stencilOf(
  { rule, step }: Pick<StepAnatomy, 'rule' | 'step'>,
  family?: number,
): number {
  return stencilFor(Math.max(step.courant, shapeOf(forFamily(rule, family), step.courant).reach));
}

/**
 * About a thousand Courant numbers from beyond −C to beyond C, whole and half ones among them.
 * With `most`, there are about that many of each sign at most.
 */
export function courantSamples(courant: number, most = Infinity): Float64Array {
  const extent = Math.ceil(1.05 * Math.max(1, courant) * 4) / 4;
  const stride = Math.ceil(extent / Math.min(256, most / 2));
  const perUnit = Math.max(
    2,
    Math.min(64, 2 ** Math.floor(Math.log2(Math.min(512, most) / extent))),
  );
  const positive: number[] = [];
  for (let whole = 0; whole <= extent; whole += stride) {
    for (let i = 0; i < perUnit && whole + i / perUnit <= extent; i++) {
      positive.push(whole + i / perUnit);
    }
  }
  return Float64Array.from([
    ...positive
      .slice(1)
      .map((c) => -c)
      .reverse(),
    ...positive,
  ]);
}
