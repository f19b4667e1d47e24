import { Saturation } from '../../../thermo/co2/saturation.ts';
import { Condensation } from './sound-speeds.ts';

const MOST_ROUNDS = 30;

/**
 * The four equations as U_t + A·U_x = 0 about one mixture, with U = (ρ, I_g, I_l, E). The matrix and
 * its roots are kept relative to the mean velocity v of the phases. Ours, and from no paper.
 */
export class Linearisation {
  /** v */
  velocity = NaN;
  /** The outer roots λ₁ and λ₄: the pressure waves. */
  slowest = NaN;
  fastest = NaN;
  /** The inner roots, the interface waves, are `middle` ± √`discriminant`. */
  middle = NaN;
  discriminant = NaN;
  /** ∂m_g/∂U */
  readonly gasMass = new Float64Array(4);
  readonly saturation = new Saturation();

  private readonly matrix = new Float64Array(16);
  private readonly square = new Float64Array(16);
  private readonly condensation = new Condensation();

  constructor(private readonly delta: number) {}

  /** At the present point of `saturation`. False if the outer roots are not found. */
  set(alpha: number, vG: number, vL: number): boolean {
    this.velocity = (vG + vL) / 2;
    this.fillMatrix(alpha, vG, vL);
    return this.findRoots();
  }

  /** Writes (A − v − shift)·z. */
  apply(z: Float64Array, shift: number, product: Float64Array): void {
    const { matrix } = this;
    for (let row = 0; row < 4; row++) {
      let sum = -shift * z[row];
      for (let k = 0; k < 4; k++) sum += matrix[4 * row + k] * z[k];
      product[row] = sum;
    }
  }

  /** Column k is the change of F + B·w, Hammer and Morin's eq. (54), for a unit change of U_k. */
  private fillMatrix(alpha: number, vG: number, vL: number): void {
    const { saturation, condensation, matrix, velocity } = this;
    const { gas, liquid, pressure, pressureSlope } = saturation;
    const beta = 1 - alpha;
    const slip = vG - vL;
    const interfacial =
      (this.delta * alpha * gas.density * beta * liquid.density * slip * slip) /
      (beta * gas.density + alpha * liquid.density);
    condensation.set(saturation, alpha, slip);

    // ρe = a·ρ + b along the curve, for each phase too. Slopes are by the place on it.
    const perVolume = saturation.energy(0);
    const perMass = saturation.energy(1) - perVolume;
    const gasWork = (perVolume + pressure) / gas.density;
    const liquidWork = (perVolume + pressure) / liquid.density;
    const gasHeat = saturation.energySlope(gas.density) + pressureSlope;
    const liquidHeat = saturation.energySlope(liquid.density) + pressureSlope;
    const enthalpyFlow =
      alpha * vG * (gasHeat - gasWork * gas.densitySlope) +
      beta * vL * (liquidHeat - liquidWork * liquid.densitySlope);

    // How ρ and E − a·ρ − v_g·I_g − v_l·I_l change with α and with the place.
    const gasGrowth = alpha * gas.densitySlope;
    const liquidGrowth = beta * liquid.densitySlope;
    const massByAlpha = gas.density - liquid.density;
    const massByPlace = gasGrowth + liquidGrowth;
    const restByAlpha = (liquid.density * vL * vL - gas.density * vG * vG) / 2;
    const restByPlace =
      saturation.energySlope(alpha * gas.density + beta * liquid.density) -
      (gasGrowth * vG * vG + liquidGrowth * vL * vL) / 2;
    const determinant = massByAlpha * restByPlace - massByPlace * restByAlpha;

    for (let k = 0; k < 4; k++) {
      const dMass = k === 0 ? 1 : 0;
      const dGasFlow = k === 1 ? 1 : 0;
      const dLiquidFlow = k === 2 ? 1 : 0;
      const dRest = (k === 3 ? 1 : 0) - perMass * dMass - vG * dGasFlow - vL * dLiquidFlow;
      const dAlpha = (dMass * restByPlace - massByPlace * dRest) / determinant;
      const dPlace = (massByAlpha * dRest - dMass * restByAlpha) / determinant;
      const dPressure = pressureSlope * dPlace;
      const dGas = (this.gasMass[k] = gas.density * dAlpha + gasGrowth * dPlace);
      // m·dv of each phase.
      const gasPush = dGasFlow - vG * dGas;
      const liquidPush = dLiquidFlow - vL * (dMass - dGas);
      const dVolumeFlow = gasPush / gas.density + liquidPush / liquid.density + slip * dAlpha;
      const condensing =
        condensation.byExpansion * dVolumeFlow + condensation.byPressureGradient * dPressure;
      const exchange = interfacial * dAlpha + velocity * condensing;
      matrix[k] = dGasFlow + dLiquidFlow;
      matrix[4 + k] = vG * (dGasFlow + gasPush) + alpha * dPressure + exchange;
      matrix[8 + k] = vL * (dLiquidFlow + liquidPush) + beta * dPressure - exchange;
      matrix[12 + k] =
        (perMass + gasWork + (vG * vG) / 2) * dGasFlow +
        (perMass + liquidWork + (vL * vL) / 2) * dLiquidFlow +
        vG * vG * gasPush +
        vL * vL * liquidPush +
        enthalpyFlow * dPlace;
      matrix[5 * k] -= velocity;
    }
  }

  /** Newton's identities give the characteristic quartic from the traces of A's powers. */
  private findRoots(): boolean {
    const { matrix, square } = this;
    for (let row = 0; row < 16; row += 4) {
      for (let column = 0; column < 4; column++) {
        let sum = 0;
        for (let k = 0; k < 4; k++) sum += matrix[row + k] * matrix[4 * k + column];
        square[row + column] = sum;
      }
    }
    const first = matrix[0] + matrix[5] + matrix[10] + matrix[15];
    const second = square[0] + square[5] + square[10] + square[15];
    let third = 0;
    let fourth = 0;
    for (let row = 0; row < 4; row++) {
      for (let k = 0; k < 4; k++) {
        third += square[4 * row + k] * matrix[4 * k + row];
        fourth += square[4 * row + k] * square[4 * k + row];
      }
    }
    const e2 = (first * first - second) / 2;
    const e3 = (e2 * first - first * second + third) / 3;
    const e4 = (e3 * first - e2 * second + first * third - fourth) / 4;
    // Real roots lie within this of their mean (Laguerre), so Newton's steps close in from outside.
    const reach = Math.sqrt(3 * (second / 4 - (first / 4) ** 2));
    const slowest = (this.slowest = quarticRoot(first, e2, e3, e4, first / 4 - reach, reach));
    const fastest = (this.fastest = quarticRoot(first, e2, e3, e4, first / 4 + reach, reach));
    const middle = (this.middle = (first - slowest - fastest) / 2);
    const product = e2 - slowest * fastest - 2 * middle * (slowest + fastest);
    this.discriminant = middle * middle - product;
    return fastest - slowest > 1e-6 * reach;
  }
}

/** A root of λ⁴ − e₁λ³ + e₂λ² − e₃λ + e₄ by Newton's method, or NaN. */
function quarticRoot(
  e1: number,
  e2: number,
  e3: number,
  e4: number,
  guess: number,
  scale: number,
): number {
  for (let round = 0, x = guess; round < MOST_ROUNDS; round++) {
    const value = (((x - e1) * x + e2) * x - e3) * x + e4;
    const step = value / (((4 * x - 3 * e1) * x + 2 * e2) * x - e3);
    x -= step;
    if (Math.abs(step) < 1e-9 * scale) return x;
  }
  return NaN;
}
