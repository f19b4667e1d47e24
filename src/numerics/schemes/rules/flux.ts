import type { Limiter } from '../../engine/limiters.ts';
import type { SpreadingRule } from '../../engine/shape.ts';

/**
 * Where a jump of linear advection lands under the flux ½c(u_L + u_R) − ½Q(u_R − u_L), with forward
 * Euler or the two-stage SSP method. Only a linear limiter gives u_L and u_R their slopes.
 */
export function fluxRule(
  viscosity: (courant: number) => number,
  limiter: Limiter | undefined,
  stages: 1 | 2,
): SpreadingRule {
  const [ahead, behind] = limiter?.linear ? [limiter.phi(0) / 2, (1 - limiter.phi(0)) / 2] : [0, 0];
  // The weights in u_L of the four cells around the face. Those in u_R are their mirror image.
  const left = [-behind, 1 + behind - ahead, ahead, 0];
  return (c, shape) => {
    const q = viscosity(c);
    // The shares of the faces −2 to 2 after a forward Euler step.
    const euler = [0, 0, 1, 0, 0];
    for (let cell = 0; cell < 4; cell++) {
      const flux = ((c + q) * left[cell] + (c - q) * left[3 - cell]) / 2;
      euler[3 - cell] -= flux;
      euler[4 - cell] += flux;
    }
    const shares = new Float64Array(9);
    if (stages === 1) {
      shares.set(euler, 2);
    } else {
      shares[4] = 1 / 2;
      euler.forEach((first, i) =>
        euler.forEach((next, j) => (shares[i + j] += (first * next) / 2)),
      );
    }
    shares.forEach((share, i) => share !== 0 && shape.step(i - 4, share));
  };
}
