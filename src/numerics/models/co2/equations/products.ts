import type { Cells } from '../../../engine/cells.ts';
import type { Products } from '../../../schemes/centred/centred-law.ts';
import { Saturation } from '../../../thermo/co2/saturation.ts';
import {
  ALPHA,
  EXTRA,
  GAS_VELOCITY,
  INTERFACE_PRESSURE,
  joinsMixtures,
  LIQUID_VELOCITY,
  mean,
  PRESSURE,
  TEMPERATURE,
} from './layout.ts';
import { Condensation } from './sound-speeds.ts';

/** B and w of Hammer and Morin's eq. (54). Without 𝒱 and 𝒫 they are those of eq. (39). */
export class MomentumExchange implements Products {
  readonly count = 3;
  /** The two momenta. */
  readonly rows: readonly number[];
  private readonly saturation = new Saturation();
  private readonly condensation = new Condensation();

  constructor(private readonly size: 4 | 5) {
    this.rows = [size - 3, size - 2];
  }

  potentials({ derived }: Cells, slot: number, w: Float64Array): void {
    const at = slot * EXTRA;
    const vL = derived[at + LIQUID_VELOCITY];
    w[0] = vL + derived[at + ALPHA] * (derived[at + GAS_VELOCITY] - vL);
    w[1] = derived[at + PRESSURE];
    w[2] = derived[at + INTERFACE_PRESSURE];
  }

  coefficients({ derived }: Cells, face: number, matrix: Float64Array): void {
    const { saturation, condensation, size } = this;
    const alpha = mean(derived, face, ALPHA);
    let byExpansion = 0;
    let byPressureGradient = 0;
    if (size === 4 && joinsMixtures(derived, face)) {
      const vG = mean(derived, face, GAS_VELOCITY);
      const vL = mean(derived, face, LIQUID_VELOCITY);
      saturation.findPressure(mean(derived, face, PRESSURE), mean(derived, face, TEMPERATURE));
      condensation.set(saturation, alpha, vG - vL);
      // Mass changes phase at the mean of the two velocities, eq. (45).
      byExpansion = 0.5 * (vG + vL) * condensation.byExpansion;
      byPressureGradient = 0.5 * (vG + vL) * condensation.byPressureGradient;
    }
    matrix[0] = byExpansion;
    matrix[1] = alpha + byPressureGradient;
    matrix[2] = -alpha;
    matrix[3] = -byExpansion;
    matrix[4] = 1 - alpha - byPressureGradient;
    matrix[5] = alpha - 1;
  }
}
