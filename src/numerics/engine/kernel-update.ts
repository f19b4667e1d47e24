import { GHOSTS } from './cells.ts';
import type { Shape, SpreadingRule } from './shape.ts';
import { Update } from './update.ts';
import type { WaveLimiter } from './wave-limiter.ts';
import type { Waves } from './waves.ts';
import { type Kernel, kernelWith } from './kernel/instance.ts';
import * as layout from './kernel/layout.ts';

const { JUMPS, MOST_WAVES, NO_BAND } = layout;

/** The φ of `limiters.ts` in the kernel's two forms. Any other limiter's is found by its own formula. */
const PHI_FORMS: Record<string, ['limitByLines' | 'limitByQuotient', number[]] | undefined> = {
  minmod: ['limitByLines', [0, 0, 1, 1]],
  superbee: ['limitByLines', [1, 0, 1, 2]],
  mc: ['limitByLines', [0, 1 / 2, 1 / 2, 2]],
  koren: ['limitByLines', [0, 2 / 3, 1 / 3, 2]],
  smart: ['limitByLines', [0, 3 / 4, 1 / 4, 2]],
  'van-leer': ['limitByQuotient', [0, 2, 0, 1]],
  ospre: ['limitByQuotient', [1.5, 1.5, 1, 1]],
  'van-albada': ['limitByQuotient', [1, 1, 1, 0]],
};

/** The kernel's rows at fixed addresses. */
interface Tray extends Pick<Waves, 'faces' | 'speeds' | 'jumps'> {
  phis: Float64Array;
  positions: Shape['positions'];
  shares: Shape['shares'];
  stepEnds: Int32Array;
  bandFroms: Int32Array;
  bandTos: Int32Array;
  densities: Float64Array;
  states: Float64Array;
}

/**
 * An `Update` whose rows lie in the kernel's memory, and whose busiest loops are the kernel's.
 * Solvers write their waves straight into that memory.
 */
export class KernelUpdate extends Update {
  declare private kernel: Kernel;
  declare private tray: Tray;
  declare private slopeRow: Float64Array;
  /** The addresses of slot 0 in the three rows. */
  declare private valuesAt: number;
  declare private slopesAt: number;
  declare private coverAt: number;

  override readonly greatestIn = (row: Float64Array, from: number, to: number): number => {
    let greatest = 0;
    for (let start = from; start < to; start += MOST_WAVES) {
      const stop = Math.min(to, start + MOST_WAVES);
      this.tray.states.set(row.subarray(start, stop));
      greatest = Math.max(greatest, this.kernel.greatest(layout.STATES, 0, stop - start));
    }
    return greatest;
  };

  override emptyWaves(): Waves {
    this.lendTray();
    return super.emptyWaves();
  }

  override moveAll(first: number, last: number, limiter?: WaveLimiter): number {
    if (first === last) return 0;
    if (!this.loadWaves()) return super.moveAll(first, last, limiter);
    const longest = this.makeRoomFor(first, last);
    const isLimited = limiter !== undefined && !limiter.formula.linear;
    if (isLimited) this.limit(first, last, limiter);
    const { kernel, waves, size, valuesAt, coverAt } = this;
    kernel.land(
      first,
      last,
      waves.perFace,
      size,
      waves.ratio,
      Number(isLimited),
      valuesAt,
      coverAt,
    );
    if (!isLimited) limiter?.correct(waves, first, last, this);
    return longest;
  }

  protected override fastest(first: number, last: number): number {
    if (!this.loadWaves()) return super.fastest(first, last);
    return this.kernel.greatest(layout.SPEEDS, first, last);
  }

  protected override spreadEach(first: number, last: number, rule: SpreadingRule): void {
    if (!this.loadWaves()) return super.spreadEach(first, last, rule);
    for (let wave = first; wave < last;) {
      const next = this.drawShapes(wave, last, rule);
      const { kernel, size, valuesAt, slopesAt, coverAt } = this;
      if (next > wave) kernel.spread(wave, next, size, valuesAt, slopesAt, coverAt);
      // This one shape has more steps than the tray holds.
      else super.spreadEach(wave, wave + 1, rule);
      wave = Math.max(next, wave + 1);
    }
  }

  protected override sumSlopes(): void {
    this.kernel.sumSlopes(this.first, this.end, this.size, this.valuesAt, this.slopesAt);
  }

  protected override sumGrid(
    from: number,
    to: number,
    covering: number,
    before: Float64Array,
    after: Float64Array,
  ): number {
    const { kernel, size, valuesAt, coverAt, sums } = this;
    const { states } = this.tray;
    const most = Math.floor(MOST_WAVES / size);
    for (let start = from; start < to; start += most) {
      const stop = Math.min(to, start + most);
      states.set(before.subarray(start * size, stop * size));
      covering = kernel.sumUp(start, stop, covering, size, valuesAt, coverAt, sums.byteOffset);
      after.set(states.subarray(0, (stop - start) * size), start * size);
    }
    return covering;
  }

