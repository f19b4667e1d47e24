import { Breakdown, type ConservedSum } from '../../numerics/core/stepper.ts';
import type { Clock, Simulation } from '../../numerics/driver/simulation.ts';
import type { CompiledRun } from '../../scenario/solving/compile.ts';
import { startRun } from '../../scenario/solving/start.ts';
import { Checkpoints } from './checkpoints.ts';
import { HistoryLog } from './history.ts';
import type { History, Outcome } from './protocol.ts';
import type { Job } from './scheduler.ts';

/** The last whole step within both bounds. */
export interface StepBound {
  time?: number;
  steps?: number;
}

type Reader<Result> = (simulation: Simulation) => Result;

/**
 * A run that can be read at any time. Its one simulation moves along the run's own steps, and goes
 * back by replaying from a checkpoint. Any job may move it while another pauses, so it is read only
 * through callbacks, on arrival.
 */
export class Recording {
  readonly checkpoints: Checkpoints;
  readonly initialSums: ConservedSum[];
  /** The furthest that the run has come. */
  outcome: Outcome = {
    status: 'running',
    time: 0,
    steps: 0,
    retries: 0,
    maxCourant: 0,
    longestStep: 0,
    warnings: [],
  };
  private readonly log: HistoryLog;
  /** Measuring a step costs more than taking it, so it waits until a history is wanted. */
  private logging: boolean;

  static async start(run: CompiledRun, probes: readonly number[] = []): Promise<Recording> {
    return new Recording(run, await startRun(run), probes);
  }

  private constructor(
    readonly run: CompiledRun,
    private simulation: Simulation,
    probes: readonly number[],
  ) {
    const { stepper } = simulation;
    this.checkpoints = new Checkpoints(run.plan.problem.endTime, stepper.save().byteLength);
    this.initialSums = stepper.sums();
    this.log = new HistoryLog(probes, this.initialSums);
    this.logging = probes.length > 0;
  }

  /** Where the simulation now stands. */
  get time(): number {
    return this.simulation.clock.time;
  }

  read<Result>(read: Reader<Result>): Result {
    return read(this.simulation);
  }

  /** Goes to the latest known state that is not past a place. */
  async rewind(place: StepBound): Promise<void> {
    while (!this.jump(place)) this.simulation = await startRun(this.run);
  }

  /** After `rewind`: takes a step towards the place, or says that none is left to take. */
  stepTowards({ time = Infinity, steps = Infinity }: StepBound): boolean {
    const { simulation } = this;
    if (simulation.done || this.time >= time || simulation.clock.steps >= steps) return false;
    this.checkpoints.offer(simulation);
    if (this.logging) this.log.observe(simulation);
    if (this.nextStepFits(time)) {
      simulation.step();
    } else if (!this.shortenedStepFits(time)) {
      return false;
    }
    this.takeNote();
    return true;
  }

  /** Reads the state after a whole step. */
  async visit<Result>(place: StepBound, job: Job, read: Reader<Result>): Promise<Result> {
    for (;;) {
      await this.rewind(place);
      do {
        if (!this.stepTowards(place)) return read(this.simulation);
      } while (!job.mustPause);
      await job.pause();
    }
  }

  /** Reads the state that the run would end in, if it ended at `time`. */
  at<Result>(time: number, job: Job, read: Reader<Result>): Promise<Result> {
    return this.visit({ time }, job, (simulation) => {
      if (simulation.done || this.time === time) return read(simulation);
      const before = simulation.save();
      try {
        while (!simulation.done && this.time < time) simulation.step(time);
        return read(simulation);
      } finally {
        simulation.restore(before);
      }
    });
  }

  async history(job: Job): Promise<History> {
    this.logging = true;
    const { steps, failure } = this.outcome;
    while (this.log.steps < steps) {
      await job.breathe();
      // From the last step seen, so that no checkpoint is used to skip ahead.
      await this.visit({ steps: Math.max(0, this.log.steps) }, job, (simulation) => {
        this.log.observe(simulation);
        while (this.stepTowards({ steps }) && !job.mustPause);
      });
    }
    if (failure) await this.visit({}, job, (simulation) => this.log.observe(simulation));
    return this.log.read();
  }

  private jump({ time = Infinity, steps = Infinity }: StepBound): boolean {
    const { simulation, checkpoints } = this;
    const { clock, failure } = simulation;
    const within = (at: Pick<Clock, 'time' | 'steps'>): boolean =>
      at.time <= time && at.steps <= steps;
    // A failed simulation stands at the end of the step that failed.
    const usable = within(failure ? { time: failure.time, steps: clock.steps + 1 } : clock);
    const checkpoint = checkpoints.latest(within);
    if (usable && clock.steps >= (checkpoint?.clock.steps ?? 0)) return true;
    if (!failure) checkpoints.bookmark(simulation);
    if (checkpoint) simulation.restore(checkpoint);
    return checkpoint !== undefined;
  }

  private nextStepFits(time: number): boolean {
    const { simulation } = this;
    if (time >= simulation.plan.problem.endTime) return true;
    try {
      return simulation.endOfStep(simulation.proposeStep().dt) <= time;
    } catch (error) {
      // The step itself will record the reason.
      if (error instanceof Breakdown) return true;
      throw error;
    }
  }

  /** Takes a step that is proposed to pass `time`, if it stops short of that after all. */
  private shortenedStepFits(time: number): boolean {
    const { simulation } = this;
    if (!simulation.mayStopShort()) return false;
    const before = simulation.save();
    simulation.step();
    const fits = !simulation.failure && this.time <= time;
    if (!fits) simulation.restore(before);
    return fits;
  }

  private takeNote(): void {
    const { clock, failure, done } = this.simulation;
    if (this.logging) this.log.observe(this.simulation);
    if (clock.steps <= this.outcome.steps && !failure) return;
    const { time, steps, retries, maxCourant } = clock;
    const longestStep = Math.max(this.outcome.longestStep, time - clock.previousTime);
    const status = failure ? 'failed' : done ? 'finished' : 'running';
    const warnings = done ? this.simulation.warnings : this.simulation.raised;
    this.outcome = { status, time, steps, retries, maxCourant, longestStep, failure, warnings };
  }
}

/**
 * Brings recordings to a time together, always stepping the one that lags. Between slices it
 * reports the time that all have reached.
 */
export async function advanceTogether(
  recordings: readonly Recording[],
  time: number,
  job: Job,
  report: (reached: number) => void,
): Promise<void> {
  const place = { time };
  const moving = [...new Set(recordings)];
  for (;;) {
    for (const recording of moving) await recording.rewind(place);
    do {
      if (moving.length === 0) return;
      const last = moving.reduce((a, b) => (b.time < a.time ? b : a));
      if (!last.stepTowards(place)) moving.splice(moving.indexOf(last), 1);
    } while (!job.mustPause || moving.length === 0);
    report(Math.min(...moving.map((recording) => recording.time)));
    await job.pause();
  }
}
