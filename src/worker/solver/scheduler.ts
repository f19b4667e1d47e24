/** How long work may go on before messages get their turn. */
const SLICE_MS = 8;

/** A lower rank is more urgent. `rest` is the part of the runs beyond the time shown. */
export const RANKS = { picture: 0, query: 1, rest: 2, background: 3 } as const;

/** Ends a job whose result is no longer wanted. */
export class Cancelled extends Error {}

/**
 * Shares one thread among jobs, a slice at a time. The most urgent job gets the next slice, and the
 * oldest among equals.
 */
export class Scheduler {
  private readonly waiting: { job: Job; wake(): void }[] = [];
  private readonly channel = new MessageChannel();
  private sliceEnd = 0;
  private started = 0;

  start(rank: number): Job {
    return new Job(this, rank, this.started++);
  }

  get sliceIsOver(): boolean {
    return performance.now() >= this.sliceEnd;
  }

  nextSlice(job: Job): Promise<void> {
    return new Promise((wake) => {
      this.waiting.push({ job, wake });
      this.wakeSoon();
    });
  }

  // Timers are clamped to 4 ms, and promises would starve the messages; a channel does neither.
  private wakeSoon(): void {
    const { port1, port2 } = this.channel;
    if (port1.onmessage || this.waiting.length === 0) return;
    port1.onmessage = () => {
      // A port with a listener would keep Node from exiting.
      port1.onmessage = null;
      this.sliceEnd = performance.now() + SLICE_MS;
      this.waiting.sort(
        ({ job: a }, { job: b }) =>
          Number(b.cancelled) - Number(a.cancelled) || a.rank - b.rank || a.serial - b.serial,
      );
      this.waiting.shift()?.wake();
      this.wakeSoon();
    };
    port2.postMessage(undefined);
  }
}

export class Job {
  cancelled = false;

  constructor(
    private readonly scheduler: Scheduler,
    public rank: number,
    readonly serial: number,
  ) {}

  get mustPause(): boolean {
    return this.cancelled || this.scheduler.sliceIsOver;
  }

  /** Lets messages and more urgent jobs in. Throws `Cancelled` if the job should not go on. */
  async pause(): Promise<void> {
    if (!this.cancelled) await this.scheduler.nextSlice(this);
    this.check();
  }

  /** Pauses if the slice is used up. */
  async breathe(): Promise<void> {
    if (this.mustPause) await this.pause();
  }

  check(): void {
    if (this.cancelled) throw new Cancelled();
  }
}
