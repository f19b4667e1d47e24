import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  REGION_1,
  REGION_2_IDEAL,
  REGION_2_RESIDUAL,
  REGION_4,
} from '../../../src/numerics/thermo/if97/coefficients.ts';
import { OutOfRange } from '../../../src/numerics/thermo/if97/fluid.ts';
import { Steam, Water } from '../../../src/numerics/thermo/if97/regions.ts';
import {
  saturationSlope,
  saturationTemperature,
} from '../../../src/numerics/thermo/if97/saturation.ts';
import {
  Derivatives,
  sumRegion1,
  sumRegion2Ideal,
  sumRegion2Residual,
} from '../../../src/numerics/thermo/if97/sums.ts';
import { expectNear } from '../models/two-pressure/support.ts';

const water = new Water();
const steam = new Steam();
const SEEDED = { seed: 97, numRuns: 500 };
const share = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);

test.each([
  // IAPWS R7-97, Tables 5 and 15.
  [water, 3000000, 300, 'v', 0.00100215168, 1e-8],
  [water, 3000000, 300, 'u', 112324.818, 1e-8],
  [water, 80000000, 300, 'cp', 4010.08987, 1e-8],
  [water, 80000000, 300, 'v', 0.000971180894, 1e-8],
  [water, 3000000, 500, 'u', 971934.985, 1e-8],
  [water, 3000000, 500, 'soundSpeed', 1240.71337, 1e-8],
  [steam, 3500, 300, 'v', 39.4913866, 1e-8],
  [steam, 3500, 300, 'soundSpeed', 427.920172, 1e-8],
  [steam, 3500, 700, 'u', 3012628.19, 1e-8],
  [steam, 30000000, 700, 'v', 0.00542946619, 1e-8],
  [steam, 30000000, 700, 'cp', 10350.5092, 1e-8],
  // Slightly metastable states, from the Python package iapws 1.5.2.
  [water, 100000, 373.0, 'rho', 958.461521, 1e-8],
  [water, 100000, 373.0, 'rhoP', 4.18815712e-7, 1e-5],
  [water, 100000, 373.0, 'rhoU', -0.000170536243, 1e-5],
  [steam, 100000, 372.5, 'rho', 0.590749747, 1e-8],
  [steam, 100000, 372.5, 'rhoP', 5.88430172e-6, 1e-5],
  [steam, 100000, 372.5, 'rhoU', -1.0825661e-6, 1e-5],
])('check value %#', (fluid, p, T, key, value, tolerance) => {
  fluid.setTemperature(p, T);
  expectNear(key === 'v' ? 1 / fluid.rho : fluid[key], value, tolerance);
});

test.each([
  ['region 1', REGION_1, sumRegion1, [1, 7.1], [1, 3.9]],
  ['the ideal gas', REGION_2_IDEAL, (_, y, out) => sumRegion2Ideal(y, out), [1, 2], [0.5, 2]],
  ['the residual', REGION_2_RESIDUAL, sumRegion2Residual, [0.001, 100], [0.003, 1.5]],
])('the sums written out for %s are those of its table', (_, terms, sum, xs, ys) => {
  const falling = (power, order) => [1, power, power * (power - 1)][order];
  const orders = { x: [1, 0], y: [0, 1], xx: [2, 0], xy: [1, 1], yy: [0, 2] };
  const found = new Derivatives();
  const check = (a, b) => {
    const [x, y] = [xs[0] + a * (xs[1] - xs[0]), ys[0] + b * (ys[1] - ys[0])];
    sum(x, y, found);
    for (const [key, [i, j]] of Object.entries(orders)) {
      const parts = terms.map(
        ([I, J, n]) => n * falling(I, i) * falling(J, j) * x ** (I - i) * y ** (J - j),
      );
      const miss = parts.reduce((rest, part) => rest - part, found[key]);
      expect(Math.abs(miss)).toBeLessThanOrEqual(1e-13 * Math.hypot(...parts));
    }
  };
  fc.assert(fc.property(share, share, check), SEEDED);
});

/** IF97's other direction along the saturation line, which the model has no use for. */
function saturationPressure(T) {
  const [n1, n2, n3, n4, n5, n6, n7, n8, n9, n10] = REGION_4;
  const theta = T + n9 / (T - n10);
  const a = (theta + n1) * theta + n2;
  const b = (n3 * theta + n4) * theta + n5;
  const c = (n6 * theta + n7) * theta + n8;
  return 1e6 * ((2 * c) / (Math.sqrt(b * b - 4 * a * c) - b)) ** 4;
}

test('the saturation line has the values of Tables 35 and 36', () => {
  expectNear(saturationPressure(500), 2638897.76, 1e-8);
  expectNear(saturationTemperature(1e5), 372.755919, 1e-8);
});

