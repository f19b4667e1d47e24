import { findLimiter, LIMITER_OPTION } from '../engine/limiters.ts';
import { lawOf } from '../engine/setup.ts';
import { roeRule } from '../engine/shape.ts';
import { withFans } from '../riemann/fans.ts';
import { positiveRoeSolver } from '../riemann/positive.ts';
import { labelWith, limiterName } from './common/labels.ts';
import type { SchemeDescription } from './common/scheme.ts';
import { waveStepper } from './common/wave-stepper.ts';
import { hartenRule, threePointRule } from './rules/steps.ts';

interface Options {
  harten: number;
  fans: boolean;
  positive: boolean;
  limiter?: string;
}

export const roe: SchemeDescription<Options> = {
  type: 'roe',
  name: 'LTS-Roe',
  cites: ['tvd'],
  help: 'Moves each jump whole, at its Roe speed: the least diffusive TVD scheme.',
  source: 'Lindqvist, Aursand, Flåtten and Solberg, Large Time Step TVD schemes, §3.2',
  options: [
    {
      kind: 'number',
      key: 'harten',
      name: "Harten's fix",
      symbol: 'δ',
      unit: '',
      help: 'Adds diffusion to waves that move less than δ cells in a step; 0 is off, 0.5 is usual.',
      default: 0,
      range: { min: 0, max: 1 },
    },
    {
      kind: 'flag',
      key: 'fans',
      name: 'Split rarefactions',
      symbol: '',
      unit: '',
      help: 'Opens a wave into a fan where its speed rises across it, so no expansion shock can last.',
      default: false,
    },
    {
      kind: 'flag',
      key: 'positive',
      name: 'Keep it positive',
      symbol: '',
      unit: '',
      help: 'Takes HLL’s waves at a face where Roe’s would have an impossible state between them.',
      default: false,
    },
    LIMITER_OPTION,
  ],
  label({ harten, fans, positive, limiter }, { jitter }) {
    const fixed = Number(harten) > 0;
    const delta = harten === 0.5 ? undefined : `δ = ${harten}`;
    const details = [fans && 'fans', positive && 'positive', limiterName(limiter)];
    if (fixed && jitter) return labelWith('LTS-Roe*', false, delta, ...details);
    return labelWith('LTS-Roe', jitter, fixed && `Harten ${harten}`, ...details);
  },
  createStepper({ harten, fans, positive, limiter }, setup) {
    const law = lawOf(setup.model);
    const rule = harten > 0 ? hartenRule(harten) : roeRule;
    const solver = positive ? positiveRoeSolver(law) : law.roe;
    const recipe = { ...(fans ? withFans(law, solver) : { solver, limited: solver }), rule };
    return waveStepper({ recipe: () => recipe, limiter: findLimiter(limiter) }, setup);
  },
};

export const classical: SchemeDescription = {
  type: 'classical',
  name: 'Classical upwind',
  cites: ['roe'],
  help: "Roe's three-point scheme, whose waves never pass the next cell.",
  source: 'Roe, J. Comput. Phys. 43 (1981)',
  limit: () => ({
    courant: 1,
    reason: 'Each wave changes only the next cell, so beyond C = 1 it overshoots and blows up.',
  }),
  options: [],
  label: (_, { jitter }) => labelWith('Classical upwind', jitter),
  createStepper(_, setup) {
    const recipe = { solver: lawOf(setup.model).roe, rule: threePointRule };
    return waveStepper({ recipe: () => recipe }, setup);
  },
};
