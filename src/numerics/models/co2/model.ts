import type { CentredModel } from '../../schemes/centred/centred-law.ts';
import { carriedSolution } from '../common/carried.ts';
import { Co2Law, type Co2Parameters } from './equations/law.ts';
import { TRACE } from './equations/slip.ts';
import { waveLaw } from './waves/law.ts';

export function createCo2(parameters: Co2Parameters): CentredModel {
  const law = new Co2Law(parameters);
  return {
    law: waveLaw(law, parameters.delta),
    centredLaw: law,
    solution: (problem) =>
      parameters.gravity === 0
        ? carriedSolution(problem, (inputs) => law.resolve(inputs), TRACE)
        : undefined,
  };
}
