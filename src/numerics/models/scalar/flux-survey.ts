import type { Curve } from '../../core/roots.ts';

/** f, f′, and a bound on the rounding in f. */
export interface Flux {
  flux: Curve;
  speed: Curve;
  roundOff?: Curve;
}

/** A short stretch of u in which f jumps, has no value, or is too steep or too wild to follow. */
export interface Break {
  from: number;
  to: number;
}

/** What a search of a stretch of u finds. */
export interface Survey {
  /** Rising values between which f′ is monotone. */
  inflections: readonly number[];
  breaks: readonly Break[];
}

interface Sample {
  u: number;
  f: number;
  speed: number;
}

const SAMPLES = 2048;
const MOST_CUTS = 4096;
/** A stretch is cut no finer than this share of its distance from 0, or of the samples' spacing. */
const FINEST = 1e-11;

/** A flux with no `roundOff` is taken to be smooth on the samples' scale. */
export function survey(curves: Flux, from: number, to: number): Survey {
  const turns = turningPoints(curves.speed, from, to);
  const { flux, speed, roundOff } = curves;
  if (!roundOff) return { inflections: turns, breaks: [] };
  const spacing = (to - from) / SAMPLES;
  const sample = (u: number): Sample => ({ u, f: flux.evaluate(u), speed: speed.evaluate(u) });
  const cuts: number[] = [];
  const breaks: Break[] = [];

  // Where f′ is monotone, a chord's slope lies between those at its ends. If it does not, the
  // stretch hides a turn of f′, which cutting brings out, or a break, which no cutting removes.
  const inspect = (a: Sample, b: Sample): void => {
    const width = b.u - a.u;
    const excess = Math.max(
      b.f - a.f - width * Math.max(a.speed, b.speed),
      width * Math.min(a.speed, b.speed) - (b.f - a.f),
    );
    if (!(excess > 0 && excess > 8 * (roundOff.evaluate(a.u) + roundOff.evaluate(b.u)))) return;
    // Off centre, to miss a round number at which the formula is 0/0.
    const cut = sample(a.u + 0.45 * width);
    const isFinest = width < FINEST * Math.max(Math.abs(a.u), spacing);
    if (isFinest || cuts.length >= MOST_CUTS || !Number.isFinite(cut.f)) {
      breaks.push({ from: a.u, to: b.u });
      return;
    }
    const [cutsBefore, breaksBefore] = [cuts.length, breaks.length];
    cuts.push(cut.u);
    inspect(a, cut);
    inspect(cut, b);
    if (breaks.length > breaksBefore) cuts.fill(NaN, cutsBefore);
  };

  const evenly = Array.from({ length: SAMPLES + 1 }, (_, index) => from + index * spacing);
  let previous: Sample | undefined;
  let gap: number[] = [];
  for (const u of Float64Array.from([...evenly, ...turns]).sort()) {
    const next = sample(u);
    if (Number.isNaN(next.f + next.speed)) {
      if (gap.at(-1) !== u) gap.push(u);
      continue;
    }
    if (Math.abs(next.f) === Infinity) breaks.push({ from: u, to: u });
    if (previous && gap.length > 1) breaks.push({ from: gap[0], to: gap[gap.length - 1] });
    else if (previous) inspect(previous, next);
    previous = next;
    gap = [];
  }
  const inflections = [...turns, ...cuts.filter((u) => !Number.isNaN(u))].sort((a, b) => a - b);
  return { inflections, breaks };
}

/** The local extremes of a curve. It need not be defined on the whole stretch. */
function turningPoints(curve: Curve, from: number, to: number): number[] {
  const spacing = (to - from) / SAMPLES;
  const points: number[] = [];
  let trend = 0;
  let trendFrom = from;
  let previous = NaN;
  for (let sample = -1; sample <= SAMPLES + 1; sample++) {
    const at = from + sample * spacing;
    const value = curve.evaluate(at);
    const change = value - previous;
    if (Math.abs(change) <= 1e-14 * Math.abs(value)) continue;
    if (change * trend < 0) points.push(peak(curve, trend, trendFrom, at));
    trend = Math.sign(change);
    trendFrom = at - spacing;
    previous = value;
  }
  return points.sort((a, b) => a - b);
}

/** Where `sign` times the curve is greatest: a scan, narrowed again and again around its best. */
function peak(curve: Curve, sign: number, from: number, to: number): number {
  let best = (from + to) / 2;
  for (let step = (to - from) / 4, pass = 0; pass < 48; pass++, step /= 2) {
    const centre = best;
    for (const at of [centre - step, centre + step]) {
      if (sign * curve.evaluate(at) > sign * curve.evaluate(best)) best = at;
    }
  }
  return best;
}
