/** Roe's waves with their rarefactions split; Lindqvist et al., LTS TVD schemes, §3.3.1. */
import { Cells } from '../engine/cells.ts';
import type { ConservationLaw } from '../engine/conservation-law.ts';
import type { WaveRecipe } from '../engine/method.ts';
import { type RiemannSolver, Waves } from '../engine/waves.ts';
import { firstEdge } from './rays.ts';

/** Gives a family's eigenvalue in a slot. */
function eigenvaluesOf(
  law: ConservationLaw,
): (cells: Cells, slot: number, family: number) => number {
  const { size, families = size } = law;
  const twins = new Cells(2, size, law.extra);
  const waves = new Waves(size);
  waves.skipsFlat = false;
  return (cells, slot, family) => {
    if (family === 0) return cells.slowest[slot];
    if (family === families - 1) return cells.fastest[slot];
    // Roe's matrix of a state and itself is the Jacobian.
    twins.copySlot(0, cells, slot);
    twins.copySlot(1, cells, slot);
    waves.count = 0;
    law.roe(twins, 1, 2, waves);
    return waves.speeds[family];
  };
}

/**
 * A wave whose family's speed rises by Δλ from the left cell to the right is spread evenly over
 * λ ± ½Δλ. Cut at the cell edges, that is one slice for each cell, and Roe's rule lays those
 * exactly. A limiter leaves such a wave alone: its correction is made for a whole one.
 */
export function withFans(
  law: ConservationLaw,
  whole: RiemannSolver,
): Pick<WaveRecipe, 'solver' | 'limited'> {
  const { size, families = size } = law;
  const speedIn = eigenvaluesOf(law);
  const roe = new Waves(size);

  const add = (waves: Waves, wave: number, speed: number, share: number): void => {
    waves.reserve(1);
    const at = waves.add(roe.faces[wave], speed);
    for (let k = 0; k < size; k++) waves.jumps[at + k] = share * roe.jumps[wave * size + k];
  };

  const addSlices = (waves: Waves, wave: number, rise: number, edge: number): void => {
    const last = roe.speeds[wave] + rise / 2;
    let rear = roe.speeds[wave] - rise / 2;
    for (const width = last - rear; rear < last; edge++) {
      const front = Math.min(last, edge / waves.ratio);
      add(waves, wave, (rear + front) / 2, (front - rear) / width);
      rear = front;
    }
  };

  const solverWith =
    (addCut: typeof addSlices): RiemannSolver =>
    (cells, from, to, waves) => {
      const { ratio } = waves;
      roe.count = 0;
      roe.skipsFlat = waves.skipsFlat;
      whole(cells, from, to, roe);
      for (let wave = 0; wave < roe.count; wave++) {
        const face = roe.faces[wave];
        const speed = roe.speeds[wave];
        const family = wave % families;
        const rise = speedIn(cells, face, family) - speedIn(cells, face - 1, family);
        const last = speed + rise / 2;
        const edge = rise > 0 ? firstEdge(speed - rise / 2, last, ratio, face) : Infinity;
        if (edge < last * ratio) addCut(waves, wave, rise, edge);
        else add(waves, wave, speed, 1);
      }
    };

  return {
    solver: solverWith(addSlices),
    limited: solverWith((waves, wave) => add(waves, wave, roe.speeds[wave], 0)),
  };
}
