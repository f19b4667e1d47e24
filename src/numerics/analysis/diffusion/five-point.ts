/** Solberg's stability map of five-point schemes with Q¹⁺ = 0; §3.1.1, Figures 1 and 2. */
import { isStable, viscosityCoefficient } from './coefficients.ts';
import type { Landing } from './spreading.ts';

/** (Q¹⁻, Q⁰), with Q¹⁻ as the thesis scales it: half the TVD paper's. */
export type MapPoint = [number, number];

export interface FivePointMap {
  /** Outlines, for a wave that moves right. One that moves left is its mirror image. */
  stable: MapPoint[];
  tvd: MapPoint[];
}

const NEGLIGIBLE = 1e-12;

/** The scheme's place on the map, or why it has none. */
export function placeOnMap(landing: Landing, courant: number): MapPoint | string {
  const direction = courant < 0 ? -1 : 1;
  const reached = Array.from(landing.weights).flatMap((weight, i) =>
    Math.abs(weight) > NEGLIGIBLE ? [direction * (landing.first + i)] : [],
  );
  const reach = reached.reduce((most, face) => Math.max(most, Math.abs(face)), 0);
  if (reach > 2) return `it needs ${2 * reach + 1} points at this c, not five`;
  if (reached.includes(-2)) return 'it reaches two cells against the flow, so its Q¹⁺ is not 0';
  return [viscosityCoefficient(landing, -direction) / 2, viscosityCoefficient(landing, 0)];
}

/** For 0 ≤ c ≤ 2. Beyond that no five-point scheme is stable. */
export function fivePointMap(c: number): FivePointMap {
  // The TVD schemes are the mixtures of those that land a jump on just two faces.
  const corners = [-1, 0, 1].flatMap((behind) =>
    [0, 1, 2]
      .filter((ahead) => behind <= c && c <= ahead && behind < ahead)
      .map((ahead): MapPoint => {
        const share = (c - behind) / (ahead - behind);
        return [ahead === 2 ? share : 0, share * ahead + (1 - share) * Math.abs(behind)];
      }),
  );
  const [x, y] = [0, 1].map((k) => corners.reduce((sum, p) => sum + p[k], 0) / corners.length);
  const bearing = (point: MapPoint): number => Math.atan2(point[1] - y, point[0] - x);

  // |g| is convex in the coefficients, so each ray from inside leaves the stable set just once.
  const stable = Array.from({ length: 180 }, (_, i): MapPoint => {
    const angle = (2 * Math.PI * i) / 180;
    const at = (r: number): MapPoint => [x + (r * Math.cos(angle)) / 2, y + r * Math.sin(angle)];
    let inside = 0;
    for (let stride = 2; stride > 1e-3; stride /= 2) {
      if (isStable(landingAt(at(inside + stride), c))) inside += stride;
    }
    return at(inside);
  });
  return { stable, tvd: corners.sort((a, b) => bearing(a) - bearing(b)) };
}

/** Eq. (44). */
function landingAt([q1, q0]: MapPoint, c: number): Landing {
  return {
    first: -1,
    weights: Float64Array.of((q0 - c) / 2, 1 - q0 + q1, (q0 + c) / 2 - 2 * q1, q1),
  };
}
