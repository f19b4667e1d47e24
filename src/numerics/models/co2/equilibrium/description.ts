import type { Variable } from '../../../core/description.ts';
import { refusePressureSpeeds } from '../../../schemes/hll.ts';
import { HIGHEST, TRIPLE } from '../../../thermo/co2/constants.ts';
import type { ModelDescription } from '../../common/description.ts';
import { PIPE_GRAVITY, QUANTITIES } from '../../common/quantities.ts';

const { p, u, T, alphaG, rho, c } = QUANTITIES;

const VARIABLES: Variable[] = [
  { ...p, input: { above: 0, max: HIGHEST.pressure }, anyTwo: true, charted: true },
  { ...u, input: {}, charted: true },
  {
    ...T,
    input: { min: TRIPLE.temperature, max: HIGHEST.temperature },
    anyTwo: true,
    charted: true,
  },
  { ...alphaG, input: { min: 0, max: 1 }, anyTwo: true, charted: true },
  { ...rho, charted: false },
  { ...c, charted: false },
];

export const co2Equilibrium: ModelDescription<{ gravity: number }> = {
  type: 'co2-equilibrium',
  name: 'Real-gas CO₂ in equilibrium',
  cites: ['co2'],
  equations: String.raw`\begin{aligned}
    &\partial_t \rho + \partial_x (\rho u) = 0 \\
    &\partial_t (\rho u) + \partial_x (\rho u^2 + p) = \rho g \\
    &\partial_t E + \partial_x (E + p) u = \rho g u, \qquad p = p(\rho, e)
  \end{aligned}`,
  source:
    'The homogeneous equilibrium model, with the Span–Wagner equation of state. Give p and T for one phase, or α_g and one of them for two. Its large steps are ours, and from no paper.',
  parameters: [PIPE_GRAVITY],
  variables: () => VARIABLES,
  families: ['left pressure wave', 'contact', 'right pressure wave'],
  slowFamilies: [1],
  schemes: ['hllc', 'hll', 'force'],
  changesPhase: true,
  boundaries: ['open', 'periodic', 'wall', 'given'],
  conflict: refusePressureSpeeds,
  diagrams: async () => [(await import('../diagrams.ts')).phaseDiagram()],
  create: async ({ gravity }) => (await import('./model.ts')).createEquilibrium(gravity),
};
