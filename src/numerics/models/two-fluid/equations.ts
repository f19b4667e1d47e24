import type { ConservationLaw } from '../../engine/conservation-law.ts';
import { Unsolvable } from '../../engine/waves.ts';
import { roeSolver } from '../../riemann/roe.ts';
import { derivedAt } from '../common/readers.ts';
import { ALPHA_G, ALPHA_L, DELTA_P, EXTRA, PRESSURE } from './matrix.ts';
import { RHO_G, RHO_L, TwoFluidMatrix, V_G, V_L } from './matrix.ts';

/** How many times softer than its stiffer cell a face's mean state may be. */
const SOFTEST_MEAN = 2;

/** Each phase has ρ = ρ₀ + (p − p₀)/a². */
export interface TwoFluidParameters {
  gravity: number;
  delta: number;
  aG: number;
  aL: number;
  rhoG0: number;
  rhoL0: number;
  pG0: number;
  pL0: number;
}

/** The mean of a derived value, with this weight, and the same value of the next slot. */
function blend(derived: Float64Array, at: number, weight: number): number {
  return weight * derived[at] + (1 - weight) * derived[at + EXTRA];
}

/** The isentropic equal-pressure model: Prebeg et al., LTS Roe scheme for a two-fluid model, §2. */
export function twoFluidLaw(parameters: TwoFluidParameters): ConservationLaw {
  const { gravity, delta, aG, aL, rhoG0, rhoL0, pG0, pL0 } = parameters;
  const yieldG = 1 / aG ** 2;
  const yieldL = 1 / aL ** 2;
  // So that ρ = (p + stiffness)/a².
  const stiffnessG = rhoG0 * aG ** 2 - pG0;
  const stiffnessL = rhoL0 * aL ** 2 - pL0;
  const matrix = new TwoFluidMatrix(yieldG, yieldL);
  const mean = new Float64Array(EXTRA);

  /** The interface pressure correction, which keeps the model hyperbolic at moderate slip. */
  function setDeltaP(values: Float64Array, at: number): void {
    const gas = values[at + ALPHA_G] * values[at + RHO_L];
    const liquid = values[at + ALPHA_L] * values[at + RHO_G];
    const slip = values[at + V_G] - values[at + V_L];
    values[at + DELTA_P] = (delta * gas * liquid * slip * slip) / (gas + liquid);
  }

  /** The pressure at which the two masses fill the pipe is the greater root of a quadratic. */
  function setPrimitives(
    state: Float64Array,
    slot: number,
    values: Float64Array,
    at: number,
  ): void {
    const gas = state[4 * slot];
    const liquid = state[4 * slot + 1];
    const difference = stiffnessL - stiffnessG;
    const linear = difference - gas * aG * aG - liquid * aL * aL;
    const constant = difference * gas * aG * aG;
    const root = Math.sqrt(linear * linear + 4 * constant);
    const lifted = linear > 0 ? (2 * constant) / (linear + root) : (root - linear) / 2;
    values[at + PRESSURE] = lifted - stiffnessG;
    values[at + ALPHA_G] = gas / (values[at + RHO_G] = lifted * yieldG);
    values[at + ALPHA_L] = liquid / (values[at + RHO_L] = (lifted + difference) * yieldL);
    values[at + V_G] = state[4 * slot + 2] / gas;
    values[at + V_L] = state[4 * slot + 3] / liquid;
    setDeltaP(values, at);
  }

  /** 1/κ: how much mass the mixture takes up for a rise in pressure. */
  function softness(values: Float64Array, at: number): number {
    const gas = values[at + ALPHA_G] * values[at + RHO_L] * yieldG;
    return gas + values[at + ALPHA_L] * values[at + RHO_G] * yieldL;
  }

  /**
   * The left cell's weight in the mean α: a half, unless the mean would then be far softer than one
   * of the cells. Its waves would overdrive that cell's pressure, and grow from round-off.
   */
  function leftShare(values: Float64Array, left: number, right: number): number {
    const softL = softness(values, left);
    const softR = softness(values, right);
    const room = (SOFTEST_MEAN - 1) * Math.min(softL, softR);
    const gap = Math.abs(softL - softR);
    if (2 * room >= gap) return 1 / 2;
    const softerShare = room / gap;
    return softL > softR ? softerShare : 1 - softerShare;
  }

  // The paper gives no Roe average. This one conserves both masses and the mixture's momentum.
  const split: ConservationLaw['split'] = ({ state, derived }, face, vector, waves) => {
    const right = EXTRA * face;
    const left = right - EXTRA;
    const share = leftShare(derived, left, right);
    // Δ(αρ) = α̂·Δρ + ρ̂·Δα holds whenever α̂ and ρ̂ have opposite weights.
    for (let phase = 0; phase < 2; phase++) {
      mean[ALPHA_G + phase] = blend(derived, left + ALPHA_G + phase, share);
      mean[RHO_G + phase] = blend(derived, left + RHO_G + phase, 1 - share);
      const weight = Math.sqrt(state[4 * face + phase] / state[4 * (face - 1) + phase]);
      const v = V_G + phase;
      mean[v] = (derived[left + v] + weight * derived[right + v]) / (1 + weight);
    }
    mean[DELTA_P] = blend(derived, left + DELTA_P, share);
    if (!matrix.set(mean, 0)) {
      setDeltaP(mean, 0);
      if (!matrix.set(mean, 0)) throw new Unsolvable(notHyperbolic(mean), face);
    }
    matrix.split(face, vector, waves);
  };

  function notHyperbolic(values: Float64Array): string {
    const slip = Math.abs(values[V_G] - values[V_L]).toPrecision(3);
    const cause = delta <= 1 ? 'for any δ ≤ 1' : `at α_g = ${values[ALPHA_G].toPrecision(3)}`;
    return `The model is not hyperbolic at a slip of ${slip} m/s ${cause}: its wave speeds are complex.`;
  }

  const source: ConservationLaw['source'] = ({ state }, slot, _x, _t, rate) => {
    rate[0] = rate[1] = 0;
    rate[2] = gravity * state[4 * slot];
    rate[3] = gravity * state[4 * slot + 1];
  };

  return {
    size: 4,
    extra: EXTRA,
    mirror: [1, 1, -1, -1],
    sums: [
      { name: 'gas mass', components: [0] },
      { name: 'liquid mass', components: [1] },
      { name: 'momentum', components: [2, 3] },
    ],
    variables: {
      alphaG: derivedAt(ALPHA_G),
      p: derivedAt(PRESSURE),
      vG: derivedAt(V_G),
      vL: derivedAt(V_L),
    },

    conserve({ p, alphaG, vG, vL }, state) {
      state[0] = alphaG * (rhoG0 + (p - pG0) * yieldG);
      state[1] = (1 - alphaG) * (rhoL0 + (p - pL0) * yieldL);
      state[2] = state[0] * vG;
      state[3] = state[1] * vL;
    },

    derive({ state, derived, slowest, fastest }, from, to) {
      for (let slot = from; slot < to; slot++) {
        if (!(state[4 * slot] > 0 && state[4 * slot + 1] > 0)) return slot;
        setPrimitives(state, slot, derived, EXTRA * slot);
        if (!matrix.set(derived, EXTRA * slot)) return slot;
        slowest[slot] = matrix.eigenvalues[0];
        fastest[slot] = matrix.eigenvalues[3];
      }
      return -1;
    },

    diagnose(state) {
      for (const [k, phase] of ['gas', 'liquid'].entries()) {
        if (state[k] > 0 || Number.isNaN(state[k])) continue;
        return `Positivity is lost: the ${phase}'s mass would be ${state[k].toPrecision(3)} kg/m³.`;
      }
      setPrimitives(state, 0, mean, 0);
      if (mean.every(Number.isFinite)) return notHyperbolic(mean);
      return 'The state is too large or too small for floating-point numbers.';
    },

    nonconservative: true,
    flux({ state, derived }, slot, flux) {
      const at = EXTRA * slot;
      for (let phase = 0; phase < 2; phase++) {
        const push = derived[at + ALPHA_G + phase] * derived[at + PRESSURE];
        flux[phase] = state[4 * slot + 2 + phase];
        flux[2 + phase] = flux[phase] * derived[at + V_G + phase] + push;
      }
    },
    source: gravity === 0 ? undefined : source,
    roe: roeSolver(split, 4),
    split,
    // The interface waves' eigenvectors turn fast from face to face.
    limitsInOwnBasis: true,
  };
}
