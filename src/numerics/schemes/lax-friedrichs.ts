import type { Formula, FormulaParameter, Written } from '../core/description.ts';
import type { Stepper } from '../core/stepper.ts';
import { stencilFor, type WaveMethod } from '../engine/method.ts';
import { lawOf, type Setup } from '../engine/setup.ts';
import { labelWith } from './common/labels.ts';
import type { SchemeDescription } from './common/scheme.ts';
import { optionInStep, STENCIL_WIDTH, STEP_VARIABLES } from './common/step-options.ts';
import { waveStepper } from './common/wave-stepper.ts';
import { roeLaxFriedrichsRule } from './rules/steps.ts';

interface Options {
  beta?: Formula;
  width?: Formula;
}

const BETA: FormulaParameter = {
  kind: 'formula',
  key: 'beta',
  name: 'Blend',
  symbol: 'β',
  unit: '',
  help: 'The share of Lax–Friedrichs: 0 is Roe, and 1 is Lax–Friedrichs.',
  variables: STEP_VARIABLES,
  range: { min: 0, max: 1 },
  suggested: 0.2,
  examples: [{ value: 'min(1, 30*dx/L)', name: 'Tied to Δx, so that it fades on finer grids' }],
};

function createStepper({ beta, width }: Options, setup: Setup): Promise<Stepper> {
  const solver = lawOf(setup.model).roe;
  const recipe: WaveMethod['recipe'] = ({ courant }, grid) => ({
    solver,
    rule: roeLaxFriedrichsRule(
      beta ? optionInStep(BETA, beta, courant, grid) : 1,
      width ? optionInStep(STENCIL_WIDTH, width, courant, grid) : stencilFor(courant),
    ),
  });
  return waveStepper({ recipe }, setup);
}

function fixedWidth({ width }: Written): string | false {
  return width !== undefined && `k = ${width}`;
}

export const laxFriedrichs: SchemeDescription<Options> = {
  type: 'lxf',
  name: 'LTS-LxF',
  cites: ['tvd'],
  help: "Lax–Friedrichs sends each jump to the stencil's two ends: the most diffusive TVD scheme.",
  source: 'Lindqvist, Aursand, Flåtten and Solberg, Large Time Step TVD schemes, §3.1',
  options: [STENCIL_WIDTH],
  label: (options, { jitter }) => labelWith('LTS-LxF', jitter, fixedWidth(options)),
  createStepper,
};

export const roeLaxFriedrichs: SchemeDescription<Options> = {
  type: 'roe-lxf',
  name: 'LTS-RoeLxF',
  cites: ['tvd'],
  help: 'A blend of Roe and Lax–Friedrichs, which is TVD for every β from 0 to 1.',
  source: 'Lindqvist, Aursand, Flåtten and Solberg, Large Time Step TVD schemes, §4',
  options: [BETA, STENCIL_WIDTH],
  label: (options, { jitter }) =>
    labelWith(`LTS-RoeLxF(${options.beta})`, jitter, fixedWidth(options)),
  createStepper,
};
