import type { SpeedEstimate } from '../../engine/conservation-law.ts';
import { EXTRA, PRESSURE, SOUND_SPEED, VELOCITY } from './gas.ts';

/** Shock speeds at a linearised guess of p*; Toro, Riemann Solvers, 3rd ed., §10.5.2. */
export function pressureSpeeds(gamma: number): SpeedEstimate {
  const steepening = (gamma + 1) / (2 * gamma);
  return ({ state, derived }, face, bounds) => {
    const right = EXTRA * face;
    const left = right - EXTRA;
    const density = (state[3 * (face - 1)] + state[3 * face]) / 2;
    const sound = (derived[left + SOUND_SPEED] + derived[right + SOUND_SPEED]) / 2;
    const parting = derived[right + VELOCITY] - derived[left + VELOCITY];
    const star =
      (derived[left + PRESSURE] + derived[right + PRESSURE] - parting * density * sound) / 2;
    for (let side = 0; side < 2; side++) {
      const at = side === 0 ? left : right;
      const mach = Math.sqrt(1 + steepening * Math.max(0, star / derived[at + PRESSURE] - 1));
      bounds[side] = derived[at + VELOCITY] + (2 * side - 1) * mach * derived[at + SOUND_SPEED];
    }
    // In a violent collision the guess is so low that the two speeds cross. Davis's serve then.
    if (bounds[0] < bounds[1]) return;
    bounds[0] = derived[right + VELOCITY] - derived[right + SOUND_SPEED];
    bounds[1] = derived[left + VELOCITY] + derived[left + SOUND_SPEED];
  };
}
