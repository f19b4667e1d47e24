import type { Values } from '../core/problem.ts';
import type { Warning } from '../core/warning.ts';
import type { Cells } from './cells.ts';
import type { RiemannSolver, Waves } from './waves.ts';

/** Writes the speeds S_L and S_R that bound a face's waves. */
export type SpeedEstimate = (cells: Cells, face: number, bounds: Float64Array) => void;

export interface GodunovSolver extends RiemannSolver {
  /** If a fan straddles the face, writes the state on the face and gives true. */
  sonicState?(cells: Cells, face: number, state: Float64Array): boolean;
  /** Likewise, if the face lies between the waves, and strong ones part it from the ghost. */
  starState?(cells: Cells, face: number, ghost: Float64Array): boolean;
}

/** U_t + F(U)_x = Q(U, x, t), as any finite-volume scheme needs it. `Cells` explains slots and faces. */
export interface BalanceLaw {
  /** The number of evolved variables. */
  readonly size: number;
  /** The number of values that `derive` keeps for each slot. */
  readonly extra: number;
  /** Each variable's sign in the mirror image x → −x, where the equations have that symmetry. */
  readonly mirror?: readonly number[];
  /** The conserved quantities, each a sum of evolved variables. */
  readonly sums: readonly { name: string; components: readonly number[] }[];
  /** Readers of the model's variables, by key. */
  readonly variables: Record<string, (cells: Cells, slot: number) => number>;

  /** Writes the evolved variables for the values of the input variables. */
  conserve(values: Values, state: Float64Array): void;
  /**
   * Fills `derived`, `slowest` and `fastest` for `from` ≤ slot < `to`. Stops at the first state
   * that is not admissible and gives its slot, or gives −1.
   */
  derive(cells: Cells, from: number, to: number): number;
  /** Where `derive` admits a void (see `voids.ts`): under which schemes cells may run empty. */
  readonly voids?: 'any scheme' | 'exact solver';
  /** A sentence on why `derive` refused this state. */
  diagnose(state: Float64Array): string;
  flux(cells: Cells, slot: number, flux: Float64Array): void;
  /** Whether the waves carry more than ΔF, in which case only `sums` have `flux` as their flux. */
  readonly nonconservative?: boolean;
  source?(cells: Cells, slot: number, x: number, time: number, source: Float64Array): void;
  /** Present where the source is a user's formula, which, unlike gravity, may be stiff. */
  readonly sourceFormula?: { usesTime: boolean };
  /** ν of a term ν·U_xx. */
  readonly viscosity?: number;
  /** The largest |λ| between the states, where it can exceed the largest at them. */
  fastestBetween?(cells: Cells): number;
  /**
   * The input variables of a `given` boundary, where copying the edge cell's others is wrong.
   * `inward` is 1 at the left end and −1 at the right. It may alter a value that is out of reach.
   */
  complete?(edge: Values, imposed: Values, inward: number): Values;
  /** What is wrong with the states that a step has made, though they are admissible. */
  warning?(
    cells: Cells,
    before: Cells,
    place: (slot: number) => number,
    known: readonly Warning[],
  ): Warning | undefined;
}

/** A law with the Riemann solvers that the wave engine needs. */
export interface ConservationLaw extends BalanceLaw {
  /** The number of waves that Roe's solver gives a face, if it is less than `size`. */
  readonly families?: number;
  /**
   * Roe's solver: one wave of each family, by rising speed. A model that takes no scheme of Roe's
   * may linearise at any mean state, since the waves then serve only to analyse a solution.
   */
  readonly roe: RiemannSolver;
  /** Splits any vector along the eigenvectors of a face's Roe matrix, and adds the parts. */
  split(cells: Cells, face: number, vector: Float64Array, waves: Waves): void;
  /** Whether a limiter must split the upwind jump with the matrix of the face that it limits. */
  readonly limitsInOwnBasis?: boolean;
  /** A cap on a TVD limiter's φ. The wave starts at `jumps[local]`, and its neighbour at `upwind`. */
  greatestPhi?(family: number, jumps: Float64Array, local: number, upwind: number): number;
  /** The exact solver, with each fan cut where it crosses a cell edge. */
  readonly godunov?: GodunovSolver;
  /** The two-wave solver, where neither `flux` nor Roe's waves give all that crosses a face. */
  hll?(estimate: SpeedEstimate): RiemannSolver;
  /** HLL with the waves between its two restored, where there are any. */
  hllc?(estimate: SpeedEstimate): RiemannSolver;
  /** Speeds from a guess at the pressure between the waves. */
  readonly pressureSpeeds?: SpeedEstimate;
  /** The law's own Einfeldt speeds, or what stands in where there is no Roe average to trust. */
  readonly safeSpeeds?: SpeedEstimate;
  /** Tells expansions from compressions in place of the eigenvalues, where those jump at a phase change. */
  flowSpeed?(cells: Cells, slot: number): number;
  /** For an instant relaxation, whose waves join the relaxed states: adds it to the cells of `next`. */
  addRelaxation?(cells: Cells, next: Cells): void;
  /** The work of a cell in a step, if it is many times an ideal gas's. */
  readonly cost?: number;
}
