import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/index.ts';
import { Session } from '../../../src/worker/solver/session.ts';
import { BURGERS, SOD, withRun } from '../../scenario/support.ts';
import { frameOf, updatesOf } from './support.ts';

const TWO_RUNS = {
  ...SOD,
  runs: [...SOD.runs, { scheme: { type: 'hllc' }, courant: 2.8, jitter: true, softStart: true }],
};
const BLAST = {
  ...SOD,
  cells: 100,
  endTime: 0.038,
  initial: [
    { until: 0.1, rho: 1, u: 0, p: 1000 },
    { until: 0.9, rho: 1, u: 0, p: 0.01 },
    { rho: 1, u: 0, p: 100 },
  ],
  boundary: { left: { type: 'wall' }, right: { type: 'wall' } },
  runs: [
    { scheme: { type: 'hllc' }, courant: 10 },
    { scheme: { type: 'hllc' }, courant: 10, safeguard: true },
  ],
};
const SQUARE = {
  ...SOD,
  model: { type: 'advection' },
  endTime: 1,
  initial: [{ until: 0.2, u: 0 }, { until: 0.4, u: 1 }, { u: 0 }],
  boundary: { left: { type: 'periodic' }, right: { type: 'periodic' } },
  runs: [{ scheme: { type: 'roe' }, steps: 10 }],
};
/** Takes minutes, so it ends only by being cancelled. */
const ENDLESS = withRun({ courant: 0.1 }, { ...SOD, cells: 20_000 });

describe('frames', () => {
  test.each([TWO_RUNS, { ...BLAST, runs: BLAST.runs.slice(0, 1) }])(
    'at any times, in any order, are runs that end there',
    (scenario) => {
      const session = new Session();
      const share = fc.integer({ min: 1, max: 1000 });
      const agrees = fc.asyncProperty(share, async (thousandths) => {
        const time = (scenario.endTime * thousandths) / 1000;
        const frame = await frameOf(session, { scenario, time });
        (await solve({ ...scenario, endTime: time })).runs.forEach((expected, run) => {
          const { fields, steps, failure, error } = frame.runs[run];
          expect([steps, failure?.reason]).toEqual([expected.steps, expected.failure?.reason]);
          expect([...fields.rho]).toEqual(expected.fields.rho);
          expect(error).toEqual(expected.error);
        });
      });
      return fc.assert(agrees, { seed: 1, numRuns: 15 });
    },
  );

  test('at the end of a step that the safeguard halved, it is that step’s state', async () => {
    const session = new Session();
    await updatesOf(session, { scenario: BLAST });
    for (const { time, step, fields } of (await session.ask('states', 1, 0)).reverse()) {
      const { runs } = await frameOf(session, { scenario: BLAST, time });
      expect([runs[1].steps, runs[1].fields.p]).toEqual([step, fields.p]);
    }
  });

  test('a time is the same picture when asked again, where forcing shortens steps', async () => {
    const scenario = {
      ...SQUARE,
      model: { type: 'burgers', source: '1' },
      cells: 50,
      initial: [{ u: '0.001*(1 + x)' }],
      runs: [{ scheme: { type: 'roe' }, courant: 1 }],
    };
    const session = new Session();
    const first = await frameOf(session, { scenario, time: 0.6 });
    const again = await frameOf(session, { scenario, time: 0.6 });
    expect([again.runs[0].steps, again.runs[0].fields]).toEqual([
      first.runs[0].steps,
      first.runs[0].fields,
    ]);
  });

  test('the time shown comes first, and the rest of the run after it', async () => {
    const [first, last] = await updatesOf(new Session(), { scenario: SQUARE, time: 0.25 });
    expect(first).toMatchObject({ stage: 'finishing', outcomes: [{ steps: 2 }] });
    expect(first.frame.runs[0]).toMatchObject({ time: 0.25, steps: 3 });
    expect(last).toMatchObject({ stage: 'done', outcomes: [{ status: 'finished', steps: 10 }] });
  });

  test('a failed run keeps its last good state, and the others go on', async () => {
    const [{ frame, outcomes }] = (await updatesOf(new Session(), { scenario: BLAST })).slice(-1);
    expect(outcomes.map(({ status }) => status)).toEqual(['failed', 'finished']);
    expect(outcomes[1].retries).toBeGreaterThan(0);
    const [failed] = frame.runs;
    expect(failed.time).toBeLessThan(failed.failure.time);
    expect(Math.min(...failed.fields.p)).toBeGreaterThan(0);
  });

  test('drift is net of what flows out', async () => {
    const { runs } = await frameOf(new Session(), { scenario: { ...TWO_RUNS, endTime: 0.6 } });
    expect(Object.keys(runs[0].drift)).toHaveLength(3);
    for (const drift of Object.values(runs[0].drift)) expect(Math.abs(drift)).toBeLessThan(1e-14);
  });

  test('a vacuum in the exact solution brings no NaN', async () => {
    const initial = [
      { until: 0.5, rho: 1, u: -10, p: 1 },
      { rho: 1, u: 10, p: 1 },
    ];
    const scenario = { ...TWO_RUNS, initial, endTime: 0.03 };
    const frame = await frameOf(new Session(), { scenario, pixels: 50 });
    const strays = [];
    JSON.stringify(frame, (key, value) => {
      if (typeof value === 'number' && !Number.isFinite(value)) strays.push(key);
      return value;
    });
    expect(Math.min(...frame.reference.fields.rho)).toBe(0);
    expect(strays).toEqual([]);
  });
});

