import { describe, expect, it } from 'vitest';
import {
  endingOf,
  entropyVerdict,
  judgeEntropy,
} from '../../../src/numerics/analysis/entropy/verdict.ts';
import { Simulation } from '../../../src/numerics/driver/simulation.ts';
import { compileScenario, refined } from '../../../src/scenario/solving/compile.ts';
import { both, scenarioOf } from '../oracle/known.ts';

const burgers = { type: 'burgers' };
const steps = (...pieces) => pieces.map(([u, until]) => ({ u, until }));
const tube = (left, right, endTime = 0.25) => ({
  model: { type: 'euler' },
  initial: [left, right].map(([rho, u, p], side) => ({ rho, u, p, until: [0.5][side] })),
  cells: 200,
  endTime,
});
const jump = (flux, left, right, at, endTime) => ({
  model: { type: 'scalar', flux },
  initial: steps([left, at], [right]),
  cells: 200,
  endTime,
});

const PROBLEMS = {
  pulse: { model: burgers, initial: steps([0, 0.3], [1, 0.7], [0]), cells: 800, endTime: 0.2 },
  transonic: {
    model: burgers,
    initial: steps([0, 0.25], [-1, 0.5], [1, 0.75], [0]),
    cells: 800,
    endTime: 0.2,
  },
  shock: { model: burgers, initial: steps([1, 0.3], [0]), endTime: 0.2 },
  sod: tube([1, 0, 1], [0.125, 0, 0.1]),
  contact: tube([1, 0, 1], [0.1, 0, 1], 0.1),
  'moving contact': tube([0.1, 1, 1], [1, 1, 1], 0.05),
  advection: { model: { type: 'advection' }, initial: steps([0, 0.3], [1]), endTime: 0.2 },
  traffic: jump('u*(1 - u)', 1, 0, 0.5, 0.3),
  'Buckley–Leverett': jump('u^2/(u^2 + 0.5*(1 - u)^2)', 1, 0, 0.1, 0.2),
  cubic: jump('u^3', -1, 1, 0.1, 0.1),
  'dam break': {
    model: { type: 'shallow-water' },
    initial: [
      { h: 1, u: 0, until: 0.5 },
      { h: 0.05, u: 0 },
    ],
    endTime: 0.1,
  },
};

const RUNS = {
  roe: { scheme: { type: 'roe' } },
  jitter: { scheme: { type: 'roe' }, jitter: true },
  harten: { scheme: { type: 'roe', harten: 0.5 } },
  'roe*': { scheme: { type: 'roe', harten: 0.5 }, jitter: true },
  fans: { scheme: { type: 'roe', fans: true } },
  'β = 0.2': { scheme: { type: 'roe-lxf', beta: 0.2 } },
  'second order': { scheme: { type: 'cd', width: 'ceil(C)', order: 2 } },
};

async function subjectOf(problem, name, courant) {
  const runs = [{ ...(RUNS[name] ?? { scheme: { type: name } }), courant }];
  const [run] = (await compileScenario(scenarioOf({ ...problem, runs }))).runs;
  const simulation = await Simulation.start(run.plan);
  while (!simulation.done) simulation.step();
  return [run, endingOf(simulation), (factor) => refined(run, factor).plan] as const;
}

const judge = async (problem, name, courant) =>
  entropyVerdict(...(await subjectOf(problem, name, courant)));

