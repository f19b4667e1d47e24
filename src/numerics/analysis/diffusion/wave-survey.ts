import type { StepAnatomy } from '../../engine/anatomy.ts';
import { type Cells, GHOSTS } from '../../engine/cells.ts';
import { type RiemannSolver, Unsolvable, Waves } from '../../engine/waves.ts';

/** A face where one family's wave is stronger than at the faces beside it. */
export interface Peak {
  family: number;
  face: number;
  x: number;
  courant: number;
  /** Its jump over the greatest jump of any face, at most 1. */
  strength: number;
}

export interface WaveSurvey {
  /** The strongest first. */
  peaks: Peak[];
  familyCourant: number[];
  strongestFace: number;
}

const PEAKS_OF_A_FAMILY = 8;
const BLOCK = 256;

/** The waves of some faces, flat ones too. They end where the solver fails, as the run then will. */
export function solveFaces(
  solver: RiemannSolver,
  cells: Cells,
  [from, to]: [number, number],
  ratio: number,
  waves = new Waves(cells.size),
): Waves {
  waves.count = 0;
  waves.ratio = ratio;
  waves.skipsFlat = false;
  try {
    solver(cells, from, to, waves);
  } catch (error) {
    if (!(error instanceof Unsolvable)) throw error;
  }
  return waves;
}

export function ratioOf({ step, field }: Pick<StepAnatomy, 'step' | 'field'>): number {
  return step.dt / field.problem.grid.dx;
}

/** For each evolved variable, one over its size, so that their jumps can be compared. */
function inverseScales({ state, size }: Cells): Float64Array {
  const scales = new Float64Array(size);
  for (let k = 0; k < size; k++) {
    let scale = 0;
    for (let at = k; at < state.length; at += size) {
      if (Math.abs(state[at]) > scale) scale = Math.abs(state[at]);
    }
    scales[k] = scale;
  }
  // A variable that is zero everywhere, as the momentum of a gas at rest, is left out.
  return scales.map((scale) => (scale > 0 ? 1 / scale : 0));
}

/** Finds the waves that make up the picture, by Roe's decomposition. */
export function surveyWaves(anatomy: StepAnatomy): WaveSurvey {
  const { law, cells, end, problem } = anatomy.field;
  const { size, families = size } = law;
  const ratio = ratioOf(anatomy);
  const weights = inverseScales(cells);
  const familyCourant = new Array<number>(families).fill(0);
  const strengths = familyCourant.map(() => new Float32Array(end + 2));
  const waves = new Waves(size);
  let strongestFace = (GHOSTS + end) >> 1;
  let greatestJump = 0;

  for (let from = GHOSTS; from <= end; from += BLOCK) {
    solveFaces(law.roe, cells, [from, Math.min(from + BLOCK, end + 1)], ratio, waves);
    for (let family = 0; family < families; family++) {
      const fastest = measureFamily(waves, family, families, weights, strengths[family]);
      familyCourant[family] = Math.max(familyCourant[family], fastest * ratio);
    }
  }
  for (let face = GHOSTS; face <= end; face++) {
    let jump = 0;
    for (let k = 0; k < size; k++) jump += Math.abs(cells.jump(face, k)) * weights[k];
    if (jump <= greatestJump) continue;
    greatestJump = jump;
    strongestFace = face;
  }

  const peaks = strengths.flatMap((strength, family) =>
    peakFaces(strength, 1e-4 * greatestJump).map((face) => ({
      family,
      face,
      x: problem.grid.face(face - GHOSTS),
      courant: solveFaces(law.roe, cells, [face, face + 1], ratio, waves).speeds[family] * ratio,
      strength: Math.min(1, strength[face] / greatestJump),
    })),
  );
  return { peaks: peaks.sort((a, b) => b.strength - a.strength), familyCourant, strongestFace };
}

/** Writes the size of a family's wave at each face, and gives its greatest speed. */
function measureFamily(
  { count, faces, speeds, jumps, size }: Waves,
  family: number,
  families: number,
  weights: Float64Array,
  strengths: Float32Array,
): number {
  let fastest = 0;
  for (let wave = family; wave < count; wave += families) {
    if (Math.abs(speeds[wave]) > fastest) fastest = Math.abs(speeds[wave]);
    let strength = 0;
    for (let k = 0; k < size; k++) strength += Math.abs(jumps[wave * size + k]) * weights[k];
    strengths[faces[wave]] = strength;
  }
  return fastest;
}

function peakFaces(strength: Float32Array, least: number): number[] {
  const faces: number[] = [];
  for (let face = GHOSTS; face < strength.length - 1; face++) {
    const here = strength[face];
    if (here > least && here > strength[face - 1] && here >= strength[face + 1]) faces.push(face);
  }
  faces.sort((a, b) => strength[b] - strength[a]);
  return faces
    .slice(0, PEAKS_OF_A_FAMILY)
    .filter((face) => strength[face] > 0.05 * strength[faces[0]]);
}
