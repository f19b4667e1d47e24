import { CRITICAL, HIGHEST, TRIPLE } from '../../../thermo/co2/constants.ts';
import type { Refusal } from '../../../thermo/co2/flash.ts';

const TRIPLE_POINT = `the triple point (${TRIPLE.temperature} K, ${TRIPLE.pressure / 1e6} MPa)`;
const CRITICAL_POINT = `the critical point (${CRITICAL.temperature} K, ${CRITICAL.pressure / 1e6} MPa)`;
const NO_SOLID = 'and the equation of state has no solid phase.';

export const REFUSALS: Record<Refusal, string> = {
  'no-mass': 'The density is no longer positive.',
  'not-finite': `The state is not finite, or is not one between ${TRIPLE_POINT} and ${CRITICAL_POINT} with a gas fraction from 0 to 1.`,
  cold: `The CO₂ has cooled below ${TRIPLE_POINT}, ${NO_SOLID}`,
  runaway: `The slip between the phases, which no drag restrains in this model, has run away: its energy would cool the CO₂ below ${TRIPLE_POINT}.`,
  frozen: `The CO₂ has been pressed beyond its melting line, ${NO_SOLID}`,
  hot: `The CO₂ is hotter than ${HIGHEST.temperature} K, where the equation of state ends.`,
  dense: `The CO₂ is denser than any fluid state up to ${HIGHEST.pressure / 1e6} MPa, where the equation of state ends.`,
};

/** For a model whose data may also have one phase. */
export const NO_FLUID = `These values make no fluid state. Two phases lie between ${TRIPLE_POINT} and ${CRITICAL_POINT}; one phase is given by p and T.`;
