import { stencilFor } from '../../engine/method.ts';
import { roeRule } from '../../engine/shape.ts';
import { roeLaxFriedrichsRule } from '../../schemes/rules/steps.ts';
import { defaultJump } from './choice.ts';
import { amplification, isStable, isTvd, waveNumbers } from './coefficients.ts';
import { splittingCoefficient, viscosityCoefficient } from './coefficients.ts';
import { jumpCourse, type Spread, weakCourse } from './course.ts';
import { type MapPoint, placeOnMap } from './five-point.ts';
import { type Jump, LoneJump } from './jump.ts';
import { diffusionOf, dispersionOf, landingOf } from './spreading.ts';
import { type Landing, passedShare, shapeOf, stencilOf, whole } from './spreading.ts';
import { gridOf, isLimited, ratioOf, type Subject } from './subject.ts';
import { diffusionSweeps, type SweepPoint } from './sweep.ts';
import { surveyWaves } from './wave-survey.ts';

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
  /** Whether all this is of one real jump, since the scheme's diffusion depends on the jump. */
  ofJump: boolean;
  /** Whether the wave's speed is outside those of its parts; Prebeg et al., LTS HLL, eq. (5.3). */
  outrunsSolver: boolean;
  /** Whether the law is scalar, the only kind for which the TVD conditions are proved. */
  scalar: boolean;
  rule: Curve;
  /** A, at the centre of its cell. */
  splitting: Bounded;
  viscosity: Bounded;
  tvd: boolean;
  /** Von Neumann's analysis is linear, so this and the modes below are of weak jumps. */
  stable: boolean;
  /** Whether it is TVD for every wave up to the step's Courant number. */
  alwaysTvd: boolean;
  /** Against the local Courant number. */
  diffusion: Curve;
  dispersion: Curve;
  /** Δx²/2Δt, which turns each D into a physical diffusion coefficient. */
  toPhysical: number[];
  /** Against θ = kΔx. */
  amplitude: Curve;
  lead: Curve;
  place: MapPoint | string;
  sweeps: SweepPoint[][];
}

/** Wider stencils are sampled. */
const MOST_COEFFICIENTS = 400;

function outrunsSolver({ courant, parts, stepCourant }: Spread): boolean {
  const slack = 1e-9 * stepCourant;
  return (
    parts.every((part) => part.courant < courant - slack) ||
    parts.every((part) => part.courant > courant + slack)
  );
}

function isTvdAt(spread: Spread): boolean {
  return !Number.isNaN(diffusionOf(spread, spread.parts)) && isTvd(landingOf(spread, spread.parts));
}

/** By default it is about the run's own choice of jump, at the Courant number that this has. */
export function schemeReport(subject: Subject, courant?: number, followed?: Jump): SchemeReport {
  const { field } = subject;
  const survey = surveyWaves(subject);
  const jump = followed ?? (field && defaultJump(field, survey));
  const real = jumpCourse(subject, jump);
  const weak = weakCourse(subject, jump);
  const course = real ?? weak;
  const stepCourant = subject.step.courant;
  const own = real?.now.courant ?? courantOf(subject, jump) ?? survey.familyCourant[0];
  const spread = course.at(courant ?? own ?? stepCourant);
  const c = spread.courant;
  const landing = landingOf(spread, spread.parts);
  const reach = Math.max(-landing.first, landing.first + landing.weights.length - 1);
  const ownStencil = stencilOf({
    ...spread,
    step: { ...subject.step, courant: spread.stepCourant },
  });
  const stencil = Math.max(ownStencil, stencilFor(Math.abs(c) - 1e-9), reach);
  const samples = course.samples(stepCourant);
  const locals = samples.map((sample) => sample.courant);
  const linear = weak.at(c);
  const linearLanding = landingOf(linear, linear.parts);
  const thetas = waveNumbers(linearLanding);
  const modes = thetas.map((theta) => amplification(linearLanding, theta));
  const within = real
    ? samples.filter((sample) => sample.stepCourant <= stepCourant)
    : [...samples.filter((each) => Math.abs(each.courant) < stepCourant), course.at(stepCourant)];
  return {
    stepCourant,
    courant: c,
    stencil,
    limited: isLimited(subject),
    ofJump: real !== undefined,
    outrunsSolver: outrunsSolver(spread),
    scalar: field?.law.size === 1,
    rule: ruleCurve(spread, stencil),
    ...coefficients(landing, c, stencil),
    tvd: isTvd(landing),
    stable: isStable(linearLanding),
    alwaysTvd: within.every(isTvdAt),
    diffusion: { x: locals, y: samples.map((sample) => diffusionOf(sample, sample.parts)) },
    dispersion: { x: locals, y: samples.map((sample) => dispersionOf(sample, sample.parts)) },
    toPhysical: samples.map(
      (sample) =>
        (gridOf(subject).dx / (2 * ratioOf(subject))) * (stepCourant / sample.stepCourant || 1),
    ),
    amplitude: { x: thetas, y: modes.map(({ amplitude }) => amplitude) },
    lead: { x: thetas, y: modes.map(({ lead }) => lead) },
    place: placeOnMap(landing, c),
    sweeps: diffusionSweeps(subject, survey, jump),
  };
}

function courantOf(subject: Subject, jump?: Jump): number | undefined {
  const speed = jump && subject.field && LoneJump.of(subject.field.law, jump)?.speed;
  return speed === undefined || Number.isNaN(speed) ? undefined : speed * ratioOf(subject);
}

/** a(ζ, c), with a point on each side of each of its steps. */
function ruleCurve({ rule, parts }: Spread, stencil: number): Curve {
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
