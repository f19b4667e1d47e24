import type { Model } from '../../engine/setup.ts';
import { carriedSolution } from '../common/carried.ts';
import { faucetSolution } from '../common/faucet.ts';
import { twoFluidLaw, type TwoFluidParameters } from './equations.ts';

export function twoFluidModel(parameters: TwoFluidParameters): Model {
  const { gravity } = parameters;
  return {
    law: twoFluidLaw(parameters),
    solution: (problem) =>
      gravity === 0 ? carriedSolution(problem) : faucetSolution(problem, gravity),
  };
}
