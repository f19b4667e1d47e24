import type { ConservationLaw } from '../../engine/conservation-law.ts';
import { roeSolver } from '../../riemann/roe.ts';

export interface Medium {
  density: number;
  bulkModulus: number;
}

/** The speed of sound c, and the impedance Z = ρc. */
export function soundIn({ density, bulkModulus }: Medium): { speed: number; impedance: number } {
  const speed = Math.sqrt(bulkModulus / density);
  return { speed, impedance: density * speed };
}

/** The state is (p, u). LeVeque, Finite Volume Methods for Hyperbolic Problems, §2.7 and §2.8. */
export function acousticsLaw(medium: Medium): ConservationLaw {
  const { density, bulkModulus } = medium;
  const { speed, impedance } = soundIn(medium);

  // The waves (∓Z, 1) travel at ∓c.
  const split: ConservationLaw['split'] = (_, face, vector, waves) => {
    for (let sign = -1; sign <= 1; sign += 2) {
      const strength = (vector[1] + (sign * vector[0]) / impedance) / 2;
      const at = waves.add(face, sign * speed);
      waves.jumps[at] = sign * impedance * strength;
      waves.jumps[at + 1] = strength;
    }
  };
  const roe = roeSolver(split, 2);

  return {
    size: 2,
    extra: 0,
    mirror: [1, -1],
    sums: ['pressure', 'velocity'].map((name, k) => ({ name, components: [k] })),
    variables: {
      p: ({ state }, slot) => state[2 * slot],
      u: ({ state }, slot) => state[2 * slot + 1],
      entropy: ({ state }, slot) =>
        (state[2 * slot] ** 2 / bulkModulus + density * state[2 * slot + 1] ** 2) / 2,
    },

    conserve({ p, u }, state) {
      state[0] = p;
      state[1] = u;
    },

    derive({ state, slowest, fastest }, from, to) {
      for (let slot = from; slot < to; slot++) {
        if (!(Math.abs(state[2 * slot]) + Math.abs(state[2 * slot + 1]) < 1e150)) return slot;
        slowest[slot] = -speed;
        fastest[slot] = speed;
      }
      return -1;
    },

    diagnose: () => 'The pressure or the velocity has grown beyond all bounds.',

    flux({ state }, slot, flux) {
      flux[0] = bulkModulus * state[2 * slot + 1];
      flux[1] = state[2 * slot] / density;
    },

    roe,
    split,
    // The system is linear, so Roe's solver is the exact one.
    godunov: roe,
  };
}
