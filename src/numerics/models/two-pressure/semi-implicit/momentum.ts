import type { TwoPressureModel } from '../equations/model.ts';
import type { Donors } from './donors.ts';
import type { End } from './ends.ts';
import type { Pipe } from './pipe.ts';
import { GAS, LIQUID, type State } from './state.ts';

/** A form is a constant, then factors of δp_g and δp_l in one cell, then in the next. */
export const FORM = 5;

function atFace(values: Float64Array, face: number): number {
  return (values[face - 1] + values[face]) / 2;
}

/** v²/2 in a cell, from its upwind face; none where the flow leaves through both. */
function kineticEnergy(velocity: Float64Array, cell: number): number {
  const speed = Math.max(velocity[cell], -velocity[cell + 1], 0);
  return (speed * speed) / 2;
}

/**
 * The momentum balances, which give each new velocity as a linear form in the pressure changes.
 * Eqs. (22) and (23) of Wu et al. are the weighted sum and the difference of the two solved here.
 */
export class Momentum {
  readonly forms: Float64Array;
  /** By phase: the velocity that a unit force per volume adds at the face in hand. */
  private readonly lightness = new Float64Array(2);
  /** By phase: how an end's velocity answers a rise of both pressures in its ghost. */
  private readonly give = new Float64Array(2);

  constructor(
    private readonly model: TwoPressureModel,
    private readonly pipe: Pipe,
    private readonly ends: readonly End[],
    private readonly donors: Donors,
  ) {
    this.forms = new Float64Array(2 * FORM * pipe.size);
  }

  formAt(face: number, phase: number): number {
    return (2 * face + phase) * FORM;
  }

  /** The first of the two cells in a face's forms. At an end, both are inside the pipe. */
  firstCell(face: number): number {
    const { first, end, periodic } = this.pipe;
    if (periodic) return face - 1;
    return face === first ? first : face === end ? end - 2 : face - 1;
  }

  update(state: State, velocities: readonly Float64Array[], dt: number): void {
    const { first, end, periodic } = this.pipe;
    for (let face = first + 1; face < end; face++) this.balance(state, velocities, face, dt);
    for (const pipeEnd of this.ends) {
      this.balance(state, velocities, pipeEnd.face, dt, pipeEnd);
      if (!periodic) this.close(state, pipeEnd, dt);
    }
  }

  /** The new velocities, once the pressure changes are known: two to a cell, the gas's first. */
  evaluate(changes: Float64Array, next: State): void {
    const { forms } = this;
    for (let face = this.pipe.first; face <= this.pipe.end; face++) {
      const from = 2 * this.firstCell(face) - 1;
      for (let k = 0; k < 2; k++) {
        const at = this.formAt(face, k);
        let velocity = forms[at];
        for (let i = 1; i < FORM; i++) velocity += forms[at + i] * changes[from + i];
        next.phases[k].velocity[face] = velocity;
      }
    }
  }

  private balance(
    state: State,
    velocities: readonly Float64Array[],
    face: number,
    dt: number,
    pipeEnd?: End,
  ): void {
    const { forms, model, pipe } = this;
    const left = face - 1;
    const ratio = dt / pipe.grid.dx;

    // Each phase alone, without the forces between the two.
    for (let k = 0; k < 2; k++) {
      const at = this.formAt(face, k);
      const velocity = velocities[k];
      if (pipeEnd?.fixesVelocity[k]) {
        forms.fill(0, at, at + FORM)[at] = velocity[face];
        this.lightness[k] = 0;
        continue;
      }
      const { alpha, p } = state.phases[k];
      const otherP = state.phases[1 - k].p;
      const rho = atFace(state.phases[k].rho, face);
      const mass = rho * atFace(alpha, face);
      const kept = 1 / (1 + dt * model.frictionRate(k, velocity[face], pipe.faceDiameter[face]));
      const push = ratio / rho;
      // (p_int − p)·∂α/∂x, where p_int − p = w·(p_other − p).
      const weightLeft = state.weights[k][left];
      const weightRight = state.weights[k][face];
      const tilt = (ratio * (alpha[face] - alpha[left])) / (2 * mass);
      const tiltLeft = tilt * weightLeft;
      const tiltRight = tilt * weightRight;
      const gain =
        dt * model.parameters.gravity -
        ratio * (kineticEnergy(velocity, face) - kineticEnergy(velocity, left)) -
        push * (p[face] - p[left]) +
        (tiltLeft * (otherP[left] - p[left]) + tiltRight * (otherP[face] - p[face]));
      forms[at] = kept * (velocity[face] + gain);
      forms[at + 1 + k] = kept * (push - tiltLeft);
      forms[at + 2 - k] = kept * tiltLeft;
      forms[at + 3 + k] = kept * (-push - tiltRight);
      forms[at + 4 - k] = kept * tiltRight;
      this.lightness[k] = (kept * dt) / mass;
    }
    this.couple(state, face, velocities[GAS][face] - velocities[LIQUID][face]);
  }

