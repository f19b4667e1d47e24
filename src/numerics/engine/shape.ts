/**
 * Where a wave's jump lands after one step, in cells from its face: the derivative of Solberg's
 * a(ζ, c). It is some steps, each a share of the jump, and at most one band over which a share is
 * spread. The shares add up to 1, and their centre of mass is the wave's Courant number.
 */
export class Shape {
  count = 0;
  positions = new Float64Array(8);
  shares = new Float64Array(8);
  /** The steps from this index on stand for the band, which they equal in every cell's mean. */
  firstOfBand = Infinity;
  /** The band covers centre ± halfWidth, with density d₀ + d₁s + d₂s² for s from −1 to 1. */
  centre = 0;
  halfWidth = 0;
  readonly density = new Float64Array(3);
  /** The whole cells from ≤ i < to of an even band, which need no steps. */
  evenFrom = 0;
  evenTo = 0;

  clear(): void {
    this.count = this.halfWidth = this.evenFrom = this.evenTo = 0;
    this.firstOfBand = Infinity;
  }

  step(position: number, share: number): void {
    const { count } = this;
    if (count === this.positions.length) this.grow();
    this.positions[count] = position;
    this.shares[count] = share;
    this.count = count + 1;
  }

  /** Comes after the steps. */
  band(centre: number, halfWidth: number, constant: number, linear = 0, quadratic = 0): void {
    this.firstOfBand = this.count;
    this.centre = centre;
    this.halfWidth = halfWidth;
    this.density[0] = constant;
    this.density[1] = linear;
    this.density[2] = quadratic;
    const from = centre - halfWidth;
    const to = centre + halfWidth;
    if (linear === 0 && quadratic === 0) this.evenBand(from, to, constant);
    else this.curvedBand(from, to);
  }

  /** How far from its face the wave changes anything. */
  get reach(): number {
    let reach = this.halfWidth > 0 ? Math.abs(this.centre) + this.halfWidth : 0;
    for (let i = 0; i < this.count; i++) reach = Math.max(reach, Math.abs(this.positions[i]));
    return reach;
  }

  /** The mean of how far the jump lands towards one side, counting the other side as 0. */
  advanceTowards(side: number): number {
    const ahead = (position: number): number => Math.max(0, side * position);
    let sum = (this.density[0] * Math.abs(ahead(this.evenTo) ** 2 - ahead(this.evenFrom) ** 2)) / 2;
    for (let i = 0; i < this.count; i++) sum += this.shares[i] * ahead(this.positions[i]);
    return sum;
  }

  private evenBand(from: number, to: number, density: number): void {
    const first = Math.ceil(from);
    const last = Math.floor(to);
    if (first > last) return this.step(this.centre, 2 * this.halfWidth * density);
    this.step((from + first) / 2, (first - from) * density);
    this.step((last + to) / 2, (to - last) * density);
    this.evenFrom = first;
    this.evenTo = last;
  }

  /** Two Gauss points a cell are exact for a quadratic density times the cell's linear weights. */
  private curvedBand(from: number, to: number): void {
    const { density, centre, halfWidth } = this;
    for (let cell = Math.floor(from); cell < to; cell++) {
      const start = Math.max(cell, from);
      const half = (Math.min(cell + 1, to) - start) / 2;
      for (let side = -1; side <= 1; side += 2) {
        const position = start + half * (1 + side / Math.sqrt(3));
        const s = (position - centre) / halfWidth;
        this.step(position, half * (density[0] + s * (density[1] + s * density[2])));
      }
    }
  }

  private grow(): void {
    const { positions, shares } = this;
    (this.positions = new Float64Array(2 * this.count)).set(positions);
    (this.shares = new Float64Array(2 * this.count)).set(shares);
  }
}

/** Draws, on a cleared shape, where a wave of this Courant number, and family from 0, lands. */
export type SpreadingRule = (courant: number, shape: Shape, family?: number) => void;

/** The jump moves whole, as far as its speed takes it. Lindqvist et al., LTS TVD schemes, §3.2. */
export const roeRule: SpreadingRule = (courant, shape) => shape.step(courant, 1);
