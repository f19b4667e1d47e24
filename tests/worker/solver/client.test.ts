import { expect, test, vi } from 'vitest';
import { SolverApi } from '../../../src/worker/solver/api.ts';
import { SolverClient } from '../../../src/worker/solver/client.ts';
import { WorkerLost } from '../../../src/worker/threads/connection.ts';
import { Pool } from '../../../src/worker/threads/pool.ts';
import { SOD, withRun } from '../../scenario/support.ts';
import { threadOf } from './support.ts';

function clientOf(makeApi = () => new SolverApi()) {
  const [updates, threads] = [[], []];
  const spawn = () => threads[threads.push(threadOf(makeApi())) - 1];
  const client = new SolverClient((update) => updates.push(update), spawn);
  const done = () => vi.waitUntil(() => updates.at(-1)?.stage === 'done', { timeout: 30_000 });
  return { client, updates, threads, done };
}

test('of twenty quick requests, only the last is heard', async () => {
  const { client, updates, done } = clientOf();
  for (let steps = 11; steps <= 30; steps++) {
    client.show({ scenario: withRun({ courant: undefined, steps }), time: Infinity });
  }
  await done();
  const arrived = updates.filter(({ stage }) => stage !== 'solving');
  expect(arrived.map(({ frame }) => frame.runs[0].steps)).toEqual([30]);
  // The buffers were handed over, and the worker can still give the same again.
  expect((await client.ask('frame', Infinity)).runs).toEqual(arrived[0].frame.runs);
});

test('a death is told once, settles the questions, and the next request starts afresh', async () => {
  const { client, updates, threads, done } = clientOf();
  client.show({ scenario: SOD, time: Infinity });
  const question = client.ask('histories');
  threads[0].die('Out of memory');
  expect(await question).toBeUndefined();
  expect(updates).toEqual([{ type: 'crashed', message: 'Out of memory' }]);
  client.show({ scenario: SOD, time: Infinity });
  await done();
  expect(threads).toHaveLength(2);
});

test('a fault within the worker is told like a death', async () => {
  const { client, updates } = clientOf(() => ({
    listen() {},
    show: () => Promise.reject(new Error('A module did not load')),
  }));
  client.show({ scenario: SOD, time: 0 });
  await vi.waitUntil(() => updates.length > 0);
  expect(updates).toEqual([{ type: 'crashed', message: 'A module did not load' }]);
});

test('a pool gives each worker one task at a time, and outlives deaths and stops', async () => {
  const threads = [];
  const api = { double: (value) => 2 * value, hang: () => new Promise(() => undefined) };
  const pool = new Pool(() => threads[threads.push(threadOf(api)) - 1], 2);
  let [busy, busiest] = [0, 0];
  const double = (value) =>
    pool.run((worker) => {
      busiest = Math.max(busiest, ++busy);
      return worker.double(value).finally(() => busy--);
    });
  const hang = () => pool.run((worker) => worker.hang()).catch((error) => error);

  expect(await Promise.all([1, 2, 3, 4, 5].map(double))).toEqual([2, 4, 6, 8, 10]);
  expect([busiest, threads.length]).toEqual([2, 2]);

  const [first, second, queued] = [hang(), hang(), double(6)];
  threads.forEach((thread) => thread.die('Gone'));
  expect(await Promise.all([first, second, queued])).toMatchObject([{ message: 'Gone' }, {}, 12]);

  const stopped = [hang(), hang(), hang()];
  pool.stop();
  for (const error of await Promise.all(stopped)) expect(error).toBeInstanceOf(WorkerLost);
  expect(await double(7)).toBe(14);
});
