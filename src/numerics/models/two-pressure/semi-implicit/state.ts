import type { Fluid } from '../../../thermo/if97/fluid.ts';
import { Steam, Water } from '../../../thermo/if97/regions.ts';

export const GAS = 0;
export const LIQUID = 1;

/** By phase: its gain when the gas gains one. */
export const SIGN: readonly number[] = [1, -1];

/** By phase: how its variables' keys end, as in `vG` and `TL`. */
export const SUFFIX: readonly string[] = ['G', 'L'];

const ARRAYS_PER_PHASE = 13;

/** One phase along the pipe. The velocity is at the faces, and all else in the cells. */
export class Phase {
  readonly velocity: Float64Array;
  readonly alpha: Float64Array;
  /** αρ and αρu, as their balances give them. */
  readonly mass: Float64Array;
  readonly energy: Float64Array;
  readonly p: Float64Array;
  /** From here on, the fluid's properties of the same names. */
  readonly T: Float64Array;
  readonly rho: Float64Array;
  readonly u: Float64Array;
  readonly soundSpeed: Float64Array;
  readonly rhoP: Float64Array;
  readonly rhoU: Float64Array;
  readonly TP: Float64Array;
  readonly TU: Float64Array;

  constructor(
    readonly fluid: Fluid,
    take: () => Float64Array,
  ) {
    this.velocity = take();
    this.alpha = take();
    this.mass = take();
    this.energy = take();
    this.p = take();
    this.T = take();
    this.rho = take();
    this.u = take();
    this.soundSpeed = take();
    this.rhoP = take();
    this.rhoU = take();
    this.TP = take();
    this.TU = take();
  }

  /** Copies the fluid's present state into a cell. */
  record(cell: number): void {
    const { fluid } = this;
    this.T[cell] = fluid.T;
    this.rho[cell] = fluid.rho;
    this.u[cell] = fluid.u;
    this.soundSpeed[cell] = fluid.soundSpeed;
    this.rhoP[cell] = fluid.rhoP;
    this.rhoU[cell] = fluid.rhoU;
    this.TP[cell] = fluid.TP;
    this.TU[cell] = fluid.TU;
  }

  /** The volume that the phase gives up in a cell per unit of pressure: α/(ρc²). */
  compliance(cell: number): number {
    return this.alpha[cell] / (this.rho[cell] * this.soundSpeed[cell] ** 2);
  }

  centreVelocity(cell: number): number {
    return (this.velocity[cell] + this.velocity[cell + 1]) / 2;
  }
}

/** The solution at one time, as views into one array. */
export class State {
  readonly data: Float64Array;
  readonly phases: readonly Phase[];
  /** Γ_g during the step that led here. */
  readonly evaporation: Float64Array;
  /** By phase: the mass that the ends and the other phase have added since the start. */
  readonly supplied: Float64Array;

  /** By phase: its share w of the acoustic impedance. `weigh` fills these two. */
  readonly weights: readonly Float64Array[];
  readonly interfacialPressure: Float64Array;

  constructor(private readonly size: number) {
    this.weights = [new Float64Array(size), new Float64Array(size)];
    this.interfacialPressure = new Float64Array(size);
    this.data = new Float64Array((2 * ARRAYS_PER_PHASE + 1) * size + 2);
    let used = 0;
    const take = (length = size): Float64Array => this.data.subarray(used, (used += length));
    this.phases = [new Phase(new Steam(), take), new Phase(new Water(), take)];
    this.evaporation = take();
    this.supplied = take(2);
  }

  /** Copies all but the velocities. */
  copyCell(from: number, to: number): void {
    const { data, size } = this;
    for (let array = 1; array <= 2 * ARRAYS_PER_PHASE; array++) {
      if (array !== ARRAYS_PER_PHASE) data[array * size + to] = data[array * size + from];
    }
  }

  /**
   * Prepares a step, once the ghosts are filled. Eq. (8) of Wu et al., without its sign terms, is
   * v_int = w_g·v_g + w_l·v_l and p_int = w_l·p_g + w_g·p_l.
   */
  weigh(): void {
    const [gas, liquid] = this.phases;
    const [gasWeight, liquidWeight] = this.weights;
    for (let cell = 0; cell < this.size; cell++) {
      const gasImpedance = gas.rho[cell] * gas.soundSpeed[cell];
      const liquidImpedance = liquid.rho[cell] * liquid.soundSpeed[cell];
      gasWeight[cell] = gasImpedance / (gasImpedance + liquidImpedance);
      liquidWeight[cell] = liquidImpedance / (gasImpedance + liquidImpedance);
      this.interfacialPressure[cell] =
        gas.p[cell] + gasWeight[cell] * (liquid.p[cell] - gas.p[cell]);
    }
  }

  faceWeight(phase: number, face: number): number {
    return (this.weights[phase][face - 1] + this.weights[phase][face]) / 2;
  }

  /**
   * Finds a cell's other values from its masses, energies and pressures, and a guess in `T`.
   *
   * The two volumes m/ρ miss the cell's by the step's linearisation error. The phases share that
   * by their compliance, so the gas takes nearly all, as in the paper, unless there is almost none.
   * The masses are kept, and the next step's pressures make up the difference.
   */
  settle(cell: number): void {
    for (let k = 0; k < 2; k++) {
      const phase = this.phases[k];
      phase.fluid.setEnergy(phase.p[cell], phase.energy[cell] / phase.mass[cell], phase.T[cell]);
      phase.record(cell);
      phase.alpha[cell] = phase.mass[cell] / phase.rho[cell];
    }
    const gas = this.phases[GAS];
    const liquid = this.phases[LIQUID];
    const gasCompliance = gas.compliance(cell);
    const liquidCompliance = liquid.compliance(cell);
    const slack = (1 - gas.alpha[cell] - liquid.alpha[cell]) / (gasCompliance + liquidCompliance);
    gas.alpha[cell] += slack * gasCompliance;
    liquid.alpha[cell] += slack * liquidCompliance;
  }
}
