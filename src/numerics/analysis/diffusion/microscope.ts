/** One step in a few cells: the jumps, where their waves take them, and the new means. */
import { Breakdown } from '../../core/stepper.ts';
import type { StepAnatomy } from '../../engine/anatomy.ts';
import { Cells, GHOSTS } from '../../engine/cells.ts';
import { imageOf } from '../../engine/fold.ts';
import type { Waves } from '../../engine/waves.ts';
import { solveFaces } from './jump.ts';
import { landingOf, passedShare, shapeOf, stencilOf, whole } from './spreading.ts';
import { ratioOf } from './subject.ts';
import { surveyWaves } from './wave-survey.ts';

/** A wave. Its face is counted from the left end of the picture, and may lie outside it. */
export interface Ray {
  face: number;
  courant: number;
  family: number;
  /** Its jump in each quantity. */
  jumps: number[];
  /** Where the rule puts the jump, in cells from the face: its steps, and its band if it has one. */
  steps: { position: number; share: number }[];
  band?: [number, number];
  /** The share of each cell that it sweeps, from the cell `from` cells beyond its face. */
  swept: { from: number; shares: number[] };
}

/** Waves add up in the conserved quantities, so the picture is drawn in those. */
export interface ConservedProfile {
  name: string;
  before: number[];
  /** The profile after the jumps have moved and before any averaging, at evenly spaced points. */
  moved: number[];
  /** Missing if the step cannot be computed. */
  after?: number[];
}

export interface MicroscopeReport {
  /** The first cell's index and left edge. */
  firstCell: number;
  left: number;
  dx: number;
  dt: number;
  courant: number;
  rays: Ray[];
  quantities: ConservedProfile[];
  /** What changes the cells besides the waves. */
  additions: ('limiter' | 'source')[];
  /** Why the run cannot take this step. */
  failure?: string;
}

const MOST_CELLS = 400;
const SAMPLES = 1200;

/** Shows the cells around x, by default at the strongest jump and as many as its waves need. */
export function microscope(anatomy: StepAnatomy, x?: number, cells?: number): MicroscopeReport {
  const { field, step, limiter } = anatomy;
  const { grid } = field.problem;
  const survey = surveyWaves(anatomy);
  const reach = Math.ceil(Math.max(stencilOf(anatomy), ...survey.familyCourant));
  // The picture widens in few stages, so that it is the rays that move with the Courant number.
  const roomy = 12 * 2 ** Math.max(0, Math.ceil(Math.log2((reach + 1) / 6)));
  const count = Math.min(cells ?? roomy, grid.cells, MOST_CELLS);
  const middle = x === undefined ? survey.strongestFace - GHOSTS : (x - grid.left) / grid.dx;
  const firstCell = Math.max(0, Math.min(grid.cells - count, Math.round(middle - count / 2)));
  const rays = raysInto(anatomy, firstCell, count, Math.min(2 * reach, 2 * MOST_CELLS));

  let next: Cells | undefined;
  let failure: string | undefined;
  try {
    next = anatomy.outcome();
    field.derive(next, GHOSTS, field.end);
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    failure = error.message;
  }

  const quantities = field.law.sums.map(({ name, components }, quantity) => {
    const means = ({ state, size }: Cells): number[] =>
      Array.from({ length: count }, (_, i) =>
        total(state, (firstCell + i + GHOSTS) * size, components),
      );
    const before = means(field.cells);
    const after = next && means(next);
    const moved = movedProfile(anatomy, before, rays, quantity);
    return { name, before, moved, after: after?.every(Number.isFinite) ? after : undefined };
  });
  const additions: MicroscopeReport['additions'] = [];
  if (limiter) additions.push('limiter');
  if (field.law.source) additions.push('source');
  const left = grid.face(firstCell);
  return { firstCell, left, dx: grid.dx, ...step, rays, quantities, additions, failure };
}

function total(values: Float64Array, at: number, components: readonly number[]): number {
  return components.reduce((sum, k) => sum + values[at + k], 0);
}

/** A copy of the cells from `first` on, which goes on through the boundaries as they would have it. */
function strip({ field }: StepAnatomy, first: number, count: number): Cells {
  const { law, cells, problem } = field;
  const copy = new Cells(count, law.size, law.extra);
  for (let slot = 0; slot < count; slot++) {
    const { cell, mirrored } = imageOf(first + slot, problem.grid.cells, problem.boundary);
    const state = cells.stateOf(GHOSTS + Math.max(-1, Math.min(problem.grid.cells, cell)));
    copy
      .stateOf(slot)
      .set(state.map((value, k) => (mirrored ? (law.mirror?.[k] ?? 1) : 1) * value));
  }
  law.derive(copy, 0, count);
  return copy;
}

function raysInto(anatomy: StepAnatomy, firstCell: number, count: number, margin: number): Ray[] {
  const { law } = anatomy.field;
  const ratio = ratioOf(anatomy);
  const cells = strip(anatomy, firstCell - margin, count + 2 * margin);
  const rays: Ray[] = [];
  for (let slot = 1; slot < cells.slots; slot++) {
    if (cells.isFlat(slot)) continue;
    const roe = solveFaces(law.roe, cells, [slot, slot + 1], ratio);
    const waves = solveFaces(anatomy.solver, cells, [slot, slot + 1], ratio);
    const face = slot - margin;
    for (let wave = 0; wave < waves.count; wave++) {
      const courant = waves.speeds[wave] * ratio;
      const shape = shapeOf(anatomy.rule, courant);
      const { positions, shares, centre, halfWidth, reach } = shape;
      if (face + reach < 0 || face - reach > count) continue;
      rays.push({
        face,
        courant,
        family: waves.count === roe.count ? wave : nearestFamily(roe, waves.speeds[wave]),
        jumps: law.sums.map(({ components }) => total(waves.jumps, wave * law.size, components)),
        steps: Array.from({ length: Math.min(shape.count, shape.firstOfBand) }, (_, i) => ({
          position: positions[i],
          share: shares[i],
        })),
        band: halfWidth > 0 ? [centre - halfWidth, centre + halfWidth] : undefined,
        swept: sweptCells(anatomy, courant),
      });
    }
  }
  return rays;
}

function sweptCells({ rule }: StepAnatomy, courant: number): Ray['swept'] {
  const { first, weights } = landingOf({ rule }, whole(courant));
  let behind = 0;
  const shares = Array.from(weights.subarray(0, -1), (weight, i) => {
    behind += weight;
    return first + i < 0 ? behind : 1 - behind;
  });
  return { from: first, shares };
}

function nearestFamily({ speeds, count }: Waves, speed: number): number {
  let nearest = 0;
  for (let family = 1; family < count; family++) {
    if (Math.abs(speeds[family] - speed) < Math.abs(speeds[nearest] - speed)) nearest = family;
  }
  return nearest;
}

function movedProfile(
  { rule }: StepAnatomy,
  before: number[],
  rays: Ray[],
  quantity: number,
): number[] {
  const perCell = Math.ceil(SAMPLES / before.length);
  const moved = before.flatMap((mean) => new Array<number>(perCell).fill(mean));
  for (const { face, courant, jumps } of rays) {
    const shape = shapeOf(rule, courant);
    const from = Math.max(0, Math.floor((face - shape.reach) * perCell));
    const to = Math.min(moved.length, Math.ceil((face + shape.reach) * perCell));
    for (let i = from; i < to; i++) {
      const zeta = (i + 0.5) / perCell - face;
      moved[i] -= jumps[quantity] * (passedShare(shape, zeta) - (zeta < 0 ? 1 : 0));
    }
  }
  return moved;
}
