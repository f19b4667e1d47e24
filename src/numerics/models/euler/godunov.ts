import type { GodunovSolver } from '../../engine/conservation-law.ts';
import { systemGodunov } from '../../riemann/godunov.ts';
import { EulerRiemann } from './riemann.ts';

/** The exact solver for the state (ρ, ρu, E). */
export function eulerGodunov(gamma: number): GodunovSolver {
  const perHeat = 1 / (gamma - 1);
  return systemGodunov(new EulerRiemann(gamma), {
    primitive(state, offset, primitive) {
      const rho = state[offset];
      const momentum = state[offset + 1];
      const u = rho > 0 ? momentum / rho : 0;
      primitive[0] = rho;
      primitive[1] = u;
      primitive[2] = (gamma - 1) * (state[offset + 2] - (momentum * u) / 2);
    },
    conserve(primitive, state, flux) {
      const rho = primitive[0];
      const u = primitive[1];
      const p = primitive[2];
      const energy = p * perHeat + (rho * u * u) / 2;
      state[0] = rho;
      state[1] = flux[0] = rho * u;
      state[2] = energy;
      flux[1] = rho * u * u + p;
      flux[2] = (energy + p) * u;
    },
  });
}
