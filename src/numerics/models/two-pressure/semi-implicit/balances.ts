import { Breakdown } from '../../../core/stepper.ts';
import { SaturatedInterface } from '../equations/interface.ts';
import type { TwoPressureModel } from '../equations/model.ts';
import { ALPHA, CellResponse, HEAT, RESPONSE } from './cell-response.ts';
import type { Donors } from './donors.ts';
import type { Pipe } from './pipe.ts';
import { GAS, LIQUID, SIGN, type State } from './state.ts';

const OVERFLOW = 'The step’s equations overflowed: some coefficient is too large or too small.';

/** The balances of mass, energy and volume in the cells. */
export class Balances {
  /** Five for each cell: its response with its faces shut, then to each of their four velocities. */
  readonly responses: Float64Array;
  /** h* of the gas and of the liquid, two to a cell. */
  private readonly enthalpies: Float64Array;
  /** By phase: the energy that a unit velocity brings through each of a cell's two faces. */
  private readonly inflows: readonly Float64Array[];
  /** The share of a cell that a unit velocity sweeps in. Both are indexed by cell + face. */
  private readonly swept: Float64Array;
  /** By phase: the step's heat from `dissipation`. */
  private readonly dissipated: readonly Float64Array[];
  private readonly surface = new SaturatedInterface();
  private readonly local: CellResponse;

  constructor(
    private readonly model: TwoPressureModel,
    private readonly pipe: Pipe,
    private readonly donors: Donors,
  ) {
    this.responses = new Float64Array(5 * RESPONSE * pipe.size);
    this.enthalpies = new Float64Array(2 * pipe.size);
    this.inflows = SIGN.map(() => new Float64Array(2 * pipe.size));
    this.dissipated = SIGN.map(() => new Float64Array(pipe.size));
    this.swept = new Float64Array(2 * pipe.size);
    this.local = new CellResponse(model, this.surface);
  }

  restingResponseAt(cell: number): number {
    return 5 * RESPONSE * cell;
  }

  responseAt(cell: number, face: number, phase: number): number {
    return this.restingResponseAt(cell) + RESPONSE * (1 + 2 * (face - cell) + phase);
  }

  /** The predictor, with the new velocities still unknown. */
  linearise(state: State, dt: number): void {
    const { pipe } = this;
    for (let cell = pipe.first; cell < pipe.end; cell++) {
      this.swept[2 * cell] = (dt * pipe.area[cell]) / pipe.volume[cell];
      this.swept[2 * cell + 1] = (-dt * pipe.area[cell + 1]) / pipe.volume[cell];
    }
    for (let k = 0; k < 2; k++) this.gather(state, k, dt);
    let cell = pipe.first;
    try {
      for (; cell < pipe.end; cell++) this.lineariseCell(state, cell, dt);
    } catch (error) {
      throw pipe.located(error, cell);
    }
  }

  /** The corrector: the same balances in conservation form, with the velocities of `next`. */
  correct(state: State, next: State, changes: Float64Array, dt: number): void {
    const { pipe } = this;
    const { first, end, area } = pipe;
    for (let k = 0; k < 2; k++) {
      const { mass } = this.donors.phases[k];
      const { velocity } = next.phases[k];
      const inflow =
        area[first] * mass[first] * velocity[first] - area[end] * mass[end] * velocity[end];
      next.supplied[k] = state.supplied[k] + dt * inflow;
    }
    let cell = first;
    try {
      for (; cell < end; cell++) this.correctCell(state, next, changes, cell, dt);
    } catch (error) {
      throw pipe.located(error, cell);
    }
  }

  /** The terms of one phase's energy balance that the predictor and the corrector share. */
  private gather(state: State, phase: number, dt: number): void {
    const { swept } = this;
    const { alpha, p } = state.phases[phase];
    const donor = this.donors.phases[phase];
    const inflows = this.inflows[phase];
    const dissipated = this.dissipated[phase];
    const rubs = this.model.wallFriction[phase] > 0;
    for (let cell = this.pipe.first; cell < this.pipe.end; cell++) {
      const interfacialP = state.interfacialPressure[cell];
      // The energy that comes with a swept volume, and the work done on it; eqs. (18) and (19).
      for (let face = cell; face <= cell + 1; face++) {
        const work = p[cell] * alpha[cell] + interfacialP * (donor.alpha[face] - alpha[cell]);
        inflows[cell + face] = swept[cell + face] * (donor.energy[face] + work);
      }
      const dissipates = rubs || state.evaporation[cell] !== 0;
      dissipated[cell] = dissipates ? dt * this.dissipation(state, phase, cell) : 0;
    }
  }

