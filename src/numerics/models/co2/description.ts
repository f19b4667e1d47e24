import type { Variable } from '../../core/description.ts';
import { refusePressureSpeeds } from '../../schemes/hll.ts';
import { TRIPLE } from '../../thermo/co2/constants.ts';
import type { ModelDescription } from '../common/description.ts';
import { INTERFACE_FACTOR, PIPE_GRAVITY, QUANTITIES } from '../common/quantities.ts';
import type { Co2Parameters } from './equations/law.ts';

const { alphaG, p, T, vG, vL, rho, c } = QUANTITIES;

// A given state is saturated, so it lies between the triple point and just below the critical one.
const VARIABLES: Variable[] = [
  { ...alphaG, input: { min: 0, max: 1 }, charted: true },
  { ...p, input: { min: TRIPLE.pressure, max: 7_377_200 }, charted: true },
  { ...T, input: { min: TRIPLE.temperature, max: 304.128 }, insteadOf: 'p', charted: false },
  { ...vG, input: {}, charted: true },
  { ...vL, input: {}, charted: true },
  { ...rho, name: 'Mixture density', charted: false },
  { ...c, charted: false },
];

export const co2: ModelDescription<Co2Parameters> = {
  type: 'co2',
  name: 'Real-gas CO₂',
  cites: ['co2'],
  equations: String.raw`\begin{aligned}
    &\partial_t (\alpha_k \rho_k) + \partial_x (\alpha_k \rho_k v_k) = \Psi_k, \qquad \Psi_g = -\Psi_l \text{ keeps } \mu_g = \mu_l \\
    &\partial_t (\alpha_k \rho_k v_k) + \partial_x (\alpha_k \rho_k v_k^2) + \alpha_k \partial_x p + \Delta p \, \partial_x \alpha_k = \tfrac12 (v_g + v_l) \Psi_k + \alpha_k \rho_k g \\
    &\partial_t \textstyle\sum_k E_k + \partial_x \sum_k (E_k + \alpha_k p) v_k = g \sum_k \alpha_k \rho_k v_k
  \end{aligned}`,
  source:
    'Hammer and Morin, A Method for Simulating Two-Phase Pipe Flow with Real Equations of State, with the Span–Wagner equation of state. Our additions: LTS-HLL and LTS-HLLC for these equations, and that a phase with under 0.1 % of the volume loses its slip.',
  parameters: [
    {
      kind: 'choice',
      key: 'equations',
      name: 'Equations',
      symbol: '',
      unit: '',
      help: 'Four equations build phase change into the waves; five let it follow each step, and so need shorter steps.',
      choices: [
        { value: 4, name: 'Four (TF4)' },
        { value: 5, name: 'Five (TF5)' },
      ],
      suggested: 4,
    },
    PIPE_GRAVITY,
    { ...INTERFACE_FACTOR, default: 2 },
  ],
  variables: () => VARIABLES,
  families: [
    'left pressure wave',
    'slow interface wave',
    'fast interface wave',
    'right pressure wave',
  ],
  slowFamilies: [1, 2],
  schemes: ['force', 'hllc', 'hll'],
  changesPhase: true,
  boundaries: ['open', 'periodic', 'wall', 'given'],
  conflict({ equations }, scheme) {
    if (equations === 4 || scheme.type !== 'hllc') return refusePressureSpeeds({}, scheme);
    return {
      path: ['scheme', 'type'],
      message:
        'LTS-HLLC resolves the interface waves of four equations only. With five, use "hll".',
    };
  },
  // Gravity parts the phases, and their slip runs away unless the scheme is centred.
  frailSolvers: ({ gravity }) => (gravity === 0 ? [] : ['hllc', 'hll']),
  diagrams: async () => (await import('./diagrams.ts')).co2Diagrams(),
  create: async (parameters) => (await import('./model.ts')).createCo2(parameters),
};
