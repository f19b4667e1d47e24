import type { Values } from '../../core/problem.ts';
import type { Cells } from '../../engine/cells.ts';
import type { ConservationLaw } from '../../engine/conservation-law.ts';
import { hllcSolver } from '../../riemann/hllc.ts';
import type { StiffenedMixture } from '../../thermo/stiffened-mixture.ts';
import { derivedAt } from '../common/readers.ts';
import type { Averaging } from './averaging.ts';
import { fractionKey } from './components.ts';
import { completeState, partialDensities } from './composition.ts';
import { mixtureGodunov } from './exact.ts';
import { DENSITY, ENTHALPY, EXTRA, INTERNAL } from './layout.ts';
import { PRESSURE, SOUND, TEMPERATURE, VELOCITY } from './layout.ts';
import { greatestPhi, MixtureRoe } from './roe.ts';
import { pressureSpeeds } from './speeds.ts';

/** A partial density may lie this share of ρ below zero: rounding does that beside a pure fluid. */
const ROUNDING = 1e-9;

/** Morin et al., eqs. (2.2)–(2.4), for the state (m₁ … m_N, ρu, E). */
export function mixtureLaw(gases: StiffenedMixture, averaging: Averaging): ConservationLaw {
  const { count, components } = gases;
  const roe = new MixtureRoe(count, averaging);
  return {
    size: count + 2,
    extra: EXTRA,
    families: 3,
    mirror: [...components.map(() => 1), -1, 1],
    sums: [
      ...massNames(gases).map((name, i) => ({ name, components: [i] })),
      { name: 'momentum', components: [count] },
      { name: 'energy', components: [count + 1] },
    ],
    variables: readers(gases),
    conserve: (values, state) => conserve(gases, values, state),
    derive: (cells, from, to) => derive(gases, cells, from, to),
    diagnose: (state) => diagnose(gases, state),
    complete: (edge, imposed) => completeState(gases, edge, imposed),
    flux({ state, derived, size }, slot, flux) {
      const u = derived[slot * EXTRA + VELOCITY];
      const p = derived[slot * EXTRA + PRESSURE];
      for (let k = 0; k < size; k++) flux[k] = u * state[slot * size + k];
      flux[count] += p;
      flux[count + 1] += p * u;
    },
    roe: (cells, from, to, waves) => roe.solve(cells, from, to, waves),
    split: (cells, face, vector, waves) => roe.split(cells, face, vector, waves),
    greatestPhi: greatestPhi(count),
    godunov: mixtureGodunov(gases),
    hllc: (estimate) => hllcSolver(estimate, VELOCITY, PRESSURE),
    pressureSpeeds: pressureSpeeds(gases),
  };
}

/** Sums are told apart by name, so components that share one are numbered. */
function massNames({ components }: StiffenedMixture): string[] {
  const names = components.map(({ name }) => `mass of ${name}`);
  return names.map((name, i) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${i + 1})`,
  );
}

function readers(gases: StiffenedMixture): ConservationLaw['variables'] {
  const [p, T] = [PRESSURE, TEMPERATURE].map(derivedAt);
  const fractions = gases.components.map((_, i) => [
    fractionKey(i),
    (cells: Cells, slot: number) => {
      const mass = Math.max(0, cells.state[slot * cells.size + i]);
      return Math.min(1, mass / gases.density(i, p(cells, slot), T(cells, slot)));
    },
  ]);
  const [u, rho, c] = [VELOCITY, DENSITY, SOUND].map(derivedAt);
  return { p, T, u, ...Object.fromEntries(fractions), rho, c };
}

function conserve(gases: StiffenedMixture, values: Values, state: Float64Array): void {
  const { p, T, u } = values;
  partialDensities(gases, values, state);
  let density = 0;
  for (let i = 0; i < gases.count; i++) density += state[i];
  state[gases.count] = density * u;
  state[gases.count + 1] = gases.heatCapacity(state, 0) * T - p + (density * u * u) / 2;
}

function derive(gases: StiffenedMixture, cells: Cells, from: number, to: number): number {
  const { state, derived, slowest, fastest, size } = cells;
  const { count } = gases;
  for (let slot = from; slot < to; slot++) {
    const at = slot * size;
    const out = slot * EXTRA;
    // The pressure takes an iteration, which a uniform stretch needs only once.
    if (slot > from && cells.isFlat(slot)) {
      for (let k = out; k < out + EXTRA; k++) derived[k] = derived[k - EXTRA];
      slowest[slot] = slowest[slot - 1];
      fastest[slot] = fastest[slot - 1];
      continue;
    }
    let density = 0;
    let least = 0;
    for (let i = at; i < at + count; i++) {
      density += state[i];
      if (state[i] < least) least = state[i];
    }
    const u = state[at + count] / density;
    const internal = state[at + count + 1] - (state[at + count] * u) / 2;
    gases.equilibrate(state, at, internal);
    const { p, T, bulkModulus } = gases.found;
    const sound = Math.sqrt(bulkModulus / density);
    if (!(least > -ROUNDING * density && sound > 0 && sound < Infinity)) return slot;
    derived[out + DENSITY] = density;
    derived[out + VELOCITY] = u;
    derived[out + PRESSURE] = p;
    derived[out + TEMPERATURE] = T;
    derived[out + SOUND] = sound;
    derived[out + ENTHALPY] = (state[at + count + 1] + p) / density;
    derived[out + INTERNAL] = internal;
    slowest[slot] = u - sound;
    fastest[slot] = u + sound;
  }
  return -1;
}

function diagnose({ count, components, floor }: StiffenedMixture, state: Float64Array): string {
  if (!state.every(Number.isFinite)) return 'The state is no longer finite.';
  const masses = state.subarray(0, count);
  const density = masses.reduce((sum, mass) => sum + mass);
  if (masses.every((mass) => mass <= 0)) return 'The density is not positive.';
  const least = Math.min(...masses);
  if (least < 0 && least <= -ROUNDING * density) {
    return (
      `The mass of ${components[masses.indexOf(least)].name} is negative ` +
      `(${least.toPrecision(3)} kg/m³), so the other volume fractions add up to more than 1.`
    );
  }
  if (floor === 0) return 'The pressure is not positive.';
  const { name } = components.reduce((a, b) => (b.pInf < a.pInf ? b : a));
  return (
    `The pressure has fallen to ${(floor / 1e6).toPrecision(4)} MPa, where the equation of state ` +
    `of ${name} ends.`
  );
}
