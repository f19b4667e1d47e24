import type { Variable } from '../../core/description.ts';
import { ROE_BASED_SCHEMES } from '../../schemes/common/scheme.ts';
import type { ModelDescription } from '../common/description.ts';
import { QUANTITIES } from '../common/quantities.ts';
import { shallowWaterLaw } from './equations.ts';
import { shallowWaterSolution } from './exact.ts';

const VARIABLES: readonly Variable[] = [
  { key: 'h', name: 'Depth', symbol: 'h', unit: 'm', input: { min: 0 }, charted: true },
  { ...QUANTITIES.u, input: {}, charted: true },
  { key: 'q', name: 'Discharge', symbol: 'q', unit: 'm²/s', imposedInsteadOf: 'u', charted: false },
  { key: 'entropy', name: 'Mechanical energy', symbol: 'η', unit: 'm³/s²', charted: false },
];

export const shallowWater: ModelDescription<{ gravity: number }> = {
  type: 'shallow-water',
  name: 'Shallow water',
  equations: String.raw`\begin{pmatrix}h\\ hu\end{pmatrix}_t + \begin{pmatrix}hu\\ hu^2 + \tfrac12 gh^2\end{pmatrix}_x = 0`,
  parameters: [
    {
      kind: 'number',
      key: 'gravity',
      name: 'Gravity',
      symbol: 'g',
      unit: 'm/s²',
      help: 'It sets the speed √(gh) of small waves.',
      default: 9.81,
      range: { above: 0 },
    },
  ],
  variables: () => VARIABLES,
  sumUnits: { mass: 'm', momentum: 'm²/s' },
  families: ['left wave', 'right wave'],
  schemes: [...ROE_BASED_SCHEMES, 'godunov', 'force', 'musta'],
  boundaries: ['open', 'periodic', 'wall', 'given'],
  advice: ({ h }, { type, limiter }) =>
    h.includes(0) && (type !== 'hll' || limiter)
      ? 'LTS-HLL ("hll") with no limiter can wet a dry cell, at large steps with "safeguard".'
      : undefined,
  phasePlane: async ({ gravity }) => (await import('./phase-plane.ts')).shallowWaterPlane(gravity),
  create: ({ gravity }) => ({
    law: shallowWaterLaw(gravity),
    solution: (problem) => shallowWaterSolution(problem, gravity),
  }),
};
