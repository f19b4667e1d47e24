import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BUILT_IN } from '../../../../src/numerics/models/mixture/components.ts';
import { davisSpeeds } from '../../../../src/numerics/riemann/speed-estimates.ts';
import { between, cellsOf, fluxOf, lawFor, SEEDED, states, THREE, wavesOf } from './support.ts';

const law = lawFor(THREE);
const gases = THREE.map((key) => BUILT_IN[key]);

function read(cells, key, slot = 0) {
  return law.variables[key](cells, slot);
}

/** Σmᵢsᵢ/ρ, from the Helmholtz energy of Morin et al., eq. (2.12). */
function entropy(cells, slot) {
  const [p, T, rho] = ['p', 'T', 'rho'].map((key) => read(cells, key, slot));
  return gases.reduce((sum, { gamma, pInf, cp }, i) => {
    const density = (gamma * (p + pInf)) / ((gamma - 1) * cp * T);
    const s = (cp / gamma) * (Math.log(T) - (gamma - 1) * Math.log(density));
    return sum + (cells.stateOf(slot)[i] * s) / rho;
  }, 0);
}

/** The waves add up to ΔU, and with their speeds to ΔF, to a share of each variable's size. */
function expectConsistent(solver, cells, tolerance) {
  const waves = wavesOf(solver, cells);
  const [left, right] = [0, 1].map((slot) => fluxOf(law, cells, slot));
  const speed = Math.max(...waves.map((wave) => Math.abs(wave.speed)));
  const density = read(cells, 'rho', 0) + read(cells, 'rho', 1);
  const energy = cells.stateOf(0)[4] + cells.stateOf(1)[4];
  [density, density, density, density * speed, energy].forEach((size, k) => {
    const jump = waves.reduce((sum, wave) => sum + wave.jump[k], 0);
    const carried = waves.reduce((sum, wave) => sum + wave.speed * wave.jump[k], 0);
    expect(Math.abs(jump - cells.jump(1, k))).toBeLessThan(tolerance * size);
    expect(Math.abs(carried - (right[k] - left[k]))).toBeLessThan(tolerance * size * speed);
  });
}

/** The general averaging is meant for moderate jumps. */
const nearPairs = fc
  .tuple(states, between(0.9, 1), between(0.999, 1), between(0.999, 1), between(-5, 5))
  .map(([left, p, T, alpha, u]) => [
    left,
    { ...left, p: left.p * p, T: left.T * T, alpha1: left.alpha1 * alpha, u: left.u + u },
  ])
  .filter(([{ alpha2 }]) => alpha2 < 0.8);

describe('the thermodynamics', () => {
  test('each component obeys its own pressure and temperature law', () => {
    fc.assert(
      fc.property(states, (values) => {
        const { p, T, u, alpha1, alpha2 } = values;
        const cells = cellsOf(law, values);
        const state = cells.stateOf(0);
        let energy = 0;
        [alpha1, alpha2, 1 - alpha1 - alpha2].forEach((alpha, i) => {
          const { gamma, pInf, cp } = gases[i];
          // Eqs. (2.13) and (2.14), times the volume fraction.
          const held = (alpha * (p + gamma * pInf)) / (gamma - 1);
          expect(((state[i] * cp * T) / gamma + alpha * pInf - held) / state[4]).toBeCloseTo(0, 12);
          energy += held + (state[i] * u * u) / 2;
          expect(read(cells, `alpha${i + 1}`)).toBeCloseTo(alpha, 10);
        });
        expect(state[4] / energy).toBeCloseTo(1, 12);
        expect(read(cells, 'p')).toBeCloseTo(p, 4);
        expect(read(cells, 'T')).toBeCloseTo(T, 9);
      }),
      SEEDED,
    );
  });

  test('the pressure is found for any gases, down to traces of them', () => {
    const power = (least, greatest) => between(least, greatest).map((exponent) => 10 ** exponent);
    const gas = fc.record({
      name: fc.constant('gas'),
      gamma: power(-2, 0.7).map((excess) => 1 + excess),
      pInf: fc.oneof(fc.constant(0), power(4, 10)),
      cp: power(2, 4),
    });
    const trace = power(-12, -0.31);
    fc.assert(
      fc.property(fc.tuple(gas, gas, gas), power(3, 9), trace, trace, (own, p, alpha1, alpha2) => {
        const ownLaw = lawFor(own);
        const cells = cellsOf(ownLaw, { p, T: 300, u: 0, alpha1, alpha2 });
        expect(Math.abs(ownLaw.variables.p(cells, 0) - p)).toBeLessThan(1e-13 * cells.state[4]);
      }),
      { ...SEEDED, numRuns: 2000 },
    );
  });

  test('a pure component has the sound speed √((γ − 1)c_pT)', () => {
    const cells = cellsOf(law, { p: 1e7, T: 310, u: 0, alpha1: 1, alpha2: 0 });
    expect(read(cells, 'c')).toBeCloseTo(Math.sqrt(0.03 * 3877 * 310), 9);
  });

  test('a boundary pressure keeps mass fractions and entropy, along which dp/dρ is c²', () => {
    fc.assert(
      fc.property(states, (edge) => {
        const at = (p) => law.complete(edge, { p });
        const cells = cellsOf(law, edge, at(edge.p / 10), at(edge.p - 100), at(edge.p + 100));
        const rho = [0, 1, 2, 3].map((slot) => read(cells, 'rho', slot));
        expect(entropy(cells, 1)).toBeCloseTo(entropy(cells, 0), 7);
        for (const i of [0, 1, 2]) {
          expect(cells.stateOf(1)[i] / rho[1]).toBeCloseTo(cells.stateOf(0)[i] / rho[0], 12);
        }
        expect(read(cells, 'u', 1)).toBeCloseTo(edge.u, 10);
        expect(200 / (rho[3] - rho[2]) / read(cells, 'c') ** 2).toBeCloseTo(1, 6);
      }),
      SEEDED,
    );
  });

  test('volume fractions that a boundary leaves free share what remains', () => {
    const edge = { p: 1e7, T: 300, u: 1, alpha1: 0.2, alpha2: 0.6 };
    expect(law.complete(edge, { alpha1: 0.6 }).alpha2).toBeCloseTo(0.3, 12);
  });
});

