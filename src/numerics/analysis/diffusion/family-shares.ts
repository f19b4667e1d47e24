/** What a Riemann solver other than Roe's does to each characteristic wave. */
import type { StepAnatomy } from '../../engine/anatomy.ts';
import { Waves } from '../../engine/waves.ts';
import { type WaveShare, whole } from './spreading.ts';
import { ratioOf, solveFaces } from './wave-survey.ts';

type Solving = Pick<StepAnatomy, 'field' | 'step' | 'solver' | 'sharesWaves'>;

/** HLL's two parts of a wave; Prebeg et al., LTS HLL and HLLC, eq. (5.10). */
export function sharedBetween(courant: number, slowest: number, fastest: number): WaveShare[] {
  if (!(slowest < courant && courant < fastest)) return whole(courant);
  const share = (fastest - courant) / (fastest - slowest);
  return [
    { share, courant: slowest },
    { share: 1 - share, courant: fastest },
  ];
}

/** The parts that a wave of any Courant number would have at this face. */
export function sharesAlong(solving: Solving, face: number): (courant: number) => WaveShare[] {
  if (!solving.sharesWaves) return whole;
  const { speeds, count, ratio } = wavesAt(solving, face);
  return (courant) => sharedBetween(courant, speeds[0] * ratio, speeds[count - 1] * ratio);
}

/** For each family, the parts of its wave at a face: the solver's waves, along its eigenvector. */
export function familyShares(solving: Solving, face: number): WaveShare[][] {
  const { law, cells } = solving.field;
  const { size } = law;
  const roe = wavesAt({ ...solving, solver: law.roe }, face);
  const courants = Array.from(roe.speeds.subarray(0, roe.count), (speed) => speed * roe.ratio);
  if (solving.solver === law.roe) return courants.map(whole);
  const waves = wavesAt(solving, face);
  if (solving.sharesWaves && waves.count === 2) return courants.map(sharesAlong(solving, face));

  const projections = Array.from({ length: waves.count }, (_, wave) => {
    const projection = new Waves(size);
    law.split(cells, face, waves.jumps.subarray(wave * size, (wave + 1) * size), projection);
    return projection.jumps;
  });
  const overlap = (family: number, jumps: Float64Array): number => {
    let sum = 0;
    for (let k = family * size; k < (family + 1) * size; k++) sum += jumps[k] * roe.jumps[k];
    return sum;
  };
  return courants.map((courant, family) => {
    const parts = projections.map((jumps, wave) => ({
      share: overlap(family, jumps) / overlap(family, roe.jumps),
      courant: waves.speeds[wave] * waves.ratio,
    }));
    // Where a family is weak, its shares are mostly the other families' nonlinearity.
    const spread = parts.reduce((sum, { share }) => sum + Math.abs(share), 0);
    return spread > 0.5 && spread < 1.5 ? parts : whole(courant);
  });
}

function wavesAt(solving: Solving, face: number): Waves {
  return solveFaces(solving.solver, solving.field.cells, [face, face + 1], ratioOf(solving));
}
