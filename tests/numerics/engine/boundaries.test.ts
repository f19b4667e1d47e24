import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/index.ts';
import { compileScenario } from '../../../src/scenario/solving/compile.ts';
import { finish, startRun } from '../../../src/scenario/solving/start.ts';
import { given } from '../oracle/known.ts';

const runsOf = (types, courants) =>
  types.flatMap((type) => courants.map((courant) => ({ scheme: { type }, courant })));

async function runs(problem) {
  return (await solve({ version: 1, domain: [0, 1], cells: 100, endTime: 1, ...problem })).runs;
}

const integral = ({ x, fields }, key) => (x[1] - x[0]) * fields[key].reduce((a, b) => a + b);

const BURGERS = { type: 'burgers' };
const EULER = { type: 'euler' };
const WATER = { type: 'shallow-water' };

describe.each([
  ['left', 1],
  ['right', -1],
])('at the %s end', (side, inward) => {
  const boundary = (values) => ({ [side]: given(values) });
  const depthOf = (x) => (inward > 0 ? x : 1 - x);

  describe('what the boundary does within a step enters', () => {
    test.each([
      { courant: 1 },
      { courant: 10 },
      { courant: 1000 },
      { steps: 4 },
      { courant: 5, referenceSpeed: 0.25 },
    ])('a sine, with %j', async (pace) => {
      const [{ x, fields, warnings }] = await runs({
        model: { type: 'advection', speed: inward },
        initial: [{ u: 0 }],
        boundary: boundary({ u: 'sin(10*pi*t)' }),
        runs: [{ scheme: { type: 'roe' }, ...pace }],
      });
      // Each cell holds the value of the time at which its far edge came in.
      x.forEach((at, i) =>
        expect(fields.u[i]).toBeCloseTo(Math.sin(10 * Math.PI * (0.995 - depthOf(at))), 10),
      );
      expect(warnings).toEqual([]);
    });

    test.each([0.01, 0])('a flood, into a channel at u = %d', async (base) => {
      const inflow = (t) => (base + 2 * Math.exp(-(((t - 900) / 200) ** 2))) ** 1.5;
      let volume = 5000 * base - 3000 * base ** 1.5;
      for (let t = 0.5; t < 3000; t++) volume += inflow(t);
      for (const run of await runs({
        model: { type: 'scalar', flux: `${inward}*abs(u)^1.5` },
        domain: [0, 5000],
        endTime: 3000,
        initial: [{ u: base }],
        boundary: boundary({ u: `${base} + 2*exp(-((t - 900)/200)^2)` }),
        runs: runsOf(['godunov', 'hll'], [0.9, 8, 32, 500]),
      })) {
        expect(Math.abs(integral(run, 'u') / volume - 1), run.label).toBeLessThan(0.03);
        expect(run.warnings).toEqual([]);
      }
    });

    test('a scheme that diffuses through the end lets in the flood to 10 %, or warns', async () => {
      const schemes = [
        { type: 'lxf' },
        { type: 'roe-lxf', beta: 0.5 },
        { type: 'cd', width: 2 },
        { type: 'hll', widen: 1 },
      ];
      const results = await runs({
        model: { type: 'scalar', flux: `${inward}*abs(u)^1.5` },
        domain: [0, 5000],
        endTime: 3000,
        initial: [{ u: 0.01 }],
        boundary: boundary({ u: '0.01 + 2*exp(-((t - 900)/200)^2)' }),
        runs: schemes.flatMap((scheme) => [2, 128].map((courant) => ({ scheme, courant }))),
      });
      for (const run of results) {
        const isWrong = Math.abs(integral(run, 'u') / 878.3 - 1) > 0.1;
        const kinds = run.warnings.map(({ kind }) => kind);
        expect(kinds, run.label).toEqual(isWrong ? ['boundary-smeared'] : []);
      }
    });

    test('a sine that decays on its way, under strang', async () => {
      const [{ x, fields }] = await runs({
        model: { type: 'advection', speed: inward, source: '-3*u' },
        initial: [{ u: 0 }],
        boundary: boundary({ u: 'sin(4*pi*t)' }),
        runs: [{ scheme: { type: 'roe' }, courant: 25, source: 'strang' }],
      });
      x.forEach((at, i) => {
        const depth = depthOf(at);
        const exact = Math.exp(-3 * depth) * Math.sin(4 * Math.PI * (0.995 - depth));
        expect(fields.u[i]).toBeCloseTo(exact, 3);
      });
    });

    test('a sound wave, whole, though only its pressure is given', async () => {
      const c = Math.sqrt(1.4);
      for (const { x, fields, label } of await runs({
        model: EULER,
        cells: 200,
        endTime: 0.7,
        initial: [{ rho: 1, u: 0, p: 1 }],
        boundary: boundary({ p: '1 + 1e-4*sin(2*pi*t)' }),
        runs: runsOf(['roe', 'hll', 'hllc', 'godunov'], [20, 1000]),
      })) {
        x.forEach((at, i) => {
          const exact = Math.sin(2 * Math.PI * Math.max(0, 0.7 - depthOf(at) / c));
          expect(Math.abs((fields.p[i] - 1) / 1e-4 - exact), label).toBeLessThan(0.08);
        });
      }
    });

    test.each([
      [{ p: 1 }, -1],
      [{ u: 0 }, 1],
    ])('the echo of a pulse, from %j', async (values, sign) => {
      const c = Math.sqrt(1.4);
      const pulse = `1e-4*exp(-((x - ${depthOf(0.3)})/0.05)^2)`;
      for (const { x, fields, label, warnings } of await runs({
        model: EULER,
        cells: 400,
        endTime: 0.6 / c,
        initial: [{ rho: `1 + ${pulse}/1.4`, u: `${-inward / c}*${pulse}`, p: `1 + ${pulse}` }],
        boundary: boundary(values),
        runs: runsOf(['roe', 'hllc', 'godunov'], [20, 1000]),
      })) {
        x.forEach((at, i) => {
          const exact = sign * Math.exp(-(((depthOf(at) - 0.3) / 0.05) ** 2));
          // A lag of two cells, at the pulse's steepest.
          expect(Math.abs((fields.p[i] - 1) / 1e-4 - exact), label).toBeLessThan(0.086);
        });
        expect(warnings).toEqual([]);
      }
    });

    test('any inflow is accounted for', () =>
      fc.assert(
        fc.asyncProperty(
          fc.constantFrom('roe', 'godunov', 'hll'),
          fc.integer({ min: 1, max: 150 }),
          fc.integer({ min: 1, max: 40 }),
          async (type, courant, frequency) => {
            const compiled = await compileScenario({
              version: 1,
              domain: [0, 1],
              endTime: 1,
              model: BURGERS,
              cells: 50,
              initial: [{ u: inward }],
              boundary: boundary({ u: `${inward}*(1 + 0.9*sin(${frequency}*t))` }),
              runs: runsOf([type], [courant]),
            });
            const { stepper } = finish(await startRun(compiled.runs[0]));
            const [{ value, supplied }] = stepper.sums();
            expect(value - supplied).toBeCloseTo(inward, 12);
          },
        ),
        { seed: 1, numRuns: 25 },
      ));
  });

  describe('a fan that straddles the end lets in the sonic flux', () => {
    test.each([
      // At rest outside: ρc·(2/(γ + 1))^((γ + 1)/(γ − 1)), and hc·(2/3)³.
      [
        EULER,
        'rho',
        { rho: 1, u: 0, p: 1 },
        { rho: 0.01, u: 0, p: 0.01 },
        Math.sqrt(1.4) / 1.2 ** 6,
      ],
      [WATER, 'h', { h: 1, u: 0 }, { h: 0.02, u: 0 }, (Math.sqrt(9.81) * 8) / 27],
    ])('%j', async (model, key, outside, inside, flux) => {
      for (const run of await runs({
        model,
        cells: 200,
        endTime: 0.15,
        initial: [inside],
        boundary: boundary(outside),
        runs: runsOf(['roe', 'hll', 'godunov'], [0.9, 4]),
      })) {
        const rate = (integral(run, key) - inside[key]) / 0.15;
        expect(Math.abs(rate / flux - 1), run.label).toBeLessThan(0.02);
        expect(run.warnings).toEqual([]);
      }
    });

    test.each([BURGERS, { type: 'scalar', flux: 'u^2/2' }])('%j', async (model) => {
      const [run] = await runs({
        model,
        endTime: 0.5,
        initial: [{ u: inward }],
        boundary: boundary({ u: -inward }),
        runs: runsOf(['roe'], [0.9]),
      });
      // Nothing comes in, and u²/2 goes out at the other end.
      expect(inward * integral(run, 'u')).toBeCloseTo(0.75, 10);
      expect(run.warnings).toEqual([]);
    });
  });

  describe('a given discharge', () => {
    const channel = { model: WATER, domain: [0, 10], cells: 200, initial: [{ h: 1, u: 0 }] };

    test.each([
      ['1', 1],
      ['-0.5', -0.5],
      ['sin(pi*t)^2', 0.5],
      ['0', 0],
    ])('of %s passes', async (q, volume) => {
      for (const run of await runs({
        ...channel,
        boundary: boundary({ q: `${inward}*(${q})` }),
        runs: [...runsOf(['hll'], [0.9, 4]), ...runsOf(['godunov'], [0.9, 4, 30])],
      })) {
        expect(Math.abs(integral(run, 'h') - 10 - volume), run.label).toBeLessThan(0.01);
        expect(run.warnings).toEqual([]);
      }
    });

    test('goes with a depth, for a supercritical inflow', async () => {
      const [{ fields }] = await runs({
        model: WATER,
        initial: [{ h: 0.4, u: 8 * inward }],
        boundary: boundary({ h: 0.5, q: 4 * inward }),
        runs: runsOf(['roe'], [3]),
      });
      for (const h of fields.h) expect(h).toBeCloseTo(0.5, 8);
      for (const u of fields.u) expect(u).toBeCloseTo(8 * inward, 8);
    });

    test('draws no more than the critical flow, and says so', async () => {
      const [run] = await runs({
        ...channel,
        boundary: boundary({ q: -5 * inward }),
        runs: runsOf(['godunov'], [0.9]),
      });
      expect(10 - integral(run, 'h')).toBeCloseTo((Math.sqrt(9.81) * 8) / 27, 1);
      expect(run.warnings).toMatchObject([{ kind: 'boundary-ignored' }]);
    });

    test('is refused beside u, and in the initial data', async () => {
      const problem = { ...channel, runs: runsOf(['roe'], [1]) };
      await expect(runs({ ...problem, boundary: boundary({ u: 1, q: 1 }) })).rejects.toThrow(
        'Give u or q, not both.',
      );
      await expect(runs({ ...problem, initial: [{ h: 1, q: 1 }] })).rejects.toThrow('initial[0].q');
    });
  });

  describe('a value that cannot act', () => {
    const warningsOf = async (model, inside, values, type = 'hll') => {
      const problem = { model, endTime: 0.3, initial: [inside], boundary: boundary(values) };
      return (await runs({ ...problem, runs: runsOf([type], [0.9]) }))[0].warnings;
    };
    const gas = (u) => ({ rho: 1, u: u * inward, p: 1 });

    test.each(['hll', 'force'])('points to a wall, if it is a gate: %s', async (type) => {
      expect(await warningsOf(WATER, { h: 0.2, u: -3 * inward }, { u: 0 }, type)).toEqual([
        { kind: 'boundary-ignored', message: expect.stringMatching(`${side} .* u = 0 .* wall`) },
      ]);
    });

    test.each([
      ['an outflow of advection', { type: 'advection', speed: -inward }, { u: 0 }, { u: 1 }],
      ['a supersonic outflow', EULER, gas(-3), { p: 0.5 }],
      ['a density alone, at an outflow', EULER, gas(-0.3), { rho: 2 }],
    ])('is named at %s', async (_, model, inside, values) => {
      const [{ kind, message }] = await warningsOf(model, inside, values);
      expect(kind).toBe('boundary-ignored');
      expect(message).toContain(`The ${side} boundary's ${Object.keys(values)} = `);
      expect(message).not.toContain('wall');
    });

    test.each([
      ['a bore that runs upstream', WATER, { h: 0.2, u: -2 * inward }, { u: 0 }],
      ['a subsonic outflow', EULER, gas(-0.3), { p: 0.9 }],
      ['a choked outflow', EULER, gas(0), { p: 0.01 }],
      ['a supersonic outflow that has the value', EULER, gas(-3), { p: 1 }],
      ['a shock that runs upstream', EULER, gas(-1.5), { p: 10 }],
      ['a density alone, at an inflow', EULER, gas(0.3), { rho: 2 }],
    ])('is not found at %s', async (_, model, inside, values) => {
      expect(await warningsOf(model, inside, values)).toEqual([]);
    });
  });

  test.each([...runsOf(['roe'], [0.9, 30]), ...runsOf(['force'], [0.9])])(
    'a formula that runs out of values is named: %j',
    async (run) => {
      const [{ failure }] = await runs({
        model: EULER,
        initial: [{ rho: 1, u: 0, p: 1 }],
        boundary: boundary({ p: '1 + 0.1*sqrt(0.5 - t)' }),
        runs: [run],
      });
      expect(failure.reason).toBe(
        `The ${side} boundary's formula for p has no value after t = 0.5.`,
      );
    },
  );

  test('a formula that leaves its range is named', async () => {
    const [{ failure }] = await runs({
      model: WATER,
      initial: [{ h: 1, u: 0 }],
      boundary: boundary({ h: '1 - 2*step(t - 0.5)' }),
      runs: runsOf(['hll'], [4]),
    });
    expect(failure.reason).toContain(`The ${side} boundary gives h = -1 at t = 0.5`);
  });
});

test.each([
  ['left', 1],
  ['right', -1],
])(
  'a given state at the %s end, far from the flow, sends in the exact waves',
  async (side, inward) => {
    const outside = { rho: 0.665, u: -0.875 * inward, p: 1.45 };
    const inside = { rho: 1.55, u: 0.667 * inward, p: 0.511 };
    const problem = { model: EULER, endTime: 0.25, runs: runsOf(['hll', 'hllc', 'roe'], [0.8, 4]) };
    const ends = await runs({
      ...problem,
      initial: [inside],
      boundary: { [side]: given(outside) },
    });
    // The same Riemann problem, with room on both sides.
    const [whole] = await runs({
      ...problem,
      cells: 200,
      domain: inward > 0 ? [-1, 1] : [0, 2],
      initial: inward > 0 ? [{ until: 0, ...outside }, inside] : [{ until: 1, ...inside }, outside],
    });
    const exact = whole.reference.fields.rho[inward > 0 ? 100 : 99];
    for (const { fields } of ends)
      expect(fields.rho.at(inward > 0 ? 0 : -1) / exact).toBeCloseTo(1, 1);
  },
);
