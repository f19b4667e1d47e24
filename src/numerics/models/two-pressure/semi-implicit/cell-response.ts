import type { SaturatedInterface } from '../equations/interface.ts';
import type { TwoPressureModel } from '../equations/model.ts';
import { GAS, LIQUID, type Phase, SIGN, type State } from './state.ts';

/**
 * A response holds the changes of p_g and p_l, the change of α_g, and the heat Δt·H·(Tˢ − T) that
 * the interface gives to the gas and to the liquid.
 */
export const RESPONSE = 5;
export const ALPHA = 2;
export const HEAT = 3;

/** One phase of the cell in hand, under the linearised equation of state. */
class LinearPhase {
  /** The volume fraction about which it is linearised. */
  alpha = NaN;
  /** The fall of its pressure when it gains a unit of volume fraction. */
  stiffness = NaN;
  /** 1/(αρ) */
  perMass = NaN;
  /** The changes of u and p that `absorb` found. A response reads and clears them. */
  du = 0;
  dp = 0;
  /** The rise of p that fits the phase's mass into its volume. */
  overdue = NaN;
  private u = NaN;
  private pByMass = NaN;
  private pByU = NaN;

  linearise(phase: Phase, cell: number, interfacialP: number): void {
    const rho = phase.rho[cell];
    this.u = phase.u[cell];
    this.perMass = 1 / (this.alpha * rho);
    this.pByMass = 1 / (this.alpha * phase.rhoP[cell]);
    this.pByU = -phase.rhoU[cell] * this.alpha * this.pByMass;
    this.stiffness = rho * this.pByMass + interfacialP * this.perMass * this.pByU;
    this.overdue = (phase.mass[cell] - phase.alpha[cell] * rho) * this.pByMass;
  }

  /** Takes in mass and energy at a fixed volume. */
  absorb(mass: number, energy: number): void {
    this.du = (energy - this.u * mass) * this.perMass;
    this.dp = mass * this.pByMass + this.du * this.pByU;
  }
}

/**
 * How one cell answers what is added to it in a step: eqs. (15)–(19) of Wu et al. under the
 * linearised equation of state (25), solved by substitution.
 */
export class CellResponse {
  /** Give each its `alpha` before `linearise`, and let it `absorb` before a response. */
  readonly gas = new LinearPhase();
  readonly liquid = new LinearPhase();
  readonly phases = [this.gas, this.liquid];
  /** The responses to a unit of heat given to the gas, and to the liquid. */
  private readonly toHeat = new Float64Array(2 * RESPONSE);
  private state!: State;
  private cell = 0;
  private dt = 0;
  private interfacialP = 0;
  /** The gain of α_g per unit of p_g − p_l, against 1/(μ·Δt) and the two stiffnesses. */
  private yielding = 0;

  constructor(
    private readonly model: TwoPressureModel,
    private readonly surface: SaturatedInterface,
  ) {}

  /** Moves to a cell. Where heat is transferred, the surface must be at that cell's pressure. */
  linearise(state: State, cell: number, dt: number): void {
    const { gas, liquid } = this;
    const pG = state.phases[GAS].p[cell];
    const pL = state.phases[LIQUID].p[cell];
    this.state = state;
    this.cell = cell;
    this.dt = dt;
    this.interfacialP = state.interfacialPressure[cell];
    gas.linearise(state.phases[GAS], cell, this.interfacialP);
    liquid.linearise(state.phases[LIQUID], cell, this.interfacialP);
    const resistance = this.model.bulkViscosity(gas.alpha, liquid.alpha, pG, pL) / dt;
    this.yielding = 1 / (resistance + gas.stiffness + liquid.stiffness);
    if (this.model.transfersHeat) this.respondToHeat();
  }

  /** Writes the response to what was absorbed, and to a gain of α_g. */
  respond(gain: number, out: Float64Array, at: number): void {
    this.giveWay(gain, 0, out, at);
    if (this.model.transfersHeat) {
      this.writeSubcooling(false, out, at);
      this.addHeat(out, at);
    }
    this.clear();
  }

