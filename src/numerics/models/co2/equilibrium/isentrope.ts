import { crossing, firstIndex } from '../../../core/roots.ts';
import { CRITICAL } from '../../../thermo/co2/constants.ts';
import {
  type Fluid,
  mixtureEntropy,
  mixtureOfEntropy,
  onePhase,
} from '../../../thermo/co2/equilibrium.ts';
import { Phase } from '../../../thermo/co2/phase.ts';
import { COLDEST, Saturation, WARMEST } from '../../../thermo/co2/saturation.ts';

/** A state within a fan. */
export interface FanState extends Omit<Fluid, 'energy' | 'entropy'> {
  /** The speed that the fluid has gained since the fan's head: ∫dp/(ρc). */
  gain: number;
}

/** The states in each of the two stretches. */
const NODES = 500;

const saturation = new Saturation();

/**
 * The expansion of a fluid down to the triple temperature, as a table. One phase reaches the
 * saturation curve at two nodes of the same state, between which the sound speed drops.
 */
export class Isentrope {
  private readonly nodes: FanState[];

  constructor(start: Fluid) {
    const { entropy, temperature } = start;
    const boiling = Math.min(temperature, saturationReached(entropy));
    const nodes = (this.nodes = [{ ...start, gain: 0 }]);
    const add = (fluid: Fluid): void => {
      const last = nodes[nodes.length - 1];
      // du² = −dp·dv, which needs no sound speed.
      const square = (last.pressure - fluid.pressure) * (1 / fluid.density - 1 / last.density);
      nodes.push({ ...fluid, gain: last.gain + Math.sqrt(Math.max(0, square)) });
    };
    if (boiling < temperature * (1 - 1e-10)) {
      const phase = new Phase();
      for (const colder of cooling(temperature, boiling)) {
        add(onePhase(followPhase(phase, entropy, colder, nodes[nodes.length - 1].density)));
      }
    }
    if (boiling === COLDEST) return;
    add(mixtureOfEntropy(entropy, boiling));
    for (const colder of cooling(boiling, COLDEST)) add(mixtureOfEntropy(entropy, colder));
  }

  get lowestPressure(): number {
    return this.nodes[this.nodes.length - 1].pressure;
  }

  atPressure(pressure: number): FanState {
    return this.where((node) => pressure - node.pressure);
  }

  /** The state whose sound runs into the fluid at the head with this speed. */
  atSpeed(speed: number): FanState {
    return this.where(({ soundSpeed, gain }) => speed - (soundSpeed - gain));
  }

  /** Whether each state down to a pressure is slower than the last, as a fan needs. */
  spreadsTo(pressure: number): boolean {
    let slowest = Infinity;
    return this.nodes.every(({ pressure: here, soundSpeed, gain }) => {
      slowest = Math.min(slowest, soundSpeed - gain);
      return here < pressure || soundSpeed - gain < slowest + 1e-3 * soundSpeed;
    });
  }

  /** Interpolates to where a rising measure passes zero. */
  private where(measure: (node: FanState) => number): FanState {
    const { nodes } = this;
    const index = firstIndex(nodes.length, (node) => measure(nodes[node]) >= 0);
    if (index === 0 || index === nodes.length) return nodes[Math.max(0, index - 1)];
    const [before, after] = [nodes[index - 1], nodes[index]];
    const share = measure(before) / (measure(before) - measure(after));
    const between = (key: keyof FanState): number =>
      before[key] + share * (after[key] - before[key]);
    const density = between('density');
    const isOnePhase = Number.isInteger(before.gasFraction) && Number.isInteger(after.gasFraction);
    return {
      density,
      temperature: between('temperature'),
      pressure: between('pressure'),
      gasFraction: isOnePhase ? Number(density < CRITICAL.density) : between('gasFraction'),
      soundSpeed: between('soundSpeed'),
      gain: between('gain'),
    };
  }
}

/** Falling temperatures, which crowd at the start so that a weak fan is resolved too. */
function cooling(from: number, to: number): number[] {
  return Array.from({ length: NODES }, (_, k) => from * (to / from) ** (((k + 1) / NODES) ** 2));
}

/** The temperature at which the liquid or the gas has this entropy, or else the coldest. */
function saturationReached(entropy: number): number {
  const entropyOf = (phase: 'gas' | 'liquid', temperature: number): number => {
    saturation.findTemperature(temperature);
    return mixtureEntropy(saturation, saturation[phase].density);
  };
  if (entropy < entropyOf('gas', WARMEST)) {
    return crossing({ evaluate: (T) => entropyOf('liquid', T) }, entropy, COLDEST, WARMEST);
  }
  return crossing({ evaluate: (T) => -entropyOf('gas', T) }, -entropy, COLDEST, WARMEST);
}

/** Newton's method in ln ρ from a nearby density, with ∂s/∂ln ρ = −(∂p/∂T)/ρ. */
function followPhase(phase: Phase, entropy: number, temperature: number, density: number): Phase {
  phase.set(temperature, density);
  for (let round = 0; round < 20; round++) {
    const step = ((phase.entropy - entropy) * phase.density) / phase.pressureByTemperature;
    if (Math.abs(step) < 1e-12) break;
    phase.set(temperature, phase.density * Math.exp(step));
  }
  return phase;
}
