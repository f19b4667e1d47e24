import type { Formula } from '../../core/description.ts';
import type { Cells } from '../../engine/cells.ts';
import type { GodunovSolver } from '../../engine/conservation-law.ts';
import { type RiemannSolver, Unsolvable, type Waves } from '../../engine/waves.ts';
import { firstEdge } from '../../riemann/rays.ts';
import { FluxShape } from './flux-shape.ts';

// All that lies between two cell edges may be lumped into one jump at its Rankine–Hugoniot speed:
// the cell means are the same. So Osher's solution is needed only on the rays to the cell edges.

const NEEDS_A_SLOPE =
  'LTS-Godunov needs a continuous flux of bounded slope: smooth it, or use LTS-Roe.';

function addWave(waves: Waves, face: number, speed: number, jump: number): void {
  waves.reserve(1);
  waves.jumps[waves.add(face, speed)] = jump;
}

/** The exact solver for any continuous flux, convex or not. */
export function scalarGodunov(flux: Formula): GodunovSolver {
  const shape = FluxShape.of(flux);
  const range = new Float64Array(2);

  const addSlice = (waves: Waves, face: number, left: number, right: number): void => {
    const secant = (flux.evaluate(right) - flux.evaluate(left)) / (right - left);
    // The secant of a tiny jump is mostly rounding.
    const speed = left === right ? range[0] : Math.max(range[0], Math.min(range[1], secant));
    addWave(waves, face, speed, right - left);
  };

  const sonicState = ({ state }: Cells, face: number, onFace: Float64Array): boolean => {
    const left = state[face - 1];
    const right = state[face];
    const { inflections, breaks } = shape.around(Math.min(left, right), Math.max(left, right));
    if (shape.obstacle(left, right, breaks)) return false;
    shape.speedRange(left, right, inflections, range);
    if (!(range[0] < 0 && range[1] > 0)) return false;
    const u = shape.stateOnRay(left, right, inflections, 0);
    if (u === left || u === right) return false;
    onFace[0] = u;
    return true;
  };

  const solve: RiemannSolver = ({ state }, from, to, waves) => {
    const { ratio } = waves;
    let least = Infinity;
    let greatest = -Infinity;
    for (let slot = from - 1; slot < to; slot++) {
      least = Math.min(least, state[slot]);
      greatest = Math.max(greatest, state[slot]);
    }
    if (least === greatest && waves.skipsFlat) return;
    const { inflections, breaks } = shape.around(least, greatest);
    for (let face = from; face < to; face++) {
      const left = state[face - 1];
      const right = state[face];
      if (left === right && waves.skipsFlat) continue;
      const obstacle = shape.obstacle(left, right, breaks);
      if (obstacle) throw new Unsolvable(`${obstacle} ${NEEDS_A_SLOPE}`, face);
      shape.speedRange(left, right, inflections, range);
      let reached = left;
      let edge = firstEdge(range[0], range[1], ratio, face);
      for (; edge < range[1] * ratio; edge++) {
        const u = shape.stateOnRay(left, right, inflections, edge / ratio);
        if (u === right) break;
        if (u !== reached) addSlice(waves, face, reached, u);
        reached = u;
      }
      addSlice(waves, face, reached, right);
    }
  };
  return Object.assign(solve, { sonicState });
}

/** The same for Burgers' equation, whose fan is u = x/t. */
export const burgersGodunov: GodunovSolver = ({ state }, from, to, waves) => {
  const { ratio } = waves;
  for (let face = from; face < to; face++) {
    let reached = state[face - 1];
    const right = state[face];
    if (reached === right && waves.skipsFlat) continue;
    for (let edge = firstEdge(reached, right, ratio, face); edge < right * ratio; edge++) {
      const u = edge / ratio;
      addWave(waves, face, (reached + u) / 2, u - reached);
      reached = u;
    }
    addWave(waves, face, (reached + right) / 2, right - reached);
  }
};

burgersGodunov.sonicState = ({ state }, face, onFace) => {
  const straddles = state[face - 1] < 0 && state[face] > 0;
  if (straddles) onFace[0] = 0;
  return straddles;
};
