import { isWithin } from '../../../core/description.ts';
import { OutOfRange } from '../../../thermo/if97/fluid.ts';
import { SATURATION_PRESSURES } from '../../../thermo/if97/limits.ts';
import { Steam, Water } from '../../../thermo/if97/regions.ts';
import { saturationSlope, saturationTemperature } from '../../../thermo/if97/saturation.ts';

/** The saturated surface between the phases, at the pressure that it was last set to. */
export class SaturatedInterface {
  T = 0;
  /** dT/dp. */
  slope = 0;
  /** ρ_int of Wu et al.: the density of saturated water. */
  rho = 0;
  /** Their h*: the enthalpy that changing mass has in the gas, and in the liquid. */
  readonly enthalpy = new Float64Array(2);
  private readonly water = new Water();
  private readonly steam = new Steam();

  setPressure(p: number): void {
    if (!isWithin(p, SATURATION_PRESSURES)) {
      const { min, max } = SATURATION_PRESSURES;
      throw new OutOfRange(
        `Heat transfer needs a saturation temperature, and so a pressure from ${min} Pa to ` +
          `${max / 1e6} MPa, but it is ${p.toPrecision(4)} Pa.`,
      );
    }
    const { water, steam, enthalpy } = this;
    this.T = saturationTemperature(p);
    this.slope = saturationSlope(p);
    water.setTemperature(p, this.T);
    steam.setTemperature(p, this.T);
    this.rho = water.rho;
    enthalpy[0] = steam.enthalpy(p);
    enthalpy[1] = water.enthalpy(p);
  }
}
