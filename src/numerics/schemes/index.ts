import { semiImplicit } from '../models/two-pressure/semi-implicit/description.ts';
import type { SchemeDescription } from './common/scheme.ts';
import { constantDiffusion } from './constant-diffusion.ts';
import { force } from './force.ts';
import { godunov } from './godunov.ts';
import { hll, hllc } from './hll.ts';
import { laxFriedrichs, roeLaxFriedrichs } from './lax-friedrichs.ts';
import { musta } from './musta.ts';
import { classical, roe } from './roe.ts';

export const SCHEMES: readonly SchemeDescription[] = [
  roe,
  godunov,
  hll,
  hllc,
  laxFriedrichs,
  roeLaxFriedrichs,
  constantDiffusion,
  classical,
  force,
  musta,
  semiImplicit,
];
