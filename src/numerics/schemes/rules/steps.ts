import type { SpreadingRule } from '../../engine/shape.ts';

/** Harten's fix: Q⁰ = (c² + δ²)/2δ for |c| < δ. Lindqvist et al., eq. (3.48). */
export function hartenRule(delta: number): SpreadingRule {
  return (courant, shape) => {
    if (Math.abs(courant) >= delta) return shape.step(courant, 1);
    const left = ((courant - delta) / (2 * delta)) ** 2;
    const right = ((courant + delta) / (2 * delta)) ** 2;
    shape.step(-delta, left);
    shape.step(0, 1 - left - right);
    shape.step(delta, right);
  };
}

/** The share β goes to the stencil's two ends, as in Lax–Friedrichs, and the rest as in Roe. */
export function roeLaxFriedrichsRule(beta: number, width: number): SpreadingRule {
  const density = beta / (2 * width);
  return (courant, shape) => {
    shape.step(-width, density * (width - courant));
    if (beta < 1) shape.step(courant, 1 - beta);
    shape.step(width, density * (width + courant));
  };
}

/** All that a wave carries goes into the next cell, however far the wave itself would go. */
export const threePointRule: SpreadingRule = (courant, shape) => {
  shape.step(0, 1 - Math.abs(courant));
  shape.step(Math.sign(courant), Math.abs(courant));
};
