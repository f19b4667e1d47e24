import { type Cells, SMALL } from '../../engine/cells.ts';
import type { ConservationLaw } from '../../engine/conservation-law.ts';
import type { Waves } from '../../engine/waves.ts';

/** The state is (h, hu). Each slot also keeps u and the celerity √(gh). */
export const VELOCITY = 0;
export const CELERITY = 1;

export const shallowWaterRoe: Pick<ConservationLaw, 'roe' | 'split'> = {
  roe: (cells, from, to, waves) => decompose(cells, from, to, waves),
  split: (cells, face, vector, waves) => decompose(cells, face, face + 1, waves, vector),
};

/**
 * Splits each face's jump, or else the vector, along the eigenvectors at Roe's average; LeVeque,
 * Finite Volume Methods for Hyperbolic Problems, §15.3.3.
 */
function decompose(
  { state, derived }: Cells,
  from: number,
  to: number,
  waves: Waves,
  vector?: Float64Array,
): void {
  waves.reserve(2 * (to - from));
  const { faces, speeds, jumps } = waves;
  const hasVector = vector !== undefined;
  const skipsFlat = waves.skipsFlat && !hasVector;
  let count = waves.count | 0;

  for (let face = from | 0, end = to | 0; face < end; face++) {
    const left = (2 * (face - 1)) & SMALL;
    const right = left + 2;
    const depth = hasVector ? vector[0] : state[right] - state[left];
    const discharge = hasVector ? vector[1] : state[right + 1] - state[left + 1];
    if (depth === 0 && discharge === 0 && skipsFlat) continue;

    const cL = derived[left + CELERITY];
    const cR = derived[right + CELERITY];
    const u = (cL * derived[left + VELOCITY] + cR * derived[right + VELOCITY]) / (cL + cR);
    const c = Math.sqrt(0.5 * (cL * cL + cR * cR));
    const push = (discharge - u * depth) / c;
    const slow = 0.5 * (depth - push);
    const fast = 0.5 * (depth + push);

    const wave = count & SMALL;
    faces[wave] = faces[wave + 1] = face;
    speeds[wave] = u - c;
    speeds[wave + 1] = u + c;
    const at = (2 * wave) & SMALL;
    jumps[at] = slow;
    jumps[at + 1] = slow * (u - c);
    jumps[at + 2] = fast;
    jumps[at + 3] = fast * (u + c);
    count = wave + 2;
  }
  waves.count = count;
}