  /** Adds the drag, and the momentum of mass that changes phase at the interface's velocity. */
  private couple(state: State, face: number, oldSlip: number): void {
    const { forms, lightness } = this;
    const { phases } = state;
    const factor = this.model.dragFactor(
      atFace(phases[GAS].rho, face),
      atFace(phases[LIQUID].rho, face),
    );
    const evaporation = atFace(state.evaporation, face);
    if (factor === 0 && evaporation === 0) return;

    // The paper takes |slip| at the old time, and under a stiff drag the slip then swings from step
    // to step. So a growing one is taken from s + k·s² = s_free, at the old pressures.
    const free = Math.abs(forms[this.formAt(face, GAS)] - forms[this.formAt(face, LIQUID)]);
    const stiffness = factor * (lightness[GAS] + lightness[LIQUID]);
    const expected = (2 * free) / (1 + Math.sqrt(1 + 4 * stiffness * free));
    const drag = factor * Math.max(Math.abs(oldSlip), expected);
    const pullG = lightness[GAS] * (drag + evaporation * state.faceWeight(LIQUID, face));
    const pullL = lightness[LIQUID] * (drag - evaporation * state.faceWeight(GAS, face));
    for (let i = this.formAt(face, GAS), stop = i + FORM; i < stop; i++) {
      const slip = (forms[i] - forms[i + FORM]) / (1 + pullG + pullL);
      forms[i] -= pullG * slip;
      forms[i + FORM] += pullL * slip;
    }
  }

  /** The ghost's pressure changes with the edge cell's, or against it if the face's is fixed. */
  private close(state: State, pipeEnd: End, dt: number): void {
    const { forms } = this;
    const { face, outward, fixesPressure } = pipeEnd;
    for (let k = 0; k < 2; k++) {
      const ghost = this.formAt(face, k) + 2 + outward;
      const edge = ghost - 2 * outward;
      this.give[k] = forms[ghost] + forms[ghost + 1];
      for (let i = 0; i < 2; i++) {
        // The edge cell moves to the ghost's place in the form, and its inner neighbour to its own.
        forms[ghost + i] = forms[edge + i] + (fixesPressure ? -1 : 1) * forms[ghost + i];
        forms[edge + i] = 0;
      }
    }
    if (!fixesPressure && this.pipe.grid.cells > 1) this.letSoundOut(state, pipeEnd, dt);
  }

  /**
   * A copied pressure alone would hold the face's velocity, and so reflect sound like a wall. Here
   * the ghost's pressure shifts so that the volume flow j takes an implicit upwind step of
   * Sommerfeld's condition, ∂j/∂t + c·∂j/∂n = 0. The slow waves leave j as it is, so they pass too.
   */
  private letSoundOut(state: State, { face, edge, outward }: End, dt: number): void {
    const { forms, pipe, give } = this;
    const flow = (at: number, gas: number, liquid: number): number =>
      pipe.area[at] *
      (this.donors.phases[GAS].alpha[at] * gas + this.donors.phases[LIQUID].alpha[at] * liquid);
    const mobility = flow(face, give[GAS], give[LIQUID]);
    if (mobility === 0) return;
    const compliance = state.phases[GAS].compliance(edge) + state.phases[LIQUID].compliance(edge);
    // c·Δt/Δx, for the speed of sound under this face's drag.
    const courant = Math.sqrt(Math.abs(mobility * dt) / (compliance * pipe.volume[edge]));
    const own = this.formAt(face, GAS);
    const inner = this.formAt(face - outward, GAS);
    for (let i = 0; i < FORM; i++) {
      const lag =
        flow(face - outward, forms[inner + i], forms[inner + FORM + i]) -
        flow(face, forms[own + i], forms[own + FORM + i]);
      const shift = (courant / (1 + courant)) * (lag / mobility);
      for (let k = 0; k < 2; k++) forms[own + k * FORM + i] += give[k] * shift;
    }
  }
}