describe('the entropy verdict', () => {
  it.each([
    ['pulse', 'roe', [5, 4.5, 1.3], 'violation'],
    ['pulse', 'roe', [0.9], 'none'],
    ['pulse', 'jitter', [5], 'none'],
    ['pulse', 'godunov', [5], 'none'],
    ['pulse', 'β = 0.2', [5], 'none'],
    ['pulse', 'lxf', [5, 16, 128], 'none'],
    ['transonic', 'roe', [5, 0.9], 'violation'],
    ['transonic', 'jitter', [5], 'violation'],
    ['transonic', 'harten', [5], 'violation'],
    ['transonic', 'roe*', [5], 'none'],
    ['sod', 'roe', [2, 3], 'violation'],
    ['sod', 'roe', [6], 'unknown'],
    ['sod', 'hllc', [3, 8], 'none'],
    ['sod', 'lxf', [8], 'none'],
    ['shock', 'roe', [5], 'none'],
    ['shock', 'second order', [5], 'none'],
    ['contact', 'hllc', [3], 'none'],
    ['moving contact', 'roe', [3], 'none'],
    ['advection', 'roe', [3], 'none'],
    ['traffic', 'roe', [5], 'violation'],
    ['traffic', 'roe*', [5], 'none'],
    ['Buckley–Leverett', 'roe', [5], 'violation'],
    ['Buckley–Leverett', 'lxf', [5], 'none'],
    ['cubic', 'roe', [5], 'violation'],
    ['cubic', 'godunov', [8], 'none'],
    ['dam break', 'roe', [8], 'violation'],
    ['dam break', 'godunov', [8], 'none'],
    ['transonic', 'fans', [5], 'none'],
    ['dam break', 'fans', [8], 'none'],
    ['traffic', 'fans', [5], 'none'],
    ['Buckley–Leverett', 'fans', [5], 'none'],
    ['cubic', 'fans', [5], 'none'],
  ])('%s under %s at C = %j: %s', async (problem, run, courants, finding) => {
    for (const courant of courants) {
      expect((await judge(PROBLEMS[problem], run, courant)).finding, `C = ${courant}`).toBe(
        finding,
      );
    }
  });

  it.each([
    [100, 1],
    [333, -1],
    [3000, 1e-4],
    [240, -300],
  ])('is the same on %i cells at the amplitude %d', async (cells, height) => {
    const initial = steps([0, 0.3], [height, 0.7], [0]);
    const pulse = { model: burgers, initial, cells, endTime: 0.2 / Math.abs(height) };
    expect((await judge(pulse, 'roe', 5)).finding).toBe('violation');
    expect((await judge(pulse, 'lxf', 5)).finding).toBe('none');
    expect((await judge(pulse, 'jitter', 5)).finding).toBe('none');
  });

  it('places each jump where a whole Courant number carries it, and says so', async () => {
    const { shocks, reason } = await judge(PROBLEMS.pulse, 'roe', 5);
    expect(shocks).toHaveLength(4);
    shocks.forEach(({ x, courant }, index) => {
      expect(courant).toBeCloseTo(index + 1, 1);
      expect(x).toBeCloseTo(0.3 + (0.2 * (index + 1)) / 5, 2);
    });
    expect(reason).toMatch(/Characteristics leave .* c = \d, a zero of D\(c\)/);
  });

  it('finds the mirror image in the other family', async () => {
    const { shocks } = await judge(tube([0.125, 0, 0.1], [1, 0, 1]), 'roe', 3);
    expect(shocks).toMatchObject([{ family: 2, courant: expect.closeTo(1, 1) }]);
    // A cell a step is a third of the fastest speed, u + a = 2.19 behind the shock.
    expect(shocks[0].x).toBeCloseTo(0.5 + (0.25 * 2.19) / 3, 1);
  });

  it.each(['periodic', 'wall'])('finds a jump that stands on a %s boundary', async (type) => {
    const problem = { ...PROBLEMS.shock, initial: steps([1, 0.5], [-1]), boundary: both(type) };
    const { shocks } = await judge(problem, 'roe', 3);
    expect(shocks.length).toBeGreaterThan(0);
    for (const { x } of shocks) expect([0, 1]).toContain(x);
  });

  it.each([
    [/fails/, tube([1, -2, 0.4], [1, 2, 0.4]), 3],
    [/too narrow/, { ...PROBLEMS.transonic, initial: steps([1, 0.5], [1.0001]) }, 1],
    [
      /too many steps/,
      { ...PROBLEMS.pulse, boundary: both('periodic'), cells: 200, endTime: 40 },
      0.1,
    ],
  ])('cannot tell, and says why: %s', async (why, problem, courant) => {
    const reason = expect.stringMatching(why);
    expect(await judge(problem, 'roe', courant)).toEqual({
      finding: 'unknown',
      shocks: [],
      jumps: [],
      reason,
    });
  });

  it('does not pass a run that has blown up, though its characteristics are parallel', async () => {
    const problem = { ...PROBLEMS.advection, boundary: both('periodic') };
    expect(await judge(problem, 'classical', 1.5)).toMatchObject({
      finding: 'unknown',
      reason: expect.stringMatching(/blown up/),
    });
  });

  it('pauses many times on the way', async () => {
    const pauses = [];
    for await (const pause of judgeEntropy(...(await subjectOf(PROBLEMS.pulse, 'roe', 5)))) {
      pauses.push(pause);
    }
    expect(pauses.length).toBeGreaterThan(50);
  });
});

