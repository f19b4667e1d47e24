import fc from 'fast-check';
import { Cells } from '../../../../src/numerics/engine/cells.ts';
import { Waves } from '../../../../src/numerics/engine/waves.ts';
import { createMixture } from '../../../../src/numerics/models/mixture/model.ts';

export const THREE = ['co2', 'water', 'methane'];

/** With c_p = 3.5, R is 1, so that ρ = p/T. */
export const AIR = { name: 'air', gamma: 1.4, pInf: 0, cp: 3.5 };

export const SEEDED = { seed: 5, numRuns: 200 };

export function lawFor(components, averaging = 'closed-form') {
  return createMixture({ components, averaging }).law;
}

export function between(min, max) {
  return fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);
}

/** States of three components, pure ones among them. */
export const states = fc
  .record({
    p: between(5, 8).map((power) => 10 ** power),
    T: between(220, 600),
    u: between(-100, 100),
    alpha1: between(0, 1),
    share: between(0, 1),
  })
  .map(({ share, ...state }) => ({ ...state, alpha2: share * (1 - state.alpha1) }));

export function cellsOf(law, ...values) {
  const cells = new Cells(values.length, law.size, law.extra);
  values.forEach((state, slot) => law.conserve(state, cells.stateOf(slot)));
  if (law.derive(cells, 0, values.length) >= 0) throw new Error('The state was refused.');
  return cells;
}

export function fluxOf(law, cells, slot) {
  const flux = new Float64Array(law.size);
  law.flux(cells, slot, flux);
  return flux;
}

export function wavesOf(solver, cells, ratio = 0.01) {
  const waves = new Waves(cells.size);
  waves.ratio = ratio;
  waves.skipsFlat = false;
  solver(cells, 1, 2, waves);
  return Array.from({ length: waves.count }, (_, wave) => ({
    speed: waves.speeds[wave],
    jump: waves.jumps.slice(wave * cells.size, (wave + 1) * cells.size),
  }));
}

export function tube(components, left, right, more = {}) {
  return {
    version: 1,
    model: { type: 'mixture', components },
    domain: [0, 100],
    cells: 50,
    endTime: 0.05,
    initial: [{ until: 50, ...left }, right],
    runs: [{ scheme: { type: 'hllc' }, courant: 0.9 }],
    ...more,
  };
}

export function largestGap(values, expected) {
  return Math.max(...values.map((value, j) => Math.abs(value - (expected[j] ?? expected))));
}

/** Water at this pressure beside air at 1 bar, each with a trace of the other. */
export function waterAndAir(p, run, trace = 0) {
  return {
    version: 1,
    model: {
      type: 'mixture',
      components: ['water', { name: 'air', gamma: 1.4, pInf: 0, cp: 1005 }],
    },
    domain: [0, 1],
    cells: 100,
    endTime: 2e-4,
    initial: [
      { until: 0.7, p, T: 300, u: 0, alpha1: 1 - trace },
      { p: 1e5, T: 300, u: 0, alpha1: trace },
    ],
    runs: [run],
  };
}
