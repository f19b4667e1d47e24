import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  EXPANSION_TUBE,
  FORCE,
  MOVING_DISCONTINUITY,
  MUSCL,
  SEPARATION,
  SHOCK_TUBE,
} from '../../../../src/catalogue/presets/co2.ts';
import { Cells } from '../../../../src/numerics/engine/cells.ts';
import { Co2Law } from '../../../../src/numerics/models/co2/equations/law.ts';
import { saturate } from '../../../../src/numerics/thermo/co2/phase-lines.ts';
import { solve } from '../../../../src/scenario/solving/solve.ts';
import { finish } from '../../../../src/scenario/solving/start.ts';
import { between, expectConserved, expectNear, start } from './support.ts';

const METHODS = [4, 5].flatMap((equations) =>
  [FORCE, MUSCL].map((run) => ({ ...run, model: { equations } })),
);
const WALLS = SEPARATION.boundary;
const TUBE = { ...SHOCK_TUBE, cells: 40, runs: METHODS };
const STILL = { p: 3e6, alphaG: 0.5, vG: 0, vL: 0 };

describe('from the evolved variables', () => {
  function derive(equations, state) {
    const law = new Co2Law({ equations, gravity: 0, delta: 2 });
    const cells = new Cells(1, law.size, law.extra);
    cells.state.set(state);
    expect(law.derive(cells, 0, 1)).toBe(-1);
    law.relax(cells);
    const read = (key) => law.variables[key](cells, 0);
    return {
      state: cells.state,
      alpha: read('alphaG'),
      T: read('T'),
      vG: read('vG'),
      vL: read('vL'),
    };
  }

  function evolved(T, alpha, vG, vL) {
    const { gas, liquid } = saturate(T);
    const [mG, mL] = [alpha * gas.density, (1 - alpha) * liquid.density];
    return [
      mG,
      mL,
      mG * vG,
      mL * vL,
      mG * (gas.energy + vG ** 2 / 2) + mL * (liquid.energy + vL ** 2 / 2),
    ];
  }

  test.each([4, 5])('%d equations recover the primitive ones', (equations) => {
    const speed = between(-40, 40);
    const property = fc.property(
      between(217, 303),
      between(0.02, 0.98),
      speed,
      speed,
      (T, alpha, vG, vL) => {
        const [mG, mL, ...rest] = evolved(T, alpha, vG, vL);
        const found = derive(equations, equations === 4 ? [mG + mL, ...rest] : [mG, mL, ...rest]);
        expectNear(found.T, T, 1e-9);
        expect(found.alpha).toBeCloseTo(alpha, 7);
        expect(found.vG).toBeCloseTo(vG, 4);
        expect(found.vL).toBeCloseTo(vL, 4);
      },
    );
    fc.assert(property, { seed: 2, numRuns: 500 });
  });

  test('phase change in five equations follows eqs. (34) and (35)', () => {
    const [vG, vL] = [60, -5];
    const [mG, mL, gasMomentum, liquidMomentum, energy] = evolved(260, 0.4, vG, vL);
    const found = derive(5, [mG, mL, gasMomentum, liquidMomentum, energy + 1e7]);
    const [newG, newL] = found.state;
    const mean = (gasMomentum + liquidMomentum) / (mG + mL);
    const exchange = ((vL - vG) * Math.sqrt(newL * newG * mL * mG)) / (mG + mL);
    expect(newG).toBeGreaterThan(1.05 * mG);
    expectNear(found.vL, mean + exchange / newL, 1e-12);
    expectNear(found.vG, mean - exchange / newG, 1e-12);
  });

  test('a trace of gas loses slip, and the mixture keeps its momentum', () => {
    const state = evolved(260, 1e-4, 30, 10);
    const found = derive(5, state);
    expectNear(found.vG - found.vL, 2, 1e-3);
    expectNear(found.state[2] + found.state[3], state[2] + state[3], 1e-14);
  });
});

