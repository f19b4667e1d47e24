import type { Values } from '../../../core/problem.ts';
import { Cells } from '../../../engine/cells.ts';
import type { CentredLaw } from '../../../schemes/centred/centred-law.ts';
import { CRITICAL } from '../../../thermo/co2/constants.ts';
import { stablePhase } from '../../../thermo/co2/one-phase.ts';
import { derivedAt, type Reader } from '../../common/readers.ts';
import { hyperbolicityCheck } from './hyperbolicity.ts';
import {
  ALPHA,
  EXTRA,
  GAS_ENTHALPY,
  GAS_MASS,
  GAS_VELOCITY,
  INTERFACE_PRESSURE,
  isTwoPhase,
  LIQUID_MASS,
  LIQUID_VELOCITY,
  PRESSURE,
  SOUND_SPEED,
  TEMPERATURE,
} from './layout.ts';
import { MomentumExchange } from './products.ts';
import { REFUSALS } from '../common/refusals.ts';
import { States } from './states.ts';

export interface Co2Parameters {
  equations: 4 | 5;
  gravity: number;
  delta: number;
}

/** The two-fluid models in full equilibrium; Hammer and Morin, eqs. (39) and (54). */
export class Co2Law implements CentredLaw {
  readonly size: 4 | 5;
  readonly extra = EXTRA;
  readonly mirror: number[];
  readonly sums: CentredLaw['sums'];
  readonly products: MomentumExchange;
  readonly primitives: States;
  readonly warning: NonNullable<CentredLaw['warning']>;
  readonly source?: CentredLaw['source'];
  readonly variables: Record<string, Reader> = {
    alphaG: derivedAt(ALPHA),
    p: derivedAt(PRESSURE),
    T: derivedAt(TEMPERATURE),
    vG: derivedAt(GAS_VELOCITY),
    vL: derivedAt(LIQUID_VELOCITY),
    rho: ({ derived }, slot) =>
      derived[slot * EXTRA + GAS_MASS] + derived[slot * EXTRA + LIQUID_MASS],
    c: derivedAt(SOUND_SPEED),
  };
  private readonly single: Cells;

  constructor({ equations: size, gravity, delta }: Co2Parameters) {
    const masses = size === 4 ? [0] : [0, 1];
    this.size = size;
    this.mirror = [...masses.map(() => 1), -1, -1, 1];
    this.sums = [
      { name: 'mass', components: masses },
      { name: 'momentum', components: [size - 3, size - 2] },
      { name: 'energy', components: [size - 1] },
    ];
    this.products = new MomentumExchange(size);
    this.primitives = new States(size, delta);
    this.warning = hyperbolicityCheck(delta);
    this.single = new Cells(1, size, EXTRA);
    if (gravity === 0) return;
    this.source = ({ state, derived }, slot, _x, _t, source) => {
      source[0] = source[1] = 0;
      source[size - 3] = gravity * derived[slot * EXTRA + GAS_MASS];
      source[size - 2] = gravity * derived[slot * EXTRA + LIQUID_MASS];
      source[size - 1] = gravity * (state[slot * size + size - 3] + state[slot * size + size - 2]);
    };
  }

  conserve(values: Values, state: Float64Array): void {
    this.primitives.conserve(values, state);
  }

  derive(cells: Cells, from: number, to: number): number {
    for (let slot = from; slot < to; slot++) if (this.primitives.derive(cells, slot)) return slot;
    return -1;
  }

  /** A mixture's sound speed is left out. The one that leaps is a single phase's. */
  deriveForFlux(cells: Cells, from: number, to: number): number {
    for (let slot = from; slot < to; slot++) {
      if (this.primitives.derive(cells, slot, false)) return slot;
    }
    return -1;
  }

  diagnose(state: Float64Array): string {
    this.single.state.set(state);
    return REFUSALS[this.primitives.derive(this.single, 0) ?? 'not-finite'];
  }

  relax({ slots, state, derived }: Cells): void {
    for (let slot = 0; slot < slots; slot++) {
      this.primitives.writeMassAndMomenta(derived, slot * EXTRA, state, slot * this.size);
    }
  }

  flux({ state, derived }: Cells, slot: number, flux: Float64Array): void {
    const { size } = this;
    const at = slot * EXTRA;
    const vG = derived[at + GAS_VELOCITY];
    const vL = derived[at + LIQUID_VELOCITY];
    const gasFlow = derived[at + GAS_MASS] * vG;
    const liquidFlow = derived[at + LIQUID_MASS] * vL;
    const interfacial = derived[at + INTERFACE_PRESSURE];
    flux[0] = size === 4 ? gasFlow + liquidFlow : gasFlow;
    if (size === 5) flux[1] = liquidFlow;
    flux[size - 3] = gasFlow * vG + derived[at + ALPHA] * interfacial;
    flux[size - 2] = liquidFlow * vL + (1 - derived[at + ALPHA]) * interfacial;
    // All the enthalpy moves with the liquid, and the gas's share with the slip besides.
    const enthalpy = state[slot * size + size - 1] + derived[at + PRESSURE];
    flux[size - 1] = vL * enthalpy + (vG - vL) * (derived[at + GAS_ENTHALPY] + 0.5 * gasFlow * vG);
  }

  /**
   * The imposed one of p and T sets the other through the saturation curve. Where the edge cell has
   * one phase, the other is copied, as long as the two together make that same phase.
   */
  complete(edge: Values, imposed: Values): Values {
    const { p, T, alphaG, vG, vL } = { ...edge, ...imposed };
    const onePhase = !isTwoPhase(alphaG) && alphaG === edge.alphaG;
    if (onePhase && Number(stablePhase(T, p).density < CRITICAL.density) === alphaG) {
      return { p, T, alphaG, vG, vL };
    }
    return 'T' in imposed ? { T, alphaG, vG, vL } : { p, alphaG, vG, vL };
  }

  /** All the variables of the state with these inputs. */
  resolve(inputs: Values): Values {
    this.conserve(inputs, this.single.state);
    const made = this.derive(this.single, 0, 1) < 0;
    const values: Values = {};
    for (const key in this.variables)
      values[key] = made ? this.variables[key](this.single, 0) : NaN;
    return { ...values, ...inputs };
  }
}
