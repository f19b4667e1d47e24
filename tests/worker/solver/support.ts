import { expose } from 'comlink';
import { onTestFinished } from 'vitest';
import type { Session } from '../../../src/worker/solver/session.ts';

/** The updates that a request brings, but for the progress that a slow machine adds. */
export async function updatesOf(session: Session, request) {
  const updates = [];
  await session.show({ time: Infinity, ...request }, (update) => updates.push(update));
  return updates.filter(
    ({ stage, frame }) => stage !== 'solving' && (frame || !stage || stage === 'done'),
  );
}

export async function frameOf(session: Session, request) {
  return (await updatesOf(session, request)).findLast(({ frame }) => frame).frame;
}

/** Stands where a worker would, over a real message channel within this thread. */
export function threadOf(api) {
  const { port1, port2 } = new MessageChannel();
  expose(api, port2);
  onTestFinished(() => port1.close());
  return Object.assign(port1, {
    terminate: () => port1.close(),
    die: (message) => port1.dispatchEvent(Object.assign(new Event('error'), { message })),
  });
}