describe('requests', () => {
  test('a run that did not change is not solved again', async () => {
    const session = new Session();
    await updatesOf(session, { scenario: TWO_RUNS });
    const runs = [
      { ...TWO_RUNS.runs[1], label: 'Renamed' },
      { ...TWO_RUNS.runs[0], courant: 4 },
    ];
    const [first] = await updatesOf(session, { scenario: { ...TWO_RUNS, runs }, time: 0 });
    expect(first.outcomes.map(({ status }) => status)).toEqual(['finished', 'running']);
  });

  test('a long run streams, and a newer request ends it and its queries', async () => {
    const session = new Session();
    const heard = [];
    let newer, query;
    await session.show({ scenario: ENDLESS, time: Infinity, pixels: 100 }, (update) => {
      if (heard.push(update) !== 2) return;
      query = session.ask('frame', Infinity);
      newer = frameOf(session, { scenario: SOD });
    });
    expect(heard.map(({ stage }) => stage)).toEqual(['solving', 'solving']);
    expect(heard[1].frame.time).toBeGreaterThan(heard[0].frame.time);
    expect(heard[1].frame.runs[0].x).toHaveLength(200);
    expect(await query).toBeUndefined();
    expect((await newer).time).toBe(0.25);
  });

  test('stop leaves the state that was reached', async () => {
    const session = new Session();
    let last;
    await session.show({ scenario: ENDLESS, time: Infinity }, (update) => {
      last = update;
      session.stop();
    });
    expect(last).toMatchObject({ stage: 'stopped', outcomes: [{ status: 'running' }] });
    expect(last.frame.runs[0].steps).toBe(last.outcomes[0].steps);
    expect((await session.ask('map', 0, 'rho', 10, 10)).time.at(-1)).toBe(last.outcomes[0].time);
  });

  test('a long computation is held, and a short one is not', async () => {
    const session = new Session();
    const huge = { ...SOD, cells: 1e6, endTime: 0.01 };
    const [held, ...more] = await updatesOf(session, { scenario: huge, mostSeconds: 5 });
    expect([held.type, more]).toEqual(['held', []]);
    expect(held.seconds).toBeGreaterThan(60);
    expect((await frameOf(session, { scenario: SOD, mostSeconds: 5 })).time).toBe(0.25);
  });

  test('a run whose first step hides its cost is held on the way', async () => {
    const scenario = {
      ...withRun({ courant: 0.9 }, { ...BURGERS, cells: 2000, endTime: 1 }),
      initial: [{ u: 0.001 }],
      boundary: {
        left: { type: 'given', values: { u: [{ until: 0.001, value: 0.001 }, { value: 1000 }] } },
      },
    };
    const updates = await updatesOf(new Session(), { scenario, mostSeconds: 0.5 });
    expect(updates.at(-1).type).toBe('held');
  });

  test('bad input is answered with its key', async () => {
    const scenario = { ...BURGERS, initial: [{ u: 'sqrt(x-0.5)' }] };
    expect(await updatesOf(new Session(), { scenario })).toMatchObject([
      { type: 'invalid', path: ['initial', 0, 'u'] },
    ]);
  });
});

describe('references', () => {
  const reference = { scheme: { type: 'godunov' }, courant: 0.9, cells: 333 };

  test('a quick reference run is solved unasked, and gives the errors of `solve`', async () => {
    const scenario = { ...BURGERS, reference };
    const frame = await frameOf(new Session(), { scenario });
    expect(frame.reference.kind).toBe('fine-grid');
    expect(frame.runs[0].error).toEqual((await solve(scenario)).runs[0].error);
  });

  test('without one, a fine grid is offered, and computed on request', async () => {
    const session = new Session();
    const scenario = { ...BURGERS, model: { type: 'burgers', source: '-u' }, endTime: 0.1 };
    const offer = (await updatesOf(session, { scenario })).at(-1);
    expect([offer.offersReference, offer.frame.reference]).toEqual([true, undefined]);
    const { x, fields } = (await frameOf(session, { scenario, computeReference: true })).reference;
    // Along a characteristic u = u₀·exp(−t), so it has come (u₀ − u) far.
    const residual = (u, cell) => {
      const start = u * Math.exp(0.1);
      return Math.abs(start - Math.sin(2 * Math.PI * (x[cell] - (start - u))));
    };
    expect(Math.max(...fields.u.map(residual))).toBeLessThan(0.02);
  });
});

