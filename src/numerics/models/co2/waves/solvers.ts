import type { SpeedEstimate } from '../../../engine/conservation-law.ts';
import type { RiemannSolver } from '../../../engine/waves.ts';
import type { Co2Law } from '../equations/law.ts';
import { FaceJumps } from './face.ts';
import type { FourWaves } from './four-waves.ts';

/**
 * HLL's two waves for equations with non-conservative terms. Given `inner`, the two interface waves
 * are taken out first, and move at their own speeds. Ours, and from no paper.
 */
export function hllWaves(law: Co2Law, estimate: SpeedEstimate, inner?: FourWaves): RiemannSolver {
  const { size } = law;
  const jumps = new FaceJumps(law);
  const { jump, fluctuation } = jumps;
  const bounds = new Float64Array(2);
  return (cells, from, to, waves) => {
    waves.reserve(4 * (to - from));
    for (let face = from; face < to; face++) {
      if (waves.skipsFlat && cells.isFlat(face)) continue;
      estimate(cells, face, bounds);
      jumps.readJump(cells, face);
      jumps.readFluctuation(cells, face);
      const isResolved = inner !== undefined && inner.set(cells, face);
      if (isResolved) {
        inner.split(jump);
        bounds[0] = Math.min(bounds[0], inner.speeds[0]);
        bounds[1] = Math.max(bounds[1], inner.speeds[3]);
      }
      const slow = waves.add(face, bounds[0]);
      // An unresolved face gets two empty waves, since a limiter counts on as many at each face.
      for (let family = 1; inner && family <= 2; family++) {
        const speed = isResolved ? inner.speeds[family] : (bounds[0] + bounds[1]) / 2;
        const at = waves.add(face, speed);
        for (let k = 0; k < size; k++) {
          const part = (waves.jumps[at + k] = isResolved ? inner.parts[family][k] : 0);
          jump[k] -= part;
          fluctuation[k] -= speed * part;
        }
      }
      const fast = waves.add(face, bounds[1]);
      for (let k = 0; k < size; k++) {
        waves.jumps[fast + k] = (fluctuation[k] - bounds[0] * jump[k]) / (bounds[1] - bounds[0]);
        waves.jumps[slow + k] = jump[k] - waves.jumps[fast + k];
      }
    }
  };
}
