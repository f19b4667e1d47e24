import { Breakdown } from '../../core/stepper.ts';
import { Cells } from '../../engine/cells.ts';
import type { Field } from '../../engine/field.ts';
import type { CentredLaw } from './centred-law.ts';

/** F and w of one state. */
class Terms {
  readonly flux: Float64Array;
  readonly w: Float64Array;

  constructor(private readonly law: CentredLaw) {
    this.flux = new Float64Array(law.size);
    this.w = new Float64Array(law.products?.count ?? 0);
  }

  read(cells: Cells, slot: number): void {
    this.law.flux(cells, slot, this.flux);
    this.law.products?.potentials(cells, slot, this.w);
  }
}

/**
 * The mean of the Lax–Friedrichs and Richtmyer fluxes; Hammer and Morin, eqs. (64)–(67). They leave
 * out B·∂w/∂x, so here it enters Richtmyer's predictor, and w at the face is the same mean as F.
 */
export class ForceFlux {
  /** The face's F and w, and its B, after `solve`. */
  readonly face: Terms;
  readonly matrix: Float64Array;
  /** The largest |λ| of the predicted states since this was last reset. */
  fastest = 0;
  private readonly left: Terms;
  private readonly right: Terms;
  private readonly predicted: Cells;

  constructor(
    private readonly law: CentredLaw,
    protected readonly field: Field,
  ) {
    this.face = new Terms(law);
    this.left = new Terms(law);
    this.right = new Terms(law);
    this.matrix = new Float64Array(law.size * this.face.w.length);
    this.predicted = new Cells(1, law.size, law.extra);
  }

  /** `lower` and `upper` hold the states at each cell's left and right edge; `ratio` is Δt/Δx. */
  solve(cells: Cells, lower: Cells, upper: Cells, face: number, ratio: number): void {
    const { law, left, right, predicted, matrix } = this;
    const { flux, w } = this.face;
    const { size } = law;
    const from = (face - 1) * size;
    const to = face * size;
    law.products?.coefficients(cells, face, matrix);

    const leftState = upper.state;
    const rightState = lower.state;
    let same = 0;
    while (same < size && leftState[from + same] === rightState[to + same]) same++;
    if (same === size) return this.face.read(lower, face);

    left.read(upper, face - 1);
    right.read(lower, face);
    const leftFlux = left.flux;
    const rightFlux = right.flux;
    const middle = predicted.state;
    const hasProducts = w.length > 0;
    for (let k = 0; k < size; k++) {
      const product = hasProducts ? this.product(k, right.w, left.w) : 0;
      const jump = rightFlux[k] - leftFlux[k] + product;
      middle[k] = 0.5 * (leftState[from + k] + rightState[to + k] - ratio * jump);
    }
    if (law.derive(predicted, 0, 1) >= 0) {
      const x = this.field.place(face) / 2 + this.field.place(face - 1) / 2;
      throw new Breakdown(law.diagnose(predicted.state), x);
    }
    this.fastest = Math.max(this.fastest, predicted.fastest[0], -predicted.slowest[0]);
    this.face.read(predicted, 0);
    for (let k = 0; k < size; k++) {
      const viscous = (rightState[to + k] - leftState[from + k]) / ratio;
      flux[k] = 0.5 * flux[k] + 0.25 * (leftFlux[k] + rightFlux[k] - viscous);
    }
    for (let i = 0; i < w.length; i++) w[i] = 0.5 * w[i] + 0.25 * (left.w[i] + right.w[i]);
  }

  /** Q on linear advection, for a wave of this Courant number in a step of another. */
  viscosity(courant: number, _step: number): number {
    return (1 + courant ** 2) / 2;
  }

  /** Row k of B·(to − from). */
  product(k: number, to: Float64Array, from: Float64Array): number {
    let sum = 0;
    for (let i = 0; i < to.length; i++) sum += this.matrix[k * to.length + i] * (to[i] - from[i]);
    return sum;
  }
}
