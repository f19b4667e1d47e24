import type { CentredModel } from '../../schemes/centred/centred-law.ts';
import { carriedSolution } from '../common/carried.ts';
import { Co2Law, type Co2Parameters } from './equations.ts';
import { TRACE } from './slip.ts';

export function createCo2(parameters: Co2Parameters): CentredModel {
  const law = new Co2Law(parameters);
  return {
    centredLaw: law,
    solution: (problem) =>
      parameters.gravity === 0
        ? carriedSolution(problem, (inputs) => law.resolve(inputs), TRACE)
        : undefined,
  };
}
