import { isWithin } from '../../core/description.ts';
import { Fluid, Gibbs, OutOfRange } from './fluid.ts';
import { SATURATION_PRESSURES, STEAM_TEMPERATURES, WATER_TEMPERATURES } from './limits.ts';
import { saturationTemperature } from './saturation.ts';
import { Derivatives, sumRegion1, sumRegion2Ideal, sumRegion2Residual } from './sums.ts';

const gamma = new Gibbs();
const liquid = new Derivatives();
const ideal = new Derivatives();
const residual = new Derivatives();

/** Region 1: γ = Σ n·(7.1 − π)ᴵ·(τ − 1.222)ᴶ. */
export class Water extends Fluid {
  readonly name = 'water';
  protected readonly temperatures = WATER_TEMPERATURES;
  protected readonly safeTemperature = WATER_TEMPERATURES.min;

  protected evaluate(p: number, T: number): void {
    const pStar = 16.53e6;
    const tau = 1386 / T;
    sumRegion1(7.1 - p / pStar, tau - 1.222, liquid);
    gamma.p = -liquid.x;
    gamma.t = liquid.y;
    gamma.pp = liquid.xx;
    gamma.pt = -liquid.xy;
    gamma.tt = liquid.yy;
    this.derive(p, T, pStar, tau, gamma);
  }
}

/** Region 2: γ = ln π + Σ n·τᴶ + Σ n·πᴵ·(τ − 0.5)ᴶ. */
export class Steam extends Fluid {
  readonly name = 'steam';
  protected readonly temperatures = STEAM_TEMPERATURES;
  protected readonly safeTemperature = STEAM_TEMPERATURES.max;
  /** A state within a kelvin of saturation. Any at less pressure and more heat is nearer still. */
  private readonly passed = { p: NaN, T: NaN };

  protected evaluate(p: number, T: number): void {
    const pStar = 1e6;
    const pi = p / pStar;
    const tau = 540 / T;
    sumRegion2Ideal(tau, ideal);
    sumRegion2Residual(pi, tau - 0.5, residual);
    gamma.p = 1 / pi + residual.x;
    gamma.t = ideal.y + residual.y;
    gamma.pp = residual.xx - 1 / (pi * pi);
    gamma.pt = residual.xy;
    gamma.tt = ideal.yy + residual.yy;
    this.derive(p, T, pStar, tau, gamma);
  }

  /** IF97's eq. (6). The boundary starts on the saturation line. */
  protected override region3Temperature(p: number): number {
    if (p <= SATURATION_PRESSURES.max) return STEAM_TEMPERATURES.min;
    const T = 572.54459862746 + Math.sqrt((p / 1e6 - 13.91883977887) / 1.0192970039326e-3);
    // A state on the boundary is inside, though eqs. (5) and (6) are rounded differently.
    return T - 1e-8;
  }

  /** IF97 takes supercooled steam as far as the state that would be 5 % wet in equilibrium. */
  protected override checkMetastability(p: number): void {
    const { passed } = this;
    if (p <= passed.p && this.T > passed.T) return;
    if (!isWithin(p, SATURATION_PRESSURES)) return;
    const T = saturationTemperature(p);
    // At any pressure, the first kelvin is well within that.
    if (this.T > T - 1) {
      // A fifth of a percent in p moves saturation by under 0.2 K.
      passed.p = 1.002 * p;
      passed.T = T - 0.8;
      return;
    }
    saturatedSteam.setTemperature(p, T);
    saturatedWater.setTemperature(p, T);
    const dry = saturatedSteam.enthalpy(p);
    if (dry - this.enthalpy(p) <= 0.05 * (dry - saturatedWater.enthalpy(p))) return;
    throw new OutOfRange(
      `At ${p.toPrecision(4)} Pa the steam is ${(T - this.T).toFixed(0)} K below saturation, ` +
        'outside the range of its equation of state: real steam would have condensed.',
    );
  }
}

const saturatedSteam = new Steam();
const saturatedWater = new Water();
