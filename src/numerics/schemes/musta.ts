import { lawOf } from '../engine/setup.ts';
import { labelWith } from './common/labels.ts';
import type { SchemeDescription } from './common/scheme.ts';

const USUAL_STAGES = 2;

export const musta: SchemeDescription<{ stages: number }> = {
  type: 'musta',
  name: 'MUSTA',
  cites: ['mixture'],
  help: 'Opens each face’s Riemann fan by a few FORCE steps on its two cells, in place of a Riemann solver.',
  source:
    'Toro’s multi-stage flux, in the two-cell form of Morin et al., Numerical Resolution of CO₂ Transport Dynamics, §4',
  sources: ['unsplit', 'strang'],
  options: [
    {
      kind: 'number',
      key: 'stages',
      name: 'Stages',
      symbol: '',
      unit: '',
      help: 'The number of FORCE fluxes at each face; more of them smear slow waves less.',
      default: USUAL_STAGES,
      range: { min: 1, max: 100 },
      integer: true,
    },
  ],
  // The stages leave the fastest wave up to 0.55 % off upwind's viscosity, and so 1 is just too much.
  limit: () => ({
    courant: 0.99,
    reason: 'A face sees only its two neighbours, so no wave may cross a whole cell in a step.',
  }),
  label: ({ stages }, { jitter }) =>
    labelWith(
      'MUSTA',
      jitter,
      stages !== USUAL_STAGES && (stages === 1 ? '1 stage' : `${stages} stages`),
    ),
  async createStepper({ stages }, setup) {
    const [{ ForceStepper }, { MustaFlux }] = await Promise.all([
      import('./centred/stepper.ts'),
      import('./centred/musta-flux.ts'),
    ]);
    return new ForceStepper(
      lawOf(setup.model),
      setup,
      undefined,
      (field) => new MustaFlux(field, stages),
    );
  },
};
