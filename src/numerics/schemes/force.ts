import { findLimiter, LIMITER_OPTION } from '../engine/limiters.ts';
import { lawOf } from '../engine/setup.ts';
import type { CentredModel } from './centred/centred-law.ts';
import { labelWith, limiterName } from './common/labels.ts';
import type { SchemeDescription } from './common/scheme.ts';

type Limit = { courant: number; reason: string };

const CFL: Limit = {
  courant: 1,
  reason: 'A face sees only its neighbours, so no wave may cross more than one cell in a step.',
};

const NEVER_STABLE: Limit = {
  courant: 0.1,
  reason: 'With these slopes some waves grow at every Courant number; a small one only delays it.',
};

function shortWavesGrow(courant: number): Limit {
  return { courant, reason: 'Beyond this, the two Runge–Kutta stages amplify unlimited slopes.' };
}

/** The slopes that are stricter than the CFL limit, by von Neumann analysis. */
const LINEAR_LIMITS: Record<string, Limit | undefined> = {
  central: NEVER_STABLE,
  'second-order': NEVER_STABLE,
  quick: shortWavesGrow(0.8),
  'third-order': shortWavesGrow(0.85),
};

export const force: SchemeDescription<{ limiter?: string }> = {
  type: 'force',
  name: 'FORCE',
  cites: ['co2'],
  help: 'The mean of the Lax–Friedrichs and Richtmyer fluxes, which needs no Riemann solver; a limiter makes it MUSCL with SSP-RK2.',
  source:
    'Hammer and Morin, A Method for Simulating Two-Phase Pipe Flow with Real Equations of State, §6',
  options: [LIMITER_OPTION],
  sources: ['unsplit', 'strang'],

  limit: ({ limiter }) => LINEAR_LIMITS[String(limiter)] ?? CFL,
  label: ({ limiter }, { jitter }) =>
    labelWith(limiter ? 'MUSCL-FORCE' : 'FORCE', jitter, limiterName(limiter)),
  async createStepper({ limiter }, setup) {
    const { ForceStepper } = await import('./centred/stepper.ts');
    const { centredLaw = lawOf(setup.model) }: Partial<CentredModel> = setup.model;
    return new ForceStepper(centredLaw, setup, findLimiter(limiter));
  },
};
