import { Cells } from '../engine/cells.ts';
import type { ConservationLaw } from '../engine/conservation-law.ts';
import { type RiemannSolver, Waves } from '../engine/waves.ts';
import { hllSolver } from './hll.ts';
import { einfeldtSpeeds } from './speed-estimates.ts';

/**
 * Roe's solver, but a face with an inadmissible state between its waves takes HLL's two, whose mean
 * state is admissible: Einfeldt, Munz, Roe and Sjögreen, J. Comput. Phys. 92 (1991). They replace
 * the first and the last wave, and those between are left empty, so each family keeps its place.
 */
export function positiveRoeSolver(law: ConservationLaw): RiemannSolver {
  const { size, families = size } = law;
  if (families === 1) return law.roe;
  const hll = hllSolver(law, einfeldtSpeeds(law));
  const pair = new Waves(size);
  pair.skipsFlat = false;
  const between = new Cells(1, size, law.extra);

  const isAdmissible = (cells: Cells, { faces, jumps }: Waves, first: number): boolean => {
    between.copySlot(0, cells, faces[first] - 1);
    for (let wave = first; wave < first + families - 1; wave++) {
      for (let k = 0; k < size; k++) between.state[k] += jumps[wave * size + k];
      if (law.derive(between, 0, 1) >= 0) return false;
    }
    return true;
  };

  const takeHll = (cells: Cells, { faces, speeds, jumps }: Waves, first: number): void => {
    const last = first + families - 1;
    pair.count = 0;
    hll(cells, faces[first], faces[first] + 1, pair);
    speeds[first] = pair.speeds[0];
    speeds[last] = pair.speeds[1];
    jumps.fill(0, (first + 1) * size, last * size);
    for (let k = 0; k < size; k++) {
      jumps[first * size + k] = pair.jumps[k];
      jumps[last * size + k] = pair.jumps[size + k];
    }
  };

  return (cells, from, to, waves) => {
    const start = waves.count;
    law.roe(cells, from, to, waves);
    for (let first = start; first < waves.count; first += families) {
      if (!isAdmissible(cells, waves, first)) takeHll(cells, waves, first);
    }
  };
}
