/** Each family's diffusion against the global Courant number; Prebeg et al., LTS HLL, Figure 2. */
import { Breakdown } from '../../core/stepper.ts';
import { stencilFor } from '../../engine/method.ts';
import { roeRule } from '../../engine/shape.ts';
import { roeLaxFriedrichsRule } from '../../schemes/rules/steps.ts';
import { inTheLimit, spreadIn } from './course.ts';
import { type Jump, jumpAt, LoneJump } from './jump.ts';
import { diffusionOf, type WaveShare, whole } from './spreading.ts';
import { dependsOnJump, forFamily, gridOf, ratioOf, type Subject } from './subject.ts';
import type { WaveSurvey } from './wave-survey.ts';

export interface SweepPoint {
  courant: number;
  /** Δx²/2Δt, which turns D into a physical diffusion coefficient; eq. (5.7). */
  toPhysical: number;
  diffusion: number;
  roe: number;
  /** HLL's least, with the extreme eigenvalues as its speeds. Its greatest is Lax–Friedrichs'. */
  hll: number;
  laxFriedrichs: number;
}

const POINTS = 240;

/** HLL's two parts of a wave; eq. (5.10). */
function sharedBetween(courant: number, slowest: number, fastest: number): WaveShare[] {
  if (slowest === fastest) return whole(courant);
  const share = (fastest - courant) / (fastest - slowest);
  return [
    { share, courant: slowest },
    { share: 1 - share, courant: fastest },
  ];
}

/** For each family, the sweep at the followed jump if it is of that family, or else at its peak. */
export function diffusionSweeps(
  subject: Subject,
  survey: WaveSurvey,
  followed?: Jump,
): SweepPoint[][] {
  const { field } = subject;
  if (!field || !(subject.step.courant / ratioOf(subject) > 0)) return [];
  return survey.familyCourant.map((_, family, all) => {
    const peak = survey.peaks.find((each) => each.family === family && each.isFair);
    const isFollowed = followed?.family === family;
    const jump = isFollowed
      ? followed
      : jumpAt(field.cells, peak?.face ?? survey.strongestFace, family);
    const [slowest, own, fastest] = [0, family, all.length - 1].map((each) =>
      LoneJump.of(field.law, { ...jump, family: each }),
    );
    if (!slowest || !own || !fastest || Number.isNaN(own.speed)) return [];
    return sweep(subject, own, !isFollowed && !peak, [slowest.speed, own.speed, fastest.speed]);
  });
}

/** A family that the solution lacks is shown in the limit of weak jumps. */
function sweep(subject: Subject, jump: LoneJump, isWeak: boolean, speeds: number[]): SweepPoint[] {
  const { dx } = gridOf(subject);
  const top = [4, 8, 12, 24, 60].find((end) => end >= subject.step.courant);
  const stride = (top ?? 120 * Math.ceil(subject.step.courant / 120)) / POINTS;
  const measured = isWeak ? (jump.weakened() ?? jump) : jump;
  const points: SweepPoint[] = [];
  for (let i = 1; i <= POINTS; i++) {
    const courant = Number((i * stride).toPrecision(12));
    const dt = (subject.step.dt * courant) / subject.step.courant;
    const [slowest, local, fastest] = speeds.map((speed) => (speed * dt) / dx);
    try {
      const real = dependsOnJump(subject)
        ? spreadIn(subject, measured, courant)
        : {
            ...subject,
            rule: forFamily(subject.recipeFor({ courant, dt }).rule, jump.family),
            parts: whole(local),
          };
      const spread = isWeak && real && 'stepCourant' in real ? inTheLimit(real) : real;
      if (!spread) continue;
      const widest = roeLaxFriedrichsRule(1, stencilFor(Math.max(courant, Math.abs(local) - 1e-9)));
      points.push({
        courant,
        toPhysical: dx ** 2 / (2 * dt),
        diffusion: diffusionOf(spread, spread.parts),
        roe: diffusionOf({ rule: roeRule }, whole(local)),
        hll: diffusionOf({ rule: roeRule }, sharedBetween(local, slowest, fastest)),
        laxFriedrichs: diffusionOf({ rule: widest }, whole(local)),
      });
    } catch (error) {
      // A width or a β that is not valid at this Courant number leaves a gap.
      if (!(error instanceof Breakdown)) throw error;
    }
  }
  return points;
}