describe('equal states', () => {
  test.each([
    { p: 3e6, alphaG: 0.3, vG: 20, vL: -4 },
    { T: 216.592, alphaG: 1e-9, vG: 5, vL: 5 },
    { p: 517_950, alphaG: 0.5, vG: 0, vL: 0 },
    { T: 304.128, alphaG: 0.5, vG: 1, vL: 1 },
    { p: 7_377_200, alphaG: 0.9, vG: 1, vL: 1 },
    { T: 250, alphaG: 0, vG: 3, vL: 3 },
    { p: 1e6, alphaG: 1, vG: -3, vL: -3 },
  ])('stay as they are: %o', async (state) => {
    const { runs } = await solve({ ...TUBE, cells: 8, initial: [{ until: 50, ...state }, state] });
    for (const { status, fields, reference } of runs) {
      expect(status).toBe('finished');
      for (const [key, value] of Object.entries(state)) {
        expect(new Set(fields[key]).size).toBe(1);
        expect(Math.abs(fields[key][0] - value)).toBeLessThan(1e-6 * Math.max(1, Math.abs(value)));
        expect(reference.fields[key][0]).toBe(value);
      }
    }
  });
});

describe('a run', () => {
  test('keeps the pressure of a moving discontinuity in every cell and step, eq. (75)', async () => {
    for (const simulation of await start({ ...MOVING_DISCONTINUITY, cells: 50, runs: METHODS })) {
      let largest = 0;
      while (!simulation.done) {
        simulation.step();
        for (const p of simulation.stepper.fields().p)
          largest = Math.max(largest, Math.abs(p / 1e6 - 1));
      }
      expect(simulation.failure).toBeUndefined();
      expect(largest).toBeLessThan(1e-11);
    }
  });

  test('is symmetric where its data are', async () => {
    const { runs } = await solve({ ...EXPANSION_TUBE, cells: 40, runs: METHODS });
    for (const { fields } of runs) {
      fields.vG.forEach((v, cell) => expect(v + fields.vG[39 - cell]).toBeCloseTo(0, 6));
      expect(fields.alphaG[20]).toBeGreaterThan(0.1);
    }
  });

  test('falls freely under gravity, and stays as warm as it was', async () => {
    const model = { ...TUBE.model, gravity: 10 };
    const { runs } = await solve({
      ...TUBE,
      model,
      initial: [STILL],
      runs: [METHODS[1], METHODS[3]],
    });
    for (const { fields } of runs) {
      expectNear(fields.vG[7], 1.5, 1e-6);
      expectNear(fields.vL[7], 1.5, 1e-6);
      expectNear(fields.p[7], 3e6, 1e-9);
    }
  });

  test('reaches pure liquid above its saturation pressure, and loses no mass through a wall', async () => {
    const initial = [{ p: 1e6, alphaG: 0.02, vG: 0, vL: 0 }];
    for (const simulation of await start({
      ...SEPARATION,
      initial,
      cells: 30,
      endTime: 0.15,
      runs: METHODS,
    })) {
      expectConserved(simulation);
      const { alphaG, p, T, vG, vL } = simulation.stepper.fields();
      expect(simulation.failure).toBeUndefined();
      expect(simulation.stepper.sums()[0].supplied).toBe(0);
      expect([alphaG[29], vG[29]]).toEqual([0, vL[29]]);
      expect(alphaG[0]).toBeGreaterThan(0.02);
      expect(p[29]).toBeGreaterThan(saturate(T[29]).gas.pressure + 1e4);
    }
  });

  test('sends Joukowsky’s pressure rise into pure liquid that hits a wall', async () => {
    const initial = [{ T: 250, alphaG: 0, vG: 1, vL: 1 }];
    const { runs } = await solve({
      ...TUBE,
      initial,
      endTime: 0.08,
      boundary: { right: WALLS.right },
    });
    const { density, soundSpeed, pressure } = saturate(250).liquid;
    for (const { fields } of runs) expectNear(fields.p[39] - pressure, density * soundSpeed, 0.01);
  });

  test.each([
    [STILL, { p: 2.9e6 }],
    [STILL, { T: 266 }],
    [{ ...STILL, alphaG: 0 }, { p: 7e6 }],
  ])('from %o takes on the boundary value %o', async (state, values) => {
    const boundary = { left: { type: 'given', values } };
    const { runs } = await solve({ ...TUBE, endTime: 0.5, initial: [state], boundary });
    const [[key, value]] = Object.entries(values);
    for (const { fields } of runs) {
      expectNear(fields[key][0], value, 0.005);
      // Compressed liquid does not jump to the saturation temperature of its new pressure.
      expect(Math.abs(fields.T[0] - 267.6)).toBeLessThan(4);
    }
  });

  test('goes on from a checkpoint bit for bit', async () => {
    for (const simulation of await start(TUBE)) {
      for (let step = 0; step < 5; step++) simulation.step();
      const checkpoint = simulation.save();
      const fields = finish(simulation).stepper.fields();
      simulation.restore(checkpoint);
      expect(finish(simulation).stepper.fields()).toEqual(fields);
    }
  });

  test('of any two states conserves its sums, and ends with finite values', async () => {
    const state = fc.record({
      T: between(216.592, 304.128),
      alphaG: fc.oneof(between(0, 1), fc.constantFrom(0, 1, 1e-9)),
      vG: between(-60, 60),
      vL: between(-20, 20),
    });
    const ends = fc.constantFrom('open', 'wall', 'periodic');
    const property = fc.asyncProperty(
      state,
      state,
      ends,
      between(-30, 30),
      async (left, right, type, gravity) => {
        const initial = [{ until: 43, ...left }, right];
        const boundary = { left: { type }, right: { type } };
        const model = { ...TUBE.model, gravity };
        for (const simulation of await start({ ...TUBE, cells: 16, model, initial, boundary })) {
          expectConserved(simulation);
          for (const field of Object.values(simulation.stepper.fields()))
            expect(field.every(Number.isFinite)).toBe(true);
        }
      },
    );
    await fc.assert(property, { seed: 11, numRuns: 25 });
  });
});

