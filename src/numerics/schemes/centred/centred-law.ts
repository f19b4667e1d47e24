import type { Cells } from '../../engine/cells.ts';
import type { BalanceLaw } from '../../engine/conservation-law.ts';
import type { Model } from '../../engine/setup.ts';

/** The terms B(U)·∂w/∂x of equations that are not in conservation form. */
export interface Products {
  /** The length of w. */
  readonly count: number;
  /** The evolved variables whose equations have such terms. */
  readonly rows: readonly number[];
  potentials(cells: Cells, slot: number, w: Float64Array): void;
  /** Writes B at a face, `count` numbers for each of `rows`. */
  coefficients(cells: Cells, face: number, matrix: Float64Array): void;
}

/** The variables in which MUSCL draws its slopes. */
export interface Primitives {
  readonly count: number;
  /** Whether slopes may be drawn through this state. */
  covers(cells: Cells, slot: number): boolean;
  read(cells: Cells, slot: number, k: number): number;
  /** Replaces a slot by the nearby state with these values, derived. False if there is none. */
  write(values: Float64Array, cells: Cells, slot: number): boolean;
}

/** U_t + F(U)_x + B(U)·w(U)_x = Q(U, x), as a centred scheme needs it: with no Riemann solver. */
export interface CentredLaw extends BalanceLaw {
  readonly products?: Products;
  /**
   * A cheaper `derive`, for states of which only F and w are needed. It may understate their speeds,
   * but not one that has leapt.
   */
  deriveForFlux?(cells: Cells, from: number, to: number): number;
  /** Left out, they are the input variables. */
  readonly primitives?: Primitives;
  /**
   * For a law with an instant relaxation, whose `derive` gives the relaxed values: brings the
   * evolved variables of every slot into line with them.
   */
  relax?(cells: Cells): void;
}

/** A model that centred schemes take in another form than the wave engine does. */
export interface CentredModel extends Model {
  centredLaw: CentredLaw;
}
