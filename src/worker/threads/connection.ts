import { type Endpoint, expose, type Remote, wrap } from 'comlink';

/** A Web Worker, or something dressed as one. */
export type Thread = Endpoint & { terminate(): unknown };

/** The worker died or was closed before it answered. */
export class WorkerLost extends Error {}

// A worker that runs out of memory ends without an event, but the browser frees its locks.
const locks: LockManager | undefined = globalThis.navigator?.locks;

/** Called in a worker: offers `api` to the `Connection` at the other end. */
export function serve(api: object): void {
  expose(api);
  const lifeLock = `worker ${Math.random()}`;
  const holdForLife = (): Promise<never> => new Promise(() => postMessage({ lifeLock }));
  // A sandboxed frame may refuse locks. Only a silent death then goes unnoticed.
  locks?.request(lifeLock, holdForLife).catch(() => undefined);
}

/** A worker whose calls always settle. Comlink's own would wait forever on a dead one. */
export class Connection<Api> {
  private readonly remote: Remote<Api>;
  private readonly pending = new Set<(error: WorkerLost) => void>();
  private lost?: WorkerLost;

  constructor(
    private readonly thread: Thread,
    onDeath?: (reason: string) => void,
  ) {
    this.remote = wrap<Api>(thread);
    const die = (reason: string): void => {
      if (this.lost) return;
      this.close(reason);
      onDeath?.(reason);
    };
    thread.addEventListener('error', (event) => {
      event.preventDefault();
      die((event as ErrorEvent).message || 'The worker could not be loaded.');
    });
    thread.addEventListener('messageerror', () => die('The worker’s answer could not be read.'));
    thread.addEventListener('message', (event) => {
      const { lifeLock } = (event as MessageEvent<{ lifeLock?: string }>).data;
      if (lifeLock) void locks?.request(lifeLock, () => die('The worker ended without a word.'));
    });
  }

  get alive(): boolean {
    return !this.lost;
  }

  call<Result>(task: (remote: Remote<Api>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.lost) return reject(this.lost);
      this.pending.add(reject);
      task(this.remote)
        .then(resolve, reject)
        .finally(() => this.pending.delete(reject));
    });
  }

  close(reason = 'The worker was stopped.'): void {
    this.lost ??= new WorkerLost(reason);
    this.thread.terminate();
    for (const reject of this.pending) reject(this.lost);
    this.pending.clear();
  }
}
