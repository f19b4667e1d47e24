import { GHOSTS } from './cells.ts';
import type { Shape } from './shape.ts';
import { landTriples, sumTriples } from './triples.ts';
import type { Waves } from './waves.ts';

/** Nested running sums gather round-off, so the inner one starts again after this many cells. */
const RESTART = 64;

/** A wave that goes further than this many cells comes from a state that has blown up. */
const FARTHEST = 1e6;

export class Runaway extends Error {
  override message =
    'The solution has blown up: a wave would cross more than a million cells in one step.';
}

/**
 * One step's change of the cells, gathered as differences from cell to cell, so that moving a jump
 * costs the same however far it goes. The row goes on beyond both ends of the grid, as far as the
 * waves reach; the boundaries fold that back afterwards. Slot s is at position s + `origin`.
 */
export class Update {
  /** The differences. Beyond the grid, `integrate` leaves the changes in their place. */
  values: Float64Array;
  origin = 0;
  /** How many cells beyond each end this step has touched. */
  reach = GHOSTS;
  /** Differences of the number of waves that cover each cell. */
  cover: Int32Array;
  /** The running sums. */
  readonly sums: Float64Array;
  /** Second differences, for bands. Like `carried`, it is made when it is first needed. */
  private slopes?: Float64Array;
  private carried?: Float64Array;
  /** Whether this step's inner faces have gone through `landTriples`. */
  private hasTriples = false;

  constructor(
    readonly cells: number,
    readonly size: number,
  ) {
    this.sums = new Float64Array(size);
    this.cover = new Int32Array(cells + 2 * GHOSTS);
    this.values = new Float64Array(this.cover.length * size);
  }

  /** The positions that this step has touched are `first` ≤ position < `end`. */
  get first(): number {
    return this.origin + GHOSTS - this.reach;
  }

  get end(): number {
    return this.origin + GHOSTS + this.cells + this.reach;
  }

  clear(): void {
    const { first, end, size } = this;
    for (const row of [this.values, this.slopes, this.carried]) {
      row?.fill(0, first * size, end * size);
    }
    this.cover.fill(0, first, end);
    this.hasTriples = false;
    this.reach = GHOSTS;
  }

  /** Must come before any wave that goes this many cells from its face. May throw `Runaway`. */
  makeRoom(distance: number): void {
    if (distance + GHOSTS + 1 <= this.reach) return;
    if (!(distance <= FARTHEST)) throw new Runaway();
    this.reach = Math.ceil(distance) + GHOSTS + 1;
    if (this.first >= 0) return;
    const { cover, size } = this;
    // Whole blocks are added, so that the restarts, and so the round-off, stay where they were.
    const added = RESTART * Math.ceil((this.reach - this.first) / RESTART);
    this.origin += added;
    (this.cover = new Int32Array(cover.length + 2 * added)).set(cover, added);
    const widened = (row: Float64Array): Float64Array => {
      const wider = new Float64Array(this.cover.length * size);
      wider.set(row, added * size);
      return wider;
    };
    this.values = widened(this.values);
    this.slopes &&= widened(this.slopes);
    this.carried &&= widened(this.carried);
  }

  /**
   * Moves a share of the jump that starts at `jumps[at]` some cells from its face. It leaves the
   * face, and is shared between the two faces around the point where it lands.
   */
  move(face: number, distance: number, jumps: Float64Array, at: number, share: number): void {
    const { values, size } = this;
    const whole = Math.floor(distance);
    const fraction = distance - whole;
    const from = face + this.origin;
    const to = (from + whole) | 0;
    let isWave = false;
    for (let k = 0; k < size; k++) {
      const jump = share * jumps[at + k];
      const beyond = fraction * jump;
      values[from * size + k] -= jump;
      values[to * size + k] += jump - beyond;
      values[(to + 1) * size + k] += beyond;
      isWave ||= jump !== 0;
    }
    if (isWave) this.covers(from, to, to + 1);
  }

