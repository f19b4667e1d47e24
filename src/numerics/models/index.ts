import type { SchemeDescription } from '../schemes/common/scheme.ts';
import { GENERAL_SCHEMES } from '../schemes/index.ts';
import { acoustics } from './acoustics/description.ts';
import { co2 } from './co2/description.ts';
import { co2Equilibrium } from './co2/equilibrium/description.ts';
import type { ModelDescription } from './common/description.ts';
import { euler } from './euler/description.ts';
import { mixture } from './mixture/description.ts';
import { advection, burgers, scalar } from './scalar/descriptions.ts';
import { shallowWater } from './shallow-water/description.ts';
import { twoFluid } from './two-fluid/description.ts';
import { twoPressure } from './two-pressure/description.ts';

export const MODELS: readonly ModelDescription[] = [
  advection,
  burgers,
  scalar,
  acoustics,
  shallowWater,
  euler,
  twoFluid,
  mixture,
  co2,
  co2Equilibrium,
  twoPressure,
];

export const SCHEMES: readonly SchemeDescription[] = [
  ...GENERAL_SCHEMES,
  ...MODELS.flatMap(({ ownSchemes = [] }) => ownSchemes),
];
