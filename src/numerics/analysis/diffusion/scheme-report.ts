import type { StepAnatomy } from '../../engine/anatomy.ts';
import { stencilFor } from '../../engine/method.ts';
import { roeRule } from '../../engine/shape.ts';
import { roeLaxFriedrichsRule } from '../../schemes/rules/steps.ts';
import { amplification, isStable, isTvd, waveNumbers } from './coefficients.ts';
import { splittingCoefficient, viscosityCoefficient } from './coefficients.ts';
import { sharesAlong } from './family-shares.ts';
import { type MapPoint, placeOnMap } from './five-point.ts';
import { courantSamples, diffusionOf, dispersionOf, landingOf } from './spreading.ts';
import {
  type Landing,
  type WaveShare,
  passedShare,
  shapeOf,
  stencilOf,
  whole,
} from './spreading.ts';
import { diffusionSweeps, type SweepPoint } from './sweep.ts';
import { ratioOf, surveyWaves } from './wave-survey.ts';

export interface Curve {
  x: number[];
  y: number[];
}

/** Coefficients across the stencil, with the least and the greatest that a TVD scheme can have. */
export interface Bounded extends Curve {
  least: number[];
  greatest: number[];
}

/** A run's scheme in its next step, for a wave of one local Courant number. */
export interface SchemeReport {
  /** The step's Courant number, and the wave's. */
  stepCourant: number;
  courant: number;
  stencil: number;
  /** Whether a TVD limiter adds to this scheme where the data are smooth. */
  limited: boolean;
  rule: Curve;
  /** A, at the centre of its cell. */
  splitting: Bounded;
  viscosity: Bounded;
  tvd: boolean;
  stable: boolean;
  /** Whether it is TVD for every wave up to the step's Courant number. */
  alwaysTvd: boolean;
  /** Against the local Courant number. */
  diffusion: Curve;
  dispersion: Curve;
  /** Δx²/2Δt, which turns D into a physical diffusion coefficient. */
  toPhysical: number;
  /** Against θ = kΔx. */
  amplitude: Curve;
  lead: Curve;
  place: MapPoint | string;
  sweeps: SweepPoint[][];
}

/** Wider stencils are sampled. */
const MOST_COEFFICIENTS = 400;

/** Without a `courant`, it is about the strongest wave. */
export function schemeReport(anatomy: StepAnatomy, courant?: number): SchemeReport {
  const survey = surveyWaves(anatomy);
  const partsAt = sharesAlong(anatomy, survey.strongestFace);
  const stepCourant = anatomy.step.courant;
  const c = courant ?? survey.peaks[0]?.courant ?? survey.familyCourant[0] ?? 0;
  const landing = landingOf(anatomy, partsAt(c));
  const reach = Math.max(-landing.first, landing.first + landing.weights.length - 1);
  const stencil = Math.max(stencilOf(anatomy), stencilFor(Math.abs(c) - 1e-9), reach);
  const locals = Array.from(courantSamples(stepCourant));
  const thetas = waveNumbers(landing);
  const modes = thetas.map((theta) => amplification(landing, theta));
  return {
    stepCourant,
    courant: c,
    stencil,
    limited: anatomy.limiter?.linear === false,
    rule: ruleCurve(anatomy, partsAt(c), stencil),
    ...coefficients(landing, c, stencil),
    tvd: isTvd(landing),
    stable: isStable(landing),
    alwaysTvd: [...locals.filter((local) => Math.abs(local) < stepCourant), stepCourant].every(
      (local) => isTvd(landingOf(anatomy, partsAt(local))),
    ),
    diffusion: { x: locals, y: locals.map((local) => diffusionOf(anatomy, partsAt(local))) },
    dispersion: { x: locals, y: locals.map((local) => dispersionOf(anatomy, partsAt(local))) },
    toPhysical: anatomy.field.problem.grid.dx / (2 * ratioOf(anatomy)),
    amplitude: { x: thetas, y: modes.map(({ amplitude }) => amplitude) },
    lead: { x: thetas, y: modes.map(({ lead }) => lead) },
    place: placeOnMap(landing, c),
    sweeps: diffusionSweeps(anatomy, survey),
  };
}

/** a(ζ, c), with a point on each side of each of its steps. */
function ruleCurve({ rule }: StepAnatomy, parts: WaveShare[], stencil: number): Curve {
  const x = [-stencil - 0.5, stencil + 0.5];
  for (const { courant } of parts) {
    const { positions, count, firstOfBand, centre, halfWidth } = shapeOf(rule, courant);
    for (const at of positions.subarray(0, Math.min(count, firstOfBand)))
      x.push(at - 1e-9, at + 1e-9);
    if (halfWidth > 0) for (let i = -16; i <= 16; i++) x.push(centre + (halfWidth * i) / 16);
  }
  x.sort((a, b) => a - b);
  const y = x.map(() => 0);
  for (const { share, courant } of parts) {
    const shape = shapeOf(rule, courant);
    x.forEach((zeta, i) => (y[i] += share * passedShare(shape, zeta)));
  }
  return { x, y };
}

function coefficients(
  landing: Landing,
  c: number,
  k: number,
): Pick<SchemeReport, 'splitting' | 'viscosity'> {
  const indices: number[] = [];
  for (let i = -k; i <= k; i += Math.ceil((2 * k) / MOST_COEFFICIENTS)) indices.push(i);
  const cells = indices.filter((i) => i < k);
  const viscosities = (of: Landing): number[] => indices.map((i) => viscosityCoefficient(of, i));
  return {
    // A TVD scheme's a(ζ, c) falls from 1 to 0 and has the area c + k, which bounds each cell's mean.
    splitting: {
      x: cells.map((cell) => cell + 0.5),
      y: cells.map((cell) => splittingCoefficient(landing, cell)),
      least: cells.map((cell) => Math.max(0, (c - cell) / (k - cell)) - Number(cell < 0)),
      greatest: cells.map((cell) => Math.min(1, (c + k) / (cell + 1 + k)) - Number(cell < 0)),
    },
    // Lindqvist et al., LTS TVD schemes, Propositions 8 and 10.
    viscosity: {
      x: indices,
      y: viscosities(landing),
      least: viscosities(landingOf({ rule: roeRule }, whole(c))),
      greatest: viscosities(landingOf({ rule: roeLaxFriedrichsRule(1, k) }, whole(c))),
    },
  };
}
