import { switchingTimes } from '../core/problem.ts';
import { Breakdown, courantNumber, type Step, type Stepper } from '../core/stepper.ts';
import { type Warning, withWarning } from '../core/warning.ts';
import { isForced, keepUpWithForcing, lookAhead, wakesUnseen } from './forcing.ts';
import { GrowthGauge } from './growth.ts';
import { courantOfStep, startingShare } from './pace.ts';
import { resolutionWarnings } from './resolution.ts';
import { type Failure, mostSteps, type RunPlan } from './run-plan.ts';
import { advanceGuarded } from './safeguard.ts';

/** How far a run has come. */
export interface Clock {
  time: number;
  /** What rounding has dropped from `time` (Kahan's sum). */
  carry: number;
  /** The time before the last step. */
  previousTime: number;
  steps: number;
  /** Steps that the safeguard took back. */
  retries: number;
  maxCourant: number;
}

export interface Checkpoint {
  clock: Clock;
  warnings: readonly Warning[];
  state: Float64Array;
}

const MOST_HALVINGS = 20;
/** A blow-up may leave the domain before anyone looks, so it is also sought every so many steps. */
const GROWTH_STRIDE = 128;

const AT_REST =
  'Nothing moves, so the Courant number sets no step, but a source or a changing boundary will ' +
  'set it moving. Give referenceSpeed, dt or steps.';

/** Drives a stepper through time: sizes the steps, lands on the stops, and catches a breakdown. */
export class Simulation {
  clock: Clock = { time: 0, carry: 0, previousTime: 0, steps: 0, retries: 0, maxCourant: 0 };
  failure?: Failure;
  /** The `warnings` that are known without a look at the present state. */
  raised: readonly Warning[];
  private gauge?: GrowthGauge;
  private readonly stops: number[];
  private readonly mostSteps: number;

  static async start(plan: RunPlan): Promise<Simulation> {
    return new Simulation(plan, await plan.createStepper());
  }

  private constructor(
    readonly plan: RunPlan,
    readonly stepper: Stepper,
  ) {
    const { problem, snapshots } = plan;
    this.stops = [...snapshots, ...switchingTimes(problem), problem.endTime].sort((a, b) => a - b);
    this.mostSteps = mostSteps(problem.grid.cells);
    this.raised = resolutionWarnings(problem);
  }

  get done(): boolean {
    return this.failure !== undefined || this.clock.time >= this.plan.problem.endTime;
  }

  /** What is wrong with the run so far. It costs about as much as a step. */
  get warnings(): readonly Warning[] {
    this.gauge ??= new GrowthGauge(this.plan.problem, this.plan.hasMaximumPrinciple ?? false);
    const growth = this.gauge.examine(this.stepper.fields());
    return growth ? withWarning(this.raised, growth) : this.raised;
  }

  /**
   * The next step as the pace asks for it, before a soft start or a landing shortens it. It also
   * prepares the stepper. Throws a `Breakdown` where no step can be sized.
   */
  proposeStep(): Step & { speed: number } {
    const { pace, problem } = this.plan;
    const { grid, endTime } = problem;
    const { stepper, clock } = this;
    const present = stepper.fastestSpeed(clock.time);
    const stepFor = (speed: number): number => {
      if (!('courant' in pace)) return 'dt' in pace ? pace.dt : endTime / pace.steps;
      const dt = (courantOfStep(pace, clock.steps) * grid.dx) / speed;
      return stepper.limitStep?.(dt, speed) ?? dt;
    };
    const fixed = 'courant' in pace ? pace.referenceSpeed : undefined;
    const { dt: allowed, speed } =
      fixed === undefined
        ? lookAhead(stepper, problem, clock.time, present, stepFor)
        : { dt: stepFor(fixed), speed: fixed };
    if (allowed === Infinity && wakesUnseen(stepper, problem)) {
      throw new Breakdown(AT_REST, grid.centre(0));
    }
    const dt = allowed === Infinity ? endTime : allowed;
    return { dt, speed, courant: courantNumber(dt, speed, grid.dx) };
  }

