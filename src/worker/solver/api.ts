import { transfer } from 'comlink';
import type { Curves, Request, Update } from './protocol.ts';
import type { Arguments, QueryName } from './queries.ts';
import { Session } from './session.ts';

/** A session as comlink offers it: updates carry their request's id, and curves are handed over. */
export class SolverApi {
  private readonly session = new Session();
  private listener?: (id: number, update: Update) => void;

  listen(listener: (id: number, update: Update) => void): void {
    this.listener = listener;
  }

  show(id: number, request: Request): Promise<void> {
    return this.session.show(request, (update) => this.listener?.(id, handOver(update)));
  }

  stop(): void {
    this.session.stop();
  }

  async ask(name: QueryName, parameters: unknown[]): Promise<unknown> {
    return handOver(await this.session.ask(name, ...(parameters as Arguments<QueryName>)));
  }
}

/** Marks the curves within a message to be moved, not copied. They are made anew for each. */
function handOver<Message>(message: Message): Message {
  const buffers = new Set<ArrayBufferLike>();
  const collect = (value: unknown): void => {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return;
    if ('x' in value && 'fields' in value) {
      const { x, fields } = value as Curves;
      for (const { buffer } of [x, ...Object.values(fields)]) buffers.add(buffer);
    } else {
      Object.values(value).forEach(collect);
    }
  };
  collect(message);
  return buffers.size > 0 ? transfer(message, [...buffers]) : message;
}
