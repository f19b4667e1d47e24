import { Flank, StarRiemann } from '../../riemann/star-region.ts';

/**
 * Water, whose level is its depth. Toro, Shock-Capturing Methods for Free-Surface Shallow Flows,
 * chapters 5 and 6.
 */
class Water extends Flank {
  constructor(
    private readonly gravity: number,
    direction: number,
  ) {
    super(2, direction);
  }

  set(primitive: Float64Array): void {
    this.level = primitive[0];
    this.u = this.level > 0 ? primitive[1] : 0;
    this.celerity = Math.sqrt(this.gravity * this.level);
  }

  velocityChange(depth: number): number {
    const { gravity, level: h } = this;
    if (depth > h) {
      const factor = Math.sqrt((gravity / 2) * (1 / depth + 1 / h));
      this.slope = factor - (gravity * (1 - h / depth)) / (4 * depth * factor);
      return (depth - h) * factor;
    }
    this.slope = Math.sqrt(gravity / depth);
    return 2 * (Math.sqrt(gravity * depth) - this.celerity);
  }

  sampleFan(ray: number, primitive: Float64Array): void {
    const change = this.fanVelocityChange(ray);
    primitive[0] = this.level > 0 ? this.level * this.celerityRatio(change) ** 2 : 0;
    primitive[1] = this.u + change;
  }

  protected shockSpeed(depth: number): number {
    const { gravity, level: h } = this;
    return Math.sqrt((gravity / 2) * (depth / h) * (depth + h));
  }
}

/** The Riemann problem of shallow water, in (h, u). On a dry bed, u is 0. */
export class ShallowWaterRiemann extends StarRiemann<Water> {
  constructor(private readonly gravity: number) {
    super(2, new Water(gravity, -1), new Water(gravity, 1));
  }

  protected findStar(): void {
    const { left, right } = this;
    const least = Math.min(left.level, right.level);
    const twoFans = ((left.escape - right.escape) / 4) ** 2 / this.gravity;
    if (twoFans <= least) this.meetAt(twoFans);
    else this.meet(twoFans, least);
  }

  protected sampleStar(_water: Water, _ray: number, primitive: Float64Array): void {
    primitive[0] = this.level;
    primitive[1] = this.level > 0 ? this.leftVelocity : 0;
  }
}
