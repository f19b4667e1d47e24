import type { ConservationLaw } from '../engine/conservation-law.ts';
import type { RiemannSolver } from '../engine/waves.ts';

/** Roe's solver splits the jump itself. */
export function roeSolver(split: ConservationLaw['split'], size: number): RiemannSolver {
  const jump = new Float64Array(size);
  return (cells, from, to, waves) => {
    waves.reserve(size * (to - from));
    for (let face = from; face < to; face++) {
      if (waves.skipsFlat && cells.isFlat(face)) continue;
      for (let k = 0; k < size; k++) jump[k] = cells.jump(face, k);
      split(cells, face, jump, waves);
    }
  };
}
