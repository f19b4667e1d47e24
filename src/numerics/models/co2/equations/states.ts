import type { Values } from '../../../core/problem.ts';
import type { Cells } from '../../../engine/cells.ts';
import type { Primitives } from '../../../schemes/centred/centred-law.ts';
import { Flash, type Refusal } from '../../../thermo/co2/flash.ts';
import { stablePhase } from '../../../thermo/co2/one-phase.ts';
import { Phase } from '../../../thermo/co2/phase.ts';
import { Saturation } from '../../../thermo/co2/saturation.ts';
import {
  ALPHA,
  EXTRA,
  GAS_ENTHALPY,
  GAS_MASS,
  GAS_VELOCITY,
  GRUENEISEN,
  INTERFACE_PRESSURE,
  isTwoPhase,
  LIQUID_MASS,
  LIQUID_VELOCITY,
  PRESSURE,
  PRIMITIVES,
  SOUND_SPEED,
  TEMPERATURE,
} from './layout.ts';
import { type Slip, SlipAtFixedEnergy, SlipAtFixedMomenta } from './slip.ts';
import { equilibriumSpeed, frozenSpeed } from './sound-speeds.ts';

/**
 * Converts between the evolved variables and the primitive ones. The evolved ones are the mass (or
 * the gas's and the liquid's, with five equations), the two momenta, and the total energy.
 */
export class States implements Primitives {
  readonly count = PRIMITIVES;
  private readonly slip: Slip;
  private readonly flash: Flash;
  private readonly saturation = new Saturation();
  private readonly scratch = new Float64Array(EXTRA);

  constructor(
    private readonly size: 4 | 5,
    private readonly delta: number,
  ) {
    this.slip = size === 4 ? new SlipAtFixedMomenta() : new SlipAtFixedEnergy();
    this.flash = new Flash(this.slip);
  }

  /** Flashes a slot's evolved variables, and fills in what follows from them. */
  derive(
    { state, derived, slowest, fastest }: Cells,
    slot: number,
    withSound = true,
  ): Refusal | undefined {
    const { size, slip, flash } = this;
    slip.read(state, slot * size);
    const { density, velocity } = slip;
    const refusal = flash.solve(
      density,
      state[slot * size + size - 1] - 0.5 * density * velocity ** 2,
    );
    if (refusal) return refusal;

    const at = slot * EXTRA;
    const { gasFraction: alpha, gasMass, saturation, twoPhase } = flash;
    const difference = twoPhase ? slip.speed(alpha, gasMass) : 0;
    const vL = velocity - (difference * gasMass) / density;
    const vG = vL + difference;
    derived[at + ALPHA] = alpha;
    derived[at + PRESSURE] = flash.pressure;
    derived[at + GAS_VELOCITY] = vG;
    derived[at + LIQUID_VELOCITY] = vL;
    derived[at + TEMPERATURE] = flash.temperature;
    derived[at + GAS_MASS] = gasMass;
    derived[at + LIQUID_MASS] = density - gasMass;
    let c = 0;
    if (!twoPhase) {
      derived[at + GAS_ENTHALPY] = derived[at + INTERFACE_PRESSURE] = 0;
      derived[at + GRUENEISEN] = flash.phase.grueneisen;
      c = flash.phase.soundSpeed;
    } else {
      this.deriveSlipTerms(saturation, derived, at);
      if (withSound) {
        derived[at + GRUENEISEN] = saturation.grueneisen(density);
        c = size === 4 ? equilibriumSpeed(saturation, alpha) : frozenSpeed(saturation, alpha);
      }
    }
    derived[at + SOUND_SPEED] = c;
    // The eigenvalues are not known in closed form once the phases slip; these stand for them.
    slowest[slot] = Math.min(vG, vL) - c;
    fastest[slot] = Math.max(vG, vL) + c;
    return undefined;
  }

