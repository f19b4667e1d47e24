import type { Variable } from '../../core/description.ts';
import { ROE_BASED_SCHEMES } from '../../schemes/common/scheme.ts';
import { refusePressureSpeeds } from '../../schemes/hll.ts';
import type { ModelDescription } from '../common/description.ts';
import { QUANTITIES } from '../common/quantities.ts';
import { acousticsLaw, type Medium } from './equations.ts';
import { acousticsSolution } from './exact.ts';

const VARIABLES: readonly Variable[] = [
  { ...QUANTITIES.p, input: {}, charted: true },
  { ...QUANTITIES.u, input: {}, charted: true },
  { key: 'entropy', name: 'Acoustic energy', symbol: 'η', unit: 'J/m³', charted: false },
];

export const acoustics: ModelDescription<Medium> = {
  type: 'acoustics',
  name: 'Linear acoustics',
  equations: String.raw`p_t + K u_x = 0, \qquad \rho\,u_t + p_x = 0`,
  parameters: [
    {
      kind: 'number',
      key: 'density',
      name: 'Density',
      symbol: 'ρ',
      unit: 'kg/m³',
      help: 'Of the medium at rest; p and u are small departures from that rest.',
      default: 1,
      range: { above: 0 },
    },
    {
      kind: 'number',
      key: 'bulkModulus',
      name: 'Bulk modulus',
      symbol: 'K',
      unit: 'Pa',
      help: 'It sets the speed of sound, √(K/ρ).',
      default: 1,
      range: { above: 0 },
    },
  ],
  variables: () => VARIABLES,
  sumUnits: { pressure: 'Pa', velocity: 'm/s' },
  families: ['left wave', 'right wave'],
  schemes: [...ROE_BASED_SCHEMES, 'godunov', 'force', 'musta'],
  boundaries: ['open', 'periodic', 'wall', 'given'],
  conflict: refusePressureSpeeds,
  phasePlane: async (medium) => (await import('./phase-plane.ts')).acousticsPlane(medium),
  create: (medium) => ({
    law: acousticsLaw(medium),
    solution: (problem) => acousticsSolution(problem, medium),
  }),
};
