import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findLimiter, LIMITERS } from '../../../../src/numerics/engine/limiters.ts';
import { BlockSystem } from '../../../../src/numerics/models/two-pressure/semi-implicit/block-system.ts';
import { semiImplicit } from '../../../../src/numerics/models/two-pressure/semi-implicit/description.ts';
import { donorValue } from '../../../../src/numerics/models/two-pressure/semi-implicit/donors.ts';
import { finish } from '../../../../src/scenario/solving/start.ts';
import { both, fieldsOf, outcome, simulationOf, spread, STILL, through } from './support.ts';

const { abs, max, min } = Math;
const between = (low, high) =>
  fc.integer({ min: 0, max: 1000 }).map((n) => low + ((high - low) * n) / 1000);

const INLET = { alphaG: 0.2, vG: 0, vL: 10 };
const FAUCET = {
  model: { gravity: 9.81 },
  domain: [0, 12],
  cells: 24,
  endTime: 0.5,
  initial: [{ p: 1e5, ...INLET }],
  boundary: through(INLET, 1e5),
};

// Wu et al., Tables 1 and 2.
const PSI = {
  central: (r) => r,
  quick: (r) => (3 * r + 1) / 4,
  'third-order': (r) => (2 * r + 1) / 3,
  fromm: (r) => (r + 1) / 2,
  'second-order': () => 1,
  minmod: (r) => max(0, min(r, 1)),
  superbee: (r) => max(0, min(2 * r, 1), min(r, 2)),
  'van-leer': (r) => (r + abs(r)) / (abs(r) + 1),
  ospre: (r) => (r < 0 ? 0 : (3 * r * (r + 1)) / (2 * (r * r + r + 1))),
  'van-albada': (r) => (r < 0 ? 0 : (r * (r + 1)) / (r * r + 1)),
  smart: (r) => max(0, min(2 * r, 0.75 * r + 0.25, 2)),
  koren: (r) => max(0, min(2 * r, (2 * r + 1) / 3, 2)),
  mc: (r) => max(0, min(2 * r, (r + 1) / 2, 2)),
};

test.each(Object.keys(PSI))('the %s donor value is that of the paper’s eq. (12)', (key) => {
  for (let r = -3; r <= 6; r += 0.125) {
    const values = Float64Array.of(1, 3, 3 + 2 * r, 0);
    expect(donorValue(values, 2, 1, findLimiter(key))).toBeCloseTo(3 + PSI[key](r), 12);
    expect(donorValue(values.reverse(), 2, -1, findLimiter(key))).toBeCloseTo(3 + PSI[key](r), 12);
  }
});

test.each([1, 2, 3, 7])(
  'the cyclic block system of %i pairs gives back a known solution',
  (pairs) => {
    const known = (unknown) => Math.cos((unknown - 2 + 2 * pairs) % (2 * pairs));
    const system = new BlockSystem(1, pairs + 1);
    for (let pair = 1; pair <= pairs; pair++) {
      for (let column = 0; column < 6; column++) {
        const unknown = 2 * pair - 2 + column;
        const [upper, lower] = [2 * pair, 2 * pair + 1].map(
          (equation) => Math.sin(7 * equation + column) + (unknown === equation ? 7 : 0),
        );
        system.add(pair, unknown, upper, lower);
        system.addRight(pair, upper * known(unknown), lower * known(unknown));
      }
    }
    const solution = new Float64Array(2 * pairs + 4);
    system.solve(solution);
    solution.forEach((value, unknown) => expect(value).toBeCloseTo(known(unknown), 13));
  },
);

test.each(['open', 'periodic'])('equal states stay as they are between %s ends', async (type) => {
  const state = { p: 2e6, alphaG: 0.3, vG: -4, vL: 2, TG: 520, TL: 400 };
  const initial = [{ until: 0.43, ...state }, state];
  const fields = await fieldsOf({
    initial,
    boundary: both(type),
    cells: 10,
    limiter: 'mc',
    pace: { courant: 0.4 },
  });
  for (const [key, value] of Object.entries(state)) {
    expect(spread(fields[key], value), key).toBeLessThan(1e-10 * abs(value));
  }
});

const TVD = LIMITERS.filter(({ linear }) => !linear).map(({ key }) => key);

test.each([undefined, ...TVD])(
  'at its limit, %s carries a slug with no new extremes',
  async (limiter) => {
    const moving = { p: 1e5, vG: 1, vL: 1 };
    const initial = [
      { until: 0.3, alphaG: 0.6, ...moving },
      { alphaG: 0.3, ...moving },
    ];
    const overshoot = async (courant) => {
      const { fields } = await outcome({
        initial,
        limiter,
        cells: 40,
        endTime: 0.15,
        pace: { courant },
      });
      return max(...fields.alphaG) - 0.6;
    };
    const { courant } = semiImplicit.limit({ limiter });
    expect(await overshoot(courant)).toBeLessThan(1e-9);
    expect(await overshoot(1.6 * courant)).toBeGreaterThan(1e-5);
  },
);

