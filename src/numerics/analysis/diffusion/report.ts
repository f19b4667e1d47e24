import type { StepAnatomy } from '../../engine/anatomy.ts';
import { familyShares, sharesAlong } from './family-shares.ts';
import { courantSamples, diffusionOf, stencilOf } from './spreading.ts';
import { surveyWaves } from './wave-survey.ts';

/** Where one of a run's waves sits on the D(c) chart. */
export interface WaveMarker {
  /** An index into the model's `families`. */
  family: number;
  x: number;
  courant: number;
  diffusion: number;
  /** Its jump over the strongest one's, in (0, 1]. */
  strength: number;
}

/** A run's numerical diffusion in its next step. */
export interface DiffusionReport {
  /** Rising local Courant numbers, from beyond −C to beyond C, with the whole ones among them. */
  courant: Float64Array;
  diffusion: Float64Array;
  /** The half-width k of the stencil, which sets the upper edge of the TVD band. */
  stencil: number;
  markers: WaveMarker[];
  /** The greatest |c| of each wave family. */
  familyCourant: number[];
  /** Whether a TVD limiter takes this diffusion away again, where the solution is smooth. */
  limited: boolean;
}

export function diffusionReport(anatomy: StepAnatomy): DiffusionReport {
  const { peaks, familyCourant, strongestFace } = surveyWaves(anatomy);
  const partsAt = sharesAlong(anatomy, strongestFace);
  const courant = courantSamples(Math.max(anatomy.step.courant, ...familyCourant));
  return {
    courant,
    diffusion: courant.map((c) => diffusionOf(anatomy, partsAt(c))),
    stencil: stencilOf(anatomy),
    markers: peaks.map(({ face, family, x, courant, strength }) => {
      const diffusion = diffusionOf(anatomy, familyShares(anatomy, face)[family]);
      return { family, x, courant, diffusion, strength };
    }),
    familyCourant,
    limited: anatomy.limiter?.linear === false,
  };
}
