import { GHOSTS } from '../../../engine/cells.ts';
import type { ConservationLaw } from '../../../engine/conservation-law.ts';
import { davisSpeeds } from '../../../riemann/speed-estimates.ts';
import { ringingCheck } from '../common/ringing.ts';
import type { Co2Law } from '../equations/law.ts';
import {
  ALPHA,
  EXTRA,
  GAS_VELOCITY,
  INTERFACE_PRESSURE,
  LIQUID_VELOCITY,
  PRESSURE,
} from '../equations/layout.ts';
import { FaceJumps } from './face.ts';
import { Families } from './families.ts';
import { FourWaves } from './four-waves.ts';
import { hllWaves } from './solvers.ts';

/** The two-fluid models in the form that the wave engine takes. */
export function waveLaw(law: Co2Law, delta: number): ConservationLaw {
  const { size, extra, mirror, sums, variables, source } = law;
  const families = new Families(size, delta);
  const inner = new FourWaves(delta);
  const jumps = new FaceJumps(law);
  const relaxed = new Float64Array(size);
  const w = new Float64Array(law.products.count);
  const ringing = ringingCheck(ALPHA, PRESSURE);
  return {
    ...{ size, extra, mirror, sums, variables, source },
    families: 4,
    cost: 10,
    warning: (...step) => ringing(...step) ?? law.warning(...step),
    conserve: (values, state) => law.conserve(values, state),
    diagnose: (state) => law.diagnose(state),
    complete: (edge, imposed) => law.complete(edge, imposed),

    /** With slip the pressure waves outrun v_k ± c, by less than half the slip. */
    derive(cells, from, to) {
      const refused = law.derive(cells, from, to);
      const { derived, slowest, fastest } = cells;
      for (let slot = from; slot < (refused < 0 ? to : refused); slot++) {
        const slip = derived[slot * EXTRA + GAS_VELOCITY] - derived[slot * EXTRA + LIQUID_VELOCITY];
        slowest[slot] -= Math.abs(slip) / 2;
        fastest[slot] += Math.abs(slip) / 2;
      }
      return refused;
    },

    nonconservative: true,
    /** In the sum of the momenta, B·w is the flux p − Δp. */
    flux(cells, slot, flux) {
      law.flux(cells, slot, flux);
      const { derived } = cells;
      const at = slot * EXTRA;
      const push = derived[at + PRESSURE] - derived[at + INTERFACE_PRESSURE];
      flux[size - 3] += derived[at + ALPHA] * push;
      flux[size - 2] += (1 - derived[at + ALPHA]) * push;
    },

    /** A cell that nothing has changed is spared, since the relaxation's rounding would disturb it. */
    addRelaxation({ state, derived, slots }, next) {
      for (let slot = GHOSTS; slot < slots - GHOSTS; slot++) {
        const at = slot * size;
        let still = true;
        for (let k = at; k < at + size; k++) still &&= next.state[k] === state[k];
        if (still) continue;
        law.primitives.writeMassAndMomenta(derived, slot * EXTRA, relaxed, 0);
        for (let k = 0; k < size - 1; k++) next.state[at + k] += relaxed[k] - state[at + k];
      }
    },

    safeSpeeds: davisSpeeds,
    hll: (estimate) => hllWaves(law, estimate),
    hllc: size === 4 ? (estimate) => hllWaves(law, estimate, inner) : undefined,

    roe(cells, from, to, waves) {
      for (let face = from; face < to; face++) {
        if (waves.skipsFlat && cells.isFlat(face)) continue;
        jumps.readJump(cells, face);
        families.split(cells, face, jumps.jump, waves, true);
      }
    },
    split: (cells, face, vector, waves) => families.split(cells, face, vector, waves),
    /** The first potential is the volume flux. */
    flowSpeed(cells, slot) {
      law.products.potentials(cells, slot, w);
      return w[0];
    },
  };
}
