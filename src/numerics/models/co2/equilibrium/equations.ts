import { Cells } from '../../../engine/cells.ts';
import type { ConservationLaw } from '../../../engine/conservation-law.ts';
import type { Waves } from '../../../engine/waves.ts';
import { hllcSolver } from '../../../riemann/hllc.ts';
import { davisSpeeds } from '../../../riemann/speed-estimates.ts';
import type { CentredLaw } from '../../../schemes/centred/centred-law.ts';
import { mixtureSoundSpeed } from '../../../thermo/co2/equilibrium.ts';
import { Flash, type Refusal } from '../../../thermo/co2/flash.ts';
import { derivedAt } from '../../common/readers.ts';
import { NO_FLUID, REFUSALS } from '../common/refusals.ts';
import { ringingCheck } from '../common/ringing.ts';
import { SoundWaves } from '../common/sound-waves.ts';
import { completeBoundary, fluidOf } from './inputs.ts';
import {
  ALPHA,
  EXTRA,
  GRUENEISEN,
  PRESSURE,
  SOUND_SPEED,
  TEMPERATURE,
  VELOCITY,
} from './layout.ts';

/** The Euler equations, with the pressure from a flash. */
export function equilibriumLaw(gravity: number): ConservationLaw & CentredLaw {
  const flash = new Flash();
  const single = new Cells(1, 3, EXTRA);
  const places = { pressure: PRESSURE, soundSpeed: SOUND_SPEED, grueneisen: GRUENEISEN };
  const sound = new SoundWaves(places, 1);

  function internalEnergy({ state }: Cells, slot: number): number {
    return state[3 * slot + 2] - (0.5 * state[3 * slot + 1] ** 2) / state[3 * slot];
  }

  function deriveSlot(cells: Cells, slot: number): Refusal | undefined {
    const { state, derived, slowest, fastest } = cells;
    const density = state[3 * slot];
    const refusal = flash.solve(density, internalEnergy(cells, slot));
    if (refusal) return refusal;
    const { twoPhase, saturation, phase } = flash;
    const u = state[3 * slot + 1] / density;
    const c = twoPhase ? mixtureSoundSpeed(saturation, density) : phase.soundSpeed;
    const at = slot * EXTRA;
    derived[at + VELOCITY] = u;
    derived[at + PRESSURE] = flash.pressure;
    derived[at + TEMPERATURE] = flash.temperature;
    derived[at + ALPHA] = flash.gasFraction;
    derived[at + SOUND_SPEED] = c;
    derived[at + GRUENEISEN] = twoPhase ? saturation.grueneisen(density) : phase.grueneisen;
    slowest[slot] = u - c;
    fastest[slot] = u + c;
    return undefined;
  }

  /** Splits a vector, or else the face's jump. The contact is what the sound waves leave of it. */
  function split(cells: Cells, face: number, vector: Float64Array | undefined, waves: Waves): void {
    sound.split(cells, face, vector);
    waves.reserve(3);
    const { jumps } = waves;
    const left = waves.add(face, sound.speed(0));
    const contact = waves.add(face, sound.velocity);
    const right = waves.add(face, sound.speed(1));
    for (let side = 0; side < 2; side++) {
      const at = side === 0 ? left : right;
      jumps[at] = sound.strengths[side];
      jumps[at + 1] = sound.strengths[side] * sound.speed(side);
      jumps[at + 2] = sound.energy(side);
    }
    for (let k = 0; k < 3; k++) {
      jumps[contact + k] =
        (vector?.[k] ?? cells.jump(face, k)) - jumps[left + k] - jumps[right + k];
    }
  }

  const source: ConservationLaw['source'] = ({ state }, slot, _x, _t, rate) => {
    rate[0] = 0;
    rate[1] = gravity * state[3 * slot];
    rate[2] = gravity * state[3 * slot + 1];
  };

  return {
    size: 3,
    extra: EXTRA,
    cost: 30,
    mirror: [1, -1, 1],
    sums: ['mass', 'momentum', 'energy'].map((name, k) => ({ name, components: [k] })),
    variables: {
      p: derivedAt(PRESSURE),
      u: derivedAt(VELOCITY),
      T: derivedAt(TEMPERATURE),
      alphaG: derivedAt(ALPHA),
      rho: ({ state }, slot) => state[3 * slot],
      c: derivedAt(SOUND_SPEED),
    },

    conserve(values, state) {
      const { density, energy } = fluidOf(values) ?? { density: NaN, energy: NaN };
      state[0] = density;
      state[1] = density * values.u;
      state[2] = density * (energy + 0.5 * values.u ** 2);
    },
    complete: completeBoundary,
    warning: ringingCheck(ALPHA, PRESSURE),

    derive(cells, from, to) {
      for (let slot = from; slot < to; slot++) {
        // A flash of one phase is dear, and the fluid ahead of the waves is all alike.
        if (slot > from && cells.isFlat(slot)) cells.copySlot(slot, cells, slot - 1);
        else if (deriveSlot(cells, slot)) return slot;
      }
      return -1;
    },

    diagnose(state) {
      single.state.set(state);
      const refusal = deriveSlot(single, 0) ?? 'not-finite';
      return refusal === 'not-finite' ? NO_FLUID : REFUSALS[refusal];
    },

    flux({ state, derived }, slot, flux) {
      const u = derived[slot * EXTRA + VELOCITY];
      const p = derived[slot * EXTRA + PRESSURE];
      flux[0] = state[3 * slot + 1];
      flux[1] = state[3 * slot + 1] * u + p;
      flux[2] = (state[3 * slot + 2] + p) * u;
    },
    source: gravity === 0 ? undefined : source,

    /** Slopes in ρ, u and ρe. At one pressure a mixture's ρe is linear in ρ, so a contact stays calm. */
    primitives: {
      count: 3,
      covers: () => true,
      read(cells, slot, k) {
        if (k === 0) return cells.state[3 * slot];
        return k === 1 ? cells.derived[slot * EXTRA + VELOCITY] : internalEnergy(cells, slot);
      },
      write(values, cells, slot) {
        cells.state[3 * slot] = values[0];
        cells.state[3 * slot + 1] = values[0] * values[1];
        cells.state[3 * slot + 2] = values[2] + 0.5 * values[0] * values[1] ** 2;
        return !deriveSlot(cells, slot);
      },
    },

    safeSpeeds: davisSpeeds,
    hllc: (estimate) => hllcSolver(estimate, VELOCITY, PRESSURE),
    roe(cells, from, to, waves) {
      for (let face = from; face < to; face++) {
        if (!(waves.skipsFlat && cells.isFlat(face))) split(cells, face, undefined, waves);
      }
    },
    split,
    flowSpeed: derivedAt(VELOCITY),
  };
}
