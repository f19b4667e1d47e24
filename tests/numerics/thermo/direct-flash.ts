import {
  type Coexistence,
  estimateSaturation,
} from '../../../src/numerics/thermo/co2/phase-lines.ts';
import type { Phase } from '../../../src/numerics/thermo/co2/phase.ts';

function volumeGap({ gas, liquid }: Coexistence) {
  return 1 / gas.density - 1 / liquid.density;
}

/** The gas's share of the mass, eq. (62). */
function quality(phases: Coexistence, density: number) {
  return (1 / density - 1 / phases.liquid.density) / volumeGap(phases);
}

/** The linearised (59) and (60) give the common pressure, and so the densities, for a change of T. */
function densityChange(phases: Coexistence, phase: Phase, warming: number) {
  const { gas, liquid } = phases;
  const gap =
    liquid.energy - gas.energy + (gas.entropy - liquid.entropy) * (gas.temperature + warming);
  const rise = gap / volumeGap(phases) - phase.pressure - phase.pressureByTemperature * warming;
  return rise / phase.pressureByDensity;
}

/** A phase's part in the linearised (61), with the phase change that its expansion causes. */
function energyAfter(phases: Coexistence, phase: Phase, warming: number) {
  const latent = (phases.gas.energy - phases.liquid.energy) / volumeGap(phases);
  const byVolume = phase.temperature * phase.pressureByTemperature - phase.pressure;
  const expansion = -densityChange(phases, phase, warming) / phase.density ** 2;
  return phase.energy + phase.cv * warming + (byVolume - latent) * expansion;
}

function mixtureEnergy(phases: Coexistence, density: number, warming: number) {
  const share = quality(phases, density);
  return (
    share * energyAfter(phases, phases.gas, warming) +
    (1 - share) * energyAfter(phases, phases.liquid, warming)
  );
}

/**
 * The two-phase flash with no table: Newton's method on Hammer and Morin's eqs. (59)–(62), from the
 * fitted densities at a guessed temperature. `energy` is per kilogram.
 */
export function directFlash(density: number, energy: number, guess: number) {
  const phases = estimateSaturation(guess);
  const { gas, liquid } = phases;
  for (let round = 0; round < 30; round++) {
    const now = mixtureEnergy(phases, density, 0);
    const warming = (energy - now) / (mixtureEnergy(phases, density, 1) - now);
    const gasChange = densityChange(phases, gas, warming);
    const liquidChange = densityChange(phases, liquid, warming);
    gas.set(gas.temperature + warming, gas.density + gasChange);
    liquid.set(gas.temperature, liquid.density + liquidChange);
    if (Math.abs(warming) + Math.abs(gasChange) + Math.abs(liquidChange) < 1e-4) {
      const { temperature, pressure } = gas;
      return {
        temperature,
        pressure,
        gasFraction: (quality(phases, density) * density) / gas.density,
      };
    }
  }
  throw new Error('The direct flash did not converge.');
}
