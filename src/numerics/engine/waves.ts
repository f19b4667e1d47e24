import { firstIndex } from '../core/roots.ts';
import type { Cells } from './cells.ts';
import { greatestIn } from './greatest.ts';

/** The waves of a stretch of faces, each a speed and a jump, in the order of their faces. */
export class Waves {
  count = 0;
  faces = new Int32Array(16);
  speeds = new Float64Array(16);
  /** Wave w's jump starts at `w * size`. */
  jumps: Float64Array;
  /** Δt/Δx of the step, for the solvers that cut fans at cell edges. */
  ratio = 1;
  /** Whether faces with no jump are left out. */
  skipsFlat = true;

  constructor(readonly size: number) {
    this.jumps = new Float64Array(16 * size);
  }

  /** Makes room for more waves. It may replace the arrays, so read them after it. */
  reserve(more: number): void {
    if (this.count + more <= this.speeds.length) return;
    const { faces, speeds, jumps } = this;
    const capacity = 2 * (this.count + more);
    (this.faces = new Int32Array(capacity)).set(faces);
    (this.speeds = new Float64Array(capacity)).set(speeds);
    (this.jumps = new Float64Array(capacity * this.size)).set(jumps);
  }

  /** Adds a wave, for which there is room, and gives the index at which to write its jump. */
  add(face: number, speed: number): number {
    const wave = this.count++;
    this.faces[wave] = face;
    this.speeds[wave] = speed;
    return wave * this.size;
  }

  /** How many waves the first face has. Only solvers that cut fans give others another number. */
  get perFace(): number {
    let count = 0;
    while (count < this.count && this.faces[count] === this.faces[0]) count++;
    return count;
  }

  /** The first wave of this face, or of a later one. */
  firstAt(face: number): number {
    return firstIndex(this.count, (wave) => this.faces[wave] >= face);
  }

  scale(factor: number): void {
    for (let k = 0; k < this.count * this.size; k++) this.jumps[k] *= factor;
  }

  /** The greatest |speed| of the waves first ≤ wave < last; NaN if one has none. */
  fastest(first = 0, last = this.count): number {
    return greatestIn(this.speeds, first, last);
  }
}

/** The face's Riemann problem has no solution of the kind that the solver knows. */
export class Unsolvable extends Error {
  constructor(
    message: string,
    readonly face: number,
  ) {
    super(message);
  }
}

/**
 * Splits the jump at each of the faces `from` ≤ face < `to` into waves, and adds them to `waves`.
 * A face's jumps add up to ΔU, and their products with the speeds to ΔF. The loop over the faces is
 * the solver's own, so that it is compiled for that solver alone. May throw `Unsolvable`.
 */
export type RiemannSolver = (cells: Cells, from: number, to: number, waves: Waves) => void;
