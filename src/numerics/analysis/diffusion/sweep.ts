/** Each family's diffusion against the global Courant number; Prebeg et al., LTS HLL, Figure 2. */
import { Breakdown } from '../../core/stepper.ts';
import type { StepAnatomy } from '../../engine/anatomy.ts';
import { stencilFor } from '../../engine/method.ts';
import { roeRule } from '../../engine/shape.ts';
import { roeLaxFriedrichsRule } from '../../schemes/rules/steps.ts';
import { familyShares, sharedBetween } from './family-shares.ts';
import { diffusionOf, meanCourant, whole } from './spreading.ts';
import { ratioOf, type WaveSurvey } from './wave-survey.ts';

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

/** For each family, the sweep at the face where it is now strongest. */
export function diffusionSweeps(anatomy: StepAnatomy, survey: WaveSurvey): SweepPoint[][] {
  const { dx } = anatomy.field.problem.grid;
  const speed = anatomy.step.courant / ratioOf(anatomy);
  if (!(speed > 0)) return [];
  const top = [4, 8, 12, 24, 60].find((end) => end >= anatomy.step.courant);
  const stride = (top ?? 120 * Math.ceil(anatomy.step.courant / 120)) / POINTS;

  return survey.familyCourant.map((_, family) => {
    const face = survey.peaks.find((peak) => peak.family === family)?.face ?? survey.strongestFace;
    const points: SweepPoint[] = [];
    for (let i = 1; i <= POINTS; i++) {
      const courant = Number((i * stride).toPrecision(12));
      const step = { courant, dt: (courant * dx) / speed };
      try {
        const other = { ...anatomy, ...anatomy.recipeFor(step), step };
        const parts = familyShares(other, face);
        if (parts.length === 0) break;
        const speeds = parts.map(meanCourant);
        const local = speeds[family];
        const shared = sharedBetween(local, speeds[0], speeds[speeds.length - 1]);
        const widest = roeLaxFriedrichsRule(
          1,
          stencilFor(Math.max(courant, Math.abs(local) - 1e-9)),
        );
        points.push({
          courant,
          toPhysical: dx ** 2 / (2 * step.dt),
          diffusion: diffusionOf(other, parts[family]),
          roe: diffusionOf({ rule: roeRule }, whole(local)),
          hll: diffusionOf({ rule: roeRule }, shared),
          laxFriedrichs: diffusionOf({ rule: widest }, whole(local)),
        });
      } catch (error) {
        // A width or a β that is not valid at this Courant number leaves a gap.
        if (!(error instanceof Breakdown)) throw error;
      }
    }
    return points;
  });
}
