import type { FormulaParameter } from '../core/description.ts';
import type { WaveMethod, WaveRecipe } from '../engine/method.ts';
import { lawOf } from '../engine/setup.ts';
import { labelWith } from './common/labels.ts';
import type { SchemeDescription } from './common/scheme.ts';
import { STENCIL_WIDTH } from './common/step-options.ts';
import { waveStepper } from './common/wave-stepper.ts';
import type { TypedScheme } from './rules/typed.ts';

const VARIABLES = ['c', 'C', 'k', 'family', 'dx', 'L'];
const FORMULA = { kind: 'formula', unit: '' } satisfies Partial<FormulaParameter>;

export const custom: SchemeDescription<TypedScheme> = {
  type: 'custom',
  name: 'Your own scheme',
  cites: ['tvd', 'thesis'],
  help: "Lays Roe's waves by a rule that you type: its viscosity coefficients Q, or its a(ζ, c).",
  source: 'Lindqvist et al., LTS TVD schemes, eq. (2.3); Solberg, thesis, §4.1',
  options: [
    {
      ...FORMULA,
      key: 'Q0',
      name: 'Central viscosity',
      symbol: 'Q⁰',
      help: "At the wave's own face. c is the wave's signed Courant number, and C the step's.",
      variables: VARIABLES,
    },
    {
      ...FORMULA,
      key: 'Qi',
      name: 'Outer viscosity',
      symbol: 'Qⁱ',
      help: 'For 1 ≤ i ≤ |c| + k, with Q⁻ⁱ(c) = Qⁱ(−c); left empty, it is 0.',
      variables: ['i', ...VARIABLES],
    },
    {
      ...FORMULA,
      key: 'a',
      name: 'Spreading rule',
      symbol: 'a(ζ, c)',
      help: 'The share of a jump that gets past ζ, typed z, cells from its face, for |ζ| ≤ |c| + k.',
      variables: ['z', ...VARIABLES],
    },
    {
      ...STENCIL_WIDTH,
      help: 'The formulas hold out to |c| + k cells; left empty, k is the Courant number rounded up.',
    },
  ],
  alternatives: [['Q0', 'Qi'], ['a']],
  templates: [
    { name: 'Ramp', options: { a: 'min(1, max(0, (c + k - z)/(2*k)))', width: 1 } },
    { name: 'Step', options: { a: 'step(c - z)' } },
    { name: 'Smooth', options: { a: '(1 - sin(pi/2*min(1, max(-1, (z - c)/k))))/2', width: 2 } },
    { name: 'LTS-Roe', options: { Q0: 'abs(c)', Qi: '2*max(0, -c - i)' } },
    { name: 'LTS-LxF', options: { Q0: 'k', Qi: 'max(0, k - i)/k*(k - c)' } },
    { name: 'Lax–Wendroff', options: { Q0: 'c^2' } },
  ],
  label: ({ a, width }, { jitter }) =>
    labelWith(a === undefined ? 'Own Q' : 'Own a', jitter, width !== undefined && `k = ${width}`),
  async createStepper(scheme, setup) {
    const { typedRule } = await import('./rules/typed.ts');
    const solver = lawOf(setup.model).roe;
    const byFamily = [scheme.Q0, scheme.Qi, scheme.a].some((formula) => formula?.uses('family'));
    // Most steps have the same Courant number, and the formulas need not be compiled again.
    let last: { courant: number; recipe: WaveRecipe } | undefined;
    const recipe: WaveMethod['recipe'] = ({ courant }, grid) => {
      if (last?.courant !== courant) {
        last = { courant, recipe: { solver, byFamily, rule: typedRule(scheme, courant, grid) } };
      }
      return last.recipe;
    };
    return waveStepper({ recipe }, setup);
  },
};
