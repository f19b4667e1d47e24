import type { Formula } from '../../core/description.ts';
import { crossing, type Curve } from '../../core/roots.ts';
import { type Break, type Flux, survey, type Survey } from './flux-survey.ts';

const MOST_WINDOWS = 4096;
/** Below this, floating-point numbers lose digits. */
const UNDERFLOW = 1e-307;

/** What Osher's solution needs to know of a flux: f, f′, where f′ turns, and where f breaks. */
export class FluxShape implements Flux {
  private readonly windows = new Map<string, Survey>();

  constructor(
    readonly flux: Curve,
    readonly speed: Curve,
    readonly roundOff?: Curve,
  ) {}

  static of(flux: Formula): FluxShape {
    const roundOff = flux.roundOff?.();
    const bound = roundOff && { evaluate: (u: number) => roundOff.evaluate(u) + UNDERFLOW };
    return new FluxShape(flux, flux.derivative('u'), bound);
  }

  /**
   * The survey of a window around two values. The window is aligned to a power of two, so that it
   * is searched once, and a replay finds the same points.
   */
  around(least: number, greatest: number): Survey {
    // The tail of a front passes through all sizes, so tiny values share fewer windows.
    const size = Math.max(Math.abs(least), Math.abs(greatest), 1e-290);
    const narrowest = Math.min(1e-12, 16 ** Math.ceil(Math.log2(size) / 4));
    const reach = Math.max(greatest - least, Math.abs(least) / 64, narrowest);
    const width = 2 ** Math.ceil(Math.log2(reach));
    const start = Math.floor(least / width) * width;
    const key = `${start} ${width}`;
    let found = this.windows.get(key);
    if (!found) {
      if (this.windows.size >= MOST_WINDOWS) this.windows.clear();
      this.windows.set(key, (found = survey(this, start, start + 2 * width)));
    }
    return found;
  }

  inflectionsAround(least: number, greatest: number): readonly number[] {
    return this.around(least, greatest).inflections;
  }

  /** Why Osher's solution cannot be found between two values, if it cannot. */
  obstacle(a: number, b: number, breaks: readonly Break[]): string | undefined {
    for (const { from, to } of breaks) {
      if (to <= Math.min(a, b) || from >= Math.max(a, b)) continue;
      const place = from <= 0 && to >= 0 ? 0 : Number(((from + to) / 2).toPrecision(4));
      return `The flux jumps, has no value or is too steep near u = ${place}.`;
    }
    return undefined;
  }

  /** Whether, between two values, rounding hides the differences in f that place a shock. */
  isBlurred(a: number, b: number, fastest: number): boolean {
    const noise = Math.max(this.roundOff?.evaluate(a) ?? 0, this.roundOff?.evaluate(b) ?? 0);
    const signal = Math.max(Math.abs(a), Math.abs(b)) * fastest;
    return a !== b && fastest > 0 && Math.max(noise, UNDERFLOW) > 1e-6 * signal;
  }

  /** Writes the least and the greatest f′ between two values. */
  speedRange(a: number, b: number, inflections: readonly number[], range: Float64Array): void {
    const atA = this.speed.evaluate(a);
    const atB = this.speed.evaluate(b);
    range[0] = Math.min(atA, atB);
    range[1] = Math.max(atA, atB);
    for (const point of inflections) {
      if (point <= Math.min(a, b) || point >= Math.max(a, b)) continue;
      const speed = this.speed.evaluate(point);
      range[0] = Math.min(range[0], speed);
      range[1] = Math.max(range[1], speed);
    }
  }

  /**
   * The Riemann solution on a ray ξ: the u between the two sides at which f(u) − ξu is least, if
   * they rise, and greatest if they fall. Osher, SIAM J. Numer. Anal. 21 (1984).
   */
  stateOnRay(left: number, right: number, inflections: readonly number[], ray: number): number {
    const { flux, speed } = this;
    const sign = Math.sign(right - left);
    let best = left;
    let lowest = sign * (flux.evaluate(left) - ray * left);
    let from = left;
    for (let passed = 0; passed <= inflections.length; passed++) {
      const to =
        passed < inflections.length
          ? inflections[sign > 0 ? passed : inflections.length - 1 - passed]
          : right;
      if (sign * (to - from) <= 0 || sign * (right - to) < 0) continue;
      // Where f′ rises on the way there may be a fan; elsewhere only the ends can be extreme.
      const u = speed.evaluate(from) < speed.evaluate(to) ? crossing(speed, ray, from, to) : to;
      const height = sign * (flux.evaluate(u) - ray * u);
      if (height <= lowest) {
        best = u;
        lowest = height;
      }
      from = to;
    }
    return best;
  }
}
