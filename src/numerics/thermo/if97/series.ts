import type { Term } from './coefficients.ts';

/** The whole powers of a number, over a span of exponents that includes zero. */
class Powers {
  readonly values: Float64Array;
  /** Where the zeroth power is. */
  readonly origin: number;

  constructor(exponents: number[]) {
    const padded = (count: number): number => 4 * Math.ceil(Math.max(0, count) / 4);
    this.origin = padded(-Math.min(...exponents));
    this.values = new Float64Array(this.origin + padded(Math.max(...exponents)) + 1).fill(1);
  }

  /** Four at a time, so that one product need not wait for the last. */
  raise(base: number): void {
    const { values, origin } = this;
    const square = base * base;
    const cube = square * base;
    const fourth = square * square;
    for (let i = origin + 1, power = 1; i < values.length; i += 4) {
      values[i] = power * base;
      values[i + 1] = power * square;
      values[i + 2] = power * cube;
      values[i + 3] = power *= fourth;
    }
    for (let i = 0, inverse = 1 / fourth, power = 1; i < origin; i += 4) {
      const at = origin - 4 - i;
      values[at] = power *= inverse;
      values[at + 1] = power * base;
      values[at + 2] = power * square;
      values[at + 3] = power * cube;
    }
  }
}

/**
 * A sum of terms n·xᴵ·yᴶ, in order of rising I ≥ 0. `evaluate` leaves its partial derivatives in the
 * fields. The terms that share an I make a row, which is summed before xᴵ is applied.
 */
export class Series {
  x = 0;
  y = 0;
  xx = 0;
  xy = 0;
  yy = 0;
  private readonly yPowers: Powers;
  /** By I: the term after that row's last. */
  private readonly rowEnds: Int32Array;
  private readonly exponents: Int32Array;
  private readonly coefficients: Float64Array;

  constructor(terms: readonly Term[]) {
    const rows = Math.max(...terms.map(([I]) => I)) + 1;
    this.rowEnds = new Int32Array(rows).map((_, row) => terms.filter(([I]) => I <= row).length);
    this.exponents = Int32Array.from(terms, ([, J]) => J);
    this.coefficients = Float64Array.from(terms, ([, , n]) => n);
    this.yPowers = new Powers([...this.exponents]);
  }

  evaluate(x: number, y: number): void {
    const { rowEnds, exponents, coefficients, yPowers } = this;
    const { values, origin } = yPowers;
    yPowers.raise(y);
    // Each sum has the factors that its derivative brings down.
    let sumI = 0;
    let sumJ = 0;
    let sumII = 0;
    let sumIJ = 0;
    let sumJJ = 0;
    for (let I = 0, term = 0, xPower = 1; I < rowEnds.length; I++, xPower *= x) {
      const end = rowEnds[I];
      if (term === end) continue;
      let row = 0;
      let rowJ = 0;
      let rowJJ = 0;
      for (; term < end; term++) {
        const J = exponents[term];
        const value = coefficients[term] * values[origin + J];
        row += value;
        rowJ += J * value;
        rowJJ += J * (J * value);
      }
      sumI += I * xPower * row;
      sumJ += xPower * rowJ;
      sumII += I * xPower * row * (I - 1);
      sumIJ += I * xPower * rowJ;
      sumJJ += xPower * (rowJJ - rowJ);
    }
    const perX = 1 / x;
    const perY = 1 / y;
    this.x = sumI * perX;
    this.y = sumJ * perY;
    this.xx = sumII * perX * perX;
    this.xy = sumIJ * perX * perY;
    this.yy = sumJJ * perY * perY;
  }
}
