import type { FormulaParameter, ListParameter, Variable, Written } from '../../core/description.ts';
import { ROE_BASED_SCHEMES } from '../../schemes/common/scheme.ts';
import type { ModelDescription } from '../common/description.ts';
import { QUANTITIES } from '../common/quantities.ts';
import { unlessZero } from '../common/source.ts';
import { BUILT_IN, type Component, fractionKey, gasOf } from './components.ts';
import type { MixtureParameters } from './model.ts';

const SUGGESTED = ['co2', 'water'];

const COMPONENTS: ListParameter = {
  kind: 'list',
  key: 'components',
  name: 'Components',
  symbol: '',
  unit: '',
  help: 'Stiffened gases that do not mix; the last fills the volume that the others leave.',
  suggested: SUGGESTED,
  fewest: 1,
  builtIn: Object.entries(BUILT_IN).map(([value, { name }]) => ({ value, name })),
  fields: [
    {
      kind: 'number',
      key: 'gamma',
      name: 'Ratio of heat capacities',
      symbol: 'γ',
      unit: '',
      help: 'The γ of p = (γ − 1)ρe − γp∞.',
      range: { above: 1 },
      suggested: 1.4,
    },
    {
      kind: 'number',
      key: 'pInf',
      name: 'Stiffness',
      symbol: 'p_∞',
      unit: 'Pa',
      help: 'Zero for an ideal gas, and large for a liquid.',
      range: { min: 0 },
      suggested: 0,
    },
    {
      kind: 'number',
      key: 'cp',
      name: 'Heat capacity',
      symbol: 'c_p',
      unit: 'J/(kg K)',
      help: 'The specific heat capacity at constant pressure.',
      range: { above: 0 },
      suggested: 1005,
    },
  ],
};

const SOURCE = {
  kind: 'formula',
  variables: ['x', 't', 'rho', 'u', 'p', 'T'],
  isSource: true,
} as const;

// The examples are for a pipe 0.2 m wide, with Darcy's f = 0.02 and a wall that passes 50 W/(m² K).
const MOMENTUM_SOURCE: FormulaParameter = {
  ...SOURCE,
  key: 'momentumSource',
  name: 'Momentum source',
  symbol: 'Q_v',
  unit: 'N/m³',
  help: 'A force per volume. Its work becomes heat, as friction’s does, unless the energy source has it too, as gravity’s must.',
  examples: [
    { value: '-0.02/(2*0.2)*rho*u*abs(u)', name: 'Wall friction' },
    { value: '-9.81*rho', name: 'Gravity' },
    { value: '-9.81*0.05*rho', name: '5 % uphill' },
  ],
};

const ENERGY_SOURCE: FormulaParameter = {
  ...SOURCE,
  key: 'energySource',
  name: 'Energy source',
  symbol: 'Q_e',
  unit: 'W/m³',
  help: 'Heat and work per volume and time, added to the total energy.',
  examples: [
    { value: '-4*50/0.2*(T - 278)', name: 'Heat loss' },
    { value: '-9.81*rho*u', name: 'Gravity’s work' },
    { value: '-9.81*0.05*rho*u', name: 'Work uphill' },
  ],
};

function componentsOf(parameters: Written): readonly Component[] {
  return (parameters.components ?? SUGGESTED) as readonly Component[];
}

function variables(parameters: Written): Variable[] {
  const components = componentsOf(parameters);
  const fractions = components.map((component, index) => ({
    key: fractionKey(index),
    name: `Volume fraction of ${gasOf(component).name}`,
    symbol: `α_${index + 1}`,
    unit: '',
    input: index < components.length - 1 ? { min: 0, max: 1 } : undefined,
    charted: index === 0 && components.length > 1,
  }));
  return [
    { ...QUANTITIES.p, input: { above: 0, margin: 100 }, charted: true },
    { ...QUANTITIES.T, input: { above: 0 }, charted: true },
    { ...QUANTITIES.u, input: {}, charted: true },
    ...fractions,
    { ...QUANTITIES.rho, charted: false },
    { ...QUANTITIES.c, charted: false },
  ];
}

export const mixture: ModelDescription<MixtureParameters> = {
  type: 'mixture',
  name: 'Mixture in a pipe',
  cites: ['mixture'],
  equations: String.raw`\begin{aligned}
    \partial_t m_i + \partial_x (m_i u) &= 0, \quad m_i = \alpha_i \rho_i \\
    \partial_t (\rho u) + \partial_x (\rho u^2 + p) &= Q_v \\
    \partial_t E + \partial_x \big(u (E + p)\big) &= Q_e \\
    p + \gamma_i p_{\infty,i} &= (\gamma_i - 1) \rho_i e_i
  \end{aligned}`,
  source:
    'Morin, Aursand, Flåtten and Munkejord, Numerical Resolution of CO₂ Transport Dynamics. ' +
    'Its contact waves are limited as one, since limiting each disturbs the pressure. The ' +
    'built-in constants fit loosely (sound in CO₂ goes at 190 m/s for a real 307), so the cases ' +
    'test numerics, not pipelines.',
  parameters: [
    COMPONENTS,
    {
      kind: 'choice',
      key: 'averaging',
      name: 'Roe averaging',
      symbol: '',
      unit: '',
      help: 'The general one suits any equation of state, but is slower and fails on large jumps.',
      choices: [
        { value: 'closed-form', name: 'Closed form for stiffened gases' },
        { value: 'general', name: 'General, by differences (3.97)' },
      ],
      default: 'closed-form',
    },
    MOMENTUM_SOURCE,
    ENERGY_SOURCE,
  ],
  variables,
  families: ['left-going sound', 'contact', 'right-going sound'],
  slowFamilies: [1],
  schemes: [...ROE_BASED_SCHEMES, 'godunov', 'hllc', 'force', 'musta'],
  boundaries: ['open', 'periodic', 'wall', 'given'],
  // An ideal gas bears no tension, which a sharp contact leaves in the liquid beside it.
  frailSolvers: (parameters) =>
    componentsOf(parameters).some((each) => gasOf(each).pInf === 0) ? ['hllc'] : [],
  create: async (parameters) =>
    (await import('./model.ts')).createMixture({
      ...parameters,
      momentumSource: unlessZero(parameters.momentumSource, SOURCE.variables),
      energySource: unlessZero(parameters.energySource, SOURCE.variables),
    }),
};
