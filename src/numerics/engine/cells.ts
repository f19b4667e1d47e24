/** Ghost cells at each end: one for the boundary's own face, and one more for a limiter. */
export const GHOSTS = 2;

/**
 * `index & SMALL` changes no index that fits in memory, but tells the compiler that sums with it
 * cannot overflow. That spares each access of a hot loop a check.
 */
export const SMALL = 0x3fffffff;

/** The slots, or the faces, from ≤ i < to. */
export interface Stretch {
  from: number;
  to: number;
}

/**
 * A row of states, interleaved: slot s holds `state[s * size + k]` and `derived[s * extra + k]`.
 * Cell j is in slot j + GHOSTS. A face is known by the slot on its right.
 */
export class Cells {
  readonly state: Float64Array;
  readonly derived: Float64Array;
  /** The least and the greatest eigenvalue of each slot. */
  readonly slowest: Float64Array;
  readonly fastest: Float64Array;

  constructor(
    readonly slots: number,
    readonly size: number,
    readonly extra: number,
  ) {
    this.state = new Float64Array(slots * size);
    this.derived = new Float64Array(slots * extra);
    this.slowest = new Float64Array(slots);
    this.fastest = new Float64Array(slots);
  }

  /** Whether the states on the two sides of a face are the same. */
  isFlat(face: number): boolean {
    const { state, size } = this;
    for (let k = face * size; k < (face + 1) * size; k++) {
      if (state[k] !== state[k - size]) return false;
    }
    return true;
  }

  /** The jump of the k-th evolved variable across a face. */
  jump(face: number, k: number): number {
    return this.state[face * this.size + k] - this.state[(face - 1) * this.size + k];
  }

  /** Makes a slot a copy of one in any row, with what is derived from it. */
  copySlot(slot: number, row: Cells, original: number): void {
    const { size, extra } = this;
    for (let k = 0; k < size; k++) this.state[slot * size + k] = row.state[original * size + k];
    for (let k = 0; k < extra; k++)
      this.derived[slot * extra + k] = row.derived[original * extra + k];
    this.slowest[slot] = row.slowest[original];
    this.fastest[slot] = row.fastest[original];
  }

  stateOf(slot: number): Float64Array {
    return this.state.subarray(slot * this.size, (slot + 1) * this.size);
  }
}
