/** One step in a few cells: the jumps, where their waves take them, and the new means. */
import { Breakdown } from '../../core/stepper.ts';
import type { LateReading, StepAnatomy } from '../../engine/anatomy.ts';
import { Cells, GHOSTS } from '../../engine/cells.ts';
import { imageOf } from '../../engine/fold.ts';
import { PAIR_FACE } from '../../engine/given-end.ts';
import type { SpreadingRule } from '../../engine/shape.ts';
import type { Waves } from '../../engine/waves.ts';
import { solveFaces } from './jump.ts';
import { landingOf, passedShare, shapeOf, stencilOf, whole } from './spreading.ts';
import { forFamily, ratioOf } from './subject.ts';
import { surveyWaves } from './wave-survey.ts';

/** A wave. Its face is counted from the left end of the picture, and may lie outside it. */
export interface Ray {
  face: number;
  /** The share of the step that has passed when it leaves, which it does late only from a boundary. */
  delay: number;
  /** How many cells it moves. */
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

/** A wave as the step lays it. */
interface Laid extends Pick<Ray, 'face' | 'delay' | 'courant' | 'family' | 'jumps'> {
  rule: SpreadingRule;
}

const MOST_CELLS = 400;
const SAMPLES = 1200;

/** Shows the cells around x, by default at the strongest jump and as many as its waves need. */
export function microscope(anatomy: StepAnatomy, x?: number, cells?: number): MicroscopeReport {
  const { field, step, limiter } = anatomy;
  const { grid } = field.problem;
  const late: Laid[] = [];
  let next: Cells | undefined;
  let failure: string | undefined;
  try {
    next = anatomy.outcome((reading) => late.push(...wavesSentIn(anatomy, reading)));
    field.derive(next, GHOSTS, field.end);
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    failure = error.message;
  }

  const survey = surveyWaves(anatomy);
  const stencils = survey.familyCourant.map((_, family) => stencilOf(anatomy, family));
  const reach = Math.ceil(Math.max(...stencils, ...survey.familyCourant));
  // The picture widens in few stages, so that it is the rays that move with the Courant number.
  const roomy = 12 * 2 ** Math.max(0, Math.ceil(Math.log2((reach + 1) / 6)));
  const count = Math.min(cells ?? roomy, grid.cells, MOST_CELLS);
  const middle =
    x === undefined ? strongestOf(anatomy, survey.strongestFace, late) : (x - grid.left) / grid.dx;
  const firstCell = Math.max(0, Math.min(grid.cells - count, Math.round(middle - count / 2)));
  const margin = Math.min(2 * reach, 2 * MOST_CELLS);
  const waves = [...wavesAmong(anatomy, firstCell - margin, count + 2 * margin), ...late]
    .map((wave) => ({ ...wave, face: wave.face - firstCell }))
    .filter(({ face, courant, rule }) => {
      const { reach } = shapeOf(rule, courant);
      return face + reach >= 0 && face - reach <= count;
    })
    .sort((a, b) => a.face - b.face);
  const rays = waves.map(rayOf);

  const quantities = field.law.sums.map(({ name, components }, quantity) => {
    const means = ({ state, size }: Cells): number[] =>
      Array.from({ length: count }, (_, i) =>
        total(state, (firstCell + i + GHOSTS) * size, components),
      );
    const before = means(field.cells);
    const after = next && means(next);
    const moved = movedProfile(before, waves, quantity);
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

/** The waves that a solver has made of the jump at one slot of some cells. */
function laidAt(
  { field: { law } }: StepAnatomy,
  cells: Cells,
  slot: number,
  { count, speeds, jumps, ratio }: Waves,
  common: Pick<Laid, 'face' | 'delay' | 'rule'>,
): Laid[] {
  const roe = solveFaces(law.roe, cells, [slot, slot + 1], ratio);
  return Array.from({ length: count }, (_, wave) => ({
    ...common,
    rule: forFamily(common.rule, wave),
    courant: speeds[wave] * ratio,
    family: count === roe.count ? wave : nearestFamily(roe, speeds[wave]),
    jumps: law.sums.map(({ components }) => total(jumps, wave * law.size, components)),
  }));
}

/** Those of the faces between `count` cells from `first` on. */
function wavesAmong(anatomy: StepAnatomy, first: number, count: number): Laid[] {
  const { solver, rule } = anatomy;
  const cells = strip(anatomy, first, count);
  const laid: Laid[] = [];
  for (let slot = 1; slot < count; slot++) {
    if (cells.isFlat(slot)) continue;
    const waves = solveFaces(solver, cells, [slot, slot + 1], ratioOf(anatomy));
    laid.push(...laidAt(anatomy, cells, slot, waves, { face: first + slot, delay: 0, rule }));
  }
  return laid;
}

function wavesSentIn(anatomy: StepAnatomy, { end, waves, rest, rule }: LateReading): Laid[] {
  const face = end.side === 'left' ? 0 : anatomy.field.problem.grid.cells;
  const delay = 1 - rest.dt / anatomy.step.dt;
  return laidAt(anatomy, end.pair, PAIR_FACE, waves, { face, delay, rule }).filter(({ courant }) =>
    end.enters(courant),
  );
}

/** The face of the greatest jump, unless an end sends in a greater one later in the step. */
function strongestOf({ field: { law, cells } }: StepAnatomy, slot: number, late: Laid[]): number {
  const jump = cells.stateOf(slot).map((_, k) => cells.jump(slot, k));
  const sizes = law.sums.map(({ components }) => Math.abs(total(jump, 0, components)));
  const isGreater = ({ jumps }: Laid): boolean =>
    jumps.some(Boolean) && jumps.every((own, quantity) => Math.abs(own) >= sizes[quantity]);
  return late.find(isGreater)?.face ?? slot - GHOSTS;
}

function rayOf({ rule, ...wave }: Laid): Ray {
  const { count, firstOfBand, positions, shares, centre, halfWidth } = shapeOf(rule, wave.courant);
  return {
    ...wave,
    steps: Array.from({ length: Math.min(count, firstOfBand) }, (_, i) => ({
      position: positions[i],
      share: shares[i],
    })),
    band: halfWidth > 0 ? [centre - halfWidth, centre + halfWidth] : undefined,
    swept: sweptCells(rule, wave.courant),
  };
}

function sweptCells(rule: SpreadingRule, courant: number): Ray['swept'] {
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

function movedProfile(before: number[], waves: Laid[], quantity: number): number[] {
  const perCell = Math.ceil(SAMPLES / before.length);
  const moved = before.flatMap((mean) => new Array<number>(perCell).fill(mean));
  for (const { face, courant, jumps, rule } of waves) {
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
