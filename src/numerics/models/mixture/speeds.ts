import type { SpeedEstimate } from '../../engine/conservation-law.ts';
import type { StiffenedMixture } from '../../thermo/stiffened-mixture.ts';
import { Flank } from './flank.ts';
import { DENSITY, EXTRA, PRESSURE, SOUND, VELOCITY } from './layout.ts';

/** Shock speeds at a linearised guess of p*; Toro, Riemann Solvers, 3rd ed., §10.5.2. */
export function pressureSpeeds(gases: StiffenedMixture): SpeedEstimate {
  const { count, floor } = gases;
  const flanks = [-1, 1].map((direction) => new Flank(gases.fromFloor(), direction));
  const primitive = new Float64Array(count + 2);
  return ({ state, derived, size, slowest, fastest }, face, bounds) => {
    const right = face * EXTRA;
    const left = right - EXTRA;
    const density = (derived[left + DENSITY] + derived[right + DENSITY]) / 2;
    const sound = (derived[left + SOUND] + derived[right + SOUND]) / 2;
    const parting = derived[right + VELOCITY] - derived[left + VELOCITY];
    const star =
      (derived[left + PRESSURE] + derived[right + PRESSURE] - parting * density * sound) / 2;
    for (let side = 0; side < 2; side++) {
      const slot = face - 1 + side;
      for (let i = 0; i < count; i++) primitive[i] = state[slot * size + i];
      primitive[count] = derived[slot * EXTRA + VELOCITY];
      primitive[count + 1] = derived[slot * EXTRA + PRESSURE] - floor;
      flanks[side].set(primitive);
      bounds[side] = flanks[side].headAt(star - floor);
    }
    // In a violent collision the guess is so low that the two speeds cross. Davis's serve then.
    if (bounds[0] < bounds[1]) return;
    bounds[0] = slowest[face];
    bounds[1] = fastest[face - 1];
  };
}
