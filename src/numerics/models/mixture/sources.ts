import type { Formula } from '../../core/description.ts';
import type { BalanceLaw } from '../../engine/conservation-law.ts';
import { DENSITY, EXTRA, PRESSURE, TEMPERATURE, VELOCITY } from './layout.ts';

/** Q_v and Q_e of Morin et al., eqs. (2.3) and (2.4), as formulas in x, t, rho, u, p and T. */
export function mixtureSources(
  count: number,
  momentum?: Formula,
  energy?: Formula,
): Pick<BalanceLaw, 'source' | 'sourceFormula'> {
  if (!momentum && !energy) return {};
  const values = new Float64Array(6);
  return {
    source({ derived }, slot, x, time, rate) {
      values[0] = x;
      values[1] = time;
      values[2] = derived[slot * EXTRA + DENSITY];
      values[3] = derived[slot * EXTRA + VELOCITY];
      values[4] = derived[slot * EXTRA + PRESSURE];
      values[5] = derived[slot * EXTRA + TEMPERATURE];
      for (let i = 0; i < count; i++) rate[i] = 0;
      rate[count] = momentum ? momentum.evaluateAt(values) : 0;
      rate[count + 1] = energy ? energy.evaluateAt(values) : 0;
    },
    sourceFormula: { usesTime: [momentum, energy].some((formula) => formula?.uses('t')) },
  };
}
