/** A function of one number. A `Formula` is one. */
export interface Curve {
  evaluate(at: number): number;
}

/**
 * Where a curve that rises from `low` to `high` passes `target`, or the end nearest to doing so.
 * The ends may come in either order. False position, with every third step a bisection.
 */
export function crossing(curve: Curve, target: number, low: number, high: number): number {
  let below = curve.evaluate(low) - target;
  if (below >= 0) return low;
  let above = curve.evaluate(high) - target;
  if (above <= 0) return high;
  const resolution = Number.EPSILON * Math.max(Math.abs(low), Math.abs(high));
  const closeEnough = Number.EPSILON * Math.abs(target);
  let lastSign = 0;
  for (let step = 1; Math.abs(high - low) > resolution && step < 200; step++) {
    const secant = below / (below - above);
    const share = step % 3 !== 0 && secant > 0 && secant < 1 ? secant : 0.5;
    const at = low + share * (high - low);
    const miss = curve.evaluate(at) - target;
    if (Math.abs(miss) <= closeEnough) return at;
    // The Illinois rule: an end that stays twice in a row counts half.
    if (miss < 0) {
      if (lastSign < 0) above /= 2;
      low = at;
      below = miss;
    } else {
      if (lastSign > 0) below /= 2;
      high = at;
      above = miss;
    }
    lastSign = Math.sign(miss);
  }
  return (low + high) / 2;
}

/** A rising, concave function, with its slope at the point last evaluated. */
export interface ConcaveCurve extends Curve {
  readonly slope: number;
}

/** The root above `floor`, or NaN. On such a curve, Newton's steps climb to it after the first. */
export function concaveRoot(curve: ConcaveCurve, guess: number, floor: number): number {
  let at = Math.max(guess, floor);
  for (let step = 0; step < 400; step++) {
    const next = Math.max(floor, at - curve.evaluate(at) / curve.slope);
    // The error after a step is about the square of that step.
    if (!(Math.abs(next - at) > 1e-9 * at)) return next;
    at = next;
  }
  return NaN;
}

/** The first index at which a test holds, given that it holds from there on. */
export function firstIndex(length: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
