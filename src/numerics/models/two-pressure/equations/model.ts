import type { Formula } from '../../../core/description.ts';
import type { KnownSolution } from '../../../core/known-solution.ts';
import type { Problem } from '../../../core/problem.ts';
import type { Model } from '../../../engine/setup.ts';
import { carriedSolution } from '../../common/carried.ts';
import { faucetSolution } from '../../common/faucet.ts';

/** The closures of the seven-equation model. Equation numbers are those of Wu et al. (2017). */
export class TwoPressureModel implements Model {
  /** These two hold the gas's coefficient, then the liquid's. */
  readonly heatTransfer: readonly number[];
  readonly wallFriction: readonly number[];
  readonly transfersHeat: boolean;

  constructor(readonly parameters: TwoPressureParameters) {
    this.heatTransfer = [parameters.heatTransferG, parameters.heatTransferL];
    this.wallFriction = [parameters.wallFrictionG, parameters.wallFrictionL];
    this.transfersHeat = this.heatTransfer.some((coefficient) => coefficient > 0);
  }

  /** 1/μ of (9), which stays finite however short the relaxation time. */
  bulkViscosity(alphaG: number, alphaL: number, pG: number, pL: number): number {
    return (this.parameters.relaxationTime * (pG + pL)) / (alphaG * alphaL);
  }

  /** The drag of (3), per volume, over the square of the slip. */
  dragFactor(rhoG: number, rhoL: number): number {
    const { drag, interfacialArea, continuousPhase } = this.parameters;
    return ((continuousPhase === 'gas' ? rhoG : rhoL) * drag * interfacialArea) / 8;
  }

  /** The wall friction of (3) and (4), per unit of momentum. */
  frictionRate(phase: number, velocity: number, diameter: number): number {
    return (this.wallFriction[phase] * Math.abs(velocity)) / (2 * diameter);
  }

  /** The known solutions are for an even pipe with no friction and no heat transfer. */
  solution(problem: Problem): KnownSolution | undefined {
    const { gravity, drag, area } = this.parameters;
    const rubs = drag > 0 || this.wallFriction.some((factor) => factor > 0);
    if (rubs || this.transfersHeat || area.uses('x')) return undefined;
    return gravity === 0 ? carriedSolution(problem) : faucetSolution(problem, gravity);
  }
}

export interface TwoPressureParameters {
  gravity: number;
  relaxationTime: number;
  heatTransferG: number;
  heatTransferL: number;
  drag: number;
  interfacialArea: number;
  continuousPhase: 'liquid' | 'gas';
  wallFrictionG: number;
  wallFrictionL: number;
  diameter: Formula;
  area: Formula;
}
