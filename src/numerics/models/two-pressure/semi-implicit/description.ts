import { findLimiter, LIMITER_OPTION } from '../../../engine/limiters.ts';
import { labelWith, limiterName } from '../../../schemes/common/labels.ts';
import type { SchemeDescription } from '../../../schemes/common/scheme.ts';
import type { TwoPressureModel } from '../equations/model.ts';

export const semiImplicit: SchemeDescription<{ limiter?: string }> = {
  type: 'semi-implicit',
  name: 'Semi-implicit',
  cites: ['two-pressure'],
  help: 'Solves for the pressures implicitly on a staggered grid, so only the flow limits the step.',
  source: 'Wu, Chao, Wu, Shan and Gou (2017), §3',
  sources: ['unsplit'],
  options: [
    {
      ...LIMITER_OPTION,
      help: 'How a face takes its values from the cells upstream; none is first-order upwind.',
    },
  ],
  limit(options) {
    const limiter = findLimiter(options.limiter);
    if (!limiter) {
      return {
        courant: 1,
        reason: 'Sound is implicit, but neither phase may flow more than one cell in a step.',
      };
    }
    if (limiter.linear) {
      return {
        courant: 0.2,
        reason: 'A linear scheme overshoots at any step; this is the paper’s.',
      };
    }
    // Harten's condition for a forward Euler step is C·(1 + ψ/2) ≤ 1, where ψ = φ(θ)/θ.
    const thetas = Array.from({ length: 200 }, (_, index) => 2 ** (-index / 8));
    const steepest = Math.max(...thetas.map((theta) => limiter.phi(theta) / theta));
    return {
      courant: Math.floor(100 / (1 + steepest / 2) + 1e-6) / 100,
      reason: 'With a faster flow, the limiter makes new extremes.',
    };
  },
  label: ({ limiter }, { jitter }) =>
    labelWith(`Semi-implicit ${limiterName(limiter) ?? 'upwind'}`, jitter),
  async createStepper({ limiter }, { model, problem }) {
    const { SemiImplicitStepper } = await import('./stepper.ts');
    // No other model lists this scheme.
    return new SemiImplicitStepper(model as TwoPressureModel, problem, findLimiter(limiter));
  },
};
