import { type Cells, SMALL } from '../../engine/cells.ts';
import type { BalanceLaw } from '../../engine/conservation-law.ts';
import { isVoid, NEXT_TO_NOTHING } from '../../engine/voids.ts';

/** The state is (ρ, ρu, E). Each slot also keeps these. */
export const VELOCITY = 0;
export const PRESSURE = 1;
export const SOUND_SPEED = 2;
export const ROOT_DENSITY = 3;
export const EXTRA = 4;

/** The Euler equations of an ideal gas, with p = (γ − 1)(E − ½ρu²). */
export function idealGas(gamma: number): BalanceLaw {
  return {
    size: 3,
    extra: EXTRA,
    mirror: [1, -1, 1],
    voids: 'exact solver',
    sums: ['mass', 'momentum', 'energy'].map((name, k) => ({ name, components: [k] })),
    variables: {
      rho: ({ state }, slot) => state[3 * slot],
      u: ({ derived }, slot) => derived[EXTRA * slot + VELOCITY],
      p: ({ derived }, slot) => derived[EXTRA * slot + PRESSURE],
      e: ({ state, derived }, slot) =>
        state[3 * slot] && derived[EXTRA * slot + PRESSURE] / ((gamma - 1) * state[3 * slot]),
      mach: ({ derived }, slot) =>
        derived[EXTRA * slot + VELOCITY] / derived[EXTRA * slot + SOUND_SPEED],
      entropy({ state, derived }, slot) {
        const rho = state[3 * slot];
        const p = derived[EXTRA * slot + PRESSURE];
        return rho && (rho * (gamma * Math.log(rho) - Math.log(p))) / (gamma - 1);
      },
    },

    conserve({ rho, u, p }, state) {
      state[0] = rho;
      state[1] = rho * u;
      state[2] = p / (gamma - 1) + (rho * u * u) / 2;
    },

    derive(cells, from, to) {
      const { state, derived, slowest, fastest } = cells;
      const heat = gamma - 1;
      const stiffness = gamma * heat;
      for (let slot = from | 0, end = to | 0; slot < end; slot++) {
        const k = (3 * slot) & SMALL;
        const at = (EXTRA * slot) & SMALL;
        const rho = state[k];
        const momentum = state[k + 1];
        const volume = 1 / rho;
        const u = momentum * volume;
        const internal = state[k + 2] - 0.5 * momentum * u;
        const c = Math.sqrt(stiffness * volume * internal);
        if (!(rho > 0 && c > 0 && c < Infinity)) {
          if (!isVoid(cells, slot)) return slot;
          deriveVacuum(cells, slot);
          continue;
        }
        derived[at + VELOCITY] = u;
        derived[at + PRESSURE] = heat * internal;
        derived[at + SOUND_SPEED] = c;
        derived[at + ROOT_DENSITY] = Math.sqrt(rho);
        slowest[slot] = u - c;
        fastest[slot] = u + c;
      }
      return -1;
    },

    diagnose([rho, momentum, energy]) {
      const p = (gamma - 1) * (energy - momentum ** 2 / (2 * rho));
      if (rho <= 0) return `Positivity is lost: the density would be ${rho.toPrecision(3)}.`;
      if (p <= 0) return `Positivity is lost: the pressure would be ${p.toPrecision(3)}.`;
      return 'The state is too large or too small for floating-point numbers.';
    },

    flux({ state, derived }, slot, flux) {
      const u = derived[EXTRA * slot + VELOCITY];
      const p = derived[EXTRA * slot + PRESSURE];
      flux[0] = state[3 * slot + 1];
      flux[1] = state[3 * slot + 1] * u + p;
      flux[2] = (state[3 * slot + 2] + p) * u;
    },
  };
}

function deriveVacuum({ derived, slowest, fastest }: Cells, slot: number): void {
  derived[EXTRA * slot + VELOCITY] = derived[EXTRA * slot + PRESSURE] = 0;
  derived[EXTRA * slot + SOUND_SPEED] = derived[EXTRA * slot + ROOT_DENSITY] = NEXT_TO_NOTHING;
  slowest[slot] = fastest[slot] = 0;
}
