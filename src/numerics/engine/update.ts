import { GHOSTS, type Stretch } from './cells.ts';
import { greatestIn } from './greatest.ts';
import { RESTART } from './kernel/layout.ts';
import { Shape, type SpreadingRule } from './shape.ts';
import type { WaveLimiter } from './wave-limiter.ts';
import { Waves } from './waves.ts';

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
  values!: Float64Array;
  origin = 0;
  /** The slots of this step are `first` ≤ slot < `end`. Elsewhere the rows hold leftovers. */
  first = 0;
  end = 0;
  /** The waves that `moveAll` and `spreadAll` lay. */
  readonly waves: Waves;
  readonly greatestIn = greatestIn;
  protected readonly shape = new Shape();
  /** Differences of the number of waves that cover each cell. */
  protected cover!: Int32Array;
  /** The running sums. */
  protected sums!: Float64Array;
  /** The faces that have waves, and how many cells beyond them this step has touched. */
  private faces: Stretch = { from: 0, to: 0 };
  private reach = 0;
  /** Second differences, for bands. Like `carried`, it is made when it is first needed. */
  private slopes?: Float64Array;
  private carried?: Float64Array;

  constructor(
    readonly cells: number,
    readonly size: number,
  ) {
    this.waves = new Waves(size);
    this.allocate();
  }

  /** Starts a step in which only these faces have waves. */
  begin(faces: Stretch, ratio: number): void {
    this.faces = faces;
    this.waves.ratio = ratio;
    this.reach = GHOSTS;
    this.first = this.end = faces.from;
    this.include(faces.from - GHOSTS, faces.to - 1 + GHOSTS);
  }

  /** Takes the slots from ≤ slot < to into this step. */
  include(from: number, to: number): void {
    if (from < this.first) this.clear(from, this.first);
    if (to > this.end) this.clear(this.end, to);
    this.first = Math.min(this.first, from);
    this.end = Math.max(this.end, to);
  }

  /** Must come before any wave that goes this many cells from its face. May throw `Runaway`. */
  makeRoom(distance: number): void {
    if (distance + GHOSTS + 1 <= this.reach) return;
    if (!(distance <= FARTHEST)) throw new Runaway();
    const reach = (this.reach = Math.ceil(distance) + GHOSTS + 1);
    if (reach > this.origin + GHOSTS) this.widen(RESTART * Math.ceil((2 * reach) / RESTART));
    this.include(this.faces.from - reach, this.faces.to - 1 + reach);
  }

  /** For a solver to fill. */
  emptyWaves(): Waves {
    this.waves.count = 0;
    return this.waves;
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

  /** Roe's rule: the waves first ≤ wave < last move whole. Gives the fastest's Courant number. */
  moveAll(first: number, last: number, limiter?: WaveLimiter): number {
    const { waves, size } = this;
    const { faces, speeds, jumps, ratio } = waves;
    const longest = this.makeRoomFor(first, last);
    for (let wave = first; wave < last; wave++) {
      this.move(faces[wave], speeds[wave] * ratio, jumps, wave * size, 1);
    }
    limiter?.correct(waves, first, last, this);
    return longest;
  }

  /** The same for any other rule. */
  spreadAll(first: number, last: number, rule: SpreadingRule, limiter?: WaveLimiter): number {
    const longest = this.makeRoomFor(first, last);
    this.spreadEach(first, last, rule);
    limiter?.correct(this.waves, first, last, this);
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
    if (this.slopes) this.sumSlopes(this.slopes);
    const { from, to } = this.window;
    this.sums.fill(0);
    const covering = this.sumUp(this.first, from, 0);
    this.sumUp(to, this.end, this.sumGrid(from, to, covering, before, after));
    if (this.carried) this.addCarried(this.carried, after);
  }

  /** This step's slots on the grid. */
  get window(): Stretch {
    return { from: Math.max(this.first, GHOSTS), to: Math.min(this.end, GHOSTS + this.cells) };
  }

  /** Gives the Courant number of the fastest of these waves. */
  protected makeRoomFor(first: number, last: number): number {
    const longest = this.fastest(first, last) * this.waves.ratio;
    this.makeRoom(longest);
    return longest;
  }

  protected fastest(first: number, last: number): number {
    return this.waves.fastest(first, last);
  }

  /** Makes the rows, with `origin` more positions at each end than there are slots. */
  protected allocate(): void {
    this.sums = new Float64Array(this.size);
    this.cover = new Int32Array(this.cells + 2 * (GHOSTS + this.origin));
    this.values = new Float64Array(this.cover.length * this.size);
  }

  protected newSlopes(): Float64Array {
    return new Float64Array(this.values.length);
  }

  protected slopesRow(): Float64Array {
    const { first, end, origin, size } = this;
    return (this.slopes ??= this.newSlopes().fill(
      0,
      (first + origin) * size,
      (end + origin) * size,
    ));
  }

  protected spreadEach(first: number, last: number, rule: SpreadingRule): void {
    const { shape, size } = this;
    const { faces, speeds, jumps, ratio, perFace } = this.waves;
    for (let wave = first; wave < last; wave++) {
      shape.clear();
      rule(speeds[wave] * ratio, shape, wave % perFace);
      this.spread(faces[wave], shape, jumps, wave * size);
    }
  }

  protected sumGrid(
    from: number,
    to: number,
    covering: number,
    before: Float64Array,
    after: Float64Array,
  ): number {
    return this.sumUp(from, to, covering, before, after);
  }

  protected sumSlopes(slopes: Float64Array): void {
    const { values, size, origin } = this;
    for (let position = this.first + origin + 1; position < this.end + origin; position++) {
      const goesOn = position % RESTART !== 0;
      for (let k = position * size; k < (position + 1) * size; k++) {
        if (goesOn) slopes[k] += slopes[k - size];
        values[k] += slopes[k];
      }
    }
  }

  private clear(from: number, to: number): void {
    const { origin, size } = this;
    for (const row of [this.values, this.slopes, this.carried]) {
      row?.fill(0, (from + origin) * size, (to + origin) * size);
    }
    this.cover.fill(0, from + origin, to + origin);
  }

  /** `origin` is in whole blocks, so that the restarts, and so the round-off, stay where they were. */
  private widen(origin: number): void {
    const { first, end, size } = this;
    // They are copied first, since the new rows may lie over the old.
    const [values, slopes, carried] = [this.values, this.slopes, this.carried].map((row) =>
      row?.slice((first + this.origin) * size, (end + this.origin) * size),
    );
    const cover = this.cover.slice(first + this.origin, end + this.origin);
    this.origin = origin;
    this.allocate();
    this.slopes = this.carried = undefined;
    const start = first + origin;
    this.cover.set(cover, start);
    if (values) this.values.set(values, start * size);
    if (slopes) this.slopesRow().set(slopes, start * size);
    if (carried) this.carriedRow().set(carried, start * size);
  }

  private addCarried(carried: Float64Array, after: Float64Array): void {
    const { values, size } = this;
    const shift = this.origin * size;
    const start = shift + GHOSTS * size;
    const stop = start + this.cells * size;
    for (let k = shift + this.first * size, end = shift + (this.end - 1) * size; k < end; k++) {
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
    const slopes = this.slopesRow();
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
}
