import type { ConservationLaw, SpeedEstimate } from '../engine/conservation-law.ts';
import { type RiemannSolver, Waves } from '../engine/waves.ts';

/** Two waves around the one state that conserves U; Prebeg et al., LTS HLL and HLLC, §3. */
export function hllSolver(law: ConservationLaw, estimate: SpeedEstimate): RiemannSolver {
  if (law.hll) return law.hll(estimate);
  // A scalar's two speeds may meet, and ΔF/(S_R − S_L) would then be all round-off.
  const solver = law.size === 1 || law.nonconservative ? hllFromRoeWaves : hllFromFluxes;
  return solver(law, estimate);
}

function hllFromFluxes(law: ConservationLaw, estimate: SpeedEstimate): RiemannSolver {
  const { size } = law;
  const bounds = new Float64Array(2);
  const leftFlux = new Float64Array(size);
  const rightFlux = new Float64Array(size);
  return (cells, from, to, waves) => {
    waves.reserve(2 * (to - from));
    const { jumps } = waves;
    for (let face = from; face < to; face++) {
      if (waves.skipsFlat && cells.isFlat(face)) continue;
      estimate(cells, face, bounds);
      law.flux(cells, face - 1, leftFlux);
      law.flux(cells, face, rightFlux);
      const slow = waves.add(face, bounds[0]);
      const fast = waves.add(face, bounds[1]);
      const gap = bounds[1] - bounds[0];
      for (let k = 0; k < size; k++) {
        const jump = cells.jump(face, k);
        const fluxJump = rightFlux[k] - leftFlux[k];
        jumps[slow + k] = gap > 0 ? (bounds[1] * jump - fluxJump) / gap : jump / 2;
        jumps[fast + k] = jump - jumps[slow + k];
      }
    }
  };
}

/** The same, with ΔF = Σ λ·W: each of Roe's waves is shared between the two speeds. */
function hllFromRoeWaves(law: ConservationLaw, estimate: SpeedEstimate): RiemannSolver {
  const { size, families = size } = law;
  const bounds = new Float64Array(2);
  const roe = new Waves(size);
  return (cells, from, to, waves) => {
    roe.count = 0;
    roe.skipsFlat = waves.skipsFlat;
    law.roe(cells, from, to, roe);
    waves.reserve(2 * (to - from));
    const { jumps } = waves;
    for (let first = 0; first < roe.count; first += families) {
      const face = roe.faces[first];
      estimate(cells, face, bounds);
      // A non-convex flux can have its Roe speed outside the speeds of the two states.
      const least = Math.min(bounds[0], roe.speeds[first]);
      const greatest = Math.max(bounds[1], roe.speeds[first + families - 1]);
      const slow = waves.add(face, least);
      const fast = waves.add(face, greatest);
      for (let k = 0; k < size; k++) {
        jumps[slow + k] = 0;
        for (let p = first; p < first + families; p++) {
          const share = greatest > least ? (greatest - roe.speeds[p]) / (greatest - least) : 1 / 2;
          jumps[slow + k] += share * roe.jumps[p * size + k];
        }
        jumps[fast + k] = cells.jump(face, k) - jumps[slow + k];
      }
    }
  };
}
