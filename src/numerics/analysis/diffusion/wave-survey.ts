import { type Cells, GHOSTS } from '../../engine/cells.ts';
import { Waves } from '../../engine/waves.ts';
import { solveFaces } from './jump.ts';
import { hasRoe, ratioOf, type Subject } from './subject.ts';

/** A face where one family's wave is stronger than at the faces beside it. */
export interface Peak {
  family: number;
  face: number;
  x: number;
  /** NaN without Roe's matrix. */
  courant: number;
  /** Its jump over the greatest jump of any face, at most 1. */
  strength: number;
  /** Whether the family has a fair share of its face's jump. */
  isFair: boolean;
}

export interface WaveSurvey {
  /** The strongest first. */
  peaks: Peak[];
  familyCourant: number[];
  strongestFace: number;
  /** For each family, the relative size of its wave at each face, and the least that counts. */
  strengths: Float32Array[];
  least: number;
}

/** A family with less than this share of a face's strongest one is hardly there. */
export const FAIR_SHARE = 0.2;
const PEAKS_OF_A_FAMILY = 8;
const ROUNDING = 1e-12;
const BLOCK = 256;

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

/** Finds the waves that make up the picture. Without Roe's matrix, a whole jump counts as one. */
export function surveyWaves(subject: Subject): WaveSurvey {
  if (!subject.field) {
    return { peaks: [], familyCourant: [], strongestFace: GHOSTS, strengths: [], least: 0 };
  }
  const { cells, end, problem } = subject.field;
  const { size } = cells;
  const law = hasRoe(subject.field.law) ? subject.field.law : undefined;
  const families = law ? (law.families ?? size) : 0;
  const ratio = ratioOf(subject);
  const weights = inverseScales(cells);
  const familyCourant = new Array<number>(families).fill(0);
  const strengths = Array.from({ length: families || 1 }, () => new Float32Array(end + 2));
  const waves = new Waves(size);
  let strongestFace = (GHOSTS + end) >> 1;
  let greatestJump = 0;

  for (let from = GHOSTS; law && from <= end; from += BLOCK) {
    solveFaces(law.roe, cells, [from, Math.min(from + BLOCK, end + 1)], ratio, waves);
    for (let family = 0; family < families; family++) {
      const fastest = measureFamily(waves, family, families, weights, strengths[family]);
      familyCourant[family] = Math.max(familyCourant[family], fastest * ratio);
    }
  }
  for (let face = GHOSTS; face <= end; face++) {
    let jump = 0;
    for (let k = 0; k < size; k++) jump += Math.abs(cells.jump(face, k)) * weights[k];
    if (!law) strengths[0][face] = jump;
    if (jump <= greatestJump) continue;
    greatestJump = jump;
    strongestFace = face;
  }

  const least = Math.max(1e-4 * greatestJump, ROUNDING);
  const speedAt = (face: number, family: number): number =>
    law ? solveFaces(law.roe, cells, [face, face + 1], ratio, waves).speeds[family] : NaN;
  const peaks = strengths.flatMap((strength, family) =>
    peakFaces(strength, least).map((face) => ({
      family,
      face,
      x: problem.grid.face(face - GHOSTS),
      courant: speedAt(face, family) * ratio,
      strength: Math.min(1, strength[face] / greatestJump),
      isFair: strengths.every((other) => strength[face] >= FAIR_SHARE * other[face]),
    })),
  );
  peaks.sort((a, b) => b.strength - a.strength);
  return { peaks, familyCourant, strongestFace, strengths, least };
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
