import { CRITICAL, GAS_CONSTANT as R } from './constants.ts';
import { Helmholtz, logarithms } from './helmholtz.ts';
import { NewtonSearch } from './newton-search.ts';

const phi = new Helmholtz();
const search = new NewtonSearch(1e-9);

/** One phase of CO₂, stable or not. Energies, entropy and heat capacities are per kilogram. */
export class Phase {
  temperature = NaN;
  density = NaN;
  pressure = NaN;
  energy = NaN;
  cv = NaN;
  /** ∂p/∂ρ at constant T. */
  pressureByDensity = NaN;
  /** ∂p/∂T at constant ρ. */
  pressureByTemperature = NaN;
  /** s/R, without φ's `logarithms`. */
  private partialEntropy = NaN;

  set(temperature: number, density: number): this {
    phi.evaluate(density / CRITICAL.density, CRITICAL.temperature / temperature);
    this.temperature = temperature;
    this.density = density;
    this.pressure = density * R * temperature * phi.d;
    this.energy = R * temperature * phi.t;
    this.partialEntropy = phi.t - phi.value;
    this.cv = -R * phi.tt;
    this.pressureByDensity = R * temperature * (2 * phi.d + phi.dd);
    this.pressureByTemperature = density * R * (phi.d - phi.dt);
    return this;
  }

  /**
   * Finds the density at a pressure by Newton's method, on the branch of the isotherm that lies
   * between the two densities. Its pressure must rise with the density, and pass the one sought.
   */
  setByPressure(temperature: number, pressure: number, thinnest: number, densest: number): this {
    // In ln ρ, so that the tolerance is relative.
    let x = search.start(NaN, Math.log(thinnest), Math.log(densest));
    while (search.outcome === 'searching') {
      this.set(temperature, Math.exp(x));
      x = search.next(x, this.pressure - pressure, this.pressureByDensity * this.density);
    }
    return this.set(temperature, Math.exp(x));
  }

  get entropy(): number {
    const delta = this.density / CRITICAL.density;
    return R * (this.partialEntropy - logarithms(delta, CRITICAL.temperature / this.temperature));
  }

  get enthalpy(): number {
    return this.energy + this.pressure / this.density;
  }

  /** The chemical potential μ. */
  get gibbs(): number {
    return this.enthalpy - this.temperature * this.entropy;
  }

  /** Γ; Hammer and Morin, eq. (15). */
  get grueneisen(): number {
    return this.pressureByTemperature / (this.density * this.cv);
  }

  get soundSpeed(): number {
    return Math.sqrt(this.pressureByDensity + this.grueneisen ** 2 * this.cv * this.temperature);
  }

  get cp(): number {
    return (this.cv * this.soundSpeed ** 2) / this.pressureByDensity;
  }
}