test.each([1e-15, 1e-9, 1 - 1e-9, 1 - 1e-15])(
  'a slug with α = %d disturbs neither pressure nor velocity',
  async (alphaG) => {
    const moving = { p: 1e5, vG: 5, vL: 5 };
    const initial = [
      { until: 3, alphaG, ...moving },
      { alphaG: 0.5, ...moving },
    ];
    const { pL, vG } = await fieldsOf({
      initial,
      domain: [0, 12],
      cells: 48,
      limiter: 'superbee',
      pace: { courant: 0.4 },
    });
    expect(spread(pL, 1e5)).toBeLessThan(1e-4);
    expect(spread(vG, 5)).toBeLessThan(1e-7);
  },
);

test('the faucet turned round gives the mirror image', async () => {
  const inlet = { ...INLET, vL: -10 };
  const { left, right } = through(inlet, 1e5);
  const down = await fieldsOf({ ...FAUCET, limiter: 'koren' });
  const up = await fieldsOf({
    ...FAUCET,
    limiter: 'koren',
    model: { gravity: -9.81 },
    initial: [{ p: 1e5, ...inlet }],
    boundary: { left: right, right: left },
  });
  expect(spread(up.alphaG.toReversed(), down.alphaG)).toBeLessThan(1e-8);
  expect(spread(up.p.toReversed(), down.p)).toBeLessThan(1e-4);
});

test('a front with slip leaves by an open end much as it would go on in a longer pipe', async () => {
  const moving = { p: 1e6, vG: 1, vL: 5 };
  const front = {
    initial: [{ alphaG: '0.4 - 0.1*tanh(2*(x - 7))', ...moving }],
    boundary: both('open'),
    pace: { dt: 0.01 },
  };
  const short = await fieldsOf({ ...front, domain: [0, 10], cells: 50 });
  const long = await fieldsOf({ ...front, domain: [0, 20], cells: 100 });
  expect(spread(short.alphaG, long.alphaG)).toBeLessThan(0.005);
  // The front's volume flow, slip·Δα, would make a sound wave of about 4000 Pa.
  expect(spread(short.p, long.p)).toBeLessThan(4000);
});

test('a mere trace of a phase is named as the cause of a failure', async () => {
  const inlet = { ...INLET, alphaG: 1e-9 };
  const { failure } = await outcome({
    ...FAUCET,
    initial: [{ p: 1e5, ...inlet }],
    boundary: through(inlet, 1e5),
  });
  expect(failure.reason).toMatch(/There is almost no steam here/);
});

test('a wall acts as a mirror', async () => {
  const data = { p: '1e5 + 2e3*cos(pi*x)', alphaG: '0.4 + 0.1*cos(pi*x)', vG: 0, vL: 0 };
  const common = { initial: [data], limiter: 'van-leer', endTime: 0.02 };
  const half = await fieldsOf({ ...common, cells: 10, boundary: both('wall') });
  const ring = await fieldsOf({ ...common, cells: 20, domain: [0, 2] });
  expect(spread(half.p, ring.p)).toBeLessThan(1e-4);
  expect(spread(half.alphaG, ring.alphaG)).toBeLessThan(1e-10);
});

test('a flow that turns within a step does not empty a nearly dry cell', async () => {
  const initial = [
    { until: 0.5, p: 1e5, alphaG: 0.5, vG: 0.01, vL: 0.01 },
    { p: 1e5, alphaG: 1 - 1e-6, vG: 0.01, vL: 0.01 },
  ];
  const model = { gravity: -9.81 };
  const { vL } = await fieldsOf({ initial, model, cells: 10, endTime: 0.05, pace: { steps: 5 } });
  expect(spread(vL, 0.01 - 9.81 * 0.05)).toBeLessThan(1e-8);
});

test('a saved state goes on bit for bit', async () => {
  const simulation = await simulationOf({
    ...FAUCET,
    model: { gravity: 9.81, heatTransferL: 1e4 },
  });
  for (let step = 0; step < 31; step++) simulation.step();
  const checkpoint = simulation.save();
  const first = finish(simulation).stepper.fields();
  simulation.restore(checkpoint);
  expect(finish(simulation).stepper.fields()).toEqual(first);
});

