import { Breakdown } from '../../core/stepper.ts';
import { Cells, GHOSTS } from '../../engine/cells.ts';
import type { Field } from '../../engine/field.ts';
import { ForceFlux } from './force-flux.ts';

/** The Courant number at which a face's two states are evolved. */
const LOCAL_COURANT = 0.9;

/** A stage's Δt/Δx. */
function localRatio({ slowest, fastest }: Cells, face: number): number {
  const speed = Math.max(-slowest[face - 1], -slowest[face], fastest[face - 1], fastest[face]);
  return LOCAL_COURANT / speed;
}

/**
 * The two-cell multi-stage flux: the states beside a face are evolved by themselves, by FORCE steps
 * of their own size, to open the Riemann fan. The flux is that of the last stage.
 */
export class MustaFlux extends ForceFlux {
  private readonly pair: Cells;
  private readonly ownFlux: Float64Array;

  constructor(
    field: Field,
    private readonly stages: number,
  ) {
    super(field.law, field);
    const { size, extra } = field.law;
    this.pair = new Cells(2, size, extra);
    this.ownFlux = new Float64Array(size);
  }

  override solve(cells: Cells, _lower: Cells, _upper: Cells, face: number): void {
    const { pair, field } = this;
    if (cells.isFlat(face)) return field.law.flux(cells, face, this.face.flux);
    const { size, extra } = cells;
    for (let k = 0; k < 2 * size; k++) pair.state[k] = cells.state[(face - 1) * size + k];
    for (let k = 0; k < 2 * extra; k++) pair.derived[k] = cells.derived[(face - 1) * extra + k];
    // `cells` is the stepper's copy of the solution, without its eigenvalues.
    let ratio = localRatio(field.cells, face);
    try {
      super.solve(pair, pair, pair, 1, ratio);
      for (let stage = 2; stage <= this.stages; stage++) {
        this.evolvePair(ratio);
        ratio = localRatio(pair, 1);
        super.solve(pair, pair, pair, 1, ratio);
      }
    } catch (error) {
      // The pair does not know where on the grid it stands.
      if (!(error instanceof Breakdown)) throw error;
      throw new Breakdown(error.message, field.problem.grid.face(face - GHOSTS));
    }
  }

  /** The same stages on a jump from 0 to 1. They are sized by the fastest wave, not by this one. */
  override viscosity(courant: number, step: number): number {
    const stretch = Math.max(step, Math.abs(courant)) / LOCAL_COURANT;
    if (stretch === 0) return 0;
    const local = courant / stretch;
    let [left, right, flux] = [0, 1, 0];
    for (let stage = 1; stage <= this.stages; stage++) {
      flux = (local * (left + right) - super.viscosity(local, LOCAL_COURANT) * (right - left)) / 2;
      left -= flux - local * left;
      right += flux - local * right;
    }
    return courant - 2 * stretch * flux;
  }

  /** A step between open ends, so that each state's outer flux is its own. */
  private evolvePair(ratio: number): void {
    const { pair, ownFlux, field } = this;
    const { state, size } = pair;
    const { flux } = this.face;
    for (let side = 0; side < 2; side++) {
      field.law.flux(pair, side, ownFlux);
      const gain = side === 0 ? -ratio : ratio;
      for (let k = 0; k < size; k++) state[side * size + k] += gain * (flux[k] - ownFlux[k]);
    }
    field.derive(pair, 0, 2);
  }
}
