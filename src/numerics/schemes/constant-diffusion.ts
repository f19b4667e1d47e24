import type { Formula, FormulaParameter } from '../core/description.ts';
import { courantNumber } from '../core/stepper.ts';
import type { WaveMethod } from '../engine/method.ts';
import { lawOf } from '../engine/setup.ts';
import { labelWith } from './common/labels.ts';
import type { SchemeDescription } from './common/scheme.ts';
import { optionInStep, STENCIL_WIDTH } from './common/step-options.ts';
import { waveStepper } from './common/wave-stepper.ts';
import { fittedRule, rampRule } from './rules/constant-diffusion.ts';

interface Options {
  width: Formula;
  order: 1 | 2 | 3;
  diffusion?: number;
}

const WIDTH: FormulaParameter = {
  ...STENCIL_WIDTH,
  symbol: 'k̂',
  help: 'Each jump is spread over this many cells on either side of where its speed takes it.',
  suggested: 1,
  examples: [
    { value: 'ceil(C/3)', name: 'A third of C, for first order on shocks' },
    { value: 'ceil(C)', name: 'As wide as C, for second order on shocks' },
  ],
};

export const constantDiffusion: SchemeDescription<Options> = {
  type: 'cd',
  name: 'LTS-CD',
  cites: ['thesis'],
  help: 'Spreads each jump over a band, so that the diffusion is the same at every wave speed.',
  source:
    'Solberg, Large Time Step Explicit Schemes for Partial Differential Evolution Equations, §4',
  options: [
    WIDTH,
    {
      kind: 'choice',
      key: 'order',
      name: 'Order',
      symbol: 'p',
      unit: '',
      help: 'Higher orders are more accurate on smooth data, and oscillate at jumps.',
      default: 1,
      choices: [1, 2, 3].map((value) => ({ value, name: String(value) })),
    },
    {
      kind: 'number',
      key: 'diffusion',
      name: 'Diffusion',
      symbol: 'σ_0',
      unit: '',
      help: 'Sets D(c) to this value, as the CD k̂-φ scheme does; keep it between 0 and k̂².',
      range: {},
    },
  ],
  label: ({ width, order, diffusion }, { jitter }) =>
    labelWith(
      typeof width === 'number' ? `LTS-CD${width}` : 'LTS-CD',
      jitter,
      typeof width !== 'number' && `k̂ = ${width}`,
      Number(order) > 1 && `order ${order}`,
      diffusion !== undefined && `σ₀ = ${diffusion}`,
    ),
  createStepper({ width, order, diffusion }, setup) {
    const { roe: solver, viscosity = 0 } = lawOf(setup.model);
    const { grid } = setup.problem;
    // A variance to meet takes one more term than the order alone.
    const terms = viscosity > 0 ? order + 1 : Math.max(order, diffusion === undefined ? 1 : 2);
    // A polynomial's band must always cover two cells.
    const widthAt = (courant: number): number =>
      Math.max(terms > 1 ? 1 : 0, optionInStep(WIDTH, width, courant, grid));

    const recipe: WaveMethod['recipe'] = ({ courant, dt }) => {
      if (terms === 1) return { solver, rule: rampRule(widthAt(courant)) };
      const variance = (diffusion ?? 0) + (2 * viscosity * dt) / grid.dx ** 2;
      return { solver, rule: fittedRule(widthAt(courant), terms, variance) };
    };

    // σ ≤ k̂². Solberg's eq. (117) allows k̂² + ¼, which holds only where c is half an integer.
    function limitStep(dt: number, speed: number): number {
      const courant = speed === 0 ? 0 : courantNumber(dt, speed, grid.dx);
      const longest = (widthAt(courant) * grid.dx) ** 2 / (2 * viscosity);
      // A shorter step may have a narrower band.
      return dt <= longest * (1 + 1e-12) ? dt : limitStep(longest, speed);
    }

    return waveStepper({ recipe, limitStep: viscosity > 0 ? limitStep : undefined }, setup);
  },
};
