import type { Formula } from '../../../core/description.ts';
import type { Grid, Problem } from '../../../core/problem.ts';
import { Breakdown } from '../../../core/stepper.ts';
import { OutOfRange } from '../../../thermo/if97/fluid.ts';
import type { TwoPressureParameters } from '../equations/model.ts';

const GHOSTS = 2;

/**
 * The staggered grid. All arrays share one index, which counts two ghost cells at each end: face i
 * is the left edge of cell i. The cells are `first` to `end − 1`, and the faces `first` to `end`.
 */
export class Pipe {
  readonly grid: Grid;
  readonly first = GHOSTS;
  readonly end: number;
  readonly size: number;
  readonly periodic: boolean;
  readonly area: Float64Array;
  readonly volume: Float64Array;
  readonly faceDiameter: Float64Array;
  readonly cellDiameter: Float64Array;

  constructor({ grid, boundary }: Problem, { area, diameter }: TwoPressureParameters) {
    this.grid = grid;
    this.end = GHOSTS + grid.cells;
    this.size = this.end + GHOSTS;
    this.periodic = boundary.left.type === 'periodic';
    this.area = this.sample(area, 'faces');
    this.volume = this.sample(area, 'cells').map((value) => value * grid.dx);
    this.faceDiameter = this.sample(diameter, 'faces');
    this.cellDiameter = this.sample(diameter, 'cells');
  }

  centre(cell: number): number {
    return this.grid.centre(cell - GHOSTS);
  }

  face(face: number): number {
    return this.grid.face(face - GHOSTS);
  }

  /** The cell that a ghost stands for, if the pipe is a ring. */
  wrapped(cell: number): number {
    const { cells } = this.grid;
    return GHOSTS + ((cell - GHOSTS + 2 * cells) % cells);
  }

  /** Gives an error of the equation of state its place, and leaves any other as it is. */
  located(error: unknown, cell: number): unknown {
    return error instanceof OutOfRange ? new Breakdown(error.message, this.centre(cell)) : error;
  }

  private sample(formula: Formula, at: 'faces' | 'cells'): Float64Array {
    const { first, end } = this;
    const values = new Float64Array(this.size);
    for (let i = first; i < (at === 'faces' ? end + 1 : end); i++) {
      values[i] = formula.evaluate(at === 'faces' ? this.face(i) : this.centre(i));
    }
    if (this.periodic && at === 'faces') {
      values[first] = values[end] = (values[first] + values[end]) / 2;
    }
    return values;
  }
}
