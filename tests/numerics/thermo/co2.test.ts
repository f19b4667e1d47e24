import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { co2Diagrams } from '../../../src/numerics/models/co2/diagrams.ts';
import {
  Condensation,
  equilibriumSpeed,
} from '../../../src/numerics/models/co2/equations/sound-speeds.ts';
import { CRITICAL, TRIPLE } from '../../../src/numerics/thermo/co2/constants.ts';
import { Flash } from '../../../src/numerics/thermo/co2/flash.ts';
import { stablePhase } from '../../../src/numerics/thermo/co2/one-phase.ts';
import {
  meltingPressure,
  saturate,
  sublimationPressure,
} from '../../../src/numerics/thermo/co2/phase-lines.ts';
import { Phase } from '../../../src/numerics/thermo/co2/phase.ts';
import { Saturation } from '../../../src/numerics/thermo/co2/saturation.ts';
import { between, expectNear, logBetween } from '../models/co2/support.ts';
import { directFlash } from './direct-flash.ts';

const RUNS = { seed: 5, numRuns: 1000 };
const flash = new Flash();
const saturation = new Saturation();

const saturatedTemperature = between(TRIPLE.temperature, 304);
const nearlyCritical = logBetween(2e-4, 0.2).map((below) => CRITICAL.temperature - below);
const fraction = fc.oneof(
  between(1e-3, 0.999),
  logBetween(1e-7, 1e-3),
  logBetween(1e-7, 1e-3).map((liquid) => 1 - liquid),
);

function mix(temperature: number, alpha: number) {
  const { gas, liquid } = saturate(temperature);
  const gasMass = alpha * gas.density;
  const liquidMass = (1 - alpha) * liquid.density;
  return {
    gasMass,
    density: gasMass + liquidMass,
    energy: gasMass * gas.energy + liquidMass * liquid.energy,
    entropy: gasMass * gas.entropy + liquidMass * liquid.entropy,
    pressure: gas.pressure,
  };
}

describe('the equation of state', () => {
  test.each([
    [230, 1130],
    [260, 30],
    [305, 467.6],
    [304.3, 520],
    [310, 400],
    [900, 700],
  ])('has the derivatives of its Helmholtz energy at %d K and %d kg/m³', (T, rho) => {
    const helmholtz = (phase: Phase) => phase.energy - phase.temperature * phase.entropy;
    const slope = (read, dT, dRho) =>
      (read(new Phase().set(T + dT, rho + dRho)) - read(new Phase().set(T - dT, rho - dRho))) /
      (2 * (dT + dRho));
    const phase = new Phase().set(T, rho);
    expectNear(rho ** 2 * slope(helmholtz, 0, 1e-3), phase.pressure, 1e-6);
    expectNear(-slope(helmholtz, 1e-4, 0), phase.entropy, 1e-6);
    expectNear(
      slope(({ energy }) => energy, 1e-4, 0),
      phase.cv,
      1e-6,
    );
    expectNear(
      slope(({ pressure }) => pressure, 0, 1e-3),
      phase.pressureByDensity,
      1e-6,
    );
    expectNear(
      slope(({ pressure }) => pressure, 1e-4, 0),
      phase.pressureByTemperature,
      1e-6,
    );
  });

  test('is finite at the critical point, where the isotherm is flat', () => {
    const phase = new Phase().set(CRITICAL.temperature, CRITICAL.density);
    expectNear(phase.pressure, CRITICAL.pressure, 1e-6);
    expect(Math.abs(phase.pressureByDensity)).toBeLessThan(1e-3);
    expect(phase.soundSpeed).toBeGreaterThanOrEqual(0);
  });

  test('melts and sublimes at the published points', () => {
    expectNear(meltingPressure(226.679), 50e6, 1e-4);
    expectNear(sublimationPressure(194.6855), 101_325, 1e-5);
  });

  test('draws three phase lines that meet at the triple point', () => {
    const [saturated, melting, sublimation] = co2Diagrams()[0].lines;
    for (const p of [saturated.y[0], melting.y[0], sublimation.y.at(-1)])
      expectNear(p, 517_950, 1e-4);
    expectNear(saturated.y.at(-1), 7_377_300, 1e-5);
  });
});

describe('the saturation table', () => {
  test('gives the states of the equation of state, from T or from p', () => {
    const property = fc.property(saturatedTemperature, (T) => {
      const exact = saturate(T);
      expect(saturation.findPressure(exact.gas.pressure)).toBe(true);
      expectNear(saturation.temperature, T, 1e-10);
      for (const key of ['gas', 'liquid']) {
        const { density, energy, soundSpeed, cp } = exact[key];
        expectNear(saturation[key].density, density, 2e-9);
        expectNear(saturation.energy(density), density * energy, 2e-9);
        expectNear(saturation[key].compressibility, 1 / (density * soundSpeed ** 2), 1e-6);
        expectNear(saturation[key].heatCapacity, density * cp, 1e-6);
      }
    });
    fc.assert(property, RUNS);
  });

  test('gives the sound speed and the condensation of an isentropic compression', () => {
    const [T, alpha, dT] = [255, 0.3, 1e-3];
    const start = mix(T, alpha);
    const [cooler, warmer] = [T - dT, T + dT].map((temperature) => {
      const excess = (state) => state.entropy - (state.density * start.entropy) / start.density;
      const [liquid, gas] = [0, 1].map((end) => excess(mix(temperature, end)));
      return mix(temperature, liquid / (liquid - gas));
    });
    const compression = (warmer.density - cooler.density) / start.density;
    const evaporated =
      start.density * (warmer.gasMass / warmer.density - cooler.gasMass / cooler.density);
    const { gas, liquid } = saturate(T);
    const mobility = alpha / gas.density + (1 - alpha) / liquid.density;
    const speed = Math.sqrt((mobility * (warmer.pressure - cooler.pressure)) / compression);

    saturation.findTemperature(T);
    const condensation = new Condensation();
    condensation.set(saturation, alpha, 0);
    expectNear(equilibriumSpeed(saturation, alpha), speed, 1e-6);
    expectNear(condensation.byExpansion, evaporated / compression, 1e-6);
  });
});

