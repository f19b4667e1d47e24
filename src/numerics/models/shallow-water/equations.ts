import type { ConservationLaw } from '../../engine/conservation-law.ts';
import { isVoid, NEXT_TO_NOTHING } from '../../engine/voids.ts';
import { stateWithDischarge } from './discharge.ts';
import { shallowWaterGodunov } from './godunov.ts';
import { CELERITY, shallowWaterRoe, VELOCITY } from './roe.ts';

export function shallowWaterLaw(gravity: number): ConservationLaw {
  return {
    size: 2,
    extra: 2,
    mirror: [1, -1],
    voids: 'any scheme',
    sums: ['mass', 'momentum'].map((name, k) => ({ name, components: [k] })),
    variables: {
      h: ({ state }, slot) => state[2 * slot],
      u: ({ derived }, slot) => derived[2 * slot + VELOCITY],
      q: ({ state }, slot) => state[2 * slot + 1],
      // The mechanical energy, which bores dissipate.
      entropy: ({ state, derived }, slot) =>
        (state[2 * slot + 1] * derived[2 * slot + VELOCITY] + gravity * state[2 * slot] ** 2) / 2,
    },

    conserve({ h, u }, state) {
      state[0] = h;
      state[1] = h * u;
    },

    complete(edge, imposed, inward) {
      if (!('q' in imposed)) return { ...edge, ...imposed };
      if ('h' in imposed) return { ...imposed, u: imposed.q && imposed.q / imposed.h };
      return stateWithDischarge(gravity, edge, imposed.q, inward);
    },

    derive(cells, from, to) {
      const { state, derived, slowest, fastest } = cells;
      for (let slot = from; slot < to; slot++) {
        const u = state[2 * slot + 1] / state[2 * slot];
        const c = Math.sqrt(gravity * state[2 * slot]);
        if (!(c > 0 && Math.abs(u) + c < 1e75)) {
          if (!isVoid(cells, slot)) return slot;
          derived[2 * slot + VELOCITY] = slowest[slot] = fastest[slot] = 0;
          derived[2 * slot + CELERITY] = NEXT_TO_NOTHING;
          continue;
        }
        derived[2 * slot + VELOCITY] = u;
        derived[2 * slot + CELERITY] = c;
        slowest[slot] = u - c;
        fastest[slot] = u + c;
      }
      return -1;
    },

    diagnose([h]) {
      if (h < 0) return `Positivity is lost: the depth would be ${h.toPrecision(3)}.`;
      if (h === 0) return 'A dry bed cannot carry a discharge.';
      return 'The state is too large or too small for floating-point numbers.';
    },

    flux({ state, derived }, slot, flux) {
      flux[0] = state[2 * slot + 1];
      flux[1] = flux[0] * derived[2 * slot + VELOCITY] + (gravity * state[2 * slot] ** 2) / 2;
    },

    ...shallowWaterRoe,
    godunov: shallowWaterGodunov(gravity),

    // Bore speeds at the two-rarefaction depth; Toro, Shock-Capturing Methods, §10.3.
    pressureSpeeds({ state, derived }, face, bounds) {
      const right = 2 * face;
      const left = right - 2;
      if (state[left] === 0 || state[right] === 0) {
        // No bore runs into a dry bed: the water's edge moves at u ± 2c.
        const wet = state[left] === 0 ? right : left;
        bounds[0] = derived[wet + VELOCITY] - (wet === right ? 2 : 1) * derived[wet + CELERITY];
        bounds[1] = derived[wet + VELOCITY] + (wet === left ? 2 : 1) * derived[wet + CELERITY];
        return;
      }
      const parting = derived[right + VELOCITY] - derived[left + VELOCITY];
      const star = (derived[left + CELERITY] + derived[right + CELERITY]) / 2 - parting / 4;
      for (let side = 0; side < 2; side++) {
        const at = side === 0 ? left : right;
        const deepening = Math.max(1, star / derived[at + CELERITY]) ** 2;
        const speed = derived[at + CELERITY] * Math.sqrt((deepening * (deepening + 1)) / 2);
        bounds[side] = derived[at + VELOCITY] + (2 * side - 1) * speed;
      }
    },
  };
}
