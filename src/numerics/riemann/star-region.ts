import { type ConcaveCurve, concaveRoot } from '../core/roots.ts';
import type { ExactSolver } from './exact-solver.ts';

/**
 * The fluid on one side of a Riemann problem, and the wave that runs into it. Its `level` is what
 * the two sides come to share besides their velocity, such as a pressure or a depth.
 */
export abstract class Flank {
  level = 0;
  u = 0;
  /** The speed of small waves, relative to the fluid. */
  celerity = 0;
  /** The slope of `velocityChange` at the level last asked for. */
  slope = 0;
  /** The wave's outer and inner edge. */
  head = 0;
  tail = 0;
  /** 2/(γ − 1): the velocity that a fan gains for the celerity that it loses. */
  protected readonly gain: number;

  /**
   * `direction` is −1 on the left and 1 on the right. In a fan the celerity goes as the density to
   * the power (γ − 1)/2, so shallow water has γ = 2.
   */
  constructor(
    protected readonly gamma: number,
    protected readonly direction: number,
  ) {
    this.gain = 2 / (gamma - 1);
  }

  abstract set(primitive: Float64Array): void;

  /** The velocity that the wave adds in its own direction, when it takes the fluid to `level`. */
  abstract velocityChange(level: number): number;

  /** The state in the fan. At its head, that is the undisturbed fluid. */
  abstract sampleFan(ray: number, primitive: Float64Array): void;

  /** The speed, relative to the fluid, of a shock that raises it to `level`. */
  protected abstract shockSpeed(level: number): number;

  /** The speed of the fluid's edge, were it to run out into a void. */
  get escape(): number {
    return this.u - this.direction * this.gain * this.celerity;
  }

  /** Sets the wave that ends at this level and velocity. */
  reach(level: number, velocity: number): void {
    const { gamma, direction, u } = this;
    if (this.level === 0) {
      this.head = this.tail = velocity;
    } else if (level > this.level) {
      this.head = this.tail = u + direction * this.shockSpeed(level);
    } else {
      this.head = u + direction * this.celerity;
      this.tail = this.head + 0.5 * (gamma + 1) * (velocity - u);
    }
  }

  /** How much faster than the undisturbed fluid the fan flows on a ray. */
  protected fanVelocityChange(ray: number): number {
    return (2 / (this.gamma + 1)) * (ray - this.head);
  }

  /** The fan's celerity over the undisturbed one, by the Riemann invariant. */
  protected celerityRatio(velocityChange: number): number {
    const { gamma, direction, celerity } = this;
    return Math.max(0, 1 + (direction * (gamma - 1) * velocityChange) / (2 * celerity));
  }
}

/**
 * A Riemann problem whose two outer waves, each a shock or a fan, enclose a star region of one
 * level and one velocity, or else a void. Toro, Riemann Solvers, chapter 4.
 */
export abstract class StarRiemann<Side extends Flank> implements ExactSolver, ConcaveCurve {
  readonly edges: Float64Array;
  slope = 0;
  protected level = 0;
  /** The velocities behind the two waves. They differ only across a void. */
  protected leftVelocity = 0;
  protected rightVelocity = 0;
  /** The right wave's change of velocity less the left one's, at the last trial level. */
  private imbalance = 0;

  /** There are `size` variables, and as many waves. The inner ones are contacts. */
  constructor(
    readonly size: number,
    protected readonly left: Side,
    protected readonly right: Side,
  ) {
    this.edges = new Float64Array(2 * size);
  }

  /** Sets the level and the velocities, for two sides that differ and stay in touch. */
  protected abstract findStar(): void;

  /** The state between the outer waves, on one flank's side of the contacts. */
  protected abstract sampleStar(flank: Side, ray: number, primitive: Float64Array): void;

  /** By how much the two sides' velocities miss each other at a trial level. */
  evaluate(level: number): number {
    const { left, right } = this;
    const leftChange = left.velocityChange(level);
    const rightChange = right.velocityChange(level);
    this.level = level;
    this.imbalance = rightChange - leftChange;
    this.slope = left.slope + right.slope;
    return leftChange + rightChange + (right.u - left.u);
  }

  solve(leftState: Float64Array, rightState: Float64Array): void {
    const { left, right, edges } = this;
    left.set(leftState);
    right.set(rightState);
    if (left.level === right.level && left.u === right.u) {
      this.level = left.level;
      this.leftVelocity = this.rightVelocity = left.u;
    } else if (left.level === 0 || right.level === 0 || left.escape <= right.escape) {
      this.level = 0;
      this.leftVelocity = left.level > 0 ? left.escape : right.escape;
      this.rightVelocity = right.level > 0 ? right.escape : left.escape;
    } else {
      this.findStar();
    }
    left.reach(this.level, this.leftVelocity);
    right.reach(this.level, this.rightVelocity);
    const last = edges.length - 1;
    edges[0] = left.head;
    edges[1] = left.tail;
    for (let edge = 2; edge < last - 1; edge++) {
      edges[edge] = (this.leftVelocity + this.rightVelocity) / 2;
    }
    edges[last - 1] = right.tail;
    edges[last] = right.head;
  }

  sample(region: number, ray: number, primitive: Float64Array): void {
    const flank = region < this.size ? this.left : this.right;
    const fromOutside = Math.min(region, 2 * this.size - region);
    if (fromOutside > 1) this.sampleStar(flank, ray, primitive);
    else flank.sampleFan(fromOutside === 1 ? ray : flank.head, primitive);
  }

  /** Takes the level at which the two sides' velocities meet, and finds that velocity. */
  protected meetAt(level: number): void {
    this.evaluate(level);
    this.settleAt(level);
  }

  /** The same for a level that has to be sought, above `floor`. */
  protected meet(guess: number, floor: number): void {
    this.settleAt(concaveRoot(this, guess, floor));
  }

  /** The last trial was so near this level that a tangent leaves only round-off. */
  private settleAt(level: number): void {
    const { left, right } = this;
    const rest = level === this.level ? 0 : (right.slope - left.slope) * (level - this.level);
    this.level = level;
    this.leftVelocity = this.rightVelocity = (left.u + right.u + this.imbalance + rest) / 2;
  }
}
