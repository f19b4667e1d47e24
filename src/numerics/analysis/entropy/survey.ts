import type { Fields, Problem, Side } from '../../core/problem.ts';
import { GHOSTS } from '../../engine/cells.ts';
import type { ConservationLaw } from '../../engine/conservation-law.ts';
import { Field } from '../../engine/field.ts';
import { type Gauge, gaugesFor } from './gauge.ts';

/** A steep place that characteristics leave. Only refinement tells whether it is a jump. */
export interface Rise {
  x: number;
  family: number;
  /** How fast the characteristics part. */
  parting: number;
  speed: number;
  /** How much of the jump there is this family's. */
  share: number;
}

export interface Survey {
  dx: number;
  /** The widest range of a characteristic speed. */
  spread: number;
  rises: Rise[];
}

/** Rises below this share of the spread are not listed. */
const SLIGHT = 0.002;

/** A characteristic speed below this share of its jump is taken for zero. */
const SONIC = 0.1;

/** The stretches on either side of a cell whose means must part too, in stencil widths. */
const WINDOWS = [
  [0, 1],
  [1, 4],
  [8, 12],
];

/** Finds the rises of a solution whose waves cross about `reach` cells in a step. */
export function survey(
  law: ConservationLaw,
  problem: Problem,
  fields: Fields,
  time: number,
  reach: number,
): Survey {
  const row = new Row(law, problem, fields, time);
  const gauges = gaugesFor(law, row.states);
  const spread = Math.max(...gauges.map((gauge) => gauge.spread));
  const window = 2 * Math.ceil(reach) + 2;
  const rises = gauges.flatMap((gauge) => risesOf(row, gauge, window, SLIGHT * spread));
  return { dx: problem.grid.dx, spread, rises };
}

function risesOf(row: Row, gauge: Gauge, window: number, slight: number): Rise[] {
  const { grid } = row.problem;
  const across = (from: number, to: number): number => gauge.parting(row.at(from), row.at(to));
  // Across a cell, not a face: a step that ends within a cell shares a jump between two faces.
  const partings = Float64Array.from({ length: grid.cells }, (_, cell) => {
    let parting = across(cell - 1, cell + 1);
    if (parting <= slight || !row.isInside(cell, gauge)) return 0;
    // The wiggles behind a shock, and the steps within a smeared one, vanish in the means.
    for (const [near, far] of WINDOWS.slice(0, gauge.hasSonicShocks ? 3 : 2)) {
      const width = (far - near) * window;
      const left = row.mean(cell - far * window, width);
      const right = row.mean(cell + 1 + near * window, width);
      parting = Math.min(parting, gauge.parting(left, right));
    }
    return parting;
  });
  const rises: Rise[] = [];
  partings.forEach((parting, cell) => {
    if (parting <= slight || parting <= partings[cell - 1] || parting < partings[cell + 1]) return;
    const face = across(cell - 1, cell) > across(cell, cell + 1) ? cell : cell + 1;
    const speed = gauge.speed(row.at(cell - 1), row.at(cell + 1));
    const share = gauge.share(row.at(cell - 1), row.at(cell + 1));
    rises.push({ x: grid.face(face), family: gauge.family, parting, speed, share });
  });
  return rises;
}

/** The evolved variables of a solution, continued beyond the boundaries. */
class Row {
  /** The cells, with the boundary state before and after them. */
  readonly states: Float64Array[];

  constructor(
    law: ConservationLaw,
    readonly problem: Problem,
    fields: Fields,
    time: number,
  ) {
    const field = new Field(law, problem);
    const { cells } = field;
    const entries = Object.entries(fields);
    for (let cell = 0; cell < problem.grid.cells; cell++) {
      const values = Object.fromEntries(entries.map(([key, all]) => [key, all[cell]]));
      law.conserve(values, cells.stateOf(cell + GHOSTS));
    }
    field.derive(cells, GHOSTS, field.end);
    field.setBoundaries(time);
    this.states = Array.from({ length: problem.grid.cells + 2 }, (_, index) =>
      cells.stateOf(index + GHOSTS - 1),
    );
  }

  at(cell: number): Float64Array {
    const { grid, boundary } = this.problem;
    const index =
      boundary.left.type === 'periodic'
        ? cell - grid.cells * Math.floor(cell / grid.cells)
        : Math.max(-1, Math.min(grid.cells, cell));
    return this.states[index + 1];
  }

  mean(first: number, count: number): Float64Array {
    const mean = new Float64Array(this.states[0].length);
    for (let cell = first; cell < first + count; cell++) {
      const state = this.at(cell);
      for (let k = 0; k < mean.length; k++) mean[k] += state[k] / count;
    }
    return mean;
  }

  /**
   * A jump to a wall's or a given state counts only if its fan would straddle the boundary. Where
   * the flow is sonic on one side, the fan ends there, as it should.
   */
  isInside(cell: number, gauge: Gauge): boolean {
    const { grid, boundary } = this.problem;
    const side: Side | undefined =
      cell === 0 ? 'left' : cell === grid.cells - 1 ? 'right' : undefined;
    if (!side || boundary[side].type === 'open' || boundary[side].type === 'periodic') return true;
    const [left, right] = [this.at(cell - 1), this.at(cell + 1)];
    const [leftward, rightward] = [-gauge.speed(left, left), gauge.speed(right, right)];
    return Math.min(leftward, rightward) > SONIC * Math.abs(leftward + rightward);
  }
}