  /**
   * A state is saturated at its `p` or its `T`. One phase may have both, and is then off the curve.
   * A result's `rho` tells its side. Values that make no state give NaN, which `derive` refuses.
   */
  conserve({ p, T, alphaG, vG, vL, rho }: Values, state: Float64Array): void {
    const { saturation, scratch, size } = this;
    scratch[ALPHA] = alphaG;
    scratch[GAS_VELOCITY] = vG;
    scratch[LIQUID_VELOCITY] = vL;
    if (p !== undefined && T !== undefined && !isTwoPhase(alphaG)) {
      const { density, energy } = rho === undefined ? stablePhase(T, p) : new Phase().set(T, rho);
      scratch[GAS_MASS] = alphaG * density;
      scratch[LIQUID_MASS] = (1 - alphaG) * density;
      state[size - 1] = density * (energy + 0.5 * (alphaG === 1 ? vG : vL) ** 2);
      this.writeMassAndMomenta(scratch, 0, state, 0);
      return;
    }
    const saturated = p === undefined ? saturation.findTemperature(T) : saturation.findPressure(p);
    if (saturated && alphaG >= 0 && alphaG <= 1) this.writeSaturated(scratch, 0, state, 0);
    else state.fill(NaN);
  }

  /** Writes all evolved variables but the energy, which phase change leaves as it is. */
  writeMassAndMomenta(derived: Float64Array, from: number, state: Float64Array, to: number): void {
    const { size } = this;
    const gasMass = derived[from + GAS_MASS];
    const liquidMass = derived[from + LIQUID_MASS];
    state[to] = size === 4 ? gasMass + liquidMass : gasMass;
    if (size === 5) state[to + 1] = liquidMass;
    state[to + size - 3] = gasMass * derived[from + GAS_VELOCITY];
    state[to + size - 2] = liquidMass * derived[from + LIQUID_VELOCITY];
  }

  /** In one phase the pressure does not give the temperature, so MUSCL falls back to first order. */
  covers(cells: Cells, slot: number): boolean {
    return isTwoPhase(cells.derived[slot * EXTRA + ALPHA]);
  }

  read(cells: Cells, slot: number, k: number): number {
    return cells.derived[slot * EXTRA + k];
  }

  write(values: Float64Array, { state, derived }: Cells, slot: number): boolean {
    const at = slot * EXTRA;
    if (!isTwoPhase(values[ALPHA])) return false;
    if (!this.saturation.findPressure(values[PRESSURE], derived[at + TEMPERATURE])) return false;
    for (let k = 0; k < PRIMITIVES; k++) derived[at + k] = values[k];
    this.writeSaturated(derived, at, state, slot * this.size);
    this.deriveSlipTerms(this.saturation, derived, at);
    return true;
  }

  /** From the volume fraction and the velocities, at the present saturation point. */
  private writeSaturated(
    derived: Float64Array,
    from: number,
    state: Float64Array,
    to: number,
  ): void {
    const { saturation } = this;
    const gasMass = derived[from + ALPHA] * saturation.gas.density;
    const liquidMass = (1 - derived[from + ALPHA]) * saturation.liquid.density;
    derived[from + GAS_MASS] = gasMass;
    derived[from + LIQUID_MASS] = liquidMass;
    this.writeMassAndMomenta(derived, from, state, to);
    const motion =
      gasMass * derived[from + GAS_VELOCITY] ** 2 +
      liquidMass * derived[from + LIQUID_VELOCITY] ** 2;
    state[to + this.size - 1] = saturation.energy(gasMass + liquidMass) + 0.5 * motion;
  }

  private deriveSlipTerms(saturation: Saturation, derived: Float64Array, at: number): void {
    const alpha = derived[at + ALPHA];
    const gasDensity = saturation.gas.density;
    const slip = derived[at + GAS_VELOCITY] - derived[at + LIQUID_VELOCITY];
    derived[at + GAS_ENTHALPY] = alpha * (saturation.energy(gasDensity) + derived[at + PRESSURE]);
    // Hammer and Morin, eq. (9).
    const inertia = (1 - alpha) * gasDensity + alpha * saturation.liquid.density;
    const masses = derived[at + GAS_MASS] * derived[at + LIQUID_MASS];
    derived[at + INTERFACE_PRESSURE] = (this.delta * masses * slip * slip) / inertia;
  }
}
