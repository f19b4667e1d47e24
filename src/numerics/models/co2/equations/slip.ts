import type { SlipEnergy } from '../../../thermo/co2/flash.ts';

/**
 * A phase with less of the volume than this is dragged along by the other. Hammer and Morin give no
 * rule for a vanishing phase, whose velocity would be 0/0.
 */
export const TRACE = 1e-3;

function damping(alpha: number): number {
  const lesser = alpha < 0.5 ? alpha : 1 - alpha;
  return lesser < TRACE ? lesser / TRACE : 1;
}

/**
 * v_g − v_l as it depends on the phase masses that a flash arrives at. The mixture's momentum and
 * total energy stay as they are, so what a trace loses of its slip becomes heat.
 */
export abstract class Slip implements SlipEnergy {
  density = NaN;
  /** Of the centre of mass. */
  velocity = NaN;

  protected volume = NaN;

  /** Reads the evolved variables that start at an index. */
  abstract read(state: Float64Array, at: number): void;

  protected abstract undamped(gasMass: number): number;

  /** ½·`reducedMass`·`undamped`² */
  protected abstract undampedEnergy(gasMass: number): number;

  speed(alpha: number, gasMass: number): number {
    return this.undamped(gasMass) * damping(alpha);
  }

  at(alpha: number, gasMass: number): number {
    return this.undampedEnergy(gasMass) * damping(alpha) ** 2;
  }

  protected reducedMass(gasMass: number): number {
    return gasMass * (1 - gasMass * this.volume);
  }
}

/** Four equations: each phase keeps its momentum, whatever mass it turns out to have (§4.3). */
export class SlipAtFixedMomenta extends Slip {
  private gasMomentum = NaN;

  read(state: Float64Array, at: number): void {
    this.density = state[at];
    this.volume = 1 / this.density;
    this.gasMomentum = state[at + 1];
    this.velocity = (state[at + 1] + state[at + 2]) / this.density;
  }

  protected undamped(gasMass: number): number {
    return (this.gasMomentum - gasMass * this.velocity) / this.reducedMass(gasMass);
  }

  protected undampedEnergy(gasMass: number): number {
    return (0.5 * (this.gasMomentum - gasMass * this.velocity) ** 2) / this.reducedMass(gasMass);
  }
}

/** Five equations: phase change keeps the kinetic energy, which gives eqs. (34) and (35). */
export class SlipAtFixedEnergy extends Slip {
  /** The slip times the root of the reduced mass. */
  private invariant = NaN;

  read(state: Float64Array, at: number): void {
    const gasMass = state[at];
    const liquidMass = state[at + 1];
    this.density = gasMass + liquidMass;
    this.volume = 1 / this.density;
    this.velocity = (state[at + 2] + state[at + 3]) / this.density;
    const slip = state[at + 2] / gasMass - state[at + 3] / liquidMass;
    const both = gasMass > 0 && liquidMass > 0;
    this.invariant = both ? slip * Math.sqrt((gasMass * liquidMass) / this.density) : 0;
  }

  protected undamped(gasMass: number): number {
    return this.invariant / Math.sqrt(this.reducedMass(gasMass));
  }

  protected undampedEnergy(): number {
    return 0.5 * this.invariant ** 2;
  }
}
