import { type Comparison, UNASKED_REFERENCE_SECONDS } from './comparison.ts';
import { TooLong, watchPace } from './cost.ts';
import { frameAt, passingFrame, withComparisonWarnings } from './frames.ts';
import type { Frame, Progress, Request, Stage } from './protocol.ts';
import { advanceTogether, type Recording } from './recording.ts';
import { type Job, RANKS } from './scheduler.ts';

/** Work that takes longer reports its progress, this often. */
const REPORT_MS = 100;

/** Answers one request: first the picture, then the rest of the runs, then the reference run. */
export class Reply {
  private readonly time: number;
  private stage: Stage = 'solving';
  private fraction = 0;
  private nextReport = performance.now() + REPORT_MS;

  constructor(
    private readonly comparison: Comparison,
    private readonly request: Request,
    private readonly job: Job,
    private readonly send: (progress: Progress) => void,
  ) {
    this.time = Math.max(0, Math.min(request.time, comparison.scenario.endTime));
  }

  async run(): Promise<void> {
    const { comparison, request, job, time } = this;
    const { runs, scenario } = comparison;
    const watch = watchPace(request.mostSeconds ?? Infinity, scenario.endTime);
    await this.advance(runs, time, watch);
    let frame: Frame | undefined = await frameAt(comparison, time, request, job);

    const unfinished = runs.filter(isRunning);
    if (unfinished.length > 0) {
      await this.enter('finishing', frame);
      frame = undefined;
      await this.advance(unfinished, scenario.endTime, watch);
    }
    const { fine } = comparison;
    if (fine && isRunning(fine) && !this.hasShipped) {
      await this.enter('refining', frame);
      frame = await this.refine(fine);
    }
    job.check();
    this.fraction = 1;
    this.report('done', frame);
  }

  /** Says how far the runs came. */
  reportStop(): void {
    this.report('stopped', this.passing());
  }

  private get hasShipped(): boolean {
    const { shipped, scenario } = this.comparison;
    return shipped !== undefined && this.time === scenario.endTime;
  }

  private async refine(fine: Recording): Promise<Frame | undefined> {
    const { comparison, request, job } = this;
    const { endTime } = comparison.scenario;
    const allowed = request.computeReference ? Infinity : UNASKED_REFERENCE_SECONDS;
    try {
      await this.advance([fine], endTime, watchPace(allowed, endTime));
    } catch (error) {
      if (!(error instanceof TooLong)) throw error;
      comparison.fine = undefined;
      return undefined;
    }
    return frameAt(comparison, this.time, request, job);
  }

  private advance(runs: Recording[], time: number, watch: (at: number) => void): Promise<void> {
    return advanceTogether(runs, time, this.job, (reached) => {
      watch(reached);
      this.fraction = time > 0 ? reached / time : 1;
      const now = performance.now();
      if (now < this.nextReport || this.job.cancelled) return;
      this.report(this.stage, this.passing());
      // On a fine grid a frame is dear, and must not take the time of the steps.
      this.nextReport = now + Math.max(REPORT_MS, 5 * (performance.now() - now));
    });
  }

  private passing(): Frame | undefined {
    if (this.stage !== 'solving') return undefined;
    return passingFrame(this.comparison, this.fraction * this.time, this.request);
  }

  private async enter(stage: Stage, frame?: Frame): Promise<void> {
    this.job.check();
    this.stage = stage;
    this.fraction = stage === 'finishing' ? this.time / this.comparison.scenario.endTime : 0;
    this.report(stage, frame);
    this.job.rank = RANKS.rest;
    await this.job.pause();
  }

  private report(stage: Stage, frame?: Frame): void {
    const { scenario, runs, fine, canRefine } = this.comparison;
    this.send({
      type: 'progress',
      stage,
      fraction: this.fraction,
      frame,
      outcomes: withComparisonWarnings(
        scenario,
        runs.map(({ outcome }) => outcome),
      ),
      offersReference: canRefine && !fine && !this.hasShipped,
      referenceFailure: fine?.outcome.failure,
      referenceWarnings: fine?.outcome.warnings,
    });
  }
}

function isRunning({ outcome }: Recording): boolean {
  return outcome.status === 'running';
}