describe.each([
  ['left', 1],
  ['right', -1],
])('a fan that ends at a sonic %s boundary raises no alarm', (side, inward) => {
  const traffic = { type: 'scalar', flux: 'u*(1 - u)' };
  it.each([
    [{ type: 'euler' }, 'hllc', { rho: 0.02, u: 0, p: 0.02 }, { rho: 1, u: 0, p: 1 }],
    [{ type: 'shallow-water' }, 'hll', { h: 0.02, u: 0 }, { h: 1, u: 0 }],
    [burgers, 'godunov', { u: inward }, { u: -inward }],
    [traffic, 'godunov', { u: (1 - inward) / 2 }, { u: (1 + inward) / 2 }],
  ])('in %j under %s', async (model, run, inside, values) => {
    const boundary = { [side]: { type: 'given', values } };
    const problem = { model, initial: [inside], boundary, cells: 200, endTime: 0.1 };
    expect(await judge(problem, run, 4)).toMatchObject({ finding: 'none', jumps: [] });
  });
});

describe('a plain expansion jump on the run’s own curve', () => {
  it.each([
    [34, true],
    [0.9, false],
  ])('is told from one that finer grids keep, on Sod at C = %d', async (courant, hasJump) => {
    const { finding, jumps } = await judge(PROBLEMS.sod, 'roe', courant);
    expect([finding, jumps.length > 0]).toEqual(['none', hasJump]);
  });

  it.each(['roe', 'hllc'])(
    'is not seen in the shock or the contact of one %s step',
    async (run) => {
      // The first wave goes left at about the speed of sound, √1.4 m/s, for 0.25 s.
      expect((await judge(PROBLEMS.sod, run, 128)).jumps).toEqual([expect.closeTo(0.21, 1)]);
    },
  );

  it.each([1, -1])('is marked, in a dam break that flows along %d', async (way) => {
    const [left, right] = way > 0 ? [3, 0.1] : [0.1, 3];
    const initial = [
      { h: left, u: 0, until: 0 },
      { h: right, u: 0 },
    ];
    const dam = { ...PROBLEMS['dam break'], domain: [-5, 5], cells: 400, endTime: 0.7, initial };
    for (const courant of [4, 5, 6]) {
      const subject = await subjectOf(dam, 'roe', courant);
      const { h } = subject[1].fields;
      const { shocks, jumps, reason } = await entropyVerdict(...subject);
      const marks = [...jumps, ...shocks.map(({ x }) => x)];
      // The exact depth is 0.85 m behind the bore, so all that is deeper than 1 m is the fan.
      const cliffs = Array.from(h.keys())
        .filter((j) => Math.min(h[j], h[j - 1]) > 1 && Math.abs(h[j] - h[j - 1]) > 0.3)
        .map((j) => -5 + j / 40);
      expect(cliffs.length).toBeGreaterThan(0);
      for (const x of cliffs) expect(marks).toContainEqual(expect.closeTo(x, 1));
      expect(reason).toMatch(/haracteristics leave the jump at x/);
    }
  });
});
