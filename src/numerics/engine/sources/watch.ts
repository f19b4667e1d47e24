import { Breakdown, type Step } from '../../core/stepper.ts';
import type { Warning } from '../../core/warning.ts';
import type { InspectableStepper } from '../anatomy.ts';
import { GHOSTS } from '../cells.ts';
import type { Field } from '../field.ts';
import { SourceOde } from './ode.ts';
import { type Rate, rateOf, TIME_STRETCHES } from './rate.ts';
import { SKIPPED, skipsSource } from './skipping.ts';
import { StepperWrapper } from './wrapper.ts';

/** The estimated relative error that the source's steps may gather. */
const MOST_ERROR = 0.15;
/** The relative error that one step may make by holding t fixed. Such errors mostly cancel. */
const MOST_LAG = 0.05;

const CAUSES = {
  overshoot: 'The source acts faster than one step, so its explicit step overshoots',
  error: 'The source’s explicit step is unstable here, or too long to follow it',
  lag: 'The source changes too much in time within one step for its explicit step to follow it',
};
const CURE = 'Set the run’s source to "strang", or take shorter steps.';

/** Sums over the cells, for one variable in one step. */
class Tally {
  /** |U| before and after. */
  before = 0;
  after = 0;
  /** |Q|, and how much of that an Euler step of the source alone takes away. */
  rate = 0;
  lost = 0;
  /** How much Q changes in that Euler step, and in the scheme's own step. */
  ownChange = 0;
  wholeChange = 0;
}

/**
 * Warns where a scheme's explicit step Δt·Q cannot be trusted. No bound on Δt·∂Q/∂U would do: with
 * the waves, any decay is unstable at a whole Courant number, yet may never show. So it estimates
 * the error that the run really gathers, ½Δt·ΔQ in each step, as Heun's method would correct it.
 */
export class SourceWatch extends StepperWrapper {
  private readonly rate: Rate;
  private readonly ode: SourceOde;
  private readonly before: Float64Array;
  /** The relative L1 error of each variable so far. */
  protected override readonly memory: Float64Array;
  private readonly state: Float64Array;
  private readonly first: Float64Array;
  private readonly other: Float64Array;
  private warning?: Warning;

  constructor(
    inner: InspectableStepper,
    field: Field,
    private readonly staysInCell: boolean,
  ) {
    super(inner, field);
    const vector = (): Float64Array => new Float64Array(field.law.size);
    this.rate = rateOf(field.law);
    this.ode = new SourceOde(field);
    this.before = new Float64Array(field.cells.state.length);
    this.memory = vector();
    this.state = vector();
    this.first = vector();
    this.other = vector();
  }

  override advance(step: Step): number {
    this.before.set(this.field.cells.state);
    const reached = super.advance(step);
    const cause = this.judge(step.dt, reached) ?? (this.lags(step.dt) ? 'lag' : undefined);
    this.warning = cause && { kind: 'stiff-source', message: `${CAUSES[cause]}. ${CURE}` };
    if (!cause && this.staysInCell && skipsSource(this.field, this.rate, this.time, step.dt)) {
      this.warning = SKIPPED;
    }
    return reached;
  }

  override warnings(): readonly Warning[] {
    return this.warning ? [...super.warnings(), this.warning] : super.warnings();
  }

  /** Adds to the errors what the step has made by holding U fixed. */
  private judge(dt: number, courant: number): 'overshoot' | 'error' | undefined {
    const errors = this.memory;
    const { grid, boundary } = this.field.problem;
    const staying = boundary.left.type === 'periodic' ? 1 : Math.exp(-courant / grid.cells);
    let overshoots = false;
    for (const [k, tally] of this.tally(dt).entries()) {
      // In a system a flux may hold a variable at 0 against its source, as pressure does a weight.
      const balanced = errors.length > 1 ? dt * tally.rate : 0;
      const size = Math.max(tally.before, tally.after, balanced);
      if (size === 0) continue;
      // −Δt·∂Q/∂U, where the source is at work.
      const decay = tally.rate > 0 ? tally.lost / tally.rate : 0;
      overshoots ||= decay > 1 && dt * tally.rate > 1e-3 * size;
      // An old error fades as the source damps it, beside a solution that is kept up, or flows out.
      const kept = Math.min(1, (Math.exp(-decay) * tally.before) / tally.after || 0) * staying;
      errors[k] = kept * errors[k] + (dt * Math.max(tally.ownChange, tally.wholeChange)) / 2 / size;
    }
    if (overshoots) return 'overshoot';
    return errors.some((error) => error > MOST_ERROR) ? 'error' : undefined;
  }

