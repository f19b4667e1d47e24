import type { Values } from '../../core/problem.ts';
import type { StiffenedMixture } from '../../thermo/stiffened-mixture.ts';
import { fractionKey } from './components.ts';

/** What 1 − 0.9 − 0.1 leaves is rounding, and not a trace of the last component. */
const ROUNDING = 1e-14;

/** Writes mᵢ = αᵢρᵢ. The last is negative if the given volume fractions add up to more than 1. */
export function partialDensities(
  gases: StiffenedMixture,
  values: Values,
  masses: Float64Array,
): void {
  const last = gases.count - 1;
  let remainder = 1;
  for (let i = 0; i < last; i++) {
    const fraction = values[fractionKey(i)];
    masses[i] = fraction * gases.density(i, values.p, values.T);
    remainder -= fraction;
  }
  masses[last] =
    Math.abs(remainder) < ROUNDING ? 0 : remainder * gases.density(last, values.p, values.T);
}

/**
 * The state beyond a `given` boundary. An imposed pressure is reached from the edge cell at fixed
 * mass fractions and entropy, which leave the pipe with the flow; Morin et al., §4.3. Where some
 * volume fractions are imposed, the others share the rest in their own proportions.
 */
export function completeState(gases: StiffenedMixture, edge: Values, imposed: Values): Values {
  const masses = new Float64Array(gases.count);
  partialDensities(gases, edge, masses);
  const p = imposed.p ?? edge.p;
  const T = imposed.T ?? edge.T * gases.isentropicWarming(masses, edge.p, p);
  const keys = gases.components.map((_, i) => fractionKey(i));
  const volumes = keys.map((key, i) =>
    key in imposed ? 0 : Math.max(0, masses[i]) / gases.density(i, p, T),
  );
  const total = volumes.reduce((sum, volume) => sum + volume);
  const room = keys.reduce((rest, key) => rest - (imposed[key] ?? 0), 1);
  const values: Values = { p, T, u: imposed.u ?? edge.u };
  keys.forEach((key, i) => {
    values[key] = imposed[key] ?? (total > 0 ? (Math.max(0, room) * volumes[i]) / total : 0);
  });
  return values;
}