  /** The next step as it is taken, if no stop comes first. */
  nextStep(): Step {
    const { dt, courant } = this.proposeStep();
    const share = startingShare(this.plan.pace, this.clock.steps);
    return { dt: share * dt, courant: share * courant };
  }

  /** Where a proposed step ends: at the next stop, if it passes that or all but gets there. */
  endOfStep(proposed: number): number {
    const { pace, problem } = this.plan;
    const { time, carry, steps } = this.clock;
    const dt = proposed * startingShare(pace, steps);
    const slack = 1e-9 * Math.min(dt, problem.endTime) + 8 * Number.EPSILON * problem.endTime;
    const stop = this.stops.find((at) => at > time) ?? problem.endTime;
    // Equal steps return to their beat after a stop has split one.
    const end = 'steps' in pace ? (Math.floor((time + slack) / dt) + 1) * dt : time + (dt + carry);
    return end >= stop - slack ? stop : end;
  }

  /**
   * Takes one step, or records why it cannot be taken. With `until`, the step goes no further than
   * that time, as if the run ended there.
   */
  step(until = Infinity): void {
    let end = this.clock.time;
    try {
      const { dt, speed } = this.proposeStep();
      this.refuseCollapse(dt);
      end = Math.min(until, this.endOfStep(dt));
      end = keepUpWithForcing(this.stepper, this.plan, this.clock, end, speed);
      this.advanceTo(end, dt, speed);
    } catch (error) {
      if (!(error instanceof Breakdown)) throw error;
      const advice = this.plan.advice?.(this.stepper.fields());
      const reason = advice ? `${error.message} ${advice}` : error.message;
      this.failure = { reason, time: end, x: error.x };
    }
  }

  /** Whether the next step may end before `endOfStep`, which only taking it can tell. */
  mayStopShort(): boolean {
    return this.plan.safeguard || isForced(this.stepper, this.plan.problem);
  }

  save(): Checkpoint {
    return { clock: { ...this.clock }, warnings: this.raised, state: this.stepper.save() };
  }

  restore({ clock, warnings, state }: Checkpoint): void {
    this.clock = { ...clock };
    this.raised = warnings;
    this.failure = undefined;
    this.stepper.restore(state);
  }

  private advanceTo(end: number, proposed: number, speed: number): void {
    const { clock, plan, stepper } = this;
    const { dx } = plan.problem.grid;
    const gap = end - clock.time - clock.carry;
    // A whole step keeps its Δt to the last bit, whatever the clock's rounding.
    let dt = Math.abs(gap - proposed) <= 8 * Number.EPSILON * end ? proposed : gap;
    for (let halvings = 0; ; halvings++) {
      try {
        const step = { dt, courant: courantNumber(dt, speed, dx) };
        const reached = plan.safeguard
          ? advanceGuarded(stepper, step, clock.time, dx)
          : stepper.advance(step);
        clock.maxCourant = Math.max(clock.maxCourant, reached);
        break;
      } catch (error) {
        const mayRetry = plan.safeguard && halvings < MOST_HALVINGS;
        if (!(error instanceof Breakdown && mayRetry)) throw error;
        clock.retries++;
        dt /= 2;
        end = clock.time + dt;
      }
    }
    clock.carry += dt - (end - clock.time);
    clock.previousTime = clock.time;
    clock.time = end;
    clock.steps++;
    this.raised = (stepper.warnings?.(this.raised) ?? []).reduce(withWarning, this.raised);
    if (clock.steps % GROWTH_STRIDE === 0) this.raised = this.warnings;
  }

  private refuseCollapse(dt: number): void {
    const { time, previousTime, steps, retries } = this.clock;
    const remaining = this.plan.problem.endTime - time;
    // Jitter and landings may add to the steps that were allowed at the start.
    const tooMany = steps + retries + remaining / dt > 2 * this.mostSteps + this.stops.length;
    // A safeguard that must halve every step five times is no longer getting anywhere.
    const stalled = retries > 1000 + 5 * steps;
    if (tooMany || stalled || !(dt > 0)) {
      const shrunk = (stalled ? time - previousTime : dt).toPrecision(3);
      throw new Breakdown(
        `The time step collapsed to ${shrunk}, so the run cannot reach its end.`,
        this.stepper.fastestPosition(),
      );
    }
  }
}
