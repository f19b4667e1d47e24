import type { NumberParameter, Variable } from '../../core/description.ts';
import { ROE_BASED_SCHEMES } from '../../schemes/common/scheme.ts';
import { refusePressureSpeeds } from '../../schemes/hll.ts';
import type { ModelDescription } from '../common/description.ts';
import { INTERFACE_FACTOR, PIPE_GRAVITY, QUANTITIES } from '../common/quantities.ts';
import type { TwoFluidParameters } from './equations.ts';

const VARIABLES: readonly Variable[] = [
  { ...QUANTITIES.alphaG, input: { above: 0, below: 1, margin: 0.001 }, charted: true },
  { ...QUANTITIES.p, input: { above: 0, margin: 100_000 }, charted: true },
  { ...QUANTITIES.vG, input: {}, charted: true },
  { ...QUANTITIES.vL, input: {}, charted: true },
];

function phaseConstants(
  phase: 'Gas' | 'Liquid',
  a: number,
  rho0: number,
  p0: number,
): NumberParameter[] {
  const letter = phase[0];
  const index = letter.toLowerCase();
  const help = `A constant of the ${phase.toLowerCase()}'s equation of state, ρ = ρ₀ + (p − p₀)/a².`;
  const constants = [
    [`a${letter}`, 'sound speed', `a_${index}`, 'm/s', a, { above: 0 }],
    [`rho${letter}0`, 'reference density', `ρ_${index}0`, 'kg/m³', rho0, { min: 0 }],
    [`p${letter}0`, 'reference pressure', `p_${index}0`, 'Pa', p0, {}],
  ] as const;
  return constants.map(([key, name, symbol, unit, value, range]) => {
    return {
      kind: 'number',
      key,
      name: `${phase} ${name}`,
      symbol,
      unit,
      help,
      default: value,
      range,
    };
  });
}

export const twoFluid: ModelDescription<TwoFluidParameters> = {
  type: 'two-fluid',
  name: 'Two-fluid pipe flow',
  cites: ['two-fluid'],
  equations: String.raw`\begin{gathered}(\alpha_k\rho_k)_t + (\alpha_k\rho_k v_k)_x = 0\\ (\alpha_k\rho_k v_k)_t + (\alpha_k\rho_k v_k^2)_x\\ {} + \alpha_k p_x + \Delta p\,(\alpha_k)_x = \alpha_k\rho_k g\end{gathered}`,
  source:
    'Prebeg, Flåtten and Müller, Large Time Step Roe scheme for a common 1D two-fluid model. ' +
    'The paper does not give its Roe average, so that is ours.',
  parameters: [
    PIPE_GRAVITY,
    { ...INTERFACE_FACTOR, default: 1.2 },
    ...phaseConstants('Gas', Math.sqrt(1e5), 0, 0),
    ...phaseConstants('Liquid', 1000, 1000, 1e5),
  ],
  variables: () => VARIABLES,
  families: [
    'left pressure wave',
    'slow interface wave',
    'fast interface wave',
    'right pressure wave',
  ],
  slowFamilies: [1, 2],
  schemes: ROE_BASED_SCHEMES,
  boundaries: ['open', 'periodic', 'wall', 'given'],
  conflict: refusePressureSpeeds,
  create: async (parameters) => (await import('./model.ts')).twoFluidModel(parameters),
};
