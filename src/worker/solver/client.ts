import { proxy } from 'comlink';
import { Connection, type Thread, WorkerLost } from '../threads/connection.ts';
import type { SolverApi } from './api.ts';
import type { Request, Update } from './protocol.ts';
import type { Answer, Arguments, QueryName } from './queries.ts';

function spawnSolver(): Thread {
  return new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' });
}

/** The page's side of the solver. Only the updates of the newest request reach the listener. */
export class SolverClient {
  private connection?: Connection<SolverApi>;
  private newest = 0;

  constructor(
    private readonly listener: (update: Update) => void,
    private readonly spawn = spawnSolver,
  ) {}

  /** Starts a worker if there is none, or if the last has died. */
  show(request: Request): void {
    const id = ++this.newest;
    try {
      if (!this.connection?.alive) this.connection = this.connect();
    } catch (error) {
      return this.crash(error);
    }
    this.connection.call((solver) => solver.show(id, request)).catch(this.crash);
  }

  stop(): void {
    this.connection?.call((solver) => solver.stop()).catch(this.crash);
  }

  /**
   * Asks about the scenario last shown. There is no answer if the scenario changes first, if the
   * same is asked again of the same run, or if the worker fails.
   */
  async ask<Name extends QueryName>(
    name: Name,
    ...parameters: Arguments<Name>
  ): Promise<Answer<Name> | undefined> {
    const answer = this.connection?.call((solver) => solver.ask(name, parameters));
    return (await answer?.catch(this.crash)) as Answer<Name> | undefined;
  }

  private connect(): Connection<SolverApi> {
    const connection = new Connection<SolverApi>(this.spawn(), (message) =>
      this.listener({ type: 'crashed', message }),
    );
    const hear = (id: number, update: Update): void => {
      if (id === this.newest && connection.alive) this.listener(update);
    };
    connection.call((solver) => solver.listen(proxy(hear))).catch(this.crash);
    return connection;
  }

  /** After a fault the worker is replaced: a module that failed to load would stay failed in it. */
  private readonly crash = (error: unknown): void => {
    if (error instanceof WorkerLost) return;
    this.connection?.close();
    const message = error instanceof Error ? error.message : String(error);
    this.listener({ type: 'crashed', message });
  };
}