test('the saturation line inverts, and obeys Clausius and Clapeyron', () => {
  for (let T = 274; T < 623; T += 7) {
    const p = saturationPressure(T);
    expectNear(saturationTemperature(p), T, 1e-12);
    water.setTemperature(p, T);
    steam.setTemperature(p, T);
    const latent = steam.enthalpy(p) - water.enthalpy(p);
    expectNear(saturationSlope(p), (T * (1 / steam.rho - 1 / water.rho)) / latent, 5e-4);
  }
});

/** A state anywhere in the region, from two shares of its range. */
const REGIONS = [
  {
    fluid: water,
    state(a, b) {
      const T = 273.15 + 349.99 * a;
      return [saturationPressure(T) * (99.99e6 / saturationPressure(T)) ** b, T];
    },
  },
  {
    fluid: steam,
    state(a, b) {
      const T = 273.15 + 799.99 * a;
      return [(T > 864 ? 99.99e6 : saturationPressure(Math.min(T, 623.15))) * 1e-4 ** b, T];
    },
  },
];

test.each(REGIONS)(
  '$fluid.name finds its temperature again from its energy',
  ({ fluid, state }) => {
    const roundTrip = fc.property(share, share, share, (a, b, c) => {
      const [p, T] = state(a, b);
      fluid.setTemperature(p, T);
      const { rho, u } = fluid;
      fluid.setEnergy(p, u, T + (fluid === water ? -30 : 30) * c);
      expectNear(fluid.T, T, 1e-12);
      expectNear(fluid.rho, rho, 1e-11);
    });
    fc.assert(roundTrip, SEEDED);
  },
);

test('steam on the edge of its region is found from any guess', () => {
  for (let T = 560; T < 863; T += 3.1) {
    // Eq. (5) of IF97 is the boundary of region 3.
    const edge =
      T < 623.15
        ? saturationPressure(T)
        : 1e6 * (348.05185628969 - 1.1671859879975 * T + 1.0192970039326e-3 * T * T);
    for (const p of [edge, 0.9999 * edge, 0.98 * edge]) {
      steam.setTemperature(p, T);
      const { u } = steam;
      for (const guess of [300, T - 20, T - 1, T + 1, T + 30, 1000]) {
        steam.setEnergy(p, u, guess);
        expect(steam.T, `${p} Pa, from ${guess} K`).toBeCloseTo(T, 8);
      }
    }
  }
});

test.each([
  [water, 5e6, 450],
  [steam, 1e6, 500],
])('the derivatives of ρ(p, u) and T(p, u) equal differences, %#', (fluid, p, T) => {
  fluid.setTemperature(p, T);
  const { u, rhoP, rhoU, TP, TU } = fluid;
  const at = (key, dp, du) => {
    fluid.setEnergy(p + dp, u + du, T);
    return fluid[key];
  };
  const difference = (key, dp, du) => (at(key, dp, du) - at(key, -dp, -du)) / (2 * (dp + du));
  expectNear(rhoP, difference('rho', 500, 0), 1e-6);
  expectNear(TP, difference('T', 500, 0), 1e-6);
  expectNear(rhoU, difference('rho', 0, 50), 1e-6);
  expectNear(TU, difference('T', 0, 50), 1e-6);
});

test.each([
  [() => water.setTemperature(-1, 300), /pressure is not positive/],
  [() => water.setTemperature(2e8, 300), /above 100 MPa/],
  [() => water.setEnergy(1e5, -2e4, 300), /below 273.15 K/],
  [() => steam.setEnergy(1e5, 5e6, 900), /above 1073.15 K/],
  [() => steam.setTemperature(1e5, 325), /48 K below saturation/],
  [() => steam.setTemperature(1e5, 280), /no stable state/],
  // Region 3 starts at 30.48 MPa here.
  [() => steam.setTemperature(30.6e6, 700), /critical point/],
  [() => steam.setEnergy(30.6e6, 2.3e6, 800), /critical point/],
])('a state outside the range is refused with its reason, %#', (set, reason) => {
  expect(set).toThrow(reason);
});

test('any pressure, energy and guess give a finite state or a reason', () => {
  const wild = (typical) =>
    fc.oneof(
      fc.double(),
      share.map((a) => a * typical),
    );
  const property = fc.property(
    fc.constantFrom(water, steam),
    wild(3e7),
    wild(4e6),
    wild(1200),
    (fluid, p, u, T) => {
      try {
        fluid.setEnergy(p, u, T);
      } catch (error) {
        return error instanceof OutOfRange && !error.message.includes('NaN');
      }
      return [fluid.T, fluid.rho, fluid.soundSpeed].every((value) => value > 0 && value < Infinity);
    },
  );
  fc.assert(property, SEEDED);
});
