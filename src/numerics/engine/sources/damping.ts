/** The matrix (I − h·J)⁻¹ of a linearly implicit step, for a few variables. */
export class Damping {
  /** J, row by row. */
  readonly jacobian: Float64Array;
  /** The rows of [I − h·J | I], which elimination turns into [I | (I − h·J)⁻¹]. */
  private readonly rows: Float64Array[];

  constructor(private readonly size: number) {
    this.jacobian = new Float64Array(size * size);
    this.rows = Array.from({ length: size }, () => new Float64Array(2 * size));
  }

  /** Gauss–Jordan elimination with partial pivoting. */
  setStep(h: number): void {
    const { size, rows, jacobian } = this;
    for (let i = 0; i < size; i++) {
      for (let k = 0; k < size; k++) {
        rows[i][size + k] = i === k ? 1 : 0;
        rows[i][k] = rows[i][size + k] - h * jacobian[i * size + k];
      }
    }
    for (let i = 0; i < size; i++) {
      let best = i;
      for (let r = i + 1; r < size; r++) {
        if (Math.abs(rows[r][i]) > Math.abs(rows[best][i])) best = r;
      }
      const row = rows[best];
      rows[best] = rows[i];
      rows[i] = row;
      const pivot = row[i];
      for (let k = i; k < 2 * size; k++) row[k] /= pivot;
      for (let r = 0; r < size; r++) {
        if (r === i) continue;
        const factor = rows[r][i];
        for (let k = i; k < 2 * size; k++) rows[r][k] -= factor * row[k];
      }
    }
  }

  /** The i-th entry of (I − h·J)⁻¹·vector. */
  times(vector: Float64Array, i: number): number {
    let sum = 0;
    for (let k = 0; k < this.size; k++) sum += this.rows[i][this.size + k] * vector[k];
    return sum;
  }
}