describe('the Riemann solvers', () => {
  test.each([
    ['Roe', law.roe, 1e-13],
    ['HLLC', law.hllc(davisSpeeds), 1e-12],
    ['HLLC with pressure-based speeds', law.hllc(law.pressureSpeeds), 1e-12],
    ['Godunov', law.godunov, 1e-11],
  ])('%s carries ΔU and ΔF', (_, solver, tolerance) => {
    fc.assert(
      fc.property(states, states, (left, right) =>
        expectConsistent(solver, cellsOf(law, left, right), tolerance),
      ),
      SEEDED,
    );
  });

  test.each([
    ['closed-form', fc.tuple(states, states), 1e-11],
    ['general', nearPairs, 1e-9],
  ])('the %s matrix has the Roe property, Â·ΔU = ΔF', (averaging, pairs, tolerance) => {
    const { split } = lawFor(THREE, averaging);
    const byMatrix = (cells, face, _, waves) => {
      const jump = cells.stateOf(1).map((value, k) => value - cells.stateOf(0)[k]);
      split(cells, face, jump, waves);
    };
    fc.assert(
      fc.property(pairs, (pair) => expectConsistent(byMatrix, cellsOf(law, ...pair), tolerance)),
      SEEDED,
    );
  });

  test.each(['closed-form', 'general'])('the %s matrix tends to the Jacobian', (averaging) => {
    const { roe } = lawFor(THREE, averaging);
    const state = { p: 3e6, T: 300, u: 7, alpha1: 0.5, alpha2: 0.3 };
    for (const change of [0, 1e-15, 1e-12, 1e-9, 1e-7, 1e-6]) {
      const cells = cellsOf(law, state, { ...state, alpha1: 0.5 + change, T: 300 * (1 + change) });
      expect(wavesOf(roe, cells)[2].speed).toBeCloseTo(7 + read(cells, 'c'), 2);
    }
  });

  test('Roe and HLLC see a change of composition and temperature as a contact alone', () => {
    fc.assert(
      fc.property(states, states, (left, other) => {
        const cells = cellsOf(law, left, { ...other, p: left.p, u: left.u });
        for (const solver of [law.roe, law.hllc(davisSpeeds)]) {
          const [first, , last] = wavesOf(solver, cells);
          for (const i of [0, 1, 2]) {
            expect(Math.abs(first.jump[i]) + Math.abs(last.jump[i])).toBeLessThan(1e-9);
          }
        }
      }),
      SEEDED,
    );
  });
});

test('components of one name have a conserved sum each', () => {
  const names = lawFor(['co2', 'water', 'co2']).sums.map(({ name }) => name);
  expect(names.slice(0, 3)).toEqual(['mass of CO₂ (1)', 'mass of water', 'mass of CO₂ (3)']);
});