  private tally(dt: number): Tally[] {
    const { field, before, state, first, other, time } = this;
    const after = field.cells.state;
    const size = state.length;
    const tallies = Array.from(state, () => new Tally());
    for (let slot = GHOSTS; slot < field.end; slot++) {
      const at = slot * size;
      const x = field.place(slot);
      for (let k = 0; k < size; k++) {
        tallies[k].before += Math.abs((state[k] = before[at + k]));
        tallies[k].after += Math.abs(after[at + k]);
      }
      if (!this.rate(state, x, time, first)) continue;
      // One variable at a time, since a Q that another variable changes has not overshot.
      for (let k = 0; k < size; k++) {
        if (first[k] === 0) continue;
        state[k] += dt * first[k];
        const isKnown = this.rate(state, x, time, other);
        state[k] = before[at + k];
        if (!isKnown) continue;
        tallies[k].rate += Math.abs(first[k]);
        tallies[k].lost += Math.sign(first[k]) * (first[k] - other[k]);
        tallies[k].ownChange += Math.abs(other[k] - first[k]);
      }
      for (let k = 0; k < size; k++) state[k] = after[at + k];
      if (!this.rate(state, x, time, other)) continue;
      for (let k = 0; k < size; k++) tallies[k].wholeChange += Math.abs(other[k] - first[k]);
    }
    return tallies;
  }

  /** Whether holding t fixed has cost this step much, beside the size that the solution gets. */
  private lags(dt: number): boolean {
    const { field, before, state, first, other, time } = this;
    if (!field.law.sourceFormula?.usesTime) return false;
    const size = state.length;
    const samples = Math.ceil((TIME_STRETCHES * dt) / field.problem.endTime);
    for (let k = 0; k < size; k++) {
      let largest = 0;
      let worst = 0;
      let worstSlot = GHOSTS;
      for (let slot = GHOSTS; slot < field.end; slot++) {
        const x = field.place(slot);
        for (let i = 0; i < size; i++) state[i] = before[slot * size + i];
        largest = Math.max(
          largest,
          Math.abs(state[k]),
          Math.abs(field.cells.state[slot * size + k]),
        );
        if (!this.rate(state, x, time, first)) continue;
        let lag = 0;
        for (let i = 0.5; i < samples; i++) {
          if (this.rate(state, x, time + (i * dt) / samples, other)) lag += other[k] - first[k];
        }
        if (Math.abs(lag) <= worst) continue;
        worst = Math.abs(lag);
        worstSlot = slot;
      }
      const bearableFrom = (worst * dt) / samples / MOST_LAG;
      if (largest < bearableFrom && !this.grows(worstSlot, k, bearableFrom)) return true;
    }
    return false;
  }

  /** Whether the source alone takes a cell's k-th variable to this size before the run ends. */
  private grows(slot: number, k: number, size: number): boolean {
    const { field, state } = this;
    const { endTime } = field.problem;
    const stretch = endTime / TIME_STRETCHES;
    state.set(this.before.subarray(slot * state.length, (slot + 1) * state.length));
    try {
      for (let time = this.time; time < endTime; time += stretch) {
        this.ode.solve(state, field.place(slot), time, Math.min(stretch, endTime - time));
        if (Math.abs(state[k]) >= size) return true;
      }
    } catch (error) {
      if (!(error instanceof Breakdown)) throw error;
    }
    return false;
  }
}
