import { describe, expect, test } from 'vitest';
import { Session } from '../../../src/worker/solver/session.ts';
import { updatesOf } from './support.ts';

async function solved(data, scheme = 'godunov', courant = 2.5) {
  const session = new Session();
  const runs = [{ scheme: { type: scheme }, courant }];
  await updatesOf(session, {
    scenario: { version: 1, domain: [-1, 1], cells: 200, runs, ...data },
  });
  return session;
}

const traced = async (session, key = 'u', family = 0) =>
  (await session.ask('map', 0, key, 50, 60, family)).characteristics;

const burgers = (initial, endTime = 0.5) => ({ model: { type: 'burgers' }, initial, endTime });
const PARTING = burgers([{ until: 0, u: -1 }, { u: 1 }]);
const SOD = {
  model: { type: 'euler' },
  endTime: 0.4,
  initial: [
    { until: 0, rho: 1, u: 0, p: 1 },
    { rho: 0.125, u: 0, p: 0.1 },
  ],
};

const DRY_BED = {
  model: { type: 'shallow-water', gravity: 1 },
  endTime: 0.4,
  initial: [
    { until: 0, h: 1, u: 0 },
    { h: 0, u: 0 },
  ],
};

describe('characteristics', () => {
  test('of a smooth solution of Burgers’ equation are the lines x₀ + u₀t', async () => {
    const paths = await traced(await solved(burgers([{ u: '0.5*exp(-9*x^2)' }])));
    expect(paths.length).toBeGreaterThanOrEqual(50);
    for (const { x, time } of paths) {
      expect(x.at(-1)).toBeCloseTo(x[0] + 0.5 * Math.exp(-9 * x[0] ** 2) * time.at(-1), 2);
    }
  });

  test('leave an expansion shock at all times, and a fan only at its apex', async () => {
    const departures = async (scheme) =>
      (await traced(await solved(PARTING, scheme, 5)))
        .filter(({ x }) => Math.abs(x.at(-1)) < 0.45 && Math.abs(x.at(-1)) > 0.05)
        .map(({ x, time }) => ({ end: Math.abs(x.at(-1)), halfway: Math.abs(x[30]), t: time[30] }));
    const [shock, fan] = [await departures('roe'), await departures('godunov')];
    expect(Math.min(shock.length, fan.length)).toBeGreaterThan(15);
    for (const { end, halfway, t } of shock) {
      expect(Math.abs(halfway - Math.max(0, end - (0.5 - t)))).toBeLessThan(0.01);
    }
    for (const { end, halfway, t } of fan) {
      expect(Math.abs(halfway - (end * t) / 0.5)).toBeLessThan(0.01);
    }
  });

  test('of Euler’s middle family are particle paths, which keep the mass behind them', async () => {
    const paths = await traced(await solved(SOD, 'godunov', 0.9), 'rho', 1);
    // Toro, Riemann Solvers, Table 4.3: u*, and the density behind the shock.
    const shocked = paths.filter(({ x }) => x[0] > 0.1 && x[0] < 0.6);
    expect(shocked.length).toBeGreaterThan(10);
    for (const { x } of shocked) {
      expect(Math.abs(x.at(-1) - 0.92745 * 0.4 - (x[0] * 0.125) / 0.26557)).toBeLessThan(0.01);
    }
  });

  test('of water fan out from the dam, and none lies on the dry bed', async () => {
    const paths = await traced(await solved(DRY_BED, 'godunov', 2), 'h');
    const inFan = paths.filter(({ x }) => x.at(-1) > -0.35 && x.at(-1) < 0.5);
    expect(inFan.length).toBeGreaterThan(12);
    for (const { x, time } of inFan) {
      x.forEach((at, i) => expect(Math.abs(at - (x.at(-1) * time[i]) / 0.4)).toBeLessThan(0.03));
    }
    const beyondFront = paths.flatMap(({ x, time }) => x.map((at, i) => at - 2 * time[i]));
    expect(Math.max(...beyondFront)).toBeLessThan(0.02);
  });

  test('go round a ring, enter with an inflow, and are refused where too fast', async () => {
    const flow = (type, endTime) => ({
      model: { type: 'advection' },
      cells: 20,
      initial: [{ u: 1 }],
      boundary: { left: { type }, right: { type } },
      endTime,
    });
    for (const type of ['periodic', 'open']) {
      const paths = await traced(await solved(flow(type, 3)));
      for (const { x, time } of paths) {
        expect(x.at(-1) - x[0]).toBeCloseTo(time.at(-1) - time[0], 9);
      }
      expect(paths.filter(({ time }) => time.at(-1) === 3).length).toBeGreaterThan(25);
    }
    expect(await traced(await solved(flow('periodic', 50)))).toBeUndefined();
  });
});

describe('the exact waves', () => {
  const speedsOf = ({ x, time }) => x.map((at, i) => at / time[i]);

  test('of Sod’s tube have Toro’s speeds', async () => {
    const { jumps, fanEdges, until } = await (await solved(SOD)).ask('exactWaves', 0);
    expect(until).toBe(0.4);
    for (const [found, known] of [
      [jumps, [0.92745, 1.75216]],
      [fanEdges, [-1.18322, -0.07027]],
    ]) {
      const counts = known.map(
        (speed) => speedsOf(found).filter((own) => Math.abs(own - speed) < 1e-4).length,
      );
      expect(Math.min(...counts)).toBeGreaterThan(70);
      expect(counts[0] + counts[1]).toBe(found.x.length);
    }
  });

  test('of Ritter’s dam break are the edges of one fan, at −c and 2c', async () => {
    const { jumps, fanEdges } = await (await solved(DRY_BED, 'hll')).ask('exactWaves', 0);
    expect(jumps.x).toEqual([]);
    expect(new Set(speedsOf(fanEdges).map((speed) => speed.toFixed(3)))).toEqual(
      new Set(['-1.000', '2.000']),
    );
  });

  test('have a shock from the time at which smooth data break', async () => {
    const session = await solved(burgers([{ u: '0.2 - tanh(4*x)' }]));
    const { jumps, fanEdges } = await session.ask('exactWaves', 0);
    expect(fanEdges.x).toEqual([]);
    expect(Math.abs(jumps.time[0] - 0.25)).toBeLessThan(0.01);
    for (const speed of speedsOf(jumps)) expect(speed).toBeCloseTo(0.2, 4);
  });
});
