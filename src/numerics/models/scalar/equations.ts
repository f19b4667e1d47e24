import type { Formula } from '../../core/description.ts';
import { GHOSTS } from '../../engine/cells.ts';
import type { ConservationLaw } from '../../engine/conservation-law.ts';
import { roeSolver } from '../../riemann/roe.ts';
import { backInDomain } from './flux-domain.ts';
import { scalarGodunov } from './godunov.ts';
import { fastestBetween } from './speeds.ts';

/** Beyond this a solution has blown up, and its square would soon overflow. */
const LARGEST = 1e100;

type Shared = Pick<
  ConservationLaw,
  'size' | 'sums' | 'variables' | 'conserve' | 'source' | 'sourceFormula'
>;

function sharedParts(source?: Formula): Shared {
  return {
    size: 1,
    sums: [{ name: 'u', components: [0] }],
    variables: {
      u: ({ state }, slot) => state[slot],
      entropy: ({ state }, slot) => state[slot] ** 2 / 2,
    },
    conserve({ u }, state) {
      state[0] = u;
    },
    source:
      source &&
      (({ state }, slot, x, time, rate) => {
        rate[0] = source.evaluate(state[slot], x, time);
      }),
    sourceFormula: source && { usesTime: source.uses('t') },
  };
}

const BLOWN_UP = 'The solution has blown up: u has grown beyond all bounds.';

/** f(u) = a·u + b·u²/2: advection has b = 0, and Burgers' equation a = 0. */
export function quadraticLaw(a: number, b: number, source?: Formula): ConservationLaw {
  return {
    ...sharedParts(source),
    extra: 0,
    derive({ state, slowest, fastest }, from, to) {
      for (let slot = from; slot < to; slot++) {
        if (!(Math.abs(state[slot]) < LARGEST)) return slot;
        slowest[slot] = fastest[slot] = a + b * state[slot];
      }
      return -1;
    },
    diagnose: () => BLOWN_UP,
    flux({ state }, slot, flux) {
      flux[0] = (a + (b * state[slot]) / 2) * state[slot];
    },
    roe({ state, fastest }, from, to, waves) {
      waves.reserve(to - from);
      for (let face = from; face < to; face++) {
        const jump = state[face] - state[face - 1];
        if (jump === 0 && waves.skipsFlat) continue;
        waves.jumps[waves.add(face, (fastest[face - 1] + fastest[face]) / 2)] = jump;
      }
    },
    split({ fastest }, face, vector, waves) {
      waves.jumps[waves.add(face, (fastest[face - 1] + fastest[face]) / 2)] = vector[0];
    },
  };
}

function largestIn(state: Float64Array): number {
  return state.subarray(GHOSTS, -GHOSTS).reduce((most, u) => Math.max(most, Math.abs(u)), 0);
}

/** Any flux f(u). Each slot keeps its f. */
export function formulaLaw(flux: Formula, source?: Formula): ConservationLaw {
  const speed = flux.derivative('u');
  const fastestIn = fastestBetween(flux);

  const split: ConservationLaw['split'] = ({ state, derived, fastest }, face, vector, waves) => {
    const jump = state[face] - state[face - 1];
    const fluxJump = derived[face] - derived[face - 1];
    const mean = (fastest[face - 1] + fastest[face]) / 2;
    // Δf/Δu is all round-off at a tiny jump. There the mean of f′ gives the same Δf.
    const roundOff = 4 * Number.EPSILON * (Math.abs(derived[face]) + Math.abs(mean * state[face]));
    const agrees = Math.abs(mean * jump - fluxJump) <= roundOff;
    waves.jumps[waves.add(face, agrees ? mean : fluxJump / jump)] = vector[0];
  };

  return {
    ...sharedParts(source),
    extra: 1,
    derive({ state, derived, slowest, fastest }, from, to) {
      let size: number | undefined;
      for (let slot = from; slot < to; slot++) {
        let u = state[slot];
        const repeats = slot > from && u === state[slot - 1];
        derived[slot] = repeats ? derived[slot - 1] : flux.evaluate(u);
        if (Number.isNaN(derived[slot])) {
          size ??= largestIn(state);
          u = state[slot] = backInDomain(flux, u, size);
          derived[slot] = flux.evaluate(u);
        }
        slowest[slot] = fastest[slot] = repeats ? fastest[slot - 1] : speed.evaluate(u);
        if (!(Math.abs(u) < LARGEST && Number.isFinite(derived[slot] + fastest[slot]))) return slot;
      }
      return -1;
    },
    diagnose: ([u]) =>
      Math.abs(u) < LARGEST
        ? `The flux or its derivative is not a finite number at u = ${Number(u.toPrecision(4))}.`
        : BLOWN_UP,
    flux({ derived }, slot, value) {
      value[0] = derived[slot];
    },
    fastestBetween({ state, slots }) {
      let least = Infinity;
      let greatest = -Infinity;
      for (let slot = GHOSTS - 1; slot <= slots - GHOSTS; slot++) {
        least = Math.min(least, state[slot]);
        greatest = Math.max(greatest, state[slot]);
      }
      return fastestIn(least, greatest);
    },
    roe: roeSolver(split, 1),
    split,
    godunov: scalarGodunov(flux),
  };
}
