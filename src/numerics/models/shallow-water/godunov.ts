import type { GodunovSolver } from '../../engine/conservation-law.ts';
import { systemGodunov } from '../../riemann/godunov.ts';
import { ShallowWaterRiemann } from './riemann.ts';

/** The exact solver for the state (h, hu). */
export function shallowWaterGodunov(gravity: number): GodunovSolver {
  return systemGodunov(new ShallowWaterRiemann(gravity), {
    primitive(state, offset, primitive) {
      primitive[0] = state[offset];
      primitive[1] = state[offset] > 0 ? state[offset + 1] / state[offset] : 0;
    },
    conserve(primitive, state, flux) {
      const h = primitive[0];
      state[0] = h;
      state[1] = flux[0] = h * primitive[1];
      flux[1] = state[1] * primitive[1] + (gravity * h * h) / 2;
    },
  });
}
