import { type Cells, SMALL } from '../../engine/cells.ts';
import type { ConservationLaw } from '../../engine/conservation-law.ts';
import type { Waves } from '../../engine/waves.ts';
import { hllcSolver } from '../../riemann/hllc.ts';
import { eulerEinfeldt, scaledSoundSquared } from './average.ts';
import { EXTRA, PRESSURE, ROOT_DENSITY, SOUND_SPEED, VELOCITY } from './gas.ts';

export function eulerHllc(gamma: number): Pick<ConservationLaw, 'hllc' | 'safeSpeeds'> {
  const einfeldt = eulerEinfeldt(gamma);
  return {
    safeSpeeds: einfeldt,
    hllc: (estimate) =>
      estimate === einfeldt
        ? (cells, from, to, waves) => einfeldtHllc(gamma, cells, from, to, waves)
        : hllcSolver(estimate, VELOCITY, PRESSURE),
  };
}

/**
 * `hllcSolver` with Einfeldt's speeds in its loop, which makes it twice as fast. Prebeg et al., LTS
 * HLL and HLLC, eqs. (4.5), (4.6) and (6.1).
 */
function einfeldtHllc(
  gamma: number,
  { state, derived }: Cells,
  from: number,
  to: number,
  waves: Waves,
): void {
  waves.reserve(3 * (to - from));
  const { faces, speeds, jumps, skipsFlat } = waves;
  const heat = gamma - 1;
  let count = waves.count | 0;

  for (let face = from | 0, end = to | 0; face < end; face++) {
    const k = (3 * (face - 1)) & SMALL;
    const rhoL = state[k];
    const rhoR = state[k + 3];
    const energyL = state[k + 2];
    const energyR = state[k + 5];
    const momentum = state[k + 4] - state[k + 1];
    if (rhoL === rhoR && momentum === 0 && energyL === energyR && skipsFlat) continue;

    const left = (EXTRA * (face - 1)) & SMALL;
    const right = left + EXTRA;
    const rootL = derived[left + ROOT_DENSITY];
    const rootR = derived[right + ROOT_DENSITY];
    const uL = derived[left + VELOCITY];
    const uR = derived[right + VELOCITY];
    const cL = derived[left + SOUND_SPEED];
    const cR = derived[right + SOUND_SPEED];
    const perRoots = 1 / (rootL + rootR);
    const u = (rootL * uL + rootR * uR) * perRoots;
    const c = Math.sqrt(scaledSoundSquared(heat, rootL, rootR, cL, cR, uR - uL)) * perRoots;
    const slowest = uL - cL < u - c ? uL - cL : u - c;
    const fastest = uR + cR > u + c ? uR + cR : u + c;

    // The contact's speed is push/inertia. The squeezes have that put in, so no division waits.
    const pL = derived[left + PRESSURE];
    const pR = derived[right + PRESSURE];
    const massL = rhoL * (slowest - uL);
    const massR = rhoR * (fastest - uR);
    const push = pR - pL + massL * uL - massR * uR;
    const inertia = massL - massR;
    const contact = push / inertia;
    const squeezeL = (pR - pL - massR * (uR - uL)) / (slowest * inertia - push);
    const squeezeR = (pR - pL - massL * (uR - uL)) / (push - fastest * inertia);
    const slowMass = squeezeL * rhoL;
    const fastMass = squeezeR * rhoR;
    const slowEnergy = squeezeL * (energyL + pL + contact * massL);
    const fastEnergy = squeezeR * (energyR + pR + contact * massR);

    const wave = count & SMALL;
    faces[wave] = faces[wave + 1] = faces[wave + 2] = face;
    speeds[wave] = slowest;
    speeds[wave + 1] = contact;
    speeds[wave + 2] = fastest;
    const at = (3 * wave) & SMALL;
    jumps[at] = slowMass;
    jumps[at + 1] = slowMass * slowest;
    jumps[at + 2] = slowEnergy;
    jumps[at + 3] = rhoR - rhoL - slowMass - fastMass;
    jumps[at + 4] = momentum - slowMass * slowest - fastMass * fastest;
    jumps[at + 5] = energyR - energyL - slowEnergy - fastEnergy;
    jumps[at + 6] = fastMass;
    jumps[at + 7] = fastMass * fastest;
    jumps[at + 8] = fastEnergy;
    count = wave + 3;
  }
  waves.count = count;
}
