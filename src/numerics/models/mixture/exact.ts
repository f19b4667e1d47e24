import type { KnownSolution } from '../../core/known-solution.ts';
import type { Problem, Values } from '../../core/problem.ts';
import type { GodunovSolver } from '../../engine/conservation-law.ts';
import { solveRiemann } from '../../riemann/exact-solver.ts';
import { systemGodunov } from '../../riemann/godunov.ts';
import { piecewiseRiemann, reversed } from '../../riemann/piecewise-solution.ts';
import type { StiffenedMixture } from '../../thermo/stiffened-mixture.ts';
import { fractionKey } from './components.ts';
import { partialDensities } from './composition.ts';
import { MixtureRiemann } from './riemann.ts';

/** All the variables, for piecewise constant data until waves meet. */
export function mixtureSolution(
  problem: Problem,
  gases: StiffenedMixture,
): KnownSolution | undefined {
  const { count, floor } = gases;
  const shifted = gases.fromFloor();

  const primitive = (values: Values): number[] => {
    const masses = new Float64Array(count);
    partialDensities(gases, values, masses);
    return [...masses, values.u, values.p - floor];
  };

  const name = (state: Float64Array): Values => {
    const masses = state.subarray(0, count);
    const [u, p] = state.subarray(count);
    const rho = masses.reduce((sum, mass) => sum + mass);
    const T = rho > 0 ? 1 / shifted.coldness(masses, 0, p) : 0;
    const c = rho > 0 ? Math.sqrt(shifted.bulkModulus(masses, 0, p, T) / rho) : 0;
    const values: Values = { p: p + floor, T, u, rho, c };
    masses.forEach((mass, i) => {
      values[fractionKey(i)] = rho > 0 ? mass / shifted.density(i, p, T) : 0;
    });
    return values;
  };

  return piecewiseRiemann(problem, {
    solve: (left, right) =>
      solveRiemann(new MixtureRiemann(shifted), primitive(left), primitive(right), name),
    mirror: reversed,
  });
}

/** The exact solver for the state (m₁ … m_N, ρu, E). */
export function mixtureGodunov(gases: StiffenedMixture): GodunovSolver {
  const { count, floor } = gases;
  const shifted = gases.fromFloor();
  return systemGodunov(new MixtureRiemann(shifted), {
    primitive(state, offset, primitive) {
      let density = 0;
      for (let i = 0; i < count; i++) density += primitive[i] = state[offset + i];
      const u = (primitive[count] = state[offset + count] / density);
      const internal = state[offset + count + 1] - (state[offset + count] * u) / 2;
      primitive[count + 1] = shifted.pressure(state, offset, internal + floor);
    },
    conserve(primitive, state, flux) {
      const u = primitive[count];
      const excess = primitive[count + 1];
      let density = 0;
      for (let i = 0; i < count; i++) {
        density += state[i] = primitive[i];
        flux[i] = primitive[i] * u;
      }
      const enthalpy =
        density > 0 ? gases.heatCapacity(state, 0) / shifted.coldness(state, 0, excess) : 0;
      const total = enthalpy + (density * u * u) / 2;
      state[count] = density * u;
      state[count + 1] = total - (excess + floor);
      flux[count] = density * u * u + (excess + floor);
      flux[count + 1] = total * u;
    },
  });
}
