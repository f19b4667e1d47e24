import { describe, expect, test } from 'vitest';
import { mixture } from '../../../../src/numerics/models/mixture/description.ts';
import { solveScenario } from '../../../../src/scenario/solving/solve.ts';
import { AIR, largestGap, THREE, tube } from './support.ts';

const ends = (type) => ({ left: { type }, right: { type } });

const THREE_POINT = ['classical', 'force', 'musta'];
const OPTIONS = { 'roe-lxf': { beta: 0.2 }, cd: { width: 1 }, custom: { a: 'step(c - z)' } };

/** Every scheme of the model, with every treatment of the source that it takes. */
const RUNS = mixture.schemes.flatMap((type) => {
  const isCentred = type === 'force' || type === 'musta';
  return ['unsplit', 'strang', ...(isCentred ? [] : ['central', 'upwind'])].map((source) => ({
    scheme: { type, ...OPTIONS[type] },
    courant: THREE_POINT.includes(type) ? 0.9 : 4,
    source,
  }));
});

const STRANG = { scheme: { type: 'roe' }, courant: 4, source: 'strang' };

async function uniform(sources, run, components: unknown[] = [AIR], state = {}) {
  const { runs } = await solveScenario({
    version: 1,
    model: { type: 'mixture', components, ...sources },
    domain: [0, 1],
    cells: 8,
    endTime: 2,
    initial: [{ p: 2, T: 1, u: 1, ...state }],
    boundary: ends('periodic'),
    runs: [run],
  });
  return runs[0];
}

/** An isothermal ideal gas with R·T = g = 1 rests at p = e^(−x). */
async function column(run, grids) {
  const { runs } = await solveScenario({
    version: 1,
    model: { type: 'mixture', components: [AIR], momentumSource: '-rho', energySource: '-rho*u' },
    domain: [0, 1],
    cells: 40,
    endTime: 1,
    initial: [{ p: 'exp(-x)', T: 1, u: 0 }],
    boundary: ends('wall'),
    runs: grids.map((cells) => ({ ...run, cells })),
  });
  expect(runs.flatMap(({ warnings, failure }) => failure ?? warnings)).toEqual([]);
  return runs.map(({ x, fields }) =>
    Math.max(
      largestGap(fields.u, 0),
      largestGap(
        fields.p,
        x.map((at) => Math.exp(-at)),
      ),
    ),
  );
}

describe.each(RUNS)('$scheme.type with the $source source', (run) => {
  test('friction slows a uniform flow as u₀/(1 + k·u₀·t), and heats it', async () => {
    const { fields, warnings } = await uniform({ momentumSource: '-0.1*rho*u*abs(u)' }, run);
    expect(warnings).toEqual([]);
    // Euler's steps of Δt ≤ 0.23 leave at most ½Δt·t·|u″| = 0.0046.
    expect(largestGap(fields.u, 1 / 1.2)).toBeLessThan(run.source === 'strang' ? 1e-8 : 0.0046);
    expect(largestGap(fields.rho, 2)).toBeLessThan(1e-13);
    // c_v·T + u²/2 is kept, with c_v = 2.5.
    expect(2.5 * fields.T[3] + fields.u[3] ** 2 / 2).toBeCloseTo(3, 12);
  });

  test('a column under gravity stays at rest, but for what gravity does in a step', async () => {
    const [coarse, fine] = await column(run, [16, 64]);
    expect(fine).toBeLessThan(coarse);
    expect(fine).toBeLessThan((1.5 * run.courant) / 64);
  });
});

test('Roe’s central source balances the column to second order, at C = 4', async () => {
  const [coarse, fine] = await column({ ...STRANG, source: 'central' }, [40, 160]);
  expect(coarse).toBeLessThan(1e-4);
  expect(coarse / fine).toBeCloseTo(16, 0);
});

test('a liquid column rests under p₀ + ρ·g·depth', async () => {
  const rho = (1e5 + 833.02e6) / (4155 * (1 - 1 / 2.85) * 300);
  const { runs } = await solveScenario({
    version: 1,
    model: {
      type: 'mixture',
      components: ['water'],
      momentumSource: '-9.81*rho',
      energySource: '-9.81*rho*u',
    },
    domain: [0, 10],
    cells: 20,
    endTime: 0.1,
    initial: [{ p: `1e5 + ${9.81 * rho}*(10 - x)`, T: 300, u: 0 }],
    boundary: ends('wall'),
    runs: [{ ...STRANG, source: 'central' }],
  });
  const [{ x, fields, warnings }] = runs;
  expect(warnings).toEqual([]);
  // Water's own compression, which this p leaves out, is worth ρ·g·h · ρ·g·h/2p∞ = 6 Pa.
  expect(
    largestGap(
      fields.p,
      x.map((at) => 1e5 + 9.81 * rho * (10 - at)),
    ),
  ).toBeLessThan(12);
});

test.each([
  // ρ·c_v = 5, and p = 2T.
  ['-5*(T - 0.5)', 0.5 + 0.5 * Math.exp(-2)],
  ['-5e4*(T - 0.5)', 0.5],
  ['-p', Math.exp(-0.8)],
  ['rho*t', 1.8],
])('the heat %s brings T to %d', async (energySource, T) => {
  const { fields, warnings } = await uniform({ energySource }, STRANG);
  expect(warnings).toEqual([]);
  expect(largestGap(fields.T, T)).toBeLessThan(1e-7);
});

test('a source in x acts at its place', async () => {
  const { runs } = await solveScenario({
    ...tube([AIR], { p: 2, T: 1, u: 0 }, { p: 2, T: 1, u: 0 }, { endTime: 1e-3, runs: [STRANG] }),
    model: { type: 'mixture', components: [AIR], energySource: 'x' },
  });
  const [{ x, fields }] = runs;
  expect(
    largestGap(
      fields.T,
      x.map((at) => 1 + (1e-3 * at) / 5),
    ),
  ).toBeLessThan(1e-6);
});

test('an explicit step that friction outruns is warned of, and strang follows it', async () => {
  const friction = { momentumSource: '-7*rho*u' };
  const explicit = await uniform(friction, { ...STRANG, source: 'unsplit' });
  expect(explicit.warnings.map(({ kind }) => kind)).toEqual(['stiff-source']);
  const split = await uniform(friction, STRANG);
  expect(split.warnings).toEqual([]);
  expect(split.fields.u[0] / Math.exp(-14)).toBeCloseTo(1, 5);
});

test('a source that takes all the heat stops the run with a reason', async () => {
  const { status, failure } = await uniform({ energySource: -10 }, STRANG);
  expect(status).toBe('failed');
  expect(failure.reason).toMatch(/source/);
});

test('there is no exact solution under a source, unless that is 0', async () => {
  const state = { p: 1.5e6, T: 310, u: 0, alpha1: 0.9, alpha2: 0.04 };
  const scenario = tube(THREE, state, { ...state, p: 0.9e6 });
  const solved = async (sources) =>
    (await solveScenario({ ...scenario, model: { ...scenario.model, ...sources } })).runs[0];
  const examples = mixture.parameters.flatMap(({ key, examples = [] }) =>
    examples.map(({ value }) => ({ [key]: value })),
  );
  expect(examples).toHaveLength(6);
  for (const sources of examples) {
    const { status, warnings, reference, error } = await solved(sources);
    expect({ status, warnings, reference, error }).toEqual({ status: 'finished', warnings: [] });
  }
  const [none, zero] = [await solved({}), await solved({ momentumSource: 0, energySource: '0' })];
  expect(zero.fields).toEqual(none.fields);
  expect(zero.error.p).toBe(none.error.p);
});
