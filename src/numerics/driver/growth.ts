/** Tells a solution that has blown up from one that the equations themselves have made large. */
import { type Fields, forEachPart, isUniform, type Problem } from '../core/problem.ts';
import type { Warning } from '../core/warning.ts';

/** How many times the spread of its data a variable may stray beyond them. Gibbs' wiggles take ⅓. */
const MOST_STRAY = 2;
/** A zigzag is this many swings in a row, each within a few cells and over a share of the range. */
const ZIGZAG = { swings: 4, cells: 3, share: 1 / 4 };
const BOUNDARY_SAMPLES = 1000;

class Extent {
  least = Infinity;
  most = -Infinity;

  include(value: number): void {
    if (value < this.least) this.least = value;
    if (value > this.most) this.most = value;
  }

  /** The width, or the size of a constant. */
  get spread(): number {
    const size = Math.max(-this.least, this.most);
    return this.most - this.least > 1e-12 * size ? this.most - this.least : size;
  }
}

/**
 * A scalar law with no source keeps within its data, so straying far from them is proof enough.
 * Elsewhere a source, a wall or a collision may rightly do that, but not in a zigzag.
 */
export class GrowthGauge {
  private readonly data: [key: string, extent: Extent][];
  private readonly staysWithinData: boolean;

  constructor(problem: Problem, hasMaximumPrinciple: boolean) {
    const { initial, boundary } = problem;
    const data = Object.keys(initial[0].values)
      .filter((key) => initial.every(({ values }) => key in values))
      .map((key): [string, Extent] => [key, extentOfData(problem, key)]);
    // A gas at rest gives its velocity no scale, but its other variables will tell.
    const scaled = data.filter(([, { spread }]) => spread > 0);
    this.data = scaled.length > 0 ? scaled : data;
    // Samples may miss a boundary's peak.
    const isKnown = Object.values(boundary).every(
      ({ type, values }) =>
        type !== 'wall' &&
        !Object.values(values).some((all) => all.some((at) => at.value.uses('t'))),
    );
    this.staysWithinData = hasMaximumPrinciple && isKnown;
  }

  examine(fields: Fields): Warning | undefined {
    for (const [key, data] of this.data) {
      if (!(key in fields)) continue;
      const now = new Extent();
      for (const value of fields[key]) now.include(value);
      const stray = Math.max(now.most - data.most, data.least - now.least);
      if (stray <= MOST_STRAY * data.spread) continue;
      if (!this.staysWithinData && !zigzags(fields[key], now.most - now.least)) continue;
      return {
        kind: 'unstable',
        message:
          `The solution has blown up: ${key} swings far beyond the range of its data. The scheme ` +
          'is unstable with these settings. Take another scheme, or a step within its limit.',
      };
    }
    return undefined;
  }
}

function extentOfData(problem: Problem, key: string): Extent {
  const { initial, boundary, endTime, grid } = problem;
  const extent = new Extent();
  if (initial.every(isUniform)) {
    for (const { values } of initial) extent.include(values[key].evaluate(grid.left));
  } else {
    forEachPart(problem, (_cell, _share, x, piece) =>
      extent.include(initial[piece].values[key].evaluate(x)),
    );
  }
  for (const { values } of Object.values(boundary)) {
    let from = 0;
    for (const { until, value } of values[key] ?? []) {
      const span = Math.min(until, endTime) - from;
      for (let sample = 0; span > 0 && sample < BOUNDARY_SAMPLES; sample++) {
        extent.include(value.evaluate(from + (span * sample) / BOUNDARY_SAMPLES));
      }
      from = until;
    }
  }
  return extent;
}

function zigzags(values: Float64Array, range: number): boolean {
  let turn = 0;
  let swings = 0;
  for (let cell = 1; cell < values.length; cell++) {
    const swing = values[cell] - values[turn];
    if (cell + 1 < values.length && swing > 0 === values[cell + 1] > values[cell]) continue;
    const isSharp = cell - turn <= ZIGZAG.cells && Math.abs(swing) > ZIGZAG.share * range;
    swings = isSharp ? swings + 1 : 0;
    if (swings >= ZIGZAG.swings) return true;
    turn = cell;
  }
  return false;
}