  /**
   * Roe's rule, for the waves first ≤ wave < last: each moves whole, by its Courant number. Gives
   * the longest move. If one face between two cells comes this way in a step, all of them must.
   */
  moveAll(waves: Waves, first: number, last: number, areInner: boolean): number {
    const { faces, speeds, jumps, ratio, size } = waves;
    let longest = 0;
    if (size === 3 && areInner && waves.skipsFlat) {
      this.hasTriples = true;
      for (let family = 0, stride = waves.perFace; family < stride; family++) {
        longest = Math.max(longest, landTriples(this, waves, first + family, last, stride));
      }
      return longest;
    }
    longest = waves.fastest(first, last) * ratio;
    this.makeRoom(longest);
    for (let wave = first; wave < last; wave++) {
      this.move(faces[wave], speeds[wave] * ratio, jumps, wave * size, 1);
    }
    return longest;
  }

  spread(face: number, shape: Shape, jumps: Float64Array, at: number): void {
    const { positions, shares } = shape;
    this.makeRoom(shape.reach);
    for (let i = 0; i < shape.count; i++) this.move(face, positions[i], jumps, at, shares[i]);
    if (shape.evenTo > shape.evenFrom) this.spreadEvenly(face, shape, jumps, at);
  }

  /** What is carried across each face, from left to right. It lasts until the next `makeRoom`. */
  carriedRow(): Float64Array {
    return (this.carried ??= new Float64Array(this.values.length));
  }

  /**
   * Writes the grid's state after the changes, which are the running sum of the differences. Where
   * no wave covers a cell the sum starts again, so that cell stays bit-exact.
   */
  integrate(before: Float64Array, after: Float64Array): void {
    if (this.slopes) this.integrateSlopes(this.slopes);
    const end = GHOSTS + this.cells;
    this.sums.fill(0);
    let covering = this.sumUp(GHOSTS - this.reach, GHOSTS, 0);
    covering = this.hasTriples
      ? sumTriples(this, GHOSTS, end, covering, before, after)
      : this.sumUp(GHOSTS, end, covering, before, after);
    this.sumUp(end, end + this.reach, covering);
    if (this.carried) this.addCarried(this.carried, after);
  }

  private addCarried(carried: Float64Array, after: Float64Array): void {
    const { values, size } = this;
    const shift = this.origin * size;
    const start = shift + GHOSTS * size;
    const stop = start + this.cells * size;
    for (let k = this.first * size, end = (this.end - 1) * size; k < end; k++) {
      if (k >= start && k < stop) after[k - shift] += carried[k] - carried[k + size];
      else values[k] += carried[k] - carried[k + size];
    }
  }

  private sumUp(
    from: number,
    to: number,
    covering: number,
    before?: Float64Array,
    after?: Float64Array,
  ): number {
    const { values, cover, sums, size, origin } = this;
    for (let slot = from; slot < to; slot++) {
      covering += cover[slot + origin];
      const at = (slot + origin) * size;
      for (let k = 0; k < size; k++) {
        const sum = (sums[k] = covering === 0 ? 0 : sums[k] + values[at + k]);
        if (before && after) after[slot * size + k] = before[slot * size + k] + sum;
        else values[at + k] = sum;
      }
    }
    return covering;
  }

  /** Counts a wave over the cells between its face and the stretch from ≤ cell < to. */
  private covers(face: number, from: number, to: number): void {
    this.cover[Math.min(face, from)]++;
    this.cover[Math.max(face, to)]--;
  }

  private spreadEvenly(face: number, shape: Shape, jumps: Float64Array, at: number): void {
    const slopes = (this.slopes ??= new Float64Array(this.values.length));
    const { values, size } = this;
    const home = face + this.origin;
    const from = (home + shape.evenFrom) | 0;
    const to = (home + shape.evenTo) | 0;
    this.covers(home, from, to);
    for (let k = 0; k < size; k++) {
      const each = shape.density[0] * jumps[at + k];
      values[home * size + k] -= each * (to - from);
      // The trapezoidal rule: the faces at the two ends get half as much as those between.
      values[from * size + k] -= each / 2;
      values[to * size + k] += each / 2;
      for (let start = from; start < to; start += RESTART - (start % RESTART)) {
        slopes[start * size + k] += each;
      }
      if (to % RESTART !== 0) slopes[to * size + k] -= each;
    }
  }

  private integrateSlopes(slopes: Float64Array): void {
    const { values, size, first, end } = this;
    for (let position = first + 1; position < end; position++) {
      const goesOn = position % RESTART !== 0;
      for (let k = position * size; k < (position + 1) * size; k++) {
        if (goesOn) slopes[k] += slopes[k - size];
        values[k] += slopes[k];
      }
    }
  }
}
