import { GHOSTS } from './cells.ts';
import type { SpreadingRule } from './shape.ts';
import { Update } from './update.ts';
import type { WaveLimiter } from './wave-limiter.ts';
import type { Waves } from './waves.ts';
import { type Kernel, kernelWith } from './kernel/instance.ts';
import * as layout from './kernel/layout.ts';

const { JUMPS, MOST_NUMBERS, MOST_WAVES, SHAPE_HEAD } = layout;

const LIMITER_CODES: Record<string, number | undefined> = {
  minmod: layout.MINMOD,
  superbee: layout.SUPERBEE,
  mc: layout.MC,
  'van-leer': layout.VAN_LEER,
  koren: layout.KOREN,
  smart: layout.SMART,
  ospre: layout.OSPRE,
  'van-albada': layout.VAN_ALBADA,
};

/** The kernel's rows at fixed addresses. */
interface Tray extends Pick<Waves, 'faces' | 'speeds' | 'jumps'> {
  phis: Float64Array;
  shapes: Float64Array;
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

  override emptyWaves(): Waves {
    this.lendTray();
    return super.emptyWaves();
  }

  override moveAll(first: number, last: number, limiter?: WaveLimiter): number {
    if (!this.loadWaves()) return super.moveAll(first, last, limiter);
    const { waves, size } = this;
    const families = waves.perFace;
    const isLimited = limiter !== undefined && !limiter.formula.linear;
    if (isLimited) {
      const code = limiter.isPlain ? LIMITER_CODES[limiter.formula.key] : undefined;
      if (code !== undefined) this.kernel.limit(first, last, waves.count, families, size, code);
      else this.tray.phis.set(limiter.phis(waves, first, last).subarray(0, last));
    }
    const longest = this.kernel.weigh(first, last, waves.ratio, Number(isLimited));
    this.makeRoom(longest);
    this.kernel.land(first, last, families, size, this.valuesAt, this.coverAt);
    if (!isLimited) limiter?.correct(waves, first, last, this);
    return longest;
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
    const most = Math.floor(MOST_NUMBERS / size);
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
    this.tray = {
      faces: new Int32Array(buffer, layout.FACES, MOST_WAVES),
      speeds: new Float64Array(buffer, layout.SPEEDS, MOST_WAVES),
      jumps: new Float64Array(buffer, JUMPS, MOST_WAVES * size),
      phis: new Float64Array(buffer, layout.PHIS, MOST_WAVES),
      shapes: new Float64Array(buffer, layout.SHAPES, MOST_NUMBERS),
      states: new Float64Array(buffer, layout.STATES, MOST_NUMBERS),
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
    return true;
  }

  /** Writes the shapes of as many waves as fit, and makes room for them. Gives the next wave. */
  private drawShapes(first: number, last: number, rule: SpreadingRule): number {
    const { shape } = this;
    const { shapes } = this.tray;
    const { speeds, ratio, perFace } = this.waves;
    let reach = 0;
    let hasBand = false;
    let wave = first;
    for (let at = 0, family = first % perFace; wave < last; wave++) {
      shape.clear();
      rule(speeds[wave] * ratio, shape, family);
      if (++family === perFace) family = 0;
      const { count, positions, shares, evenFrom, evenTo } = shape;
      if (at + SHAPE_HEAD + 2 * count > MOST_NUMBERS) break;
      shapes[at++] = evenFrom;
      shapes[at++] = evenTo;
      shapes[at++] = shape.density[0];
      shapes[at++] = count;
      for (let i = 0; i < count; i++) {
        shapes[at++] = positions[i];
        shapes[at++] = shares[i];
        // A band's outermost steps lie beyond its whole cells.
        const distance = Math.abs(positions[i]);
        if (!(distance <= reach)) reach = Math.max(reach, distance);
      }
      hasBand ||= evenTo > evenFrom;
    }
    this.makeRoom(reach);
    if (hasBand) this.slopesRow();
    return wave;
  }
}
