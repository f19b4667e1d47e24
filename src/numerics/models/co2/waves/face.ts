import type { Cells } from '../../../engine/cells.ts';
import type { Co2Law } from '../equations/law.ts';
import { EXTRA } from '../equations/layout.ts';

/** The two jumps at a face that its waves must add up to. */
export class FaceJumps {
  /** ΔU, between the relaxed states. */
  readonly jump: Float64Array;
  /** Φ = ΔF + B·Δw, which is Σ speed·wave. */
  readonly fluctuation: Float64Array;
  private readonly left: Float64Array;
  private readonly leftW: Float64Array;
  private readonly rightW: Float64Array;
  private readonly matrix: Float64Array;

  constructor(private readonly law: Co2Law) {
    const { size, products } = law;
    this.jump = new Float64Array(size);
    this.fluctuation = new Float64Array(size);
    this.left = new Float64Array(size);
    this.leftW = new Float64Array(products.count);
    this.rightW = new Float64Array(products.count);
    this.matrix = new Float64Array(products.rows.length * products.count);
  }

  readJump(cells: Cells, face: number): void {
    const { jump, left } = this;
    const { size, primitives } = this.law;
    primitives.writeMassAndMomenta(cells.derived, (face - 1) * EXTRA, left, 0);
    primitives.writeMassAndMomenta(cells.derived, face * EXTRA, jump, 0);
    for (let k = 0; k < size - 1; k++) jump[k] -= left[k];
    jump[size - 1] = cells.jump(face, size - 1);
  }

  readFluctuation(cells: Cells, face: number): void {
    const { law, fluctuation, left, leftW, rightW, matrix } = this;
    const { size, products } = law;
    const { count, rows } = products;
    law.flux(cells, face - 1, left);
    law.flux(cells, face, fluctuation);
    products.potentials(cells, face - 1, leftW);
    products.potentials(cells, face, rightW);
    products.coefficients(cells, face, matrix);
    for (let k = 0; k < size; k++) fluctuation[k] -= left[k];
    for (let row = 0; row < rows.length; row++) {
      for (let i = 0; i < count; i++) {
        fluctuation[rows[row]] += matrix[row * count + i] * (rightW[i] - leftW[i]);
      }
    }
  }
}
