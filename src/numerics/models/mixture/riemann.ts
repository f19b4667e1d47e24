import { crossing, type Curve } from '../../core/roots.ts';
import type { ExactSolver } from '../../riemann/exact-solver.ts';
import type { StiffenedMixture } from '../../thermo/stiffened-mixture.ts';
import { Flank } from './flank.ts';

/** A pressure that falls by more e-folds than this leaves a void. The square of less underflows. */
const VOID = 300;
/** A weak wave changes ln p by less than this. */
const WEAK = 0.02;

/**
 * The exact Riemann solver, in (m₁ … m_N, u, p), for gases whose pressures count from the floor.
 * Where the two sides part, the middle wave opens into a void, in which u is that of the ray.
 */
export class MixtureRiemann implements ExactSolver, Curve {
  readonly size: number;
  readonly edges = new Float64Array(6);
  private readonly left: Flank;
  private readonly right: Flank;

  constructor(gases: StiffenedMixture) {
    this.size = gases.count + 2;
    this.left = new Flank(gases, -1);
    this.right = new Flank(gases, 1);
  }

  /** By how much the two sides' velocities miss each other at a trial ln p. */
  evaluate(level: number): number {
    const { left, right } = this;
    return left.velocityChange(level) + right.velocityChange(level) + (right.u - left.u);
  }

  solve(leftState: Float64Array, rightState: Float64Array): void {
    const { left, right, edges } = this;
    left.set(leftState);
    right.set(rightState);
    const lowest = Math.min(left.level, right.level) - VOID;
    const level = this.weakStarLevel() ?? this.starLevel(lowest);
    edges[2] = left.u - left.velocityChange(level);
    edges[3] = right.u + right.velocityChange(level);
    if (level > lowest) edges[2] = edges[3] = (edges[2] + edges[3]) / 2;
    left.reach(level, edges[2]);
    right.reach(level, edges[3]);
    edges[0] = left.head;
    edges[1] = left.tail;
    edges[4] = right.tail;
    edges[5] = right.head;
  }

  sample(region: number, ray: number, primitive: Float64Array): void {
    const flank = region < 3 ? this.left : this.right;
    if (region === 0 || region === 6) return flank.sampleUndisturbed(primitive);
    if (region === 1 || region === 5) return flank.sampleFan(ray, primitive);
    if (region !== 3) return flank.sampleStar(primitive);
    primitive.fill(0);
    primitive[this.size - 2] = ray;
  }

  /** Between close states, as most faces have, Newton's method needs only the acoustic slope. */
  private weakStarLevel(): number | undefined {
    const { left, right } = this;
    if (Math.abs(right.level - left.level) > WEAK) return undefined;
    const slope = left.p / left.impedance + right.p / right.impedance;
    let level = (left.level + right.level) / 2;
    for (let iteration = 0; iteration < 10; iteration++) {
      const step = this.evaluate(level) / slope;
      if (!(Math.abs(step) < WEAK)) return undefined;
      level -= step;
      if (Math.abs(step) <= 2 * Number.EPSILON * (1 + Math.abs(level))) return level;
    }
    return undefined;
  }

  /** Widens a bracket from the two sides' own levels, by steps that start at the acoustic one. */
  private starLevel(lowest: number): number {
    const { left, right } = this;
    let low = Math.min(left.level, right.level);
    let high = Math.max(left.level, right.level);
    const acoustic = Math.abs(right.u - left.u) * Math.max(left.impedance, right.impedance);
    const first = Math.max(1e-12, Math.min(1, acoustic / Math.min(left.p, right.p)));
    for (let step = first; low > lowest && this.evaluate(low) > 0; step *= 2) {
      high = low;
      low = Math.max(lowest, low - step);
    }
    for (let step = first; this.evaluate(high) < 0; step *= 2) {
      low = high;
      high += step;
    }
    return crossing(this, 0, low, high);
  }
}
