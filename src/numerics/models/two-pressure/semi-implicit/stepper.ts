import type { Fields, Problem } from '../../../core/problem.ts';
import { Breakdown, type ConservedSum, type Step } from '../../../core/stepper.ts';
import type { InspectableStepper, LinearStep } from '../../../engine/anatomy.ts';
import type { Limiter } from '../../../engine/limiters.ts';
import { fluxRule } from '../../../schemes/rules/flux.ts';
import { saturationTemperature } from '../../../thermo/if97/saturation.ts';
import type { TwoPressureModel } from '../equations/model.ts';
import { Balances } from './balances.ts';
import { BlockSystem } from './block-system.ts';
import { RESPONSE } from './cell-response.ts';
import { Donors } from './donors.ts';
import { End } from './ends.ts';
import { explained } from './explain.ts';
import { initialState } from './initial.ts';
import { FORM, Momentum } from './momentum.ts';
import { Pipe } from './pipe.ts';
import { GAS, LIQUID, State, SUFFIX } from './state.ts';

const SUM_NAMES = ['gas mass', 'liquid mass'];

/** Pressures or temperatures closer than this share of their size differ only by rounding. */
const ROUNDING = 1e-10;

/** The semi-implicit staggered scheme of Wu et al. (2017), §3.2. */
export class SemiImplicitStepper implements InspectableStepper {
  private state: State;
  private next: State;
  private readonly pipe: Pipe;
  private readonly ends: readonly End[];
  /** By phase: the state's velocities, with those that the ends impose on this step. */
  private readonly velocities: readonly Float64Array[];
  private readonly donors: Donors;
  private readonly momentum: Momentum;
  private readonly balances: Balances;
  private readonly system: BlockSystem;
  /** δp_g and δp_l, two to a cell. */
  private readonly changes: Float64Array;
  private fastestFace = 0;

  constructor(
    private readonly model: TwoPressureModel,
    problem: Problem,
    private readonly limiter: Limiter | undefined,
  ) {
    const pipe = (this.pipe = new Pipe(problem, model.parameters));
    this.state = initialState(problem, pipe);
    this.next = new State(pipe.size);
    this.ends = (['left', 'right'] as const).map(
      (side) => new End(side, problem.boundary[side], pipe, this.state),
    );
    this.velocities = SUFFIX.map(() => new Float64Array(pipe.size));
    this.donors = new Donors(pipe, limiter);
    this.momentum = new Momentum(model, pipe, this.ends, this.donors);
    this.balances = new Balances(model, pipe, this.donors);
    this.system = new BlockSystem(pipe.first, pipe.end);
    this.changes = new Float64Array(2 * pipe.size);
  }

  fastestSpeed(time: number): number {
    this.state.phases.forEach(({ velocity }, k) => this.velocities[k].set(velocity));
    for (const end of this.ends) end.fill(this.state, this.velocities, time);
    return this.fastest(this.velocities);
  }

  fastestPosition(): number {
    return this.pipe.face(this.fastestFace);
  }

  acousticSpeed(): number {
    let fastest = 0;
    for (const phase of this.state.phases) {
      for (let cell = this.pipe.first; cell < this.pipe.end; cell++) {
        fastest = Math.max(fastest, Math.abs(phase.centreVelocity(cell)) + phase.soundSpeed[cell]);
      }
    }
    return fastest;
  }

  isForced(): boolean {
    const { state, model, pipe } = this;
    const reference = state.phases[GAS].p[pipe.first];
    const differs = (values: Float64Array, from: number, reach: number): boolean =>
      values
        .subarray(pipe.first - reach, pipe.end + reach)
        .some((value) => Math.abs(value - from) > ROUNDING * from);
    return (
      model.parameters.gravity !== 0 ||
      state.phases.some(
        ({ p, T }, k) =>
          differs(p, reference, 1) ||
          (model.heatTransfer[k] > 0 && differs(T, saturationTemperature(reference), 0)),
      )
    );
  }

  advance({ dt }: Step): number {
    const { state, next } = this;
    const found = next.phases.map(({ velocity }) => velocity);
    const courant = (): number => (this.fastest(found) * dt) / this.pipe.grid.dx;
    found.forEach((velocity, k) => velocity.set(this.velocities[k]));
    state.weigh();
    if (this.attempt(found, dt)) {
      // Where the flow turns within the step, the old velocities pick donors downstream, which can
      // empty a cell. A second attempt picks them by the velocities that the first one found.
      const crossed = courant();
      const breakdown = this.attempt(found, dt);
      if (breakdown) throw explained(breakdown, crossed, state, this.pipe);
    }
    this.state = next;
    this.next = state;
    return courant();
  }

