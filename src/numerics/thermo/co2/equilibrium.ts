/** States in full equilibrium, of one phase or two, for the work that is not done in every cell. */
import { crossing } from '../../core/roots.ts';
import { CRITICAL, HIGHEST } from './constants.ts';
import { stablePhase } from './one-phase.ts';
import { Phase } from './phase.ts';
import { COLDEST, Saturation } from './saturation.ts';

/** The energy and the entropy are per kilogram. */
export interface Fluid {
  density: number;
  temperature: number;
  pressure: number;
  energy: number;
  entropy: number;
  /** One phase counts as gas (1) below the critical density, and as liquid (0) above it. */
  gasFraction: number;
  soundSpeed: number;
}

const saturation = new Saturation();
const liquid = new Phase();

export function onePhase(phase: Phase): Fluid {
  const { density, temperature, pressure, energy, entropy, soundSpeed } = phase;
  const gasFraction = density < CRITICAL.density ? 1 : 0;
  return { density, temperature, pressure, energy, entropy, gasFraction, soundSpeed };
}

/** The entropy of a mixture at a point of the curve, along which T·ds = de + p·dv. */
export function mixtureEntropy(point: Saturation, density: number): number {
  const { temperature, steepness } = point;
  liquid.set(temperature, point.liquid.density);
  return liquid.entropy + (steepness / temperature) * (1 / density - 1 / liquid.density);
}

/** c² = Γ·(e + p/ρ − a), and with ρe = a·ρ + b the bracket is (b + p)/ρ. */
export function mixtureSoundSpeed(point: Saturation, density: number): number {
  return Math.sqrt((point.grueneisen(density) * point.steepness) / density);
}

function mixture(density: number): Fluid {
  return {
    density,
    temperature: saturation.temperature,
    pressure: saturation.pressure,
    energy: saturation.energy(density) / density,
    entropy: mixtureEntropy(saturation, density),
    gasFraction: Math.max(0, Math.min(1, saturation.gasFraction(density))),
    soundSpeed: mixtureSoundSpeed(saturation, density),
  };
}

/** Saturated at the pressure if there is one, and else at the temperature. Nothing off the curve. */
export function saturated(alpha: number, pressure?: number, temperature = NaN): Fluid | undefined {
  const found =
    pressure === undefined
      ? saturation.findTemperature(temperature)
      : saturation.findPressure(pressure);
  if (!(found && alpha >= 0 && alpha <= 1)) return undefined;
  const density = alpha * saturation.gas.density + (1 - alpha) * saturation.liquid.density;
  return { ...mixture(density), gasFraction: alpha };
}

export function atDensity(density: number, temperature: number): Fluid {
  const alpha = saturation.findTemperature(temperature) ? saturation.gasFraction(density) : NaN;
  return alpha > 0 && alpha < 1
    ? mixture(density)
    : onePhase(new Phase().set(temperature, density));
}

/** The mixture with this entropy at a temperature of the curve, even a little beyond either phase. */
export function mixtureOfEntropy(entropy: number, temperature: number): Fluid {
  saturation.findTemperature(temperature);
  const { density } = saturation.liquid;
  const excess = entropy - mixtureEntropy(saturation, density);
  return mixture(1 / (1 / density + (excess * temperature) / saturation.steepness));
}

/** The state with this entropy at a pressure, or nothing if it is too cold or too hot. */
export function atEntropy(entropy: number, pressure: number): Fluid | undefined {
  let [coldest, hottest]: number[] = [COLDEST, HIGHEST.temperature];
  if (saturation.findPressure(pressure)) {
    const { temperature, gas, liquid } = saturation;
    if (entropy < mixtureEntropy(saturation, liquid.density)) hottest = temperature - 1e-6;
    else if (entropy > mixtureEntropy(saturation, gas.density)) coldest = temperature + 1e-6;
    else return mixtureOfEntropy(entropy, temperature);
  }
  const isobar = { evaluate: (temperature: number) => stablePhase(temperature, pressure).entropy };
  const phase = stablePhase(crossing(isobar, entropy, coldest, hottest), pressure);
  // The search may end a microkelvin short of the curve, but not short of the range's ends.
  return Math.abs(phase.entropy - entropy) < 1e-4 * phase.cp ? onePhase(phase) : undefined;
}
