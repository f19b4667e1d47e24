import { GAS_CONSTANT } from './coefficients.ts';

/** A state that the equations do not cover. The message is a sentence for the user. */
export class OutOfRange extends Error {}

const GREATEST_PRESSURE = 100e6;
const MOST_ITERATIONS = 30;

/** A Newton step below this many kelvin is taken along the tangent, with an error of its square. */
const LAST_STEP = 1e-5;

/**
 * One region of IAPWS-IF97, and the state that it was last set to. It goes on past the saturation
 * line, into metastable states, for as long as they are stable against small disturbances.
 */
export abstract class Fluid {
  T = 0;
  rho = 0;
  /** Specific internal energy. */
  u = 0;
  cp = 0;
  soundSpeed = 0;
  /** The partial derivatives of ρ(p, u) and T(p, u). */
  rhoP = 0;
  rhoU = 0;
  TP = 0;
  TU = 0;

  abstract readonly name: string;
  protected abstract readonly temperatures: { min: number; max: number };

  /** The end of `temperatures` that is far from saturation, and so stable at any pressure. */
  protected abstract readonly safeTemperature: number;

  /** Sets the fields from the region's Gibbs energy, through `derive`. */
  protected abstract evaluate(p: number, T: number): void;

  /** The temperature below which region 3 lies at this pressure, if it borders on this region. */
  protected region3Temperature?(p: number): number;

  /** Objects to the present state, if it is further past saturation than the region holds. */
  protected checkMetastability?(p: number): void;

  setTemperature(p: number, T: number): void {
    this.checkPressure(p);
    this.checkTemperature(p, T);
    this.evaluate(p, T);
    if (!this.isStable) throw this.instability(p, T);
    this.checkMetastability?.(p);
  }

  /** Newton's method on T, from a guess. Only the root must be in range, not the steps to it. */
  setEnergy(p: number, u: number, guess: number): void {
    this.checkPressure(p);
    const { max } = this.temperatures;
    const min = this.region3Temperature?.(p) ?? this.temperatures.min;
    let stable = this.safeTemperature;
    let unstable: number | undefined;
    let T = Math.max(min, Math.min(max, guess));
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      this.evaluate(p, T);
      if (!this.isStable) {
        unstable ??= T;
        T = (T + stable) / 2;
        continue;
      }
      stable = T;
      const step = this.TU * (u - this.u);
      if (Math.abs(step) < LAST_STEP) {
        this.rho += this.rhoU * (u - this.u);
        this.T += step;
        this.u = u;
        this.checkMetastability?.(p);
        return;
      }
      // Only a step that points outwards from the very edge shows that the root is outside.
      if (T === (step < 0 ? min : max)) this.checkTemperature(p, T + step);
      T = Math.max(min, Math.min(max, T + step));
    }
    if (unstable !== undefined) throw this.instability(p, unstable);
    throw new OutOfRange(
      `No temperature gives the ${this.name} its energy of ${u.toPrecision(4)} J/kg at ` +
        `${p.toPrecision(4)} Pa.`,
    );
  }

  enthalpy(p: number): number {
    return this.u + p / this.rho;
  }

  /** From the derivatives of γ = g/(RT) in π = p/p* and τ = T* / T. */
  protected derive(p: number, T: number, pStar: number, tau: number, gamma: Gibbs): void {
    const scale = GAS_CONSTANT / pStar;
    const v = scale * T * gamma.p;
    const vP = (scale * T * gamma.pp) / pStar;
    const vT = scale * (gamma.p - tau * gamma.pt);
    const rho = 1 / v;
    this.T = T;
    this.rho = rho;
    this.u = GAS_CONSTANT * T * tau * gamma.t - p * v;
    this.cp = -GAS_CONSTANT * tau * tau * gamma.tt;
    this.soundSpeed = v / Math.sqrt(-vP - (T * vT * vT) / this.cp);
    this.TU = 1 / (this.cp - p * vT);
    this.TP = (T * vT + p * vP) * this.TU;
    this.rhoU = -rho * rho * vT * this.TU;
    this.rhoP = -rho * rho * (vP + vT * this.TP);
  }

  private checkPressure(p: number): void {
    if (p > 0 && p <= GREATEST_PRESSURE) return;
    const where = p > 0 ? `above ${GREATEST_PRESSURE / 1e6} MPa` : 'not positive';
    throw new OutOfRange(
      `The ${this.name}'s pressure is ${where}, outside the range of its equation of state.`,
    );
  }

  private checkTemperature(p: number, T: number): void {
    const { min, max } = this.temperatures;
    if (T >= min && T < (this.region3Temperature?.(p) ?? min)) {
      throw new OutOfRange(
        `At ${p.toPrecision(4)} Pa and ${T.toFixed(1)} K the ${this.name} is near its critical ` +
          'point, outside the range of its equation of state.',
      );
    }
    if (T >= min && T <= max) return;
    const where = T > max ? `above ${max}` : `below ${min}`;
    throw new OutOfRange(
      `The ${this.name}'s temperature is ${where} K, outside the range of its equation of state.`,
    );
  }

  private get isStable(): boolean {
    return this.rho > 0 && this.soundSpeed > 0 && this.TU > 0 && this.rhoP > 0;
  }

  private instability(p: number, T: number): OutOfRange {
    return new OutOfRange(
      `At ${p.toPrecision(4)} Pa and ${T.toFixed(1)} K the ${this.name} is so far past ` +
        'saturation that its equation of state has no stable state.',
    );
  }
}

/** The derivatives of γ, where p stands for π and t for τ. */
export class Gibbs {
  p = 0;
  t = 0;
  pp = 0;
  pt = 0;
  tt = 0;
}