  protected override allocate(): void {
    const { size, origin } = this;
    const positions = this.cells + 2 * (GHOSTS + origin);
    const sums = JUMPS + 8 * size * MOST_WAVES;
    const values = sums + 8 * size;
    const slopes = values + 8 * size * positions;
    const cover = slopes + 8 * size * positions;
    const kernel = kernelWith(cover + 4 * positions);
    const { buffer } = kernel;
    // In the middle of a step, the tray holds waves that are yet to be laid.
    if (this.kernel && this.kernel !== kernel) {
      new Uint8Array(buffer).set(new Uint8Array(this.kernel.buffer, 0, sums));
    }
    this.kernel = kernel;
    const numbers = (at: number): Float64Array<ArrayBuffer> =>
      new Float64Array(buffer, at, MOST_WAVES);
    const wholes = (at: number): Int32Array<ArrayBuffer> => new Int32Array(buffer, at, MOST_WAVES);
    this.tray = {
      faces: wholes(layout.FACES),
      speeds: numbers(layout.SPEEDS),
      jumps: new Float64Array(buffer, JUMPS, MOST_WAVES * size),
      phis: numbers(layout.PHIS),
      positions: numbers(layout.POSITIONS),
      shares: numbers(layout.SHARES),
      stepEnds: wholes(layout.STEP_ENDS),
      bandFroms: wholes(layout.BAND_FROMS),
      bandTos: wholes(layout.BAND_TOS),
      densities: numbers(layout.DENSITIES),
      states: numbers(layout.STATES),
    };
    this.sums = new Float64Array(buffer, sums, size);
    this.values = new Float64Array(buffer, values, positions * size);
    this.slopeRow = new Float64Array(buffer, slopes, positions * size);
    this.cover = new Int32Array(buffer, cover, positions);
    this.valuesAt = values + 8 * size * origin;
    this.slopesAt = slopes + 8 * size * origin;
    this.coverAt = cover + 4 * origin;
  }

  protected override newSlopes(): Float64Array {
    return this.slopeRow;
  }

  private limit(first: number, last: number, limiter: WaveLimiter): void {
    const { kernel, waves, size } = this;
    const form = limiter.isPlain && PHI_FORMS[limiter.formula.key];
    if (form) {
      kernel.compare(first, last, waves.count, waves.perFace, size);
      kernel[form[0]](first, last, ...form[1]);
    } else {
      this.tray.phis.set(limiter.phis(waves, first, last).subarray(0, last));
    }
    kernel.weigh(first, last, waves.ratio);
  }

  private lendTray(): void {
    const { waves, tray } = this;
    waves.faces = tray.faces;
    waves.speeds = tray.speeds;
    waves.jumps = tray.jumps;
  }

  /** A solver that asks for more room gets arrays of its own. Gives false if its waves do not fit. */
  private loadWaves(): boolean {
    const { waves, tray, size } = this;
    if (waves.speeds === tray.speeds) return true;
    if (waves.count > MOST_WAVES) return false;
    tray.faces.set(waves.faces.subarray(0, waves.count));
    tray.speeds.set(waves.speeds.subarray(0, waves.count));
    tray.jumps.set(waves.jumps.subarray(0, waves.count * size));
    this.lendTray();
    return true;
  }

  /** Draws the shapes of as many waves as fit, and makes room for them. Gives the next wave. */
  private drawShapes(first: number, last: number, rule: SpreadingRule): number {
    const { shape } = this;
    const { positions, shares, stepEnds, bandFroms, bandTos, densities } = this.tray;
    const { speeds, ratio, perFace } = this.waves;
    // The shape is not cleared between the waves, so their steps follow each other in the tray.
    shape.clear();
    shape.positions = positions;
    shape.shares = shares;
    bandFroms.fill(NO_BAND, first, last);
    let hasBand = false;
    let wave = first;
    for (let family = first % perFace; wave < last; wave++) {
      rule(speeds[wave] * ratio, shape, family);
      if (++family === perFace) family = 0;
      if (shape.count > MOST_WAVES) break;
      stepEnds[wave] = shape.count;
      if (shape.evenTo <= shape.evenFrom) continue;
      bandFroms[wave] = shape.evenFrom;
      bandTos[wave] = shape.evenTo;
      densities[wave] = shape.density[0];
      shape.evenFrom = shape.evenTo = 0;
      hasBand = true;
    }
    if (wave > first) this.makeRoom(this.kernel.greatest(layout.POSITIONS, 0, stepEnds[wave - 1]));
    if (hasBand) this.slopesRow();
    return wave;
  }
}
