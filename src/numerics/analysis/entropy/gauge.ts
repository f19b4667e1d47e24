import { Cells } from '../../engine/cells.ts';
import type { ConservationLaw } from '../../engine/conservation-law.ts';
import { Unsolvable, Waves } from '../../engine/waves.ts';
import { FluxShape } from '../../models/scalar/flux-shape.ts';

/** Measures, for one wave family, how far a jump is from being an admissible shock. */
export interface Gauge {
  family: number;
  /** The range of the characteristic speed in this family's waves. */
  spread: number;
  /** Whether a shock may border on a fan, on which side its smeared profile has a long tail. */
  hasSonicShocks: boolean;
  /** How fast characteristics part at the jump: positive only if they leave it. */
  parting(left: Float64Array, right: Float64Array): number;
  /** This family's share of the jump, by mass. */
  share(left: Float64Array, right: Float64Array): number;
  /** The speed of the jump; between equal states, that of the characteristics. */
  speed(left: Float64Array, right: Float64Array): number;
}

/** Below this share of the greatest mass is vacuum, or a dry bed, whose velocity means nothing. */
const EMPTY = 1e-3;

/** Gauges for a row of states: the one family of a scalar law, or a system's two outer ones. */
export function gaugesFor(law: ConservationLaw, states: Float64Array[]): Gauge[] {
  if (law.size === 1) return [chordGauge(law, states)];
  return [0, (law.families ?? law.size) - 1].map((family) => acousticGauge(law, family, states));
}

/**
 * Oleinik's condition: between the two sides, f stays above its chord if u rises, and below if it
 * falls. The depth by which it fails is scaled so that, for Burgers' flux, it gives the rise in u.
 */
function chordGauge(law: ConservationLaw, states: Float64Array[]): Gauge {
  const probe = new Cells(1, 1, law.extra);
  const value = new Float64Array(1);
  const admits = (u: number): boolean => {
    probe.state[0] = u;
    return law.derive(probe, 0, 1) < 0;
  };
  const flux = (u: number): number => {
    if (!admits(u)) return NaN;
    law.flux(probe, 0, value);
    return value[0];
  };
  const slope = (u: number): number => (admits(u) ? probe.fastest[0] : NaN);
  const shape = new FluxShape({ evaluate: flux }, { evaluate: slope });
  const least = states.reduce((u, state) => Math.min(u, state[0]), Infinity);
  const greatest = states.reduce((u, state) => Math.max(u, state[0]), -Infinity);
  const inflections = shape.inflectionsAround(least, greatest);
  const range = new Float64Array(2);
  shape.speedRange(least, greatest, inflections, range);
  const spread = range[1] - range[0];
  const speed = ([left]: Float64Array, [right]: Float64Array): number =>
    left === right ? slope(left) : (flux(right) - flux(left)) / (right - left);
  return {
    family: 0,
    hasSonicShocks: inflections.some((u) => u > least && u < greatest),
    spread,
    speed,
    share: () => 1,
    parting(leftState, rightState) {
      const [left, right] = [leftState[0], rightState[0]];
      if (left === right) return 0;
      const chord = speed(leftState, rightState);
      const u = shape.stateOnRay(left, right, inflections, chord);
      const depth = Math.sign(right - left) * (flux(left) + chord * (u - left) - flux(u));
      return depth > 0 ? Math.sqrt((8 * depth * spread) / (greatest - least)) : 0;
    },
  };
}

/**
 * Lax's condition, on this family's wave alone: the speed of sound also jumps at a contact, so the
 * eigenvalues of the two sides would not tell.
 */
function acousticGauge(law: ConservationLaw, family: number, states: Float64Array[]): Gauge {
  const { size } = law;
  const pair = new Cells(2, size, law.extra);
  const waves = new Waves(size);
  waves.skipsFlat = false;
  const emptiness = EMPTY * states.reduce((most, state) => Math.max(most, state[0]), 0);
  const isFirst = family === 0;

  /** Roe's wave of this family, as an index into `waves`, or −1. */
  const split = (left: Float64Array, right: Float64Array): number => {
    pair.state.set(left);
    pair.state.set(right, size);
    waves.count = 0;
    if (Math.min(left[0], right[0]) < emptiness || law.derive(pair, 0, 2) >= 0) return -1;
    try {
      law.roe(pair, 1, 2, waves);
    } catch (error) {
      if (error instanceof Unsolvable) return -1;
      throw error;
    }
    return isFirst ? 0 : waves.count - 1;
  };

  const parting = (left: Float64Array, right: Float64Array): number => {
    const wave = split(left, right);
    if (wave < 0) return 0;
    const [outer, eigenvalues, inward] = isFirst
      ? [left, pair.slowest, 1]
      : [right, pair.fastest, -1];
    const speedIn = (slot: number): number => law.flowSpeed?.(pair, slot) ?? eigenvalues[slot];
    const before = speedIn(isFirst ? 0 : 1);
    // A strong linearised wave may lead to no admissible state, and then a part of it stands in.
    for (let share = 1; share > 1e-3; share /= 2) {
      for (let k = 0; k < size; k++) {
        pair.state[k] = outer[k] + inward * share * waves.jumps[wave * size + k];
      }
      if (law.derive(pair, 0, 1) < 0) return (inward * (speedIn(0) - before)) / share;
    }
    return 0;
  };

  let [level, lowest, highest] = [0, 0, 0];
  for (let cell = 1; cell < states.length; cell++) {
    level += parting(states[cell - 1], states[cell]);
    lowest = Math.min(lowest, level);
    highest = Math.max(highest, level);
  }
  return {
    family,
    spread: highest - lowest,
    hasSonicShocks: false,
    parting,
    share(left, right) {
      const wave = split(left, right);
      let all = 0;
      for (let other = 0; other < waves.count; other++) all += Math.abs(waves.jumps[other * size]);
      return wave < 0 ? 0 : Math.abs(waves.jumps[wave * size]) / all;
    },
    speed(left, right) {
      const wave = split(left, right);
      return wave < 0 ? NaN : waves.speeds[wave];
    },
  };
}
