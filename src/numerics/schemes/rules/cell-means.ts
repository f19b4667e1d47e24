/** The integrals of a typed a(ζ, c) over the cells; Solberg, eqs. (94) and (95). */
import type { Seam, Section } from '../../core/description.ts';

/** The most by which the two rules may differ on a panel. The better one is then far closer. */
const TOLERANCE = 1e-8;
/** A piece's ends are read from this far inside, since on a seam a step is halfway up. */
const INSET = 1e-11;
/** A curved level is searched for crossings at this many points of each cell. */
const PROBES = 8;
/** The seams and splits that one wave may take, besides a few for each cell. */
const BUDGET = 5000;

// Lobatto's four points with Kronrod's three more; Gander and Gautschi, BIT 40 (2000).
const LOBATTO = Math.sqrt(1 / 5);
const KRONROD = Math.sqrt(2 / 3);

export class TooWild extends Error {}

/**
 * The formula's own steps and kinks cut the stretch into smooth pieces, so none is missed, however
 * narrow. A straight piece is integrated exactly, and a curved one adaptively.
 */
export class CellMeans {
  /** The rising ends of the pieces, of which there are `count`. */
  private cuts: number[] = [];
  private count = 0;
  private older: number[] = [];
  private courant = 0;
  private budget = 0;

  constructor(private readonly a: Section) {}

  /** Adds ∫a dζ over −reach < ζ < reach to the cells, of which `means[0]` is cell `first`. */
  add(courant: number, reach: number, means: Float64Array, first: number): void {
    this.cut(courant, reach);
    const { a, cuts, count } = this;
    for (let piece = 1; piece < count; piece++) {
      const from = cuts[piece - 1];
      const to = cuts[piece];
      const quarter = (to - from) / 4;
      const rear = a.isLinear ? a.evaluate(from + quarter, courant) : 0;
      const slope = a.isLinear ? (a.evaluate(to - quarter, courant) - rear) / (2 * quarter) : 0;
      for (let cell = Math.floor(from); cell < to; cell++) {
        const left = Math.max(cell, from);
        const right = Math.min(cell + 1, to);
        means[cell - first] += a.isLinear
          ? (right - left) * (rear + slope * ((left + right) / 2 - from - quarter))
          : this.curved(left, right);
      }
    }
  }

  /** The ends of the smooth pieces. */
  pieces(courant: number, reach: number): number[] {
    this.cut(courant, reach);
    return this.cuts.slice(0, this.count);
  }

  private cut(courant: number, reach: number): void {
    this.courant = courant;
    this.budget = BUDGET + 16 * reach;
    this.count = 0;
    this.keep(-reach);
    // What is narrow in a rule is most likely to be where the wave goes.
    if (!this.a.isLinear) this.keep(courant);
    this.keep(reach);
    for (const seam of this.a.seams) {
      const { cuts, count } = this;
      this.cuts = this.older;
      this.older = cuts;
      this.count = 0;
      this.keep(cuts[0]);
      for (let piece = 1; piece < count; piece++) {
        if (seam.isLinear) this.crossStraight(seam, cuts[piece - 1], cuts[piece]);
        else this.crossCurved(seam, cuts[piece - 1], cuts[piece]);
        this.keep(cuts[piece]);
      }
    }
  }

  private keep(cut: number): void {
    if (this.count > this.budget) throw new TooWild();
    if (this.count === 0 || cut > this.cuts[this.count - 1]) this.cuts[this.count++] = cut;
  }

  private crossStraight({ level, repeats }: Seam, from: number, to: number): void {
    const quarter = (to - from) / 4;
    const rear = level.evaluate(from + quarter, this.courant);
    const slope = (level.evaluate(to - quarter, this.courant) - rear) / (2 * quarter);
    if (!slope) return;
    const direction = Math.sign(slope);
    let value = repeats ? direction * Math.ceil(direction * (rear - slope * quarter)) : 0;
    do {
      const cut = from + quarter + (value - rear) / slope;
      if (!(cut < to)) return;
      if (--this.budget < 0) throw new TooWild();
      this.keep(cut);
      value += direction;
    } while (repeats);
  }

  private crossCurved(seam: Seam, from: number, to: number): void {
    const end = to - INSET;
    let rear = from + INSET;
    let side = this.sideOf(seam, rear);
    while (rear < end) {
      let front = Math.min(end, rear + 1 / PROBES);
      if (!Object.is(this.sideOf(seam, front), side)) {
        while (front - rear > INSET / 2) {
          const middle = (rear + front) / 2;
          if (middle === rear || middle === front) break;
          if (Object.is(this.sideOf(seam, middle), side)) rear = middle;
          else front = middle;
        }
        this.keep(front);
        side = this.sideOf(seam, front);
      }
      rear = front;
    }
  }

  private sideOf({ level, repeats }: Seam, zeta: number): number {
    const value = level.evaluate(zeta, this.courant);
    return repeats ? Math.floor(value) + 0 : Number(value > 0);
  }

  private curved(from: number, to: number): number {
    const { a, courant } = this;
    const inset = Math.min(INSET, (to - from) / 4);
    return this.panel(from, to, a.evaluate(from + inset, courant), a.evaluate(to - inset, courant));
  }

  private panel(from: number, to: number, atFrom: number, atTo: number): number {
    const { a, courant } = this;
    const half = (to - from) / 2;
    const middle = from + half;
    const ends = atFrom + atTo;
    const inner = this.pair(middle, LOBATTO * half);
    const outer = this.pair(middle, KRONROD * half);
    const centre = a.evaluate(middle, courant);
    const fine = (half * (77 * ends + 432 * outer + 625 * inner + 672 * centre)) / 1470;
    const coarse = (half * (ends + 5 * inner)) / 6;
    if (!(Math.abs(fine - coarse) > TOLERANCE)) return fine;
    if (--this.budget < 0) throw new TooWild();
    return this.panel(from, middle, atFrom, centre) + this.panel(middle, to, centre, atTo);
  }

  private pair(middle: number, offset: number): number {
    const { a, courant } = this;
    return a.evaluate(middle - offset, courant) + a.evaluate(middle + offset, courant);
  }
}
