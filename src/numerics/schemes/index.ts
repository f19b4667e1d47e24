import type { SchemeDescription } from './common/scheme.ts';
import { constantDiffusion } from './constant-diffusion.ts';
import { custom } from './custom.ts';
import { force } from './force.ts';
import { godunov } from './godunov.ts';
import { hll, hllc } from './hll.ts';
import { laxFriedrichs, roeLaxFriedrichs } from './lax-friedrichs.ts';
import { musta } from './musta.ts';
import { classical, roe } from './roe.ts';

/** The schemes that serve more than one model. */
export const GENERAL_SCHEMES: readonly SchemeDescription[] = [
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
  custom,
];