  /** The same with no gain, but with what the cell does to even out its pressures and temperatures. */
  relax(out: Float64Array, at: number): void {
    const { state, cell, gas, liquid } = this;
    gas.dp += gas.overdue;
    liquid.dp += liquid.overdue;
    this.giveWay(0, state.phases[GAS].p[cell] - state.phases[LIQUID].p[cell], out, at);
    if (this.model.transfersHeat) {
      this.writeSubcooling(true, out, at);
      this.addHeat(out, at);
    }
    this.clear();
  }

  private clear(): void {
    const { gas, liquid } = this;
    gas.du = gas.dp = liquid.du = liquid.dp = 0;
  }

  /** The heats q solve q = Δt·H·(Tˢ − T), in which the temperatures depend on both. */
  private addHeat(out: Float64Array, at: number): void {
    const { toHeat, dt } = this;
    const rateG = dt * this.model.heatTransfer[GAS];
    const rateL = dt * this.model.heatTransfer[LIQUID];
    const gg = 1 - rateG * toHeat[HEAT];
    const gl = -rateG * toHeat[RESPONSE + HEAT];
    const lg = -rateL * toHeat[HEAT + 1];
    const ll = 1 - rateL * toHeat[RESPONSE + HEAT + 1];
    const driveG = rateG * out[at + HEAT];
    const driveL = rateL * out[at + HEAT + 1];
    const heatG = (ll * driveG - gl * driveL) / (gg * ll - gl * lg);
    const heatL = (gg * driveL - lg * driveG) / (gg * ll - gl * lg);
    for (let i = 0; i < HEAT; i++) out[at + i] += heatG * toHeat[i] + heatL * toHeat[RESPONSE + i];
    out[at + HEAT] = heatG;
    out[at + HEAT + 1] = heatL;
  }

  /** The heat that the interface gives away comes from condensation; eq. (10). */
  private respondToHeat(): void {
    const { enthalpy, rho } = this.surface;
    const evaporated = -1 / (enthalpy[GAS] - enthalpy[LIQUID]);
    for (let heated = 0; heated < 2; heated++) {
      for (let k = 0; k < 2; k++) {
        const mass = SIGN[k] * evaporated;
        this.phases[k].absorb(mass, mass * enthalpy[k] + (k === heated ? 1 : 0));
      }
      this.giveWay(evaporated / rho, 0, this.toHeat, heated * RESPONSE);
      this.writeSubcooling(false, this.toHeat, heated * RESPONSE);
    }
    this.clear();
  }

  /** The interface gives way: δα = gain + μ·Δt·(p_g − p_l), at the new pressures. */
  private giveWay(gain: number, gap: number, out: Float64Array, at: number): void {
    const { gas, liquid } = this;
    const total = gas.stiffness + liquid.stiffness;
    const change = gain + (gap + gas.dp - liquid.dp - total * gain) * this.yielding;
    out[at + ALPHA] = change;
    out[at + GAS] = gas.dp - gas.stiffness * change;
    out[at + LIQUID] = liquid.dp + liquid.stiffness * change;
  }

  /** Leaves Tˢ − T in the places of the heats. */
  private writeSubcooling(relaxing: boolean, out: Float64Array, at: number): void {
    const { state, cell, surface } = this;
    const weight = state.weights[GAS][cell];
    const rise = surface.slope * ((1 - weight) * out[at + GAS] + weight * out[at + LIQUID]);
    for (let k = 0; k < 2; k++) {
      const { T, TP, TU } = state.phases[k];
      const { du, perMass } = this.phases[k];
      const work = this.interfacialP * SIGN[k] * out[at + ALPHA];
      const warming = TP[cell] * out[at + k] + TU[cell] * (du - work * perMass);
      out[at + HEAT + k] = (relaxing ? surface.T - T[cell] : 0) + rise - warming;
    }
  }
}
