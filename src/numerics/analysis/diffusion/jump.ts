/** One jump by itself, and the parts into which a Riemann solver splits one family of it. */
import { Cells } from '../../engine/cells.ts';
import type { BalanceLaw } from '../../engine/conservation-law.ts';
import { type RiemannSolver, Unsolvable, Waves } from '../../engine/waves.ts';
import type { WaveShare } from './spreading.ts';
import { hasRoe } from './subject.ts';

/** The evolved variables on the two sides of a face, and the family that is followed. */
export interface Jump {
  left: number[];
  right: number[];
  family: number;
}

/** A weak jump's size, as a share of its state: small, and yet far above rounding. */
const WEAK = 1e-6;

/** The waves of some faces, flat ones too. They end where the solver fails, as the run then will. */
export function solveFaces(
  solver: RiemannSolver,
  cells: Cells,
  [from, to]: [number, number],
  ratio: number,
  waves = new Waves(cells.size),
): Waves {
  waves.count = 0;
  waves.ratio = ratio;
  waves.skipsFlat = false;
  try {
    solver(cells, from, to, waves);
  } catch (error) {
    if (!(error instanceof Unsolvable)) throw error;
  }
  return waves;
}

export function jumpAt(cells: Cells, face: number, family: number): Jump {
  return { left: [...cells.stateOf(face - 1)], right: [...cells.stateOf(face)], family };
}

function dot(a: ArrayLike<number>, b: ArrayLike<number>, from = 0): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[from + k];
  return sum;
}

/** The face between two slots. Each state has a copy beyond it, for solvers that look there. */
const FACE = 2;

export class LoneJump {
  /** The jump's family, as a vector. Without Roe's matrix it is the whole jump. */
  private readonly wave: number[];
  /** The share of `wave` in any vector is their product with this. */
  private readonly gauge: number[];
  private readonly waves: Waves;

  /** Nothing if a state is not admissible. */
  static of(law: BalanceLaw, { left, right, family }: Jump): LoneJump | undefined {
    const cells = new Cells(2 * FACE, law.size, law.extra);
    cells.state.set([...left, ...left, ...right, ...right]);
    return law.derive(cells, 0, cells.slots) < 0 ? new LoneJump(law, cells, family) : undefined;
  }

  private constructor(
    private readonly law: BalanceLaw,
    private readonly cells: Cells,
    readonly family: number,
  ) {
    this.waves = new Waves(law.size);
    const { left, right } = jumpAt(cells, FACE, family);
    const wave = (this.wave = this.partOf(right.map((value, k) => value - left[k])));
    const scales = left.map((value, k) => Math.max(Math.abs(value), Math.abs(right[k])) || 1);
    // With Roe's matrix a part is parallel to the wave, and these weights do not matter.
    const weighted = wave.map((value, k) => (hasRoe(law) ? value : value / scales[k] ** 2));
    const norm = dot(weighted, wave);
    this.gauge = wave.map((_, k) => dot(weighted, this.partOf(this.along(k, 1))) / norm);
  }

  /** Whether the jump has anything of its family. */
  get exists(): boolean {
    return this.gauge.every(Number.isFinite);
  }

  /** The family's Roe speed; NaN without Roe's matrix. */
  get speed(): number {
    const { law, cells, waves, family } = this;
    return hasRoe(law)
      ? solveFaces(law.roe, cells, [FACE, FACE + 1], 1, waves).speeds[family]
      : NaN;
  }

  /** The solver's waves, each projected on the family. None if the solver fails. */
  parts(solver: RiemannSolver, ratio: number): WaveShare[] {
    const waves = solveFaces(solver, this.cells, [FACE, FACE + 1], ratio, this.waves);
    return Array.from({ length: waves.count }, (_, wave) => ({
      share: dot(this.gauge, waves.jumps, wave * waves.size),
      courant: waves.speeds[wave] * ratio,
    }));
  }

  /** A weak jump of the same family, beside the state in which that family is faster. */
  weakened(): LoneJump | undefined {
    const { law, family } = this;
    const { left, right } = jumpAt(this.cells, FACE, family);
    const [first, second] = [left, right].map(
      (state) => LoneJump.of(law, { left: state, right: state, family }) ?? this,
    );
    const [flat, state] =
      Math.abs(second.speed) > Math.abs(first.speed) ? [second, right] : [first, left];
    const scales = state.some((value) => value !== 0) ? state : state.map(() => 1);
    const sizeOf = (vector: number[]): number =>
      Math.max(...vector.map((value, k) => (scales[k] ? Math.abs(value / scales[k]) : 0)));
    const direction = hasRoe(law)
      ? scales
          .map((scale, k) => flat.partOf(this.along(k, scale)))
          .reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a))
      : this.wave;
    const near = state.map((value, k) => value + (WEAK * direction[k]) / sizeOf(direction));
    return LoneJump.of(law, { left: state, right: near, family });
  }

  private along(component: number, length: number): number[] {
    return Array.from({ length: this.law.size }, (_, k) => (k === component ? length : 0));
  }

  private partOf(vector: number[]): number[] {
    const { law, cells, waves, family } = this;
    if (!hasRoe(law)) return vector;
    waves.count = 0;
    try {
      law.split(cells, FACE, Float64Array.from(vector), waves);
    } catch (error) {
      if (!(error instanceof Unsolvable)) throw error;
      return vector.map(() => NaN);
    }
    return [...waves.jumps.subarray(family * law.size, (family + 1) * law.size)];
  }
}
