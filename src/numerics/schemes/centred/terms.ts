import type { Cells } from '../../engine/cells.ts';
import type { CentredLaw } from './centred-law.ts';

/**
 * Faces are solved in stretches of up to this many, one formula at a time. The processor can then
 * work on several states at once, where a single face would wait for each division of its own.
 */
export const STRETCH = 64;

/** Equal parts of an array, for the functions that write one state's values. */
function rowsOf(values: Float64Array, length: number): Float64Array[] {
  return Array.from({ length: STRETCH + 1 }, (_, i) =>
    values.subarray(i * length, (i + 1) * length),
  );
}

/** F and w of a stretch of states, interleaved as in `Cells`. */
export class Terms {
  readonly flux: Float64Array;
  readonly w: Float64Array;
  private readonly fluxRows: Float64Array[];
  private readonly wRows: Float64Array[];

  constructor(private readonly law: CentredLaw) {
    const potentials = law.products?.count ?? 0;
    this.flux = new Float64Array((STRETCH + 1) * law.size);
    this.w = new Float64Array((STRETCH + 1) * potentials);
    this.fluxRows = rowsOf(this.flux, law.size);
    this.wRows = rowsOf(this.w, potentials);
  }

  read(cells: Cells, first: number, count: number): void {
    const { law, fluxRows } = this;
    for (let i = 0; i < count; i++) law.flux(cells, first + i, fluxRows[i]);
    this.readPotentials(cells, first, count);
  }

  readPotentials(cells: Cells, first: number, count: number): void {
    const { products } = this.law;
    if (!products) return;
    for (let i = 0; i < count; i++) products.potentials(cells, first + i, this.wRows[i]);
  }
}

/** B at a stretch of faces. A law without products has none, and adds nothing. */
export class Coefficients {
  private readonly matrices: Float64Array;
  private readonly matrixRows: Float64Array[];

  constructor(private readonly law: CentredLaw) {
    const length = law.products ? law.products.rows.length * law.products.count : 0;
    this.matrices = new Float64Array((STRETCH + 1) * length);
    this.matrixRows = rowsOf(this.matrices, length);
  }

  read(cells: Cells, first: number, count: number): void {
    const { products } = this.law;
    if (!products) return;
    for (let i = 0; i < count; i++) products.coefficients(cells, first + i, this.matrixRows[i]);
  }

  /** Adds B·(to − from) to each face's `sums`. The first face goes with state `shift` of `from`. */
  addTo(sums: Float64Array, faces: number, to: Terms, from: Terms, shift = 0): void {
    const { products, size } = this.law;
    if (!products) return;
    const { matrices } = this;
    const { rows, count } = products;
    const toW = to.w;
    const fromW = from.w;
    const offset = shift * count;
    for (let face = 0, entry = 0; face < faces; face++) {
      for (let row = 0; row < rows.length; row++) {
        let product = 0;
        for (let i = face * count; i < (face + 1) * count; i++) {
          product += matrices[entry++] * (toW[i] - fromW[i + offset]);
        }
        sums[face * size + rows[row]] += product;
      }
    }
  }
}
