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
  /** By phase: the volume fraction about which each cell is linearised. */
  private readonly present: readonly Float64Array[];
  /** The predicted gain of α_g. */
  private readonly gasGains: Float64Array;
  /** The predicted heats from the interface, two to a cell. */
  private readonly heats: Float64Array;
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
    this.present = SIGN.map(() => new Float64Array(pipe.size));
    this.gasGains = new Float64Array(pipe.size);
    this.heats = new Float64Array(2 * pipe.size);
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
    for (let k = 0; k < 2; k++) {
      this.gather(state, k, dt);
      this.findPresent(state, k);
    }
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
    this.exchange(next, dt);
    for (let k = 0; k < 2; k++) {
      this.supply(state, next, k, dt);
      this.correctPhase(state, next, changes, k, dt);
    }
    let cell = pipe.first;
    try {
      for (; cell < pipe.end; cell++) next.settle(cell);
    } catch (error) {
      throw pipe.located(error, cell);
    }
    next.phases.forEach(({ alpha }, k) => {
      for (let cell = pipe.first; cell < pipe.end; cell++) {
        if (!(alpha[cell] > 0)) throw this.runOut(state, k, cell);
      }
    });
  }

  /** The terms of one phase's energy balance that the predictor and the corrector share. */
  private gather(state: State, phase: number, dt: number): void {
    const { swept } = this;
    const { interfacialPressure, evaporation } = state;
    const { alpha, p } = state.phases[phase];
    const { alpha: donorAlpha, energy: donorEnergy } = this.donors.phases[phase];
    const inflows = this.inflows[phase];
    const dissipated = this.dissipated[phase];
    const rubs = this.model.wallFriction[phase] > 0;
    for (let cell = this.pipe.first; cell < this.pipe.end; cell++) {
      const interfacialP = interfacialPressure[cell];
      const own = alpha[cell];
      // The energy that comes with a swept volume, and the work done on it; eqs. (18) and (19).
      for (let face = cell; face <= cell + 1; face++) {
        const work = p[cell] * own + interfacialP * (donorAlpha[face] - own);
        inflows[cell + face] = swept[cell + face] * (donorEnergy[face] + work);
      }
      const dissipates = rubs || evaporation[cell] !== 0;
      dissipated[cell] = dissipates ? dt * this.dissipation(state, phase, cell) : 0;
    }
  }

  /**
   * A phase's volume fraction, or what flows in during the step if that is more. Linearised about
   * its old trace, a phase that floods a cell would turn rounding errors into pressure.
   */
  private findPresent(state: State, phase: number): void {
    const { swept } = this;
    const { alpha, velocity } = this.donors.phases[phase];
    const own = state.phases[phase].alpha;
    const present = this.present[phase];
    for (let cell = this.pipe.first; cell < this.pipe.end; cell++) {
      present[cell] = Math.max(
        own[cell],
        swept[2 * cell] * velocity[cell] * alpha[cell],
        swept[2 * cell + 1] * velocity[cell + 1] * alpha[cell + 1],
      );
    }
  }

  private lineariseCell(state: State, cell: number, dt: number): void {
    const { local, donors, surface, responses, inflows } = this;
    const { gas, liquid } = local;
    if (this.model.transfersHeat) {
      surface.setPressure(state.interfacialPressure[cell]);
      for (let k = 0; k < 2; k++) this.enthalpies[2 * cell + k] = surface.enthalpy[k];
    }
    gas.alpha = this.present[GAS][cell];
    liquid.alpha = this.present[LIQUID][cell];
    local.linearise(state, cell, dt);
    gas.absorb(0, this.dissipated[GAS][cell]);
    liquid.absorb(0, this.dissipated[LIQUID][cell]);
    local.relax(responses, this.restingResponseAt(cell));

    // The lesser fraction has the more digits.
    const lesser = state.phases[GAS].alpha[cell] < 0.5 ? GAS : LIQUID;
    const { interfacialAlpha } = donors.phases[lesser];
    const alpha = state.phases[lesser].alpha[cell];
    for (let face = cell; face <= cell + 1; face++) {
      const swept = this.swept[cell + face];
      const gain = SIGN[lesser] * swept * (interfacialAlpha[face] - alpha);
      const weight = donors.gasWeight[face];
      gas.absorb(swept * donors.phases[GAS].mass[face], inflows[GAS][cell + face]);
      local.respond(weight * gain, responses, this.responseAt(cell, face, GAS));
      liquid.absorb(swept * donors.phases[LIQUID].mass[face], inflows[LIQUID][cell + face]);
      local.respond((1 - weight) * gain, responses, this.responseAt(cell, face, LIQUID));
    }
  }

  /** What passes between the phases at the new velocities: volume, heat and so mass. */
  private exchange(next: State, dt: number): void {
    const { gasGains, heats, enthalpies } = this;
    const { first, end } = this.pipe;
    for (let cell = first; cell < end; cell++) gasGains[cell] = this.predicted(next, cell, ALPHA);
    if (!this.model.transfersHeat) return;
    for (let cell = first; cell < end; cell++) {
      const heatG = (heats[2 * cell + GAS] = this.predicted(next, cell, HEAT + GAS));
      const heatL = (heats[2 * cell + LIQUID] = this.predicted(next, cell, HEAT + LIQUID));
      const latentHeat = enthalpies[2 * cell + GAS] - enthalpies[2 * cell + LIQUID];
      next.evaporation[cell] = -(heatG + heatL) / latentHeat / dt;
    }
  }

  private supply(state: State, next: State, phase: number, dt: number): void {
    const { first, end, area, volume } = this.pipe;
    const { mass } = this.donors.phases[phase];
    const { velocity } = next.phases[phase];
    let rate = area[first] * mass[first] * velocity[first] - area[end] * mass[end] * velocity[end];
    for (let cell = first; this.model.transfersHeat && cell < end; cell++) {
      rate += SIGN[phase] * next.evaporation[cell] * volume[cell];
    }
    next.supplied[phase] = state.supplied[phase] + dt * rate;
  }

  private correctPhase(
    state: State,
    next: State,
    changes: Float64Array,
    phase: number,
    dt: number,
  ): void {
    const { enthalpies, swept, gasGains, heats } = this;
    const { interfacialPressure } = state;
    const { evaporation } = next;
    const before = state.phases[phase];
    const after = next.phases[phase];
    const { velocity } = after;
    const carried = this.donors.phases[phase].mass;
    const inflows = this.inflows[phase];
    const dissipated = this.dissipated[phase];
    const sign = SIGN[phase];
    for (let cell = this.pipe.first; cell < this.pipe.end; cell++) {
      let mass = sign * evaporation[cell] * dt;
      let energy =
        mass * enthalpies[2 * cell + phase] +
        heats[2 * cell + phase] +
        dissipated[cell] -
        interfacialPressure[cell] * sign * gasGains[cell];
      const left = velocity[cell];
      const right = velocity[cell + 1];
      mass += swept[2 * cell] * left * carried[cell];
      mass += swept[2 * cell + 1] * right * carried[cell + 1];
      energy += inflows[2 * cell] * left + inflows[2 * cell + 1] * right;
      after.mass[cell] = mass += before.mass[cell];
      after.energy[cell] = energy += before.energy[cell];
      if (!Number.isFinite(energy)) throw new Breakdown(OVERFLOW, this.pipe.centre(cell));
      if (mass <= 0) throw this.runOut(state, phase, cell);
      const du = energy / mass - before.u[cell];
      const dp = changes[2 * cell + phase];
      after.p[cell] = before.p[cell] + dp;
      after.T[cell] = before.T[cell] + before.TP[cell] * dp + before.TU[cell] * du;
    }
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
