import type { Cells } from '../../engine/cells.ts';
import { Unsolvable } from '../../engine/waves.ts';
import { present, type StiffenedMixture } from '../../thermo/stiffened-mixture.ts';
import { EXTRA, INTERNAL, PRESSURE, TEMPERATURE } from './layout.ts';

/**
 * Writes a face's mean derivatives of the pressure, (P̂₁ … P̂_N, P̂_ε), for which
 * ΣP̂ᵢΔmᵢ + P̂_εΔε = Δp; Morin et al., eq. (3.94).
 */
export type Averaging = (cells: Cells, face: number, slopes: Float64Array) => void;

/**
 * From the jumps of ε + p = C·T and 1/T = ΣmᵢRᵢwᵢ, by Δ(ab) = ⟨a⟩Δb + ⟨b⟩Δa, where ⟨⟩ is the mean
 * of the two sides. It divides by no jump, and is the same in the mirror.
 */
export function closedFormAveraging(gases: StiffenedMixture): Averaging {
  const { count, cp, pInf, gasConstant } = gases;
  return ({ state, derived, size }, face, slopes) => {
    const right = face * size;
    const left = right - size;
    const pL = derived[(face - 1) * EXTRA + PRESSURE];
    const pR = derived[face * EXTRA + PRESSURE];
    const TL = derived[(face - 1) * EXTRA + TEMPERATURE];
    const TR = derived[face * EXTRA + TEMPERATURE];
    let capacity = 0;
    let softness = 0;
    for (let i = 0; i < count; i++) {
      const mass = 0.5 * (present(state[left + i]) + present(state[right + i]));
      const wL = 1 / (pL + pInf[i]);
      const wR = 1 / (pR + pInf[i]);
      capacity += mass * cp[i];
      softness += mass * gasConstant[i] * (wL * wR);
      // ⟨wᵢ⟩, until the next loop.
      slopes[i] = 0.5 * (wL + wR);
    }
    // ⟨C⟩⟨T⟩/⟨1/T⟩.
    const B = capacity * (TL * TR);
    const byEnergy = 1 / (B * softness - 1);
    for (let i = 0; i < count; i++) {
      slopes[i] = byEnergy * (B * gasConstant[i] * slopes[i] - 0.5 * (TL + TR) * cp[i]);
    }
    slopes[count] = byEnergy;
  };
}

/** Below this share of ρ or ε, a difference quotient would divide noise by noise. */
const SMALLEST_JUMP = 1e-7;

const OFF_THE_PATH =
  'The general Roe averaging passes through a state that has no pressure, as it may at a large ' +
  'jump. Choose the closed form.';

/**
 * The paper's (3.95)–(3.97): goes from the left state to the right one a variable at a time, and
 * takes the difference quotient of each leg.
 */
export function generalAveraging(gases: StiffenedMixture): Averaging {
  const { count, cp, pInf, gasConstant } = gases;
  /** (m₁ … m_N, ε). */
  const point = new Float64Array(count + 1);

  function derivative(variable: number, p: number): number {
    const capacity = gases.heatCapacity(point, 0);
    const T = (point[count] + p) / capacity;
    const B = capacity * T * T;
    const byEnergy = 1 / (B * gases.softness(point, 0, p, p) - 1);
    if (variable === count) return byEnergy;
    return byEnergy * ((B * gasConstant[variable]) / (p + pInf[variable]) - T * cp[variable]);
  }

  return ({ state, derived, size }, face, slopes) => {
    let density = 0;
    for (let i = 0; i < count; i++) density += point[i] = state[(face - 1) * size + i];
    point[count] = derived[(face - 1) * EXTRA + INTERNAL];
    let p = derived[(face - 1) * EXTRA + PRESSURE];
    for (let r = 0; r <= count; r++) {
      const target = r < count ? state[face * size + r] : derived[face * EXTRA + INTERNAL];
      const jump = target - point[r];
      point[r] = target;
      const next = jump === 0 ? p : gases.pressure(point, 0, point[count]);
      if (Number.isNaN(next)) throw new Unsolvable(OFF_THE_PATH, face);
      const resolved = Math.abs(jump) > SMALLEST_JUMP * (r < count ? density : target);
      slopes[r] = resolved ? (next - p) / jump : derivative(r, next);
      p = next;
    }
  };
}
