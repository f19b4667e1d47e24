/** How a scheme spreads one wave, as the wave's Courant number runs through its values. */
import { Breakdown } from '../../core/stepper.ts';
import type { StepAnatomy } from '../../engine/anatomy.ts';
import { type Jump, LoneJump } from './jump.ts';
import { courantSamples, meanCourant, type Spreading, type WaveShare, whole } from './spreading.ts';
import { dependsOnJump, forFamily, ratioOf, type Subject } from './subject.ts';

/** A wave in one step: its Courant number, its parts, and how each of those is laid. */
export interface Spread extends Spreading {
  courant: number;
  parts: WaveShare[];
  /** The Courant number of that step. */
  stepCourant: number;
}

export interface Course {
  /** As near to this Courant number as the wave can come. */
  at(courant: number): Spread;
  /** By rising Courant number, out to a little beyond ±`extent` where the wave comes so far. */
  samples(extent: number): Spread[];
}

/** A jump is followed through steps up to this many times the run's own. */
const LONGEST = 8;
/** About so many parts are computed for one curve, since a fan has one for each cell. */
const MOST_PARTS = 30_000;
/** Smaller shares of a weak jump are its nonlinearity, which vanishes in the limit. */
const VANISHING = 1e-4;
/** A Courant number under this share of the step's is rounding. */
const AT_REST = 1e-12;

/** A wave that the solver leaves whole, at any speed in the run's own step. */
export function wholeCourse(subject: Subject, family?: number): Course {
  const { step } = subject;
  const rule = forFamily(subject.rule, family);
  const limiter = 'limiter' in subject ? subject.limiter : undefined;
  const at = (courant: number): Spread => ({
    rule,
    limiter,
    courant,
    parts: whole(courant),
    stepCourant: step.courant,
  });
  return { at, samples: (extent) => Array.from(courantSamples(extent), at) };
}

/** The jump in a step of this Courant number. Nothing if the scheme cannot take that step. */
export function spreadIn(
  anatomy: StepAnatomy,
  jump: LoneJump,
  stepCourant = anatomy.step.courant,
): Spread | undefined {
  const scale = stepCourant === anatomy.step.courant ? 1 : stepCourant / anatomy.step.courant;
  try {
    const { solver, rule } = anatomy.recipeFor({
      courant: stepCourant,
      dt: scale * anatomy.step.dt,
    });
    const parts = jump.parts(solver, scale * ratioOf(anatomy));
    const mean = meanCourant(parts);
    if (parts.length === 0 || !Number.isFinite(mean)) return undefined;
    const courant = Math.abs(mean) < AT_REST * stepCourant ? 0 : mean;
    return { rule, limiter: anatomy.limiter, courant, parts, stepCourant };
  } catch (error) {
    if (error instanceof Breakdown) return undefined;
    throw error;
  }
}

function mirrored(spread: Spread): Spread {
  const parts = spread.parts.map(({ share, courant }) => ({ share, courant: -courant }));
  return { ...spread, parts, courant: -spread.courant };
}

/** A jump has one speed, so its Courant number changes with the step, and keeps its sign. */
function courseThrough(now: Spread, spreadAt: (stepCourant: number) => Spread | undefined): Course {
  const scaleFor = (courant: number): number => Math.abs(courant / now.courant);
  // Without its last digits, so that a whole Courant number keeps its stencil.
  const scaled = (scale: number): Spread | undefined =>
    spreadAt(Number((scale * now.stepCourant).toPrecision(14)));
  return {
    at(courant) {
      if (now.courant === 0 || Math.abs(courant - now.courant) < 1e-9) return now;
      const spread = scaled(Math.max(1e-12, Math.min(LONGEST, scaleFor(courant)))) ?? now;
      return courant * spread.courant < 0 ? mirrored(spread) : spread;
    },
    samples(extent) {
      const wanted = courantSamples(extent, MOST_PARTS / now.parts.length).filter((c) => c > 0);
      const farthest = Math.min(LONGEST, scaleFor(wanted[wanted.length - 1]));
      const reached = Array.from(wanted, scaleFor).filter((scale) => scale <= farthest);
      const scales =
        reached.length >= 16
          ? reached
          : Array.from({ length: 16 }, (_, i) => (farthest * (i + 1)) / 16);
      const spreads = [now, ...scales.flatMap((scale) => scaled(scale) ?? [])];
      spreads.sort((a, b) => a.stepCourant - b.stepCourant);
      return now.courant < 0 ? spreads.reverse() : spreads;
    },
  };
}

/** Nothing for a scheme that treats all jumps alike, or if the jump has nothing of its family. */
export function jumpCourse(subject: Subject, jump?: Jump): (Course & { now: Spread }) | undefined {
  if (!jump || !dependsOnJump(subject)) return undefined;
  const lone = LoneJump.of(subject.field.law, jump);
  const now = lone?.exists ? spreadIn(subject, lone) : undefined;
  return lone && now && { now, ...courseThrough(now, (step) => spreadIn(subject, lone, step)) };
}

/** A weak jump's spread, less the parts that vanish with it. */
export function inTheLimit(spread: Spread | undefined): Spread | undefined {
  if (!spread) return undefined;
  const kept = spread.parts.filter(({ share }) => Math.abs(share) > VANISHING);
  const sum = kept.reduce((total, { share }) => total + share, 0);
  const speeds = kept.map(({ courant }) => courant);
  const isWhole = Math.max(...speeds) - Math.min(...speeds) < VANISHING * spread.stepCourant;
  const parts = isWhole
    ? whole(spread.courant)
    : kept.map(({ share, courant }) => ({ share: share / sum, courant }));
  return { ...spread, parts };
}

/** The limit of weak jumps of a jump's family, which may move either way. */
export function weakCourse(subject: Subject, jump?: Jump): Course {
  if (!jump || !dependsOnJump(subject)) return wholeCourse(subject, jump?.family);
  const weak = LoneJump.of(subject.field.law, jump)?.weakened();
  const now = weak && inTheLimit(spreadIn(subject, weak));
  if (!weak || !now || now.parts.length === 1) return wholeCourse(subject);
  const course = courseThrough(now, (step) => inTheLimit(spreadIn(subject, weak, step)));
  return {
    at: course.at,
    samples(extent) {
      const own = course.samples(extent);
      const other = own.map(mirrored).reverse();
      return now.courant < 0 ? [...own, ...other] : [...other, ...own];
    },
  };
}
