import type { SpeedEstimate } from '../../engine/conservation-law.ts';
import { EXTRA, ROOT_DENSITY, SOUND_SPEED, VELOCITY } from './gas.ts';

/**
 * The square of Roe's mean sound speed, (γ − 1)(H − ½u²), times (√ρ_L + √ρ_R)². As a sum of positive
 * terms nothing cancels at high speed, and with that factor its root need not wait for a division.
 * `heat` is γ − 1.
 */
export function scaledSoundSquared(
  heat: number,
  rootL: number,
  rootR: number,
  cL: number,
  cR: number,
  du: number,
): number {
  // The last term keeps the mean of two voids from 0/0.
  const shear = 0.5 * heat * (rootL * du) * (rootR * du) + Number.MIN_VALUE;
  return (rootL + rootR) * (rootL * cL * cL + rootR * cR * cR) + shear;
}

/** Einfeldt's speeds, without the waves of Roe's that the general estimate would make. */
export function eulerEinfeldt(gamma: number): SpeedEstimate {
  return ({ derived, slowest, fastest }, face, bounds) => {
    const right = EXTRA * face;
    const left = right - EXTRA;
    const rootL = derived[left + ROOT_DENSITY];
    const rootR = derived[right + ROOT_DENSITY];
    const uL = derived[left + VELOCITY];
    const uR = derived[right + VELOCITY];
    const cL = derived[left + SOUND_SPEED];
    const cR = derived[right + SOUND_SPEED];
    const flow = rootL * uL + rootR * uR;
    const sound = Math.sqrt(scaledSoundSquared(gamma - 1, rootL, rootR, cL, cR, uR - uL));
    bounds[0] = Math.min(slowest[face - 1], (flow - sound) / (rootL + rootR));
    bounds[1] = Math.max(fastest[face], (flow + sound) / (rootL + rootR));
  };
}
