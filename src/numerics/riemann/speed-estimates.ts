import type { ConservationLaw, SpeedEstimate } from '../engine/conservation-law.ts';
import { Waves } from '../engine/waves.ts';

/** Einfeldt's speeds; Prebeg et al., LTS HLL and HLLC, eq. (6.1). */
export function einfeldtSpeeds(law: ConservationLaw): SpeedEstimate {
  const roe = new Waves(law.size);
  roe.skipsFlat = false;
  return (cells, face, bounds) => {
    roe.count = 0;
    law.roe(cells, face, face + 1, roe);
    bounds[0] = Math.min(cells.slowest[face - 1], roe.speeds[0]);
    bounds[1] = Math.max(cells.fastest[face], roe.speeds[roe.count - 1]);
  };
}

/** The extreme eigenvalues of the two states; Davis, SIAM J. Sci. Stat. Comput. 9 (1988). */
export const davisSpeeds: SpeedEstimate = ({ slowest, fastest }, face, bounds) => {
  bounds[0] = Math.min(slowest[face - 1], slowest[face]);
  bounds[1] = Math.max(fastest[face - 1], fastest[face]);
};

/** Moves the speeds a share of the way to ±limit, where HLL is Lax–Friedrichs; §5.2 there. */
export function widened(estimate: SpeedEstimate, share: number, limit: number): SpeedEstimate {
  return (cells, face, bounds) => {
    estimate(cells, face, bounds);
    bounds[0] -= share * Math.max(0, limit + bounds[0]);
    bounds[1] += share * Math.max(0, limit - bounds[1]);
  };
}
