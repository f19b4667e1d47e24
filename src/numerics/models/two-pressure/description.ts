import type { NumberParameter, Parameter, Variable } from '../../core/description.ts';
import {
  SATURATION_PRESSURES,
  STEAM_TEMPERATURES,
  WATER_TEMPERATURES,
} from '../../thermo/if97/limits.ts';
import type { ModelDescription } from '../common/description.ts';
import { PIPE_GRAVITY, QUANTITIES } from '../common/quantities.ts';
import type { TwoPressureParameters } from './equations/model.ts';
import { semiImplicit } from './semi-implicit/description.ts';

const CLOSURE: Pick<NumberParameter, 'kind' | 'range' | 'default'> = {
  kind: 'number',
  range: { min: 0 },
  default: 0,
};

const PARAMETERS: readonly Parameter[] = [
  PIPE_GRAVITY,
  {
    kind: 'number',
    key: 'relaxationTime',
    name: 'Pressure relaxation time',
    symbol: 'τ_p',
    unit: 's',
    range: { above: 0 },
    default: 8.5e-5,
    help: 'How slowly the two pressures even out; 1e-9 gives one pressure in effect.',
  },
  {
    ...CLOSURE,
    key: 'heatTransferG',
    name: 'Heat transfer to the steam',
    symbol: 'H_g',
    unit: 'W/(m³·K)',
    help: 'Draws the steam to the saturation temperature; the heat evaporates or condenses water.',
  },
  {
    ...CLOSURE,
    key: 'heatTransferL',
    name: 'Heat transfer to the water',
    symbol: 'H_l',
    unit: 'W/(m³·K)',
    help: 'Draws the water to the saturation temperature; the heat evaporates or condenses water.',
  },
  {
    ...CLOSURE,
    key: 'drag',
    name: 'Drag coefficient',
    symbol: 'C_D',
    unit: '',
    help: 'Brakes the slip between the phases, with its square; a sphere has about 0.44.',
  },
  {
    ...CLOSURE,
    key: 'interfacialArea',
    name: 'Interfacial area',
    symbol: 'A_int',
    unit: '1/m',
    default: 100,
    help: 'The area on which the drag acts, per volume: 6α/d for bubbles of diameter d.',
  },
  {
    kind: 'choice',
    key: 'continuousPhase',
    name: 'Continuous phase',
    symbol: 'ρ_c',
    unit: '',
    default: 'liquid',
    choices: [
      { value: 'liquid', name: 'Water, around bubbles' },
      { value: 'gas', name: 'Steam, around drops' },
    ],
    help: 'The phase whose density enters the drag.',
  },
  {
    ...CLOSURE,
    key: 'wallFrictionG',
    name: 'Wall friction of the steam',
    symbol: 'f_g',
    unit: '',
    help: 'Darcy’s friction factor, about 0.02 in a smooth pipe; its work heats the steam.',
  },
  {
    ...CLOSURE,
    key: 'wallFrictionL',
    name: 'Wall friction of the water',
    symbol: 'f_l',
    unit: '',
    help: 'Darcy’s friction factor, about 0.02 in a smooth pipe; its work heats the water.',
  },
  {
    kind: 'formula',
    key: 'diameter',
    name: 'Hydraulic diameter',
    symbol: 'D',
    unit: 'm',
    variables: ['x'],
    range: { above: 0 },
    default: 1,
    help: 'The diameter in the wall friction, which alone uses it.',
  },
  {
    kind: 'formula',
    key: 'area',
    name: 'Cross-section',
    symbol: 'A',
    unit: 'm²',
    variables: ['x'],
    range: { above: 0 },
    default: 1,
    help: 'The area of the pipe, which may vary with x, as in a nozzle.',
  },
];

const VARIABLES: readonly Variable[] = [
  { ...QUANTITIES.alphaG, input: { above: 0, below: 1, margin: 0.01 }, charted: true },
  { ...QUANTITIES.p, input: SATURATION_PRESSURES, charted: true },
  { ...QUANTITIES.vG, input: {}, charted: true },
  { ...QUANTITIES.vL, input: {}, charted: true },
  {
    key: 'TG',
    name: 'Gas temperature',
    symbol: 'T_g',
    unit: 'K',
    input: STEAM_TEMPERATURES,
    optional: true,
    charted: false,
  },
  {
    key: 'TL',
    name: 'Liquid temperature',
    symbol: 'T_l',
    unit: 'K',
    input: WATER_TEMPERATURES,
    optional: true,
    charted: false,
  },
  { key: 'pG', name: 'Gas pressure', symbol: 'p_g', unit: 'Pa', charted: false },
  { key: 'pL', name: 'Liquid pressure', symbol: 'p_l', unit: 'Pa', charted: false },
  { key: 'rhoG', name: 'Gas density', symbol: 'ρ_g', unit: 'kg/m³', charted: false },
  { key: 'rhoL', name: 'Liquid density', symbol: 'ρ_l', unit: 'kg/m³', charted: false },
];

export const twoPressure: ModelDescription<TwoPressureParameters> = {
  type: 'two-pressure',
  name: 'Two-pressure water and steam',
  cites: ['two-pressure'],
  equations: String.raw`\begin{aligned}
    &\partial_t \alpha_g + v_i\,\partial_x \alpha_g = \mu\,(p_g - p_l) + \Gamma_g/\rho_i \\
    &\partial_t (\alpha\rho)_k + \tfrac1A \partial_x (\alpha\rho v A)_k = \Gamma_k \\
    &\partial_t (\alpha\rho v)_k + \tfrac1A \partial_x (\alpha\rho v^2 A)_k + \partial_x (\alpha p)_k \\
    &\qquad = p_i\,\partial_x \alpha_k + (\alpha\rho)_k\, g + F_k \\
    &\partial_t (\alpha\rho e)_k + \tfrac1A \partial_x (\alpha\rho e v A)_k
      + \tfrac{(\alpha p)_k}{A} \partial_x (v_k A) \\
    &\qquad = -p_i\,(\partial_t + v_k \partial_x)\,\alpha_k + Q_k
  \end{aligned}`,
  source:
    'Wu, Chao, Wu, Shan and Gou (2017), eqs. (1)–(10), with IAPWS-IF97. The sign terms of (8) ' +
    'are left out: they act as a strong drag, which the paper’s results do not show.',
  parameters: PARAMETERS,
  variables: () => VARIABLES,
  // The semi-implicit scheme splits no jump into waves.
  families: [],
  courantRange: [0.01, 2],
  schemes: [semiImplicit.type],
  ownSchemes: [semiImplicit],
  boundaries: ['open', 'periodic', 'wall', 'given'],
  async create(parameters) {
    const { TwoPressureModel } = await import('./equations/model.ts');
    return new TwoPressureModel(parameters);
  },
};
