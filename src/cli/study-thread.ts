/** A study's worker thread, and the way to start one. The module is the thread's own script. */
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { type Endpoint, expose } from 'comlink';
import { studyApi } from '../worker/studies/api.ts';
import type { Thread } from '../worker/threads/connection.ts';

const ROLE = 'study';

if (parentPort && workerData === ROLE) expose(studyApi, parentPort as unknown as Endpoint);

export function spawnThread(): Thread {
  const worker = new Worker(new URL(import.meta.url), { workerData: ROLE });
  const events = new EventTarget();
  worker.on('message', (data) => events.dispatchEvent(new MessageEvent('message', { data })));
  worker.on('error', ({ message }) =>
    events.dispatchEvent(Object.assign(new Event('error'), { message })),
  );
  return Object.assign(events, {
    postMessage: worker.postMessage.bind(worker) as Thread['postMessage'],
    terminate: () => worker.terminate(),
  });
}
