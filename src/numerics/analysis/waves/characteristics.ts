/** The curves dx/dt = λ of one family, traced through a computed solution. */
import type { Grid } from '../../core/problem.ts';
import { Cells, GHOSTS } from '../../engine/cells.ts';
import type { ConservationLaw } from '../../engine/conservation-law.ts';
import type { Field } from '../../engine/field.ts';
import { isVoid } from '../../engine/voids.ts';
import { Waves } from '../../engine/waves.ts';
import { solveFaces } from '../diffusion/jump.ts';

/** `rows[i][j]` is λ at `time[i]`, in the centre of the grid's cell j. */
export interface SpeedMap {
  grid: Grid;
  periodic: boolean;
  time: ArrayLike<number>;
  rows: Float64Array[];
}

export interface Path {
  x: number[];
  time: number[];
}

/** About this many curves cross the map, from side to side or from bottom to top. */
const ACROSS = 50;
const MOST_CURVES = 300;
const MOST_SUBSTEPS = 8;
/** The share of the domain that a curve may cross between two rows, and still be followed. */
const LONGEST_STRIDE = 0.1;

/**
 * A family's eigenvalue at the centres of a grid: Roe's speed between a state and itself. It is NaN
 * in a void, and where the equations are not hyperbolic.
 */
export function familySpeeds(
  law: ConservationLaw,
  { cells, problem }: Field,
  family: number,
  grid: Grid,
): Float64Array {
  const twins = new Cells(2, law.size, law.extra);
  const waves = new Waves(law.size);
  return grid.centres().map((x) => {
    const slot = GHOSTS + problem.grid.cellAt(x);
    if (law.voids && isVoid(cells, slot)) return NaN;
    twins.copySlot(0, cells, slot);
    twins.copySlot(1, cells, slot);
    solveFaces(law.roe, twins, [1, 2], 1, waves);
    return family < waves.count ? waves.speeds[family] : NaN;
  });
}

/** Linear between the centres. */
function speedIn({ grid, periodic, rows }: SpeedMap, row: number, x: number): number {
  const { cells } = grid;
  const place = (x - grid.left) / grid.dx - 0.5;
  const cell = Math.floor(place);
  const within = (j: number): number =>
    periodic ? j - cells * Math.floor(j / cells) : Math.max(0, Math.min(cells - 1, j));
  const before = rows[row][within(cell)];
  return before + (place - cell) * (rows[row][within(cell + 1)] - before);
}

/** From one row to the next or the previous, by the midpoint rule, about a cell at a time. */
function carry(map: SpeedMap, x: number, from: number, to: number): number {
  const span = map.time[to] - map.time[from];
  const speed = (at: number, share: number): number =>
    (1 - share) * speedIn(map, from, at) + share * speedIn(map, to, at);
  const count = Math.min(MOST_SUBSTEPS, 1 + Math.ceil(Math.abs(speed(x, 0) * span) / map.grid.dx));
  const dt = span / count;
  for (let step = 0; step < count; step++) {
    x += dt * speed(x + (dt / 2) * speed(x, step / count), (step + 0.5) / count);
  }
  return count > 0 ? x : NaN;
}

/** The curve through a point: its x in each row, not wrapped, and NaN once it has left. */
function curveThrough(map: SpeedMap, x: number, start: number): Float64Array {
  const { grid, periodic, rows } = map;
  const curve = new Float64Array(rows.length).fill(NaN);
  curve[start] = x;
  for (const direction of [1, -1]) {
    for (let row = start; row + direction in rows; row += direction) {
      if (!periodic && !(curve[row] >= grid.left && curve[row] <= grid.right)) break;
      curve[row + direction] = carry(map, curve[row], row, row + direction);
    }
  }
  return curve;
}

/** By how much x lies beyond its image in the domain. */
function windingOf({ grid, periodic }: SpeedMap, x: number): number {
  return periodic ? grid.length * Math.floor((x - grid.left) / grid.length) : 0;
}

/** Evenly spaced points in each gap that the curves leave in a row. */
function gapsIn(map: SpeedMap, curves: Float64Array[], row: number, spacing: number): number[] {
  const { left, right } = map.grid;
  const inside = curves
    .map((curve) => curve[row] - windingOf(map, curve[row]))
    .filter((x) => x >= left && x <= right)
    .sort((a, b) => a - b);
  const posts = [left - spacing / 2, ...inside, right + spacing / 2];
  // A curve that is added shows in every row, so only the first and last are filled closely.
  const widest = (row === 0 || row === map.rows.length - 1 ? 1.5 : 2.5) * spacing;
  return posts.slice(1).flatMap((post, i) => {
    const gap = post - posts[i];
    const parts = gap > widest ? Math.round(gap / spacing) : 1;
    return Array.from({ length: parts - 1 }, (_, k) => posts[i] + ((k + 1) * gap) / parts);
  });
}

/** One path for each time round a ring. Each goes on to its first point beyond the domain. */
function pathsOf(map: SpeedMap, curve: Float64Array): Path[] {
  const laps = new Map<number, Path>();
  for (let row = 1; row < curve.length; row++) {
    if (Number.isNaN(curve[row - 1] + curve[row])) continue;
    for (const winding of new Set([curve[row - 1], curve[row]].map((x) => windingOf(map, x)))) {
      const path = laps.get(winding) ?? {
        x: [curve[row - 1] - winding],
        time: [map.time[row - 1]],
      };
      path.x.push(curve[row] - winding);
      path.time.push(map.time[row]);
      laps.set(winding, path);
    }
  }
  return [...laps.values()];
}

/**
 * Curves start evenly spaced. Where they part, more are traced back from the gap, and so show where
 * it is fed from: a fan's apex, an inflow, or an expansion shock. Gives nothing if the rows lie too
 * far apart to follow the family.
 */
export function traceCharacteristics(map: SpeedMap): Path[] | undefined {
  const { grid, time, rows } = map;
  const last = rows.length - 1;
  if (last < 1) return [];
  const speeds = rows.flatMap((row) => Array.from(row.filter(Number.isFinite), Math.abs));
  const travel = (speeds.reduce((sum, speed) => sum + speed, 0) / speeds.length) * time[last];
  if (travel / last > LONGEST_STRIDE * grid.length) return undefined;
  const spacing = Math.min(grid.length / 3, Math.max(grid.length, travel || 0) / ACROSS);

  const curves: Float64Array[] = [];
  for (const row of [0, ...rows.map((_, i) => last - i)]) {
    for (const x of gapsIn(map, curves, row, spacing)) {
      if (curves.length >= MOST_CURVES || Number.isNaN(speedIn(map, row, x))) continue;
      curves.push(curveThrough(map, x, row));
    }
  }
  return curves.flatMap((curve) => pathsOf(map, curve));
}