describe('queries', () => {
  const sessionOf = async (scenario) => {
    const session = new Session();
    await updatesOf(session, { scenario });
    return session;
  };

  test('stepping visits the ends of all runs’ steps, both ways', async () => {
    const runs = [2, 3].map((steps) => ({ scheme: { type: 'roe' }, steps }));
    const session = await sessionOf({ ...SQUARE, runs });
    const walk = async (time, direction) => {
      const next = await session.ask('stepTime', time, direction, [0, 1]);
      return next === time ? [] : [next, ...(await walk(next, direction))];
    };
    expect(await walk(0, 1)).toEqual([1 / 3, 1 / 2, 2 / 3, 1]);
    expect(await walk(1, -1)).toEqual([2 / 3, 1 / 2, 1 / 3, 0]);
    expect(await session.ask('stepTime', 0.9, -1, [0])).toBe(1 / 2);
  });

  test('histories, states, maps and snapshots follow a square that moves 5 cells a step', async () => {
    const session = await sessionOf({ ...SQUARE, probes: [0.51], snapshots: [0.5, 0.2] });
    const square = (steps) =>
      Array.from({ length: 50 }, (_, j) => +((j + 90 - 5 * steps) % 50 < 10));
    const near = (values) => values.map((value) => expect.closeTo(value, 12));
    const [[history], states, map, snapshots] = await Promise.all([
      session.ask('histories'),
      session.ask('states', 0, 0),
      session.ask('map', 0, 'u', 200, 11),
      session.ask('snapshots'),
    ]);
    expect([...history.probes[0].u.values]).toEqual(near([0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0]));
    expect([...history.totalVariation.u.values]).toEqual(near(Array(11).fill(2)));
    expect([...history.dt.values]).toEqual(near(Array(10).fill(0.1)));
    expect([...history.entropy.values]).toEqual(near(Array(11).fill(0.1)));
    const all = Array.from({ length: 11 }, (_, step) => near(square(step)));
    expect(states.map(({ fields }) => [...fields.u])).toEqual(all);
    expect(map.rows.map((row) => [...row])).toEqual(all);
    expect(snapshots.map(({ runs }) => [...runs[0].fields.u])).toEqual([all[2], all[5]]);
    expect(await session.ask('states', 0, 11)).toEqual([]);
  });

  test('a profile is measured against the known solution at its own points', async () => {
    const x = Float64Array.of(0.3, 0.46, 0.64, 0.66);
    const profile = { x, fields: { u: Float64Array.of(0, 1, 1, 0.5) } };
    const { reference } = await (await sessionOf(SQUARE)).ask('distances', 0.25, profile);
    expect(reference).toEqual({ u: { l1: expect.closeTo(0.5 * 0.02, 12), largest: 0.5 } });
  });

  test('a history is bounded however many steps a run takes', async () => {
    const session = await sessionOf(withRun({ steps: 6000 }, { ...SQUARE, cells: 10 }));
    const [{ dt }] = await session.ask('histories');
    expect(dt.time.length).toBeLessThanOrEqual(2001);
    expect(dt.time.at(-1)).toBe(1);
  });

  test('the history of a failed run ends at its last good step', async () => {
    const session = await sessionOf(BLAST);
    const [{ runs }, histories] = [await solve(BLAST), await session.ask('histories')];
    expect(histories.map(({ dt }) => [dt.time.length, dt.time.at(-1)])).toEqual(
      runs.map(({ steps, time }) => [steps, time]),
    );
  });

  test('the newest question about a run replaces the last, but not another run’s', async () => {
    const session = await sessionOf(TWO_RUNS);
    const answers = await Promise.all([
      session.ask('scheme', 0, 0.1),
      session.ask('scheme', 1, 0.1),
      session.ask('scheme', 0, 0.2),
      session.ask('scheme', 2, 0.2),
    ]);
    expect(answers.map(Boolean)).toEqual([false, true, true, false]);
    expect(answers[2].stepCourant).toBe(3);
  });

  test('under a soft start, the step examined is the one that will be taken', async () => {
    const session = await sessionOf(withRun({ softStart: true }));
    expect((await session.ask('scheme', 0, 0)).stepCourant).toBeCloseTo(0.5, 12);
  });

  test('the verdict finds the expansion shock that stands at the sonic point', async () => {
    const initial = [{ until: 0.5, u: -1 }, { u: 1 }];
    const session = await sessionOf({ ...BURGERS, initial });
    expect((await session.ask('verdict', 0)).shocks).toMatchObject([{ x: expect.closeTo(0.5, 1) }]);
  });
});