  private lineariseCell(state: State, cell: number, dt: number): void {
    const { local, donors, surface, responses } = this;
    if (this.model.transfersHeat) {
      surface.setPressure(state.interfacialPressure[cell]);
      for (let k = 0; k < 2; k++) this.enthalpies[2 * cell + k] = surface.enthalpy[k];
    }
    for (let k = 0; k < 2; k++) local.phases[k].alpha = this.presentFraction(state, k, cell);
    local.linearise(state, cell, dt);
    for (let k = 0; k < 2; k++) local.phases[k].energy = this.dissipated[k][cell];
    local.respond(0, true, responses, this.restingResponseAt(cell));

    // The lesser fraction has the more digits.
    const lesser = state.phases[GAS].alpha[cell] < 0.5 ? GAS : LIQUID;
    for (let face = cell; face <= cell + 1; face++) {
      const swept = this.swept[cell + face];
      const rise = donors.phases[lesser].interfacialAlpha[face] - state.phases[lesser].alpha[cell];
      const gain = SIGN[lesser] * swept * rise;
      for (let k = 0; k < 2; k++) {
        const weight = k === GAS ? donors.gasWeight[face] : 1 - donors.gasWeight[face];
        local.phases[k].mass = swept * donors.phases[k].mass[face];
        local.phases[k].energy = this.inflows[k][cell + face];
        local.respond(weight * gain, false, responses, this.responseAt(cell, face, k));
      }
    }
  }

  private correctCell(
    state: State,
    next: State,
    changes: Float64Array,
    cell: number,
    dt: number,
  ): void {
    const { enthalpies, swept } = this;
    const { transfersHeat } = this.model;
    const interfacialP = state.interfacialPressure[cell];
    const gasGain = this.predicted(next, cell, ALPHA);
    const heatG = transfersHeat ? this.predicted(next, cell, HEAT + GAS) : 0;
    const heatL = transfersHeat ? this.predicted(next, cell, HEAT + LIQUID) : 0;
    const latentHeat = enthalpies[2 * cell + GAS] - enthalpies[2 * cell + LIQUID];
    const evaporated = transfersHeat ? -(heatG + heatL) / latentHeat : 0;
    next.evaporation[cell] = evaporated / dt;

    for (let k = 0; k < 2; k++) {
      const before = state.phases[k];
      const after = next.phases[k];
      let mass = SIGN[k] * evaporated;
      let energy =
        mass * enthalpies[2 * cell + k] +
        (k === GAS ? heatG : heatL) +
        this.dissipated[k][cell] -
        interfacialP * SIGN[k] * gasGain;
      if (transfersHeat) next.supplied[k] += mass * this.pipe.volume[cell];
      const left = after.velocity[cell];
      const right = after.velocity[cell + 1];
      const carried = this.donors.phases[k].mass;
      const inflows = this.inflows[k];
      mass += swept[2 * cell] * left * carried[cell];
      mass += swept[2 * cell + 1] * right * carried[cell + 1];
      energy += inflows[2 * cell] * left + inflows[2 * cell + 1] * right;
      after.mass[cell] = mass += before.mass[cell];
      after.energy[cell] = energy += before.energy[cell];
      if (!Number.isFinite(energy)) throw new Breakdown(OVERFLOW, this.pipe.centre(cell));
      if (mass <= 0) throw this.runOut(state, k, cell);
      const du = energy / mass - before.u[cell];
      const dp = changes[2 * cell + k];
      after.p[cell] = before.p[cell] + dp;
      after.T[cell] = before.T[cell] + before.TP[cell] * dp + before.TU[cell] * du;
    }
    next.settle(cell);
    for (let k = 0; k < 2; k++) {
      if (!(next.phases[k].alpha[cell] > 0)) throw this.runOut(state, k, cell);
    }
  }

  /**
   * A phase's volume fraction, or what flows in during the step if that is more. Linearised about
   * its old trace, a phase that floods a cell would turn rounding errors into pressure.
   */
  private presentFraction(state: State, phase: number, cell: number): number {
    const { alpha, velocity } = this.donors.phases[phase];
    return Math.max(
      state.phases[phase].alpha[cell],
      this.swept[2 * cell] * velocity[cell] * alpha[cell],
      this.swept[2 * cell + 1] * velocity[cell + 1] * alpha[cell + 1],
    );
  }

  private runOut(state: State, phase: number, cell: number): Breakdown {
    return new Breakdown(
      `The ${state.phases[phase].fluid.name}'s volume fraction fell to zero, and the ` +
        'two-pressure model needs both phases in every cell.',
      this.pipe.centre(cell),
    );
  }

  /** One entry of a cell's response to the new velocities. */
  private predicted(next: State, cell: number, entry: number): number {
    const { responses } = this;
    const gas = next.phases[GAS].velocity;
    const liquid = next.phases[LIQUID].velocity;
    const at = this.restingResponseAt(cell) + entry;
    return (
      responses[at] +
      responses[at + RESPONSE] * gas[cell] +
      responses[at + 2 * RESPONSE] * liquid[cell] +
      responses[at + 3 * RESPONSE] * gas[cell + 1] +
      responses[at + 4 * RESPONSE] * liquid[cell + 1]
    );
  }

  /** The heat from wall friction, and from mass that changes phase and so velocity. */
  private dissipation(state: State, phase: number, cell: number): number {
    const own = state.phases[phase];
    const velocity = own.centreVelocity(cell);
    const friction = this.model.frictionRate(phase, velocity, this.pipe.cellDiameter[cell]);
    const rubbing = friction * own.mass[cell] * velocity * velocity;
    if (state.evaporation[cell] === 0) return rubbing;
    const slip = velocity - state.phases[1 - phase].centreVelocity(cell);
    const lag = state.weights[1 - phase][cell] * slip;
    return rubbing + (SIGN[phase] * state.evaporation[cell] * lag * lag) / 2;
  }
}
