import { Cells } from '../../engine/cells.ts';
import type { Field } from '../../engine/field.ts';
import { type Edges, ForceFlux } from './force-flux.ts';
import { STRETCH } from './terms.ts';

/** The Courant number at which a face's two states are evolved. */
const LOCAL_COURANT = 0.9;

/**
 * The two-cell multi-stage flux: the states beside a face are evolved by themselves, by FORCE steps
 * of their own size, to open the Riemann fan. The flux is that of the last stage.
 */
export class MustaFlux extends ForceFlux {
  /** The two states of each face of the stretch. */
  private readonly lefts: Cells;
  private readonly rights: Cells;

  constructor(
    field: Field,
    private readonly stages: number,
  ) {
    super(field.law, field);
    const { size, extra } = field.law;
    this.lefts = new Cells(STRETCH, size, extra);
    this.rights = new Cells(STRETCH, size, extra);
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

  /** The edges are the stepper's copy of the field's cells, without their eigenvalues. */
  protected override solveJumps(_edges: Edges, count: number): void {
    const { lefts, rights, first } = this;
    const { cells } = this.field;
    const { size } = cells;
    this.takeStage(cells, first - 1, cells, first, count);
    lefts.state.set(cells.state.subarray((first - 1) * size, (first - 1 + count) * size));
    rights.state.set(cells.state.subarray(first * size, (first + count) * size));
    for (let stage = 2; stage <= this.stages; stage++) {
      this.evolve(lefts, this.left.flux, -1, count);
      this.evolve(rights, this.right.flux, 1, count);
      this.takeStage(lefts, 0, rights, 0, count);
    }
  }

  private takeStage(lefts: Cells, from: number, rights: Cells, to: number, count: number): void {
    for (let i = 0; i < count; i++) {
      const speed = Math.max(speedOf(lefts, from + i), speedOf(rights, to + i));
      this.ratios[i] = LOCAL_COURANT / speed;
    }
    this.between(lefts, from, rights, to, count);
  }

  /** A step between open ends, so that each state's outer flux is its own. */
  private evolve(side: Cells, ownFlux: Float64Array, sign: number, count: number): void {
    const { state, size } = side;
    const { flux } = this.faces;
    for (let i = 0, k = 0; i < count; i++) {
      for (const gain = sign * this.ratios[i], stop = k + size; k < stop; k++) {
        state[k] += gain * (flux[k] - ownFlux[k]);
      }
    }
    const refused = this.field.law.derive(side, 0, count);
    if (refused >= 0) throw this.breakdown(side, refused);
  }
}

function speedOf({ slowest, fastest }: Cells, slot: number): number {
  return -slowest[slot] > fastest[slot] ? -slowest[slot] : fastest[slot];
}
