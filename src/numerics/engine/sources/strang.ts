import { Breakdown, courantNumber, type Step } from '../../core/stepper.ts';
import type { Warning } from '../../core/warning.ts';
import type { InspectableStepper } from '../anatomy.ts';
import { Cells, GHOSTS } from '../cells.ts';
import { type Field, SIDES } from '../field.ts';
import { gaugeFronts, MISPLACED_FRONT, MOST_FRONT_ERROR } from './fronts.ts';
import { type Inflow, inflowAt, partsOf } from './inflow.ts';
import { SourceOde } from './ode.ts';
import { type Rate, rateOf, TIME_STRETCHES } from './rate.ts';
import { SKIPPED, skipsSource } from './skipping.ts';
import { StepperWrapper } from './wrapper.ts';

/** How many times as far as was planned, or as a cell, the waves may come to move in a step. */
const MOST_SURGE = 2;

/**
 * Half a step of the source's ODE, a step of a scheme that leaves the source out, and the other
 * half: Strang, SIAM J. Numer. Anal. 5 (1968).
 */
export class Strang extends StepperWrapper {
  private readonly ode: SourceOde;
  private readonly rate: Rate;
  private readonly state: Float64Array;
  /** What the source has made within falling and rising fronts. */
  protected override readonly memory = new Float64Array(2);
  private frontError = 0;
  private hasSkipped = false;

  constructor(inner: InspectableStepper, field: Field) {
    super(inner, field);
    this.ode = new SourceOde(field);
    this.rate = rateOf(field.law);
    this.state = new Float64Array(field.law.size);
    if (field.law.sourceFormula?.usesTime) {
      this.limitStep = (dt, speed) => this.beforeSurge(inner.limitStep?.(dt, speed) ?? dt, speed);
    }
    const waves = this.anatomy;
    this.anatomy = waves && ((step) => ({ ...waves(step), outcome: () => this.outcome(step) }));
  }

  override advance(step: Step): number {
    const saved = this.save();
    try {
      const reached = this.split(step);
      this.hasSkipped = skipsSource(this.field, this.rate, this.time + step.dt / 2, step.dt);
      return reached;
    } catch (error) {
      this.rewind(saved);
      throw error;
    }
  }

  override warnings(): readonly Warning[] {
    if (this.hasSkipped) return [...super.warnings(), SKIPPED];
    const isMisplaced = this.frontError > MOST_FRONT_ERROR;
    return isMisplaced ? [...super.warnings(), MISPLACED_FRONT] : super.warnings();
  }

  /**
   * A source in t may speed a slow flow up and down again within a long step, which neither end of
   * the step would show. The step then ends where the speed has grown many times.
   */
  private beforeSurge(dt: number, speed: number): number {
    const { field, time } = this;
    const { endTime, grid } = field.problem;
    const stretch = endTime / TIME_STRETCHES;
    if (dt < 10 * stretch || dt === Infinity) return dt;
    const farthest = MOST_SURGE * Math.max(grid.dx, speed * dt);
    const saved = this.save();
    try {
      for (let span = stretch; span < Math.min(dt, endTime - time); span += stretch) {
        this.react(time + span - stretch, stretch);
        field.accept();
        if (this.inner.fastestSpeed(time) * span > farthest) return span;
      }
    } catch (error) {
      // The step itself will name the fault.
      if (!(error instanceof Breakdown)) throw error;
    } finally {
      this.rewind(saved);
    }
    return dt;
  }

  private split(step: Step): number {
    const { field, inner, time } = this;
    const { dt } = step;
    this.react(time, dt / 2);
    this.accept();

    // A stencil that follows C must hold the waves that the source has sped up.
    const speed = inner.fastestSpeed(time);
    const sped = speed > this.speed ? courantNumber(dt, speed, field.problem.grid.dx) : 0;
    const inflows = SIDES.flatMap((side) => inflowAt(field, side, dt) ?? []);
    const reached = inner.advance({ ...step, courant: Math.max(step.courant, sped) });

    this.react(time + dt / 2, dt / 2);
    for (const inflow of inflows) this.age(inflow, dt);
    this.accept();
    return Math.max(reached, courantNumber(dt, this.speed, field.problem.grid.dx));
  }

  /** Writes the field's next state: each cell after the source alone has acted on it. */
  private react(start: number, span: number): void {
    const { field, state } = this;
    const size = state.length;
    for (let slot = GHOSTS; slot < field.end; slot++) {
      for (let k = 0; k < size; k++) state[k] = field.cells.state[slot * size + k];
      this.ode.solve(state, field.place(slot), start, span);
      for (let k = 0; k < size; k++) field.next.state[slot * size + k] = state[k];
    }
    if (size > 1) return;
    const reacted = (u: number, x: number): number => this.reacted(u, x, start, span, 0);
    this.frontError = gaugeFronts(field, reacted, this.memory);
  }

  /**
   * Plain splitting gives all that has flowed in the same age, Δt/2, which leaves steps C cells
   * wide. Here the source acts on it for its own time in the domain, along its own path.
   */
  private age(inflow: Inflow, dt: number): void {
    const { field, time } = this;
    const { x, edge, velocity, reach } = inflow;
    const { cells, dx } = field.problem.grid;
    for (let depth = 0; depth < Math.min(reach, cells); depth++) {
      const slot = edge + Math.sign(velocity) * depth;
      const u = field.cells.state[slot];
      const share = Math.min(1, reach - depth);
      const age = ((depth + share / 2) * dx) / Math.abs(velocity);
      const { older, newer } = partsOf(inflow, u, share);
      field.next.state[slot] =
        share * this.reacted(newer, x, time + dt - age, age, velocity) +
        (1 - share) * this.reacted(older, field.place(slot), time + dt / 2, dt / 2, 0);
    }
  }

  private reacted(u: number, x: number, start: number, span: number, velocity: number): number {
    this.state[0] = u;
    this.ode.solve(this.state, x, start, span, velocity);
    return this.state[0];
  }

  /** Accepts the next state, and books its change as supplied. */
  private accept(): void {
    const { field } = this;
    const { size } = field.law;
    for (let k = 0; k < size; k++) {
      let change = 0;
      for (let i = GHOSTS * size + k; i < field.end * size; i += size) {
        change += field.next.state[i] - field.cells.state[i];
      }
      field.supplied[k] += field.problem.grid.dx * change;
    }
    field.accept();
  }

  private outcome(step: Step): Cells {
    const saved = this.save();
    try {
      this.split(step);
      const { slots, size, extra, state } = this.field.cells;
      const after = new Cells(slots, size, extra);
      after.state.set(state);
      return after;
    } finally {
      this.rewind(saved);
    }
  }

  private rewind(saved: Float64Array): void {
    this.restore(saved);
    this.inner.fastestSpeed(this.time);
  }
}