  /** The donor values carry the flow's waves. Sound is implicit, and has no part in this. */
  linearised(step: Step): LinearStep {
    const recipe = { rule: fluxRule(Math.abs, this.limiter, 1) };
    const limited = this.limiter?.linear === false;
    return { ...recipe, recipeFor: () => recipe, step, grid: this.pipe.grid, limited };
  }

  fields(): Fields {
    const { first, end } = this.pipe;
    const [gas, liquid] = this.state.phases;
    const cells = (value: (cell: number) => number): Float64Array =>
      new Float64Array(end - first).map((_, index) => value(first + index));
    return {
      alphaG: gas.alpha.slice(first, end),
      p: cells((cell) => liquid.p[cell] + gas.alpha[cell] * (gas.p[cell] - liquid.p[cell])),
      vG: cells((cell) => gas.centreVelocity(cell)),
      vL: cells((cell) => liquid.centreVelocity(cell)),
      TG: gas.T.slice(first, end),
      TL: liquid.T.slice(first, end),
      pG: gas.p.slice(first, end),
      pL: liquid.p.slice(first, end),
      rhoG: gas.rho.slice(first, end),
      rhoL: liquid.rho.slice(first, end),
    };
  }

  /** Only the masses: the scheme advances velocities and internal energies, which are not conserved. */
  sums(): ConservedSum[] {
    const { first, end, volume } = this.pipe;
    return this.state.phases.map(({ mass }, k) => {
      let value = 0;
      for (let cell = first; cell < end; cell++) value += mass[cell] * volume[cell];
      return { name: SUM_NAMES[k], value, supplied: this.state.supplied[k], scale: value };
    });
  }

  save(): Float64Array {
    return this.state.data.slice();
  }

  restore(saved: Float64Array): void {
    this.state.data.set(saved);
  }

  /** Fills `next`, or says why it cannot. */
  private attempt(directions: readonly Float64Array[], dt: number): Breakdown | undefined {
    const { state, next, changes } = this;
    try {
      this.donors.update(state, directions);
      this.momentum.update(state, this.velocities, dt);
      this.balances.linearise(state, dt);
      this.assemble();
      this.system.solve(changes);
      this.momentum.evaluate(changes, next);
      this.balances.correct(state, next, changes, dt);
    } catch (error) {
      if (error instanceof Breakdown) return error;
      throw error;
    }
  }

  /** Puts the faces' velocities, as forms in the pressure changes, into the cells' responses. */
  private assemble(): void {
    const { system, momentum, balances, pipe } = this;
    const { forms } = momentum;
    const { responses } = balances;
    system.clear();
    for (let cell = pipe.first; cell < pipe.end; cell++) {
      const resting = balances.restingResponseAt(cell);
      system.add(cell, 2 * cell + GAS, 1, 0);
      system.add(cell, 2 * cell + LIQUID, 0, 1);
      system.addRight(cell, responses[resting + GAS], responses[resting + LIQUID]);
      for (let face = cell; face <= cell + 1; face++) {
        // How p_g and p_l answer the gas's velocity, and the liquid's.
        const byGas = balances.responseAt(cell, face, GAS);
        const gg = responses[byGas + GAS];
        const lg = responses[byGas + LIQUID];
        const gl = responses[byGas + RESPONSE + GAS];
        const ll = responses[byGas + RESPONSE + LIQUID];
        const at = momentum.formAt(face, GAS);
        const from = 2 * momentum.firstCell(face) - 1;
        for (let i = 0; i < FORM; i++) {
          const gas = forms[at + i];
          const liquid = forms[at + FORM + i];
          const upper = gg * gas + gl * liquid;
          const lower = lg * gas + ll * liquid;
          if (i === 0) system.addRight(cell, upper, lower);
          else system.add(cell, from + i, -upper, -lower);
        }
      }
    }
  }

  private fastest([gas, liquid]: readonly Float64Array[]): number {
    let fastest = -1;
    for (let face = this.pipe.first; face <= this.pipe.end; face++) {
      const speed = Math.max(Math.abs(gas[face]), Math.abs(liquid[face]));
      if (speed > fastest) {
        fastest = speed;
        this.fastestFace = face;
      }
    }
    return fastest;
  }
}
