import type { SpeedEstimate } from '../engine/conservation-law.ts';
import type { RiemannSolver } from '../engine/waves.ts';

/**
 * HLLC for a fluid whose state is one or more masses, the momentum and the energy. `velocity` and
 * `pressure` are their places among a slot's derived values. Prebeg et al., LTS HLL and HLLC,
 * eqs. (4.5) and (4.6), with the star states less their sides.
 */
export function hllcSolver(
  estimate: SpeedEstimate,
  velocity: number,
  pressure: number,
): RiemannSolver {
  const bounds = new Float64Array(2);
  return (cells, from, to, waves) => {
    waves.reserve(3 * (to - from));
    const { state, derived, size, extra } = cells;
    const { jumps } = waves;
    const momentum = size - 2;
    const energy = size - 1;
    for (let face = from; face < to; face++) {
      if (waves.skipsFlat && cells.isFlat(face)) continue;
      estimate(cells, face, bounds);
      let rhoL = 0;
      let rhoR = 0;
      for (let k = 0; k < momentum; k++) {
        rhoL += state[size * (face - 1) + k];
        rhoR += state[size * face + k];
      }
      const uL = derived[extra * (face - 1) + velocity];
      const uR = derived[extra * face + velocity];
      const rise = derived[extra * face + pressure] - derived[extra * (face - 1) + pressure];
      const massL = rhoL * (bounds[0] - uL);
      const massR = rhoR * (bounds[1] - uR);
      const contact = (rise + massL * uL - massR * uR) / (massL - massR);

      const first = waves.add(face, bounds[0]);
      const middle = waves.add(face, contact);
      const last = waves.add(face, bounds[1]);
      for (let side = 0; side < 2; side++) {
        const slot = face - 1 + side;
        const at = side === 0 ? first : last;
        const speed = bounds[side];
        const rho = side === 0 ? rhoL : rhoR;
        const u = side === 0 ? uL : uR;
        const enthalpy = state[size * slot + energy] + derived[extra * slot + pressure];
        const squeeze = ((side === 0 ? 1 : -1) * (contact - u)) / (speed - contact);
        for (let k = 0; k < momentum; k++) jumps[at + k] = squeeze * state[size * slot + k];
        jumps[at + momentum] = squeeze * rho * speed;
        jumps[at + energy] = squeeze * (enthalpy + rho * contact * (speed - u));
      }
      for (let k = 0; k < size; k++) {
        jumps[middle + k] = cells.jump(face, k) - jumps[first + k] - jumps[last + k];
      }
    }
  };
}
