import type { Values } from '../../../core/problem.ts';
import {
  atDensity,
  atEntropy,
  type Fluid,
  onePhase,
  saturated,
} from '../../../thermo/co2/equilibrium.ts';
import { stablePhase } from '../../../thermo/co2/one-phase.ts';
import { isTwoPhase } from '../equations/layout.ts';

/** The fluid of a state's inputs, or of a result's variables. Nothing if they make none. */
export function fluidOf({ p, T, alphaG, rho }: Partial<Values>): Fluid | undefined {
  if (rho !== undefined && T !== undefined) return atDensity(rho, T);
  if (alphaG !== undefined) return saturated(alphaG, p, T);
  if (!(p !== undefined && T !== undefined && p > 0 && T > 0)) return undefined;
  return { ...onePhase(stablePhase(T, p)), pressure: p };
}

/**
 * Two of p, T and α_g fix a boundary's fluid. A pressure alone keeps the edge cell's entropy, as the
 * wave that it sends does: at the edge's temperature, a liquid would flash into gas at once.
 */
export function completeBoundary(edge: Values, imposed: Values): Values {
  const { u = edge.u, ...given } = imposed;
  const keys = Object.keys(given);
  if (keys.length === 0) return { ...edge, u };
  if (keys.length > 1) return { ...given, u };
  if (keys[0] === 'p') {
    const fluid = atEntropy(atDensity(edge.rho, edge.T).entropy, given.p);
    return { rho: fluid?.density ?? NaN, T: fluid?.temperature ?? NaN, u };
  }
  if (keys[0] === 'T' && isTwoPhase(edge.alphaG)) return { ...given, alphaG: edge.alphaG, u };
  // One phase counts as α_g = 0 or 1 wherever it lies, so that value asks for no saturation.
  return given.alphaG === edge.alphaG ? { ...edge, u } : { ...given, p: edge.p, u };
}
