import { lawOf } from '../engine/setup.ts';
import { roeRule } from '../engine/shape.ts';
import { labelWith } from './common/labels.ts';
import type { SchemeDescription } from './common/scheme.ts';
import { waveStepper } from './common/wave-stepper.ts';

export const godunov: SchemeDescription = {
  type: 'godunov',
  name: 'LTS-Godunov',
  cites: ['leveque', 'tvd'],
  help: "Adds up the faces' exact Riemann solutions, so that rarefactions open as fans.",
  source: 'LeVeque, SIAM J. Numer. Anal. 22 (1985); Lindqvist et al., LTS TVD schemes, §2',
  options: [],
  label: (_, { jitter }) => labelWith('LTS-Godunov', jitter),
  async createStepper(_, setup) {
    const { godunov: solver, voids } = lawOf(setup.model);
    if (!solver) throw new Error('This model has no exact Riemann solver.');
    const engine = await waveStepper({ recipe: () => ({ solver, rule: roeRule }) }, setup);
    engine.field.keepsVoids = voids !== undefined;
    return engine;
  },
};
