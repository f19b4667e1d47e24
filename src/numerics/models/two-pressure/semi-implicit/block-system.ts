// An equation holds its factors of the pair before, of its own pair, of the pair after, and of the
// system's last pair; then its right-hand side.
const BEFORE = 0;
const OWN = 2;
const AFTER = 4;
const LAST = 6;
const RIGHT = 8;
const EQUATION = 9;
const BLOCK = 2 * EQUATION;

/**
 * A cyclic tridiagonal system of 2×2 blocks, in the pairs `first` to `end − 1`, where `first` ≥ 1.
 * Thomas's algorithm finds every pair in terms of the last, whose own block then closes the ring.
 */
export class BlockSystem {
  private readonly entries: Float64Array;

  constructor(
    private readonly first: number,
    private readonly end: number,
  ) {
    this.entries = new Float64Array(BLOCK * end);
  }

  clear(): void {
    this.entries.fill(0);
  }

  /** Adds an unknown's factors to a pair's two equations. Pair i has the unknowns 2i and 2i + 1. */
  add(pair: number, unknown: number, upper: number, lower: number): void {
    const at = BLOCK * pair + OWN + unknown - 2 * pair;
    this.entries[at] += upper;
    this.entries[at + EQUATION] += lower;
  }

  addRight(pair: number, upper: number, lower: number): void {
    this.entries[BLOCK * pair + RIGHT] += upper;
    this.entries[BLOCK * pair + EQUATION + RIGHT] += lower;
  }

  /** Uses up the equations. The solution is also continued by one pair past each end. */
  solve(solution: Float64Array): void {
    const { entries, first } = this;
    const last = this.end - 1;
    // The block before the first says that its pair is the last one.
    const alias = first - 1;
    entries[BLOCK * alias + LAST] = entries[BLOCK * alias + EQUATION + LAST + 1] = -1;

    for (let pair = first; pair < last; pair++) {
      this.substitute(pair, BEFORE, pair - 1);
      this.normalise(pair);
    }
    for (let pair = last - 1; pair >= first; pair--) {
      this.substitute(pair, AFTER, pair + 1 === last ? alias : pair + 1);
    }
    this.substitute(last, BEFORE, last - 1);
    this.substitute(last, AFTER, first === last ? alias : first);
    for (let at = BLOCK * last; at < BLOCK * this.end; at += EQUATION) {
      for (let i = 0; i < 2; i++) entries[at + OWN + i] += entries[at + LAST + i];
    }
    this.normalise(last);

    const x = (solution[2 * last] = entries[BLOCK * last + RIGHT]);
    const y = (solution[2 * last + 1] = entries[BLOCK * last + EQUATION + RIGHT]);
    for (let unknown = 2 * alias; unknown < 2 * last; unknown++) {
      const at = EQUATION * unknown;
      solution[unknown] = entries[at + RIGHT] - entries[at + LAST] * x - entries[at + LAST + 1] * y;
    }
    solution.copyWithin(2 * this.end, 2 * first, 2 * first + 2);
  }

  /** Removes a neighbour from a pair's equations, by that neighbour's normalised block. */
  private substitute(pair: number, column: number, neighbour: number): void {
    const { entries } = this;
    const upper = BLOCK * neighbour;
    const lower = upper + EQUATION;
    for (let at = BLOCK * pair; at < BLOCK * (pair + 1); at += EQUATION) {
      const a = entries[at + column];
      const b = entries[at + column + 1];
      entries[at + column] = entries[at + column + 1] = 0;
      // The pair after the neighbour is this one, for as long as the neighbour still refers to it.
      entries[at + OWN] -= a * entries[upper + AFTER] + b * entries[lower + AFTER];
      entries[at + OWN + 1] -= a * entries[upper + AFTER + 1] + b * entries[lower + AFTER + 1];
      entries[at + LAST] -= a * entries[upper + LAST] + b * entries[lower + LAST];
      entries[at + LAST + 1] -= a * entries[upper + LAST + 1] + b * entries[lower + LAST + 1];
      entries[at + RIGHT] -= a * entries[upper + RIGHT] + b * entries[lower + RIGHT];
    }
  }

  /** Divides a pair's equations by their own block. */
  private normalise(pair: number): void {
    const { entries } = this;
    const upper = BLOCK * pair;
    const lower = upper + EQUATION;
    const a = entries[upper + OWN];
    const b = entries[upper + OWN + 1];
    const c = entries[lower + OWN];
    const d = entries[lower + OWN + 1];
    const inverse = 1 / (a * d - b * c);
    for (let i = AFTER; i < EQUATION; i++) {
      const top = entries[upper + i];
      const bottom = entries[lower + i];
      entries[upper + i] = (d * top - b * bottom) * inverse;
      entries[lower + i] = (a * bottom - c * top) * inverse;
    }
  }
}
