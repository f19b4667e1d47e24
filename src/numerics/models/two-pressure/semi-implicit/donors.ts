import { type Limiter, limitedJump } from '../../../engine/limiters.ts';
import type { Pipe } from './pipe.ts';
import { GAS, LIQUID, type State } from './state.ts';

/** The value that a flow in some direction carries through a face; Wu et al., eq. (12). */
export function donorValue(
  values: Float64Array,
  face: number,
  direction: number,
  limiter: Limiter | undefined,
): number {
  if (direction === 0) return (values[face - 1] + values[face]) / 2;
  const upwind = direction > 0 ? face - 1 : face;
  const value = values[upwind];
  if (!limiter) return value;
  const step = direction > 0 ? 1 : -1;
  const behind = value - values[upwind - step];
  return value + limitedJump(limiter, behind, values[upwind + step] - value) / 2;
}

/**
 * The limiter's share in the α that the interface carries: 1 up to a slip of half the phases' mean
 * speed, and 0 from the whole of it. Phases that move together need the same α there as in their
 * masses, or a drifting front overshoots, disturbs the pressure and crushes a trace of a phase.
 */
function togetherness(gas: number, liquid: number): number {
  const slip = Math.abs(gas - liquid);
  const speed = (Math.abs(gas) + Math.abs(liquid)) / 2;
  return slip < speed ? Math.min(1, 2 - (2 * slip) / speed) : 0;
}

/** One phase's donor values at the faces: α, αρ and αρu. */
interface Carried {
  alpha: Float64Array;
  mass: Float64Array;
  energy: Float64Array;
  /** The velocities that chose them. */
  velocity: Float64Array;
  /** α as the interface carries it in eq. (17): first-order upwind, but see `togetherness`. */
  interfacialAlpha: Float64Array;
}

/** The dotted quantities of the paper's §3.2. */
export class Donors {
  readonly phases: readonly Carried[];
  /** The gas's weight in the interface's velocity. */
  readonly gasWeight: Float64Array;

  constructor(
    private readonly pipe: Pipe,
    private readonly limiter: Limiter | undefined,
  ) {
    const array = (): Float64Array => new Float64Array(pipe.size);
    this.phases = [GAS, LIQUID].map(() => ({
      alpha: array(),
      mass: array(),
      energy: array(),
      velocity: array(),
      interfacialAlpha: array(),
    }));
    this.gasWeight = array();
  }

  update(state: State, velocities: readonly Float64Array[]): void {
    const { limiter } = this;
    const { first, end } = this.pipe;
    for (let k = 0; k < 2; k++) {
      const phase = state.phases[k];
      const { alpha, mass, energy, velocity } = this.phases[k];
      velocity.set(velocities[k]);
      for (let face = first; face <= end; face++) {
        const direction = velocity[face];
        alpha[face] = donorValue(phase.alpha, face, direction, limiter);
        mass[face] = alpha[face] * donorValue(phase.rho, face, direction, limiter);
        energy[face] = mass[face] * donorValue(phase.u, face, direction, limiter);
      }
    }
    for (let face = first; face <= end; face++) {
      const weight = state.faceWeight(GAS, face);
      const direction = weight * velocities[GAS][face] + (1 - weight) * velocities[LIQUID][face];
      const share = limiter ? togetherness(velocities[GAS][face], velocities[LIQUID][face]) : 0;
      this.gasWeight[face] = weight;
      for (let k = 0; k < 2; k++) {
        const { alpha } = state.phases[k];
        const upwind = donorValue(alpha, face, direction, undefined);
        const limited = share > 0 ? donorValue(alpha, face, direction, limiter) : upwind;
        this.phases[k].interfacialAlpha[face] = share * limited + (1 - share) * upwind;
      }
    }
  }
}
