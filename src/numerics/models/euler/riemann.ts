import { power, powerLessOne } from '../../core/powers.ts';
import { Flank, StarRiemann } from '../../riemann/star-region.ts';

/** An ideal gas, whose level is its pressure. Toro, Riemann Solvers, chapter 4. */
class Gas extends Flank {
  rho = 0;
  /** The density behind the wave. */
  starRho = 0;
  /** In a fan the sound speed goes as this power of the pressure. */
  readonly exponent = (this.gamma - 1) / (2 * this.gamma);
  private readonly perGamma = 1 / this.gamma;

  set(primitive: Float64Array): void {
    this.rho = primitive[0];
    this.u = primitive[1];
    this.level = primitive[2];
    this.celerity = this.rho > 0 ? Math.sqrt((this.gamma * this.level) / this.rho) : 0;
  }

  velocityChange(pressure: number): number {
    const { gamma, rho, level: p, celerity: sound } = this;
    if (pressure > p) {
      const shifted = pressure + ((gamma - 1) / (gamma + 1)) * p;
      const product = (gamma + 1) * rho * shifted;
      // ρ·p leaves the range of floating-point numbers long before either does.
      const perMassFlux =
        product > 1e-300 && product < 1e300
          ? Math.sqrt(2 / product)
          : Math.sqrt(2 / (gamma + 1)) / Math.sqrt(rho) / Math.sqrt(shifted);
      this.slope = perMassFlux * (1 - (pressure - p) / (2 * shifted));
      return (pressure - p) * perMassFlux;
    }
    const soundChange = powerLessOne(pressure / p, this.exponent);
    this.slope = (sound * (1 + soundChange)) / (gamma * pressure);
    return this.gain * sound * soundChange;
  }

  /** The sound speed where a fan has brought the gas to this pressure. */
  celerityAt(pressure: number): number {
    if (pressure === this.level) return this.celerity;
    return this.celerity * power(pressure / this.level, this.exponent);
  }

  override reach(pressure: number, velocity: number): void {
    super.reach(pressure, velocity);
    const { gamma, rho } = this;
    const ratio = rho > 0 ? pressure / this.level : 0;
    this.starRho =
      ratio > 1
        ? (rho * ((gamma + 1) * ratio + gamma - 1)) / ((gamma - 1) * ratio + gamma + 1)
        : rho * power(ratio, this.perGamma);
  }

  sampleFan(ray: number, primitive: Float64Array): void {
    if (ray === this.head) {
      primitive[0] = this.rho;
      primitive[1] = this.u;
      primitive[2] = this.level;
      return;
    }
    const change = this.fanVelocityChange(ray);
    const soundRatio = this.rho > 0 ? this.celerityRatio(change) : 0;
    const compression = power(soundRatio, this.gain);
    primitive[0] = this.rho * compression;
    primitive[1] = this.u + change;
    primitive[2] = this.level * compression * soundRatio * soundRatio;
  }

  protected shockSpeed(pressure: number): number {
    const { gamma } = this;
    const ratio = pressure / this.level;
    return this.celerity * Math.sqrt(((gamma + 1) * ratio + gamma - 1) / (2 * gamma));
  }
}

/** The Riemann problem of an ideal gas, in (ρ, u, p). In a vacuum, u is that of the ray. */
export class EulerRiemann extends StarRiemann<Gas> {
  constructor(private readonly gamma: number) {
    super(3, new Gas(gamma, -1), new Gas(gamma, 1));
  }

  protected findStar(): void {
    const { gamma, left, right } = this;
    const least = Math.min(left.level, right.level);
    const impedance = ((left.rho + right.rho) * (left.celerity + right.celerity)) / 4;
    const guess = (left.level + right.level - impedance * (right.u - left.u)) / 2;
    if (guess > least) {
      this.meet(guess, least);
      if (this.level > least) return;
    }
    const leftWeight = left.celerityAt(least);
    const rightWeight = right.celerityAt(least);
    const overlap = (left.escape - right.escape) / (leftWeight + rightWeight);
    const soundRatio = ((gamma - 1) / 2) * overlap;
    if (!(soundRatio <= 1)) return this.meet(guess, least);
    // Two fans have a closed form, Toro's eq. (4.46), which also serves where p underflows.
    this.level = least * power(soundRatio, 1 / left.exponent);
    this.leftVelocity = this.rightVelocity = left.escape - leftWeight * overlap;
  }

  protected sampleStar(gas: Gas, ray: number, primitive: Float64Array): void {
    primitive[0] = gas.starRho;
    primitive[1] = Math.max(this.leftVelocity, Math.min(this.rightVelocity, ray));
    primitive[2] = this.level;
  }
}
