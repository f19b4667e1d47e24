/** What the solver's worker holds on to, once it has solved a case and its histories. */
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { OPENING_PRESET } from '../../src/catalogue/presets/index.ts';
import type { Scenario } from '../../src/scenario/format/types.ts';
import { Session } from '../../src/worker/solver/session.ts';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

function megabytesInUse() {
  // Buffers are freed in the collection after the one that finds them dead.
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

async function megabytesHeld(changes: Partial<Scenario>) {
  const scenario = { ...OPENING_PRESET.scenario, probes: [0.6], ...changes };
  const before = megabytesInUse();
  const session = new Session();
  for (const share of [1, 0.3, 0.7, 0.1, 0.9]) {
    await session.show({ scenario, time: share * scenario.endTime, pixels: 600 }, (update) => {
      if (update.type !== 'progress') throw new Error(`The solver answered "${update.type}".`);
    });
  }
  const held = megabytesInUse() - before;
  // Asked last, so that the session is alive while it is weighed.
  const histories = await session.ask('histories');
  if (histories?.some(({ dt }) => dt.time.at(-1) !== scenario.endTime) ?? true) {
    throw new Error('A run did not reach its end.');
  }
  return held;
}

export default async function () {
  const runOf = (steps: number) => ({ scheme: { type: 'hll' }, steps });
  const wide = { cells: 10_000, endTime: 0.05, runs: [200, 210, 220, 230, 240, 250].map(runOf) };
  return [
    {
      name: 'Memory held by the solver: six runs of 10,000 cells',
      value: await megabytesHeld(wide),
      atMost: 100,
      unit: 'MB',
    },
    {
      name: 'Memory held by the solver: a million steps on 20 cells',
      value: await megabytesHeld({ cells: 20, runs: [runOf(1e6)] }),
      atMost: 100,
      unit: 'MB',
    },
  ];
}
