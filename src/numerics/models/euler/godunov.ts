import type { GodunovSolver } from '../../engine/conservation-law.ts';
import { systemGodunov } from '../../riemann/godunov.ts';
import { EulerRiemann } from './riemann.ts';

/** The exact solver for the state (ρ, ρu, E). */
export function eulerGodunov(gamma: number): GodunovSolver {
  return systemGodunov(new EulerRiemann(gamma), {
    primitive(state, offset, primitive) {
      const u = state[offset] > 0 ? state[offset + 1] / state[offset] : 0;
      primitive[0] = state[offset];
      primitive[1] = u;
      primitive[2] = (gamma - 1) * (state[offset + 2] - (state[offset + 1] * u) / 2);
    },
    conserve(primitive, state, flux) {
      const u = primitive[1];
      const p = primitive[2];
      state[0] = primitive[0];
      state[1] = flux[0] = state[0] * u;
      state[2] = p / (gamma - 1) + (state[1] * u) / 2;
      flux[1] = state[1] * u + p;
      flux[2] = (state[2] + p) * u;
    },
  });
}
