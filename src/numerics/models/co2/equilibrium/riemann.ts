/**
 * The exact Riemann solution, as in Menikoff and Plohr, Rev. Mod. Phys. 61 (1989). The isentropes
 * are convex, also at their kink on the saturation curve, so each outer wave is one shock or a fan.
 */
import type { Values } from '../../../core/problem.ts';
import { crossing } from '../../../core/roots.ts';
import type { RiemannSolution } from '../../../riemann/exact-solver.ts';
import { HIGHEST } from '../../../thermo/co2/constants.ts';
import { atDensity, type Fluid } from '../../../thermo/co2/equilibrium.ts';
import { Flash } from '../../../thermo/co2/flash.ts';
import { fluidOf } from './inputs.ts';
import { type FanState, Isentrope } from './isentrope.ts';

/** A smaller relative jump is within the error of the saturation table, and is no wave. */
const NO_WAVE = 1e-8;

/** A weaker shock's speed would drown in that error, and is the sound's. */
const WEAK = 1e-5;

/** The state behind an outer wave, and the speeds of its two edges into the fluid ahead. */
interface Wave {
  behind: FanState;
  head: number;
  tail: number;
}

const flash = new Flash();

/** The fluid on one side. `direction` is −1 on the left and 1 on the right. */
class Side {
  private isentrope?: Isentrope;

  constructor(
    readonly fluid: Fluid,
    readonly u: number,
    readonly direction: number,
  ) {}

  get fan(): Isentrope {
    return (this.isentrope ??= new Isentrope(this.fluid));
  }

  /** The wave that brings it to a pressure. Nothing if no fluid state is behind it. */
  waveTo(pressure: number): Wave | undefined {
    const { fluid } = this;
    const head = fluid.soundSpeed;
    const rise = pressure / fluid.pressure - 1;
    if (Math.abs(rise) < NO_WAVE) return { behind: { ...fluid, gain: 0 }, head, tail: head };
    if (rise > 0) return this.shockTo(pressure);
    const behind = this.fan.atPressure(pressure);
    return { behind, head, tail: behind.soundSpeed - behind.gain };
  }

  velocityBehind(wave?: Wave): number {
    return this.u - this.direction * (wave?.behind.gain ?? -Infinity);
  }

  rayOf(speed: number): number {
    return this.u + this.direction * speed;
  }

  sample({ behind, head, tail }: Wave, ray: number): Values {
    const speed = this.direction * (ray - this.u);
    let state = behind;
    if (speed >= head) state = { ...this.fluid, gain: 0 };
    else if (speed > tail) state = this.fan.atSpeed(speed);
    return {
      p: state.pressure,
      u: this.u - this.direction * state.gain,
      T: state.temperature,
      alphaG: state.gasFraction,
      rho: state.density,
      c: state.soundSpeed,
    };
  }

  /** Hugoniot's relation gives the energy at each density, and the flash the pressure of the two. */
  private shockTo(pressure: number): Wave | undefined {
    const { fluid } = this;
    const squeeze = (density: number): number => 1 / fluid.density - 1 / density;
    const hugoniot = {
      evaluate(density: number): number {
        const energy = fluid.energy + ((pressure + fluid.pressure) / 2) * squeeze(density);
        return flash.solve(density, density * energy) ? Infinity : flash.pressure;
      },
    };
    const density = crossing(hugoniot, pressure, fluid.density, HIGHEST.density);
    if (!(Math.abs(hugoniot.evaluate(density) / pressure - 1) < WEAK)) return undefined;
    const after = atDensity(density, flash.temperature);
    const rise = pressure - fluid.pressure;
    const speed =
      rise < WEAK * pressure
        ? after.soundSpeed
        : Math.sqrt(rise / squeeze(density)) / fluid.density;
    const gain = -rise / (fluid.density * speed);
    return { behind: { ...after, pressure, gain }, head: speed, tail: speed };
  }
}

/** The pressure at which the two sides move alike, unless the fluid would freeze before that. */
function starPressure(left: Side, right: Side): number | undefined {
  const miss = (p: number): number =>
    right.velocityBehind(right.waveTo(p)) - left.velocityBehind(left.waveTo(p));
  const [low, high] = [left.fluid.pressure, right.fluid.pressure].sort((a, b) => a - b);
  if (miss(low) === 0) return low;
  const floor = Math.max(left.fan.lowestPressure, right.fan.lowestPressure);
  let ceiling = high;
  while (miss(ceiling) < 0) ceiling *= 2;
  const pressure = crossing({ evaluate: miss }, 0, floor, ceiling);
  return Math.abs(miss(pressure)) < WEAK * left.fluid.soundSpeed ? pressure : undefined;
}

export function solveExactly(leftState: Values, rightState: Values): RiemannSolution | undefined {
  const [leftFluid, rightFluid] = [fluidOf(leftState), fluidOf(rightState)];
  if (!leftFluid || !rightFluid) return undefined;
  const left = new Side(leftFluid, leftState.u, -1);
  const right = new Side(rightFluid, rightState.u, 1);
  const pressure = starPressure(left, right);
  if (pressure === undefined) return undefined;
  const [leftWave, rightWave] = [left.waveTo(pressure), right.waveTo(pressure)];
  if (!leftWave || !rightWave) return undefined;

  const contact = left.velocityBehind(leftWave);
  const hasContact = Math.abs(leftWave.behind.density / rightWave.behind.density - 1) > NO_WAVE;
  const rays = hasContact ? [contact] : [];
  for (const [side, { behind, head, tail }] of [
    [left, leftWave],
    [right, rightWave],
  ] as const) {
    // Just below the critical point a mixture's isentrope bends the other way.
    if (behind.gain > 0 && !side.fan.spreadsTo(pressure)) return undefined;
    if (behind.gain !== 0) rays.push(side.rayOf(head), side.rayOf(tail));
  }
  return {
    slowest: Math.min(...rays),
    fastest: Math.max(...rays),
    at: (ray) => (ray < contact ? left.sample(leftWave, ray) : right.sample(rightWave, ray)),
  };
}