describe('a state out of range', () => {
  test('ends the run with its reason, place and time', async () => {
    const initial = EXPANSION_TUBE.initial.map((piece) => ({
      ...piece,
      vG: 25 * piece.vG,
      vL: 25 * piece.vL,
    }));
    const { runs } = await solve({ ...EXPANSION_TUBE, cells: 40, initial, runs: METHODS });
    for (const { failure, fields, time } of runs) {
      expect(failure.reason).toMatch(/below the triple point/);
      expect(Math.abs(failure.x - 0.5)).toBeLessThan(0.1);
      expect(failure.time).toBeGreaterThan(time);
      expect(Math.min(...fields.T)).toBeGreaterThan(216.59);
    }
  });

  test('names the leap of the sound speed when bubbles collapse, and the safeguard gets past it', async () => {
    const bubbly = (v) => ({ T: 246, alphaG: 1e-7, vG: v, vL: v });
    const initial = [{ until: 50, ...bubbly(8) }, bubbly(0)];
    const runs = [FORCE, { ...FORCE, safeguard: true }];
    const [plain, guarded] = (await solve({ ...TUBE, endTime: 0.06, initial, runs })).runs;
    expect(plain.failure.reason).toMatch(/leapt past the CFL limit/);
    expect(guarded.status).toBe('finished');
  });

  test('names a slip that runs away where gas is driven into liquid', async () => {
    const initial = [
      { until: 50, T: 249, alphaG: 0, vG: 0, vL: 0 },
      { T: 274, alphaG: 1, vG: 0, vL: 0 },
    ];
    const [{ failure }] = (await solve({ ...TUBE, initial, runs: [METHODS[3]] })).runs;
    expect(failure.reason).toMatch(/slip .* has run away/);
  });

  test.each([
    ['p', { p: 1e5 }],
    ['p', { p: 8e6 }],
    ['T', { p: undefined, T: 320 }],
    ['T', { T: 270 }],
    ['alphaG', { alphaG: 'x/50' }],
  ])('is refused at the start, naming %s: %o', async (key, change) => {
    const initial = [JSON.parse(JSON.stringify({ ...STILL, ...change }))];
    await expect(solve({ ...TUBE, initial })).rejects.toThrow(
      new RegExp(`initial\\[0\\].*\\b${key}\\b`),
    );
  });
});
