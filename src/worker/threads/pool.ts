import type { Remote } from 'comlink';
import { Connection, type Thread, WorkerLost } from './connection.ts';

const MOST_WORKERS = 8;

/** One core is left to the page and its solver, unless there are only two. */
export function poolSize(cores = globalThis.navigator?.hardwareConcurrency ?? 2): number {
  return Math.min(MOST_WORKERS, cores > 2 ? cores - 1 : cores);
}

interface Waiting<Api> {
  start(connection: Connection<Api>): void;
  refuse(error: unknown): void;
}

/** Runs tasks in turn on workers that start when they are needed, one task to a worker. */
export class Pool<Api> {
  private readonly queue: Waiting<Api>[] = [];
  private readonly busy = new Set<Connection<Api>>();
  private idle: Connection<Api>[] = [];

  constructor(
    private readonly spawn: () => Thread,
    readonly size = poolSize(),
  ) {}

  /** Rejects with `WorkerLost` if the pool is stopped or the task's worker dies. */
  run<Result>(task: (remote: Remote<Api>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.queue.push({
        refuse: reject,
        start: (connection) =>
          void connection
            .call(task)
            .finally(() => this.release(connection))
            .then(resolve, reject),
      });
      this.dispatch();
    });
  }

  /** Ends all tasks and workers. The pool can be used again. */
  stop(): void {
    for (const { refuse } of this.queue.splice(0)) refuse(new WorkerLost('The pool was stopped.'));
    for (const connection of [...this.busy, ...this.idle]) connection.close();
    this.busy.clear();
    this.idle = [];
  }

  private release(connection: Connection<Api>): void {
    if (this.busy.delete(connection)) this.idle.push(connection);
    this.dispatch();
  }

  private dispatch(): void {
    this.idle = this.idle.filter(({ alive }) => alive);
    for (const { start, refuse } of this.queue.splice(0, this.size - this.busy.size)) {
      try {
        // The worker that was used last has the warmest code.
        const connection = this.idle.pop() ?? new Connection<Api>(this.spawn());
        this.busy.add(connection);
        start(connection);
      } catch (error) {
        refuse(error);
      }
    }
  }
}
