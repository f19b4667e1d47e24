import type { ConservationLaw } from './conservation-law.ts';
import type { Field } from './field.ts';
import type { Limiter } from './limiters.ts';
import { Waves } from './waves.ts';

/** What the correction needs of an `Update`. */
interface Carrier {
  origin: number;
  carriedRow(): Float64Array;
}

/** The share ½f(1 − f) of a wave that the second-order correction carries back. */
export function correctionShare(courant: number): number {
  const fraction = Math.abs(courant - Math.trunc(courant));
  return 0.5 * fraction * (1 - fraction);
}

/** The wave of the same family at the upwind face, or −1 if that face is flat and left out. */
function upwindOf({ faces, speeds, count }: Waves, wave: number, families: number): number {
  const side = speeds[wave] > 0 ? -1 : 1;
  const upwind = wave + side * families;
  return upwind >= 0 && upwind < count && faces[upwind] === faces[wave] + side ? upwind : -1;
}

/**
 * LeVeque's wave limiter (Finite Volume Methods for Hyperbolic Problems, §6.15), carried to any
 * Courant number c: the correction acts at the face trunc(c) cells from the wave's own.
 */
export class WaveLimiter {
  /** Whether the waves are those of the law's Roe solver. */
  areRoes = false;
  private readonly law: ConservationLaw;
  /** For each wave, the upwind one that it is compared with. */
  private upwinds = new Float64Array(0);
  /** For each wave, θ and then φ. */
  private factors = new Float64Array(0);
  private readonly parts: Waves;
  private readonly upwindJump: Float64Array;

  constructor(
    readonly formula: Limiter,
    private readonly field: Field<ConservationLaw>,
  ) {
    this.law = field.law;
    this.parts = new Waves(field.law.size);
    this.upwindJump = new Float64Array(field.law.size);
  }

  /** Whether φ follows from the waves alone, with no word from the law. */
  get isPlain(): boolean {
    return !this.inOwnBasis && !this.law.greatestPhi;
  }

  private get inOwnBasis(): boolean {
    return this.areRoes && this.law.limitsInOwnBasis === true;
  }

  /**
   * Corrects the waves first ≤ wave < last. `waves` also holds those of the two faces beside them,
   * and as many for each face that it has.
   */
  correct(waves: Waves, first: number, last: number, update: Carrier): void {
    const { linear, phi } = this.formula;
    if (!linear)
      return carryAll(waves, waves.jumps, this.phis(waves, first, last), first, last, update);
    // φ(θ)·W = φ(0)·W + (1 − φ(0))·W_upwind, and no face is left out.
    this.reserve(waves);
    const { factors, upwinds } = this;
    if (this.inOwnBasis) this.splitUpwindJumps(waves, first, last);
    else this.copyUpwindWaves(waves, first, last);
    carryAll(waves, waves.jumps, factors.fill(phi(0)), first, last, update);
    carryAll(waves, upwinds, factors.fill(1 - phi(0)), first, last, update);
  }

  /** A TVD limiter's φ for each of those waves. */
  phis(waves: Waves, first: number, last: number): Float64Array {
    this.reserve(waves);
    const { formula, factors, inOwnBasis } = this;
    if (inOwnBasis) this.splitUpwindJumps(waves, first, last);
    this.compare(waves, first, last, inOwnBasis);
    for (let wave = first; wave < last; wave++) factors[wave] = formula.phi(factors[wave]);
    if (this.law.greatestPhi) this.cap(waves, first, last);
    return factors;
  }

  private reserve({ count, size }: Waves): void {
    if (this.factors.length >= count) return;
    this.factors = new Float64Array(2 * count);
    this.upwinds = new Float64Array(2 * count * size);
  }

  /** θ = W_upwind·W / W·W. */
  private compare(waves: Waves, first: number, last: number, inOwnBasis: boolean): void {
    const { factors } = this;
    const { jumps, size, perFace } = waves;
    const others = inOwnBasis ? this.upwinds : jumps;
    for (let wave = first; wave < last; wave++) {
      const upwind = upwindOf(waves, wave, perFace);
      if (upwind < 0) {
        factors[wave] = 0;
        continue;
      }
      const shift = inOwnBasis ? 0 : (upwind - wave) * size;
      let product = 0;
      let square = 0;
      for (let k = wave * size, end = k + size; k < end; k++) {
        product += others[k + shift] * jumps[k];
        square += jumps[k] * jumps[k];
      }
      factors[wave] = product / square;
    }
  }

  private cap(waves: Waves, first: number, last: number): void {
    const { factors, law } = this;
    const { jumps, size, perFace } = waves;
    for (let wave = first; wave < last; wave++) {
      if (factors[wave] === 0) continue;
      const upwind = upwindOf(waves, wave, perFace);
      const greatest = law.greatestPhi?.(wave % perFace, jumps, wave * size, upwind * size);
      if (greatest !== undefined && greatest < factors[wave]) factors[wave] = greatest;
    }
  }

  private copyUpwindWaves(waves: Waves, first: number, last: number): void {
    const { jumps, size, perFace } = waves;
    for (let wave = first; wave < last; wave++) {
      const upwind = upwindOf(waves, wave, perFace);
      for (let k = 0; k < size; k++) this.upwinds[wave * size + k] = jumps[upwind * size + k];
    }
  }

  /** Takes each wave's upwind one from the whole upwind jump, split with its own face's matrix. */
  private splitUpwindJumps(waves: Waves, first: number, last: number): void {
    const { parts, upwindJump, upwinds } = this;
    const { faces, jumps, size, perFace } = waves;
    // The waves of a face that come from the same side share one split.
    let splitFor = -1;
    for (let wave = first; wave < last; wave++) {
      const upwind = upwindOf(waves, wave, perFace);
      const family = wave % perFace;
      if (family === 0) splitFor = -1;
      if (upwind < 0) continue;
      if (splitFor !== upwind - family) {
        splitFor = upwind - family;
        for (let k = 0; k < size; k++) {
          upwindJump[k] = 0;
          for (let p = 0; p < perFace; p++) upwindJump[k] += jumps[(splitFor + p) * size + k];
        }
        parts.count = 0;
        this.law.split(this.field.cells, faces[wave], upwindJump, parts);
      }
      for (let k = 0; k < size; k++) upwinds[wave * size + k] = parts.jumps[family * size + k];
    }
  }
}

/** Carries each wave's share of its vector, times its factor, across the face of its correction. */
function carryAll(
  { faces, speeds, ratio, size }: Waves,
  vectors: Float64Array,
  factors: Float64Array,
  first: number,
  last: number,
  update: Carrier,
): void {
  const carried = update.carriedRow();
  const { origin } = update;
  for (let wave = first; wave < last; wave++) {
    if (factors[wave] === 0) continue;
    const courant = speeds[wave] * ratio;
    const share = correctionShare(courant) * factors[wave];
    const shift = (faces[wave] + origin + (courant | 0) - wave) * size;
    for (let k = wave * size, end = k + size; k < end; k++)
      carried[k + shift] += share * vectors[k];
  }
}
