/** Sound speeds and phase change of a saturated mixture, from Hammer and Morin. */
import type { SaturatedPhase, Saturation } from '../../../thermo/co2/saturation.ts';

/** Eq. (14), which is printed without the factor ρ_g·ρ_l and one α_g. */
export function frozenSpeed(saturation: Saturation, alpha: number): number {
  const { gas, liquid, temperature } = saturation;
  const gasCapacity = alpha * gas.heatCapacity;
  const liquidCapacity = (1 - alpha) * liquid.heatCapacity;
  const capacity = (gasCapacity * liquidCapacity) / (gasCapacity + liquidCapacity);
  const thermal = temperature * capacity * (gas.heating - liquid.heating) ** 2;
  return Math.sqrt(mobility(saturation, alpha) / (mechanical(saturation, alpha) + thermal));
}

/** Eq. (48). */
export function equilibriumSpeed(saturation: Saturation, alpha: number): number {
  const compressibility = equilibriumCompressibility(saturation, alpha, 1 / saturation.steepness);
  return Math.sqrt(mobility(saturation, alpha) / compressibility);
}

/** Eq. (44): gas condenses at the rate 𝒱·∂(α_g·v_g + α_l·v_l)/∂x + 𝒫·∂p/∂x. */
export class Condensation {
  /** 𝒱 */
  byExpansion = NaN;
  /** 𝒫 */
  byPressureGradient = NaN;

  /** Eqs. (46) and (47). */
  set(saturation: Saturation, alpha: number, slip: number): void {
    const { gas, liquid, temperature } = saturation;
    const slope = 1 / saturation.steepness;
    // With T/L from Clapeyron's relation, this is the two equations' common factor.
    const factor =
      (temperature * slope) /
      ((1 / gas.density - 1 / liquid.density) *
        equilibriumCompressibility(saturation, alpha, slope));
    const gasUptake = gas.heatCapacity * (gas.heating - slope);
    const liquidUptake = liquid.heatCapacity * (liquid.heating - slope);
    // ψ/(ρc²), eq. (51).
    const gasYield = gas.compressibility + temperature * gas.heating * gasUptake;
    const liquidYield = liquid.compressibility + temperature * liquid.heating * liquidUptake;
    this.byExpansion = factor * (alpha * gasUptake + (1 - alpha) * liquidUptake);
    this.byPressureGradient =
      factor * alpha * (1 - alpha) * slip * (liquidUptake * gasYield - gasUptake * liquidYield);
  }
}

/** The volume flux that a unit impulse of the pressure gradient gives. */
function mobility({ gas, liquid }: Saturation, alpha: number): number {
  return alpha / gas.density + (1 - alpha) / liquid.density;
}

function mechanical({ gas, liquid }: Saturation, alpha: number): number {
  return alpha * gas.compressibility + (1 - alpha) * liquid.compressibility;
}

function equilibriumCompressibility(saturation: Saturation, alpha: number, slope: number): number {
  const { gas, liquid, temperature } = saturation;
  const thermal = alpha * departure(gas, slope) + (1 - alpha) * departure(liquid, slope);
  return mechanical(saturation, alpha) + temperature * thermal;
}

/** ρ·c_p·χ², where χ of eqs. (49)–(50) is `heating` less the slope d ln T/dp of the curve. */
function departure(phase: SaturatedPhase, slope: number): number {
  return phase.heatCapacity * (phase.heating - slope) ** 2;
}
