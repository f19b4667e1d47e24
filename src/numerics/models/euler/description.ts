import type { Variable } from '../../core/description.ts';
import { ROE_BASED_SCHEMES } from '../../schemes/common/scheme.ts';
import type { ModelDescription } from '../common/description.ts';
import { QUANTITIES } from '../common/quantities.ts';
import { eulerSolution } from './exact.ts';
import { idealGas } from './gas.ts';
import { eulerGodunov } from './godunov.ts';
import { eulerHllc } from './hllc.ts';
import { pressureSpeeds } from './pressure-speeds.ts';
import { eulerRoe } from './roe.ts';

const VARIABLES: readonly Variable[] = [
  { ...QUANTITIES.rho, input: { above: 0, margin: 1e-6 }, charted: true },
  { ...QUANTITIES.u, input: {}, charted: true },
  { ...QUANTITIES.p, input: { above: 0, margin: 1e-6 }, charted: true },
  { key: 'e', name: 'Internal energy', symbol: 'e', unit: 'J/kg', charted: true },
  { key: 'mach', name: 'Mach number', symbol: 'M', unit: '', charted: false },
  { key: 'entropy', name: 'Entropy density', symbol: 'η', unit: '', charted: false },
];

export const euler: ModelDescription<{ gamma: number }> = {
  type: 'euler',
  name: 'Euler equations',
  equations: String.raw`\begin{pmatrix}\rho\\ \rho u\\ E\end{pmatrix}_t + \begin{pmatrix}\rho u\\ \rho u^2 + p\\ (E + p)u\end{pmatrix}_x = 0`,
  parameters: [
    {
      kind: 'number',
      key: 'gamma',
      name: 'Ratio of specific heats',
      symbol: 'γ',
      unit: '',
      help: 'It is 1.4 for air, and 5/3 for a monatomic gas.',
      default: 1.4,
      range: { above: 1 },
    },
  ],
  variables: () => VARIABLES,
  families: ['left acoustic wave', 'contact', 'right acoustic wave'],
  schemes: [...ROE_BASED_SCHEMES, 'godunov', 'hllc', 'force', 'musta'],
  boundaries: ['open', 'periodic', 'wall', 'given'],
  phasePlane: async ({ gamma }) => (await import('./phase-plane.ts')).eulerPlane(gamma),
  create({ gamma }) {
    return {
      law: {
        ...idealGas(gamma),
        ...eulerRoe(gamma),
        ...eulerHllc(gamma),
        godunov: eulerGodunov(gamma),
        pressureSpeeds: pressureSpeeds(gamma),
      },
      solution: (problem) => eulerSolution(problem, gamma),
    };
  },
};
