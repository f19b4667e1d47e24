import type { Cells } from '../../../engine/cells.ts';
import {
  ALPHA,
  EXTRA,
  GAS_VELOCITY,
  joinsMixtures,
  LIQUID_VELOCITY,
  mean,
  PRESSURE,
  TEMPERATURE,
} from '../equations/layout.ts';
import { Linearisation } from '../equations/linearisation.ts';

/** Without slip the interface waves coincide. They are kept this share of λ₄ − λ₁ from their middle. */
const LEAST_GAP = 5e-4;

/** The four equations' waves at the mean of a face's (α_g, p, v_g, v_l). */
export class FourWaves {
  readonly speeds = new Float64Array(4);
  /** What `split` makes of a vector, in the order of the speeds. */
  readonly parts = Array.from({ length: 4 }, () => new Float64Array(4));
  readonly linear: Linearisation;
  /** The interface waves move this much slower and faster than their middle. */
  private halfGap = NaN;
  private readonly once = new Float64Array(4);
  private readonly twice = new Float64Array(4);

  constructor(delta: number) {
    this.linear = new Linearisation(delta);
  }

  /** False beside one phase, and where the interface waves do not lie between the pressure waves. */
  set({ derived }: Cells, face: number): boolean {
    if (!joinsMixtures(derived, face)) return false;
    const { linear, speeds } = this;
    linear.saturation.findPressure(mean(derived, face, PRESSURE), mean(derived, face, TEMPERATURE));
    const vG = mean(derived, face, GAS_VELOCITY);
    const vL = mean(derived, face, LIQUID_VELOCITY);
    if (!linear.set(mean(derived, face, ALPHA), vG, vL)) return false;
    const { velocity, slowest, middle, fastest } = linear;
    // Complex speeds are replaced by real ones as far apart.
    const gap = Math.sqrt(Math.abs(linear.discriminant));
    if (!(slowest < middle - gap && middle + gap < fastest)) return false;
    // Like HLL's speeds, these must also span the two cells' own.
    const gasSpread = Math.abs(derived[face * EXTRA + GAS_VELOCITY] - vG);
    const liquidSpread = Math.abs(derived[face * EXTRA + LIQUID_VELOCITY] - vL);
    this.halfGap =
      Math.max(gap, LEAST_GAP * (fastest - slowest)) + Math.max(gasSpread, liquidSpread);
    speeds[0] = velocity + slowest;
    speeds[1] = velocity + middle - this.halfGap;
    speeds[2] = velocity + middle + this.halfGap;
    speeds[3] = velocity + fastest;
    return true;
  }

  /** The pressure waves are Sylvester's projections of z. The rest Y is shared as HLL would. */
  split(z: Float64Array): void {
    const { linear, parts, once, twice, halfGap } = this;
    const { slowest, middle, fastest, discriminant } = linear;
    // The factor of the inner roots leaves only the pressure waves.
    linear.apply(z, middle, once);
    linear.apply(once, middle, twice);
    for (let k = 0; k < 4; k++) twice[k] -= discriminant * z[k];
    linear.apply(twice, 0, once);
    const left = (slowest - fastest) * ((slowest - middle) ** 2 - discriminant);
    const right = (fastest - slowest) * ((fastest - middle) ** 2 - discriminant);
    for (let k = 0; k < 4; k++) {
      parts[0][k] = (once[k] - fastest * twice[k]) / left;
      parts[3][k] = (once[k] - slowest * twice[k]) / right;
      parts[1][k] = z[k] - parts[0][k] - parts[3][k];
    }
    linear.apply(parts[1], middle - halfGap, parts[2]);
    for (let k = 0; k < 4; k++) {
      parts[2][k] /= 2 * halfGap;
      parts[1][k] -= parts[2][k];
    }
  }
}