test('any data finish or fail with a reason, and keep their mass to round-off', async () => {
  const state = fc.record({
    p: between(1e5, 1.5e5),
    alphaG: fc.oneof(
      { arbitrary: between(0.01, 0.99), weight: 4 },
      fc.constantFrom(1e-9, 1 - 1e-9),
    ),
    vG: between(-5, 5),
    vL: between(-1, 1),
  });
  const changes = fc.record({
    initial: fc.tuple(state, state).map(([left, right]) => [{ until: 0.37, ...left }, right]),
    model: fc.record({
      gravity: between(-10, 10),
      drag: fc.constantFrom(0, 0.44),
      heatTransferG: fc.constantFrom(0, 1e5),
      heatTransferL: fc.constantFrom(0, 1e7),
      area: fc.constantFrom(1, '1 + x'),
    }),
    boundary: fc.constantFrom(
      both('wall'),
      both('periodic'),
      both('open'),
      through({ vL: 1 }, 1e5),
    ),
    limiter: fc.constantFrom(undefined, ...Object.keys(PSI)),
    cells: fc.integer({ min: 1, max: 12 }),
    endTime: fc.constantFrom(0.002, 0.02, 0.2),
    pace: fc.constant({ steps: 20 }),
  });
  let finished = 0;
  const property = fc.asyncProperty(changes, async (changes) => {
    const simulation = await simulationOf(changes);
    const before = simulation.stepper.sums();
    const { stepper, failure } = finish(simulation);
    if (failure) expect(failure.reason).toMatch(/^(?!.*NaN).*(water|steam|saturation)/);
    else finished++;
    expect(Object.values(stepper.fields()).every((values) => values.every(Number.isFinite))).toBe(
      true,
    );
    const after = stepper.sums();
    after.forEach(({ value, supplied, scale }, k) => {
      expect(abs(value - supplied - before[k].value)).toBeLessThan(
        1e-13 * (scale + before[k].scale),
      );
    });
    if (['wall', 'periodic'].includes(changes.boundary.left.type)) {
      expect((after[0].value + after[1].value) / (before[0].value + before[1].value)).toBeCloseTo(
        1,
        13,
      );
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 200 });
  expect(finished).toBeGreaterThan(100);
});

test('a fluid at rest takes one step, unless something will move it', async () => {
  const pace = { courant: 0.5 };
  expect(await outcome({ pace, boundary: both('wall') })).toMatchObject({
    status: 'finished',
    steps: 1,
  });
  for (const forced of [
    { model: { gravity: 1 } },
    { initial: [{ ...STILL, p: '1e5 + x' }] },
    { boundary: through({ vG: 0, vL: 0 }, 9e4) },
    { model: { heatTransferL: 1 }, initial: [{ ...STILL, TL: 380 }] },
  ]) {
    await expect(outcome({ pace, ...forced })).rejects.toThrow(/Give referenceSpeed, dt or steps/);
  }
});

test('beyond its limit the scheme fails, says so, and keeps its last good state', async () => {
  const { failure, fields, time } = await outcome({ ...FAUCET, cells: 96, pace: { courant: 2 } });
  expect(failure.reason).toMatch(/A phase crossed [\d.]+ cells in this step/);
  expect(failure.time).toBeGreaterThan(time);
  expect(min(...fields.alphaG)).toBeGreaterThan(0);
});

test('steam that expands out of its range ends the run with the reason, place and time', async () => {
  const { failure } = await outcome({
    initial: [{ ...STILL, until: 0.5, p: 1e6 }, STILL],
    boundary: both('wall'),
    cells: 40,
    endTime: 5e-4,
  });
  expect(failure.reason).toMatch(/K below saturation/);
  expect(abs(failure.x - 0.5)).toBeLessThan(0.1);
  expect(failure.time).toBeLessThan(5e-4);
});

test('an overflow is named as one', async () => {
  const { failure } = await outcome({ model: { heatTransferG: 1e300, heatTransferL: 1e300 } });
  expect(failure.reason).toMatch(/overflowed/);
});

test('a boundary formula that leaves its range ends the run', async () => {
  const { failure } = await outcome({
    ...FAUCET,
    boundary: through({ ...INLET, alphaG: '0.2 + sqrt(0.1 - t)*0' }, 1e5),
  });
  expect(failure).toMatchObject({ reason: expect.stringContaining('alphaG'), x: 0 });
});

test.each([
  [{ initial: [{ ...STILL, alphaG: 0 }] }, /initial\[0\]\.alphaG/],
  [{ initial: [{ ...STILL, alphaG: 1 }] }, /initial\[0\]\.alphaG/],
  [{ initial: [{ ...STILL, p: 2e7 }] }, /initial\[0\]\.p/],
  [{ initial: [{ ...STILL, TG: 300 }] }, /initial\[0\].*past saturation/],
  [{ model: { area: 'x - 0.5' } }, /model\.area/],
  [{ model: { area: 'x' } }, /^model\.area: Is 0 at x = 0,/],
  [{ model: { diameter: 'x' } }, /^model\.diameter: Is 0 at x = 0,/],
  [{ model: { relaxationTime: 0 } }, /model\.relaxationTime/],
])('bad data are refused before the run, %#', async (changes, message) => {
  await expect(outcome(changes)).rejects.toThrow(message);
});
