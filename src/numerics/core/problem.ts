import type { Formula } from './description.ts';

/** A value for each of some variables, by key. */
export type Values = Record<string, number>;

/** An array over the cells, or over some points, for each of some variables. */
export type Fields = Record<string, Float64Array>;

export class Grid {
  readonly dx: number;

  constructor(
    readonly left: number,
    readonly right: number,
    readonly cells: number,
  ) {
    this.dx = (right - left) / cells;
  }

  get length(): number {
    return this.right - this.left;
  }

  /** Face j is the left edge of cell j. */
  face(index: number): number {
    return this.left + (this.length * index) / this.cells;
  }

  centre(cell: number): number {
    return this.face(cell + 0.5);
  }

  centres(): Float64Array {
    return new Float64Array(this.cells).map((_, cell) => this.centre(cell));
  }

  /** The cell that holds x, or the nearest one. */
  cellAt(x: number): number {
    return Math.max(0, Math.min(this.cells - 1, Math.floor((x - this.left) / this.dx)));
  }
}

/** A stretch of the initial data, with formulas in x. The last one ends with the domain. */
export interface Piece {
  until: number;
  values: Record<string, Formula>;
}

/** A boundary value, as formulas in t. The last lasts until Infinity. */
export type Schedule = { until: number; value: Formula }[];

export interface Boundary {
  type: 'open' | 'periodic' | 'wall' | 'given';
  /** The imposed variables: empty unless the type is `given`. */
  values: Record<string, Schedule>;
  ghosts: 'copy' | 'steady';
}

export type Side = 'left' | 'right';

/** An initial–boundary value problem on a grid, whatever the equations. */
export interface Problem {
  grid: Grid;
  endTime: number;
  initial: Piece[];
  boundary: Record<Side, Boundary>;
}

export function valuesAt(piece: Piece, x: number): Values {
  const values: Values = {};
  for (const key in piece.values) values[key] = piece.values[key].evaluate(x);
  return values;
}

export function isUniform(piece: Piece): boolean {
  return Object.values(piece.values).every((value) => !value.uses('x'));
}

/** At a piece's `until` the next piece holds, since that is where a step starts. */
export function imposedAt(boundary: Boundary, time: number): Values {
  const values: Values = {};
  for (const [key, schedule] of Object.entries(boundary.values)) {
    values[key] = schedule[schedule.findIndex(({ until }) => time < until)].value.evaluate(time);
  }
  return values;
}

export function changesInTime(boundary: Boundary): boolean {
  return Object.values(boundary.values).some(
    (schedule) => schedule.length > 1 || schedule[0].value.uses('t'),
  );
}

/** Steps land on the ends of pieces, so only a formula in t changes within one. */
export function variesWithinSteps({ values }: Boundary): boolean {
  return Object.values(values).some((schedule) => schedule.some(({ value }) => value.uses('t')));
}

/** The times at which a boundary value goes over to its next piece. */
export function switchingTimes({ boundary }: Problem): number[] {
  return [boundary.left, boundary.right]
    .flatMap(({ values }) => Object.values(values))
    .flatMap((schedule) => schedule.slice(0, -1).map(({ until }) => until));
}

/** A cut nearer to a face than this share of a cell is on the face: the rest is rounding. */
const ON_FACE = 1e-9;

/**
 * Visits the parts into which the pieces cut the cells, from left to right, each with its centre
 * and its share of the cell's length. An uncut cell is one part, whose share is exactly 1.
 */
export function forEachPart(
  { grid, initial }: Pick<Problem, 'grid' | 'initial'>,
  visit: (cell: number, share: number, x: number, piece: number) => void,
): void {
  let from = 0;
  initial.forEach(({ until }, piece) => {
    const cut = Math.min(grid.cells, (until - grid.left) / grid.dx);
    const to = Math.abs(cut - Math.round(cut)) < ON_FACE ? Math.round(cut) : cut;
    for (let cell = Math.floor(from); cell < to; cell++) {
      const start = Math.max(cell, from);
      const end = Math.min(cell + 1, to);
      if (end > start) visit(cell, end - start, grid.face((start + end) / 2), piece);
    }
    from = Math.max(from, to);
  });
}