describe('the flash', () => {
  test('returns to two phases, from the triple point to the critical point', () => {
    const property = fc.property(
      fc.oneof(saturatedTemperature, nearlyCritical),
      fraction,
      (T, alpha) => {
        // Just below the critical point the densities are so close that a trace is lost in the table's error.
        fc.pre(T <= 304 || (alpha > 1e-3 && alpha < 0.999));
        const { density, energy, pressure } = mix(T, alpha);
        expect(flash.solve(density, energy)).toBeUndefined();
        expectNear(flash.temperature, T, 1e-10);
        expectNear(flash.pressure, pressure, 2e-9);
        expect(Math.abs(flash.gasFraction - alpha)).toBeLessThan(T <= 304 ? 1e-8 : 1e-4);
      },
    );
    fc.assert(property, RUNS);
  });

  test('agrees with the direct flash', () => {
    const property = fc.property(
      between(220, 302),
      fraction,
      between(-0.5, 0.5),
      (T, alpha, miss) => {
        const { density, energy } = mix(T, alpha);
        const direct = directFlash(density, energy / density, T + miss);
        flash.solve(density, energy);
        expectNear(flash.temperature, direct.temperature, 1e-10);
        expectNear(flash.pressure, direct.pressure, 2e-9);
        expect(Math.abs(flash.gasFraction - direct.gasFraction)).toBeLessThan(1e-8);
      },
    );
    fc.assert(property, RUNS);
  });

  test('returns to one phase, up to 1100 K and 800 MPa', () => {
    const anywhere = fc.tuple(logBetween(TRIPLE.temperature, 1100), logBetween(100, 800e6));
    const nearCritical = fc.tuple(between(303, 306), between(7.2e6, 7.6e6));
    const property = fc.property(fc.oneof(anywhere, nearCritical), ([T, p]) => {
      fc.pre(p < meltingPressure(T));
      const { density, energy } = stablePhase(T, p);
      expect(flash.solve(density, density * energy)).toBeUndefined();
      expect(flash.twoPhase).toBe(false);
      expectNear(flash.temperature, T, 1e-10);
      expectNear(flash.pressure, p, 1e-9);
    });
    fc.assert(property, RUNS);
  });

  test.each([
    [0, 'liquid'],
    [1, 'gas'],
  ])('passes without a jump to a gas fraction of %d', (alpha, key) => {
    const { density, energy, pressure } = saturate(250)[key];
    flash.solve(density, density * (energy - 1e-2));
    expect(flash.twoPhase).toBe(true);
    expectNear(flash.pressure, pressure, 1e-5);
    flash.solve(density, density * (energy + 1e-2));
    expect(flash.gasFraction).toBe(alpha);
    expectNear(flash.pressure, pressure, 1e-5);
  });

  test('splits a metastable phase into two, which raises the entropy', () => {
    const stretched = new Phase().set(250, saturate(250).liquid.density - 2);
    flash.solve(stretched.density, stretched.density * stretched.energy);
    expect(flash.twoPhase).toBe(true);
    expect(mix(flash.temperature, flash.gasFraction).entropy).toBeGreaterThan(
      stretched.density * stretched.entropy,
    );
  });

  test.each([
    ['cold', 210, 5],
    ['cold', 214, 1190],
    ['frozen', 220, 1250],
    ['hot', 1200, 10],
    ['dense', 1000, 1400],
  ])('says "%s" at %d K and %d kg/m³', (refusal, T, density) => {
    expect(flash.solve(density, density * new Phase().set(T, density).energy)).toBe(refusal);
  });

  test('gives a finite state or a refusal for any two numbers', () => {
    const plausible = fc
      .tuple(between(0, 1600), between(-5e5, 1e6))
      .map(([rho, e]) => [rho, rho * e]);
    const property = fc.property(
      fc.oneof(plausible, fc.tuple(fc.double(), fc.double())),
      ([density, energy]) => {
        if (flash.solve(density, energy)) return;
        expect(flash.temperature).toBeGreaterThan(216.5);
        expect(flash.pressure).toBeGreaterThan(0);
        expect(flash.twoPhase || flash.phase.soundSpeed > 0).toBe(true);
      },
    );
    fc.assert(property, { ...RUNS, numRuns: 3000 });
  });
});
