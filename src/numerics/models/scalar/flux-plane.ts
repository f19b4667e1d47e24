import type { PhasePlane, Point, Span } from '../common/phase-plane.ts';

const SAMPLES = 1000;

/**
 * The corners of a taut string from the first point to the last, by Andrew's monotone chain. It
 * only turns left, so it lies under points that go right and over points that go left: Oleinik's rule.
 */
function hullOf(points: Point[]): Point[] {
  const hull: Point[] = [];
  for (const [x, y] of points) {
    while (hull.length > 1) {
      const [[x0, y0], [x1, y1]] = hull.slice(-2);
      if ((x1 - x0) * (y - y0) > (y1 - y0) * (x - x0)) break;
      hull.pop();
    }
    hull.push([x, y]);
  }
  return hull;
}

/** The plane of (u, f). LeVeque, Finite Volume Methods for Hyperbolic Problems, §16.1. */
export function fluxPlane(flux: (u: number) => number): PhasePlane {
  const at = (u: number): Point => [u, flux(u)];
  const graph = ([from, to]: Span): Point[] =>
    Array.from({ length: SAMPLES + 1 }, (_, i) =>
      at(from * (1 - i / SAMPLES) + to * (i / SAMPLES)),
    ).filter(([, f]) => Number.isFinite(f));
  return {
    title: 'Flux, chord and hull',
    help: 'Slopes are speeds. Roe’s solver moves the whole jump at the slope of the chord. The entropy solution follows the hull, which lies under the flux if $u$ rises from left to right, and over it if $u$ falls: a shock where it is straight, and a fan where it follows the flux.',
    x: { key: 'u', name: 'Solution', symbol: 'u', unit: '' },
    y: { key: 'f', name: 'Flux', symbol: 'f', unit: '' },
    place: ([u]) => at(u),
    middles: () => [],
    curves([left], [right], span) {
      const hull = hullOf(graph([left, right]));
      const chord = [at(left), at(right)];
      const slope = (flux(right) - flux(left)) / (right - left);
      const rounding = 1e-12 * Math.max(...hull.map(([, f]) => Math.abs(f)));
      const leavesChord = ([u, f]: Point): boolean =>
        Math.abs(f - chord[0][1] - slope * (u - left)) > rounding;
      const name = left < right ? 'Convex hull, from below' : 'Convex hull, from above';
      return [
        { name: 'Flux', kind: 'flux', admissible: true, points: graph(span) },
        { name, kind: 'wave', admissible: true, points: hull },
        { name: 'Chord', kind: 'jump', admissible: !hull.some(leavesChord), points: chord },
      ];
    },
  };
}
