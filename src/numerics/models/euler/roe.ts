import { SMALL } from '../../engine/cells.ts';
import type { ConservationLaw } from '../../engine/conservation-law.ts';
import type { Waves } from '../../engine/waves.ts';
import { scaledSoundSquared } from './average.ts';
import { EXTRA, ROOT_DENSITY, SOUND_SPEED, VELOCITY } from './gas.ts';

export function eulerRoe(gamma: number): Pick<ConservationLaw, 'roe' | 'split'> {
  // A vector is the jump from nothing to itself.
  const pair = new Float64Array(6);
  return {
    roe({ state, derived }, from, to, waves) {
      decompose(gamma, derived, state, 0, from, to, waves, waves.skipsFlat);
    },
    split({ derived }, face, vector, waves) {
      for (let k = 0; k < 3; k++) pair[3 + k] = vector[k];
      decompose(gamma, derived, pair, face - 1, face, face + 1, waves, false);
    },
  };
}

/**
 * Splits the jumps of `state`, which starts at `firstSlot`, along the eigenvectors at Roe's average;
 * Roe, J. Comput. Phys. 43 (1981).
 */
function decompose(
  gamma: number,
  derived: Float64Array,
  state: Float64Array,
  firstSlot: number,
  from: number,
  to: number,
  waves: Waves,
  skipsFlat: boolean,
): void {
  waves.reserve(3 * (to - from));
  const { faces, speeds, jumps } = waves;
  const heat = gamma - 1;
  const perHeat = 1 / heat;
  const firstFace = (firstSlot + 1) | 0;
  let count = waves.count | 0;

  for (let face = from | 0, end = to | 0; face < end; face++) {
    const k = (3 * (face - firstFace)) & SMALL;
    const mass = state[k + 3] - state[k];
    const momentum = state[k + 4] - state[k + 1];
    const energy = state[k + 5] - state[k + 2];
    if (mass === 0 && momentum === 0 && energy === 0 && skipsFlat) continue;

    const left = (EXTRA * (face - 1)) & SMALL;
    const right = left + EXTRA;
    const rootL = derived[left + ROOT_DENSITY];
    const rootR = derived[right + ROOT_DENSITY];
    const uL = derived[left + VELOCITY];
    const uR = derived[right + VELOCITY];
    const cL = derived[left + SOUND_SPEED];
    const cR = derived[right + SOUND_SPEED];
    const roots = rootL + rootR;
    const perRoots = 1 / roots;
    const u = (rootL * uL + rootR * uR) * perRoots;
    const scaledC2 = scaledSoundSquared(heat, rootL, rootR, cL, cR, uR - uL);
    const c = Math.sqrt(scaledC2) * perRoots;
    const perC2 = (roots * roots) / scaledC2;
    const kinetic = 0.5 * u * u;
    const enthalpy = c * c * perHeat + kinetic;

    const compression = heat * (energy - u * momentum + kinetic * mass) * perC2;
    const push = (momentum - u * mass) * perC2 * c;
    const slow = 0.5 * (compression - push);
    const contact = mass - compression;
    const fast = 0.5 * (compression + push);

    const wave = count & SMALL;
    faces[wave] = faces[wave + 1] = faces[wave + 2] = face;
    speeds[wave] = u - c;
    speeds[wave + 1] = u;
    speeds[wave + 2] = u + c;
    const at = (3 * wave) & SMALL;
    jumps[at] = slow;
    jumps[at + 1] = slow * (u - c);
    jumps[at + 2] = slow * (enthalpy - u * c);
    jumps[at + 3] = contact;
    jumps[at + 4] = contact * u;
    jumps[at + 5] = contact * kinetic;
    jumps[at + 6] = fast;
    jumps[at + 7] = fast * (u + c);
    jumps[at + 8] = fast * (enthalpy + u * c);
    count = wave + 3;
  }
  waves.count = count;
}
