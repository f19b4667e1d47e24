import type { Values } from '../../core/problem.ts';

/**
 * The state with a given discharge that one wave, running inward, joins to the edge cell's. No
 * other wave then stands between it and the end face, so exactly that discharge passes. Where more
 * is drawn than the flow can bring, it is the state that passes the most.
 */
export function stateWithDischarge(
  gravity: number,
  edge: Values,
  q: number,
  inward: number,
): Values {
  if (edge.h === 0) return ontoDryBed(gravity, q, inward);
  const u = inward * edge.u;
  const c = Math.sqrt(gravity * edge.h);
  // Behind a fan or a bore; LeVeque, Finite Volume Methods for Hyperbolic Problems, §13.10.
  const inflowAt = (h: number): number =>
    h <= edge.h
      ? h * (u + 2 * (Math.sqrt(gravity * h) - c))
      : h * (u + (h - edge.h) * Math.sqrt((gravity / 2) * (1 / h + 1 / edge.h)));

  const critical = Math.max(0, (2 * c - u) / 3) ** 2 / gravity;
  let low = Math.min(edge.h, critical);
  if (inward * q <= inflowAt(low)) {
    const most = inward * inflowAt(low);
    return { h: low, u: most && most / low, q: most };
  }
  let high = edge.h;
  while (inflowAt(high) < inward * q) high *= 2;
  for (let h = (low + high) / 2; h > low && h < high; h = (low + high) / 2) {
    if (inflowAt(h) < inward * q) low = h;
    else high = h;
  }
  return { h: high, u: q / high, q };
}

/** Water enters a dry bed at its critical depth, and none can be drawn from it. */
function ontoDryBed(gravity: number, q: number, inward: number): Values {
  if (inward * q <= 0) return { h: 0, u: 0, q: 0 };
  const h = Math.cbrt((q * q) / gravity);
  return { h, u: q / h, q };
}
