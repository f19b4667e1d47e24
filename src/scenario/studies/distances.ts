/** How far a user's results lie from ours, measured on the user's own grid. */
import { cellAverages } from '../../numerics/analysis/errors.ts';
import { type Fields, Grid } from '../../numerics/core/problem.ts';
import { brief } from '../format/decimal.ts';
import { interpolate } from '../formula/tabulated.ts';

interface Curves {
  x: Float64Array;
  fields: Fields;
}

/** The user's points that lie in the domain. */
export interface Sample extends Curves {
  /** The length that each point stands for. */
  widths: Float64Array;
  /** Whether they are the centres of equal cells that fill the domain. */
  isGrid: boolean;
}

export interface Difference {
  l1: number;
  largest: number;
}

/** A printed x within this share of a cell from its centre is that centre. */
const ROUNDING = 0.05;

export type Differences = Record<string, Difference>;

/** What a profile is measured against, at one time. */
export interface Standards {
  /** A reference run's cells, or a known solution at any points. */
  reference?: Curves | ((x: Float64Array) => Fields | undefined);
  runs: (Curves & { failure?: unknown })[];
}

export interface Distances {
  /** How many of the profile's lie in the domain. With fewer than two, nothing is measured. */
  points: number;
  reference?: Differences;
  runs: Differences[];
  notes: string[];
}

export function distancesOf(
  profile: Curves,
  domain: [number, number],
  { reference, runs }: Standards,
): Distances {
  const sample = sampleOf(profile, domain);
  const points = sample.x.length;
  if (points < 2) {
    const [from, to, left, right] = [profile.x[0], profile.x[profile.x.length - 1], ...domain].map(
      (x) => brief(x),
    );
    const note = `Fewer than two points lie in the domain from ${left} to ${right}: x reaches from ${from} to ${to}.`;
    return { points, runs: [], notes: [note] };
  }
  const outside = profile.x.length - points;
  const notes: string[] = [];
  if (outside > 0) notes.push(`Points outside the domain are left out: ${outside}.`);
  if (!sample.isGrid) notes.push('The points are not cell centres, so our runs are interpolated.');
  const expected =
    typeof reference === 'function'
      ? reference(sample.x)
      : reference && onSample(reference, sample);
  return {
    points,
    reference: expected && differences(sample, expected),
    // A run that has broken down stands at an earlier time.
    runs: runs.map((run) => (run.failure ? {} : differences(sample, onSample(run, sample)))),
    notes,
  };
}

export function sampleOf(profile: Curves, [left, right]: [number, number]): Sample {
  const within = (values: Float64Array): Float64Array =>
    values.filter((_, row) => profile.x[row] >= left && profile.x[row] <= right);
  const x = within(profile.x);
  const fields = Object.fromEntries(
    Object.entries(profile.fields).map(([key, values]) => [key, within(values)]),
  );
  const grid = new Grid(left, right, x.length);
  const centres = grid.centres();
  if (x.every((at, cell) => Math.abs(at - centres[cell]) <= ROUNDING * grid.dx)) {
    return { x: centres, fields, widths: x.map(() => grid.dx), isGrid: true };
  }
  // Each point reaches halfway to its neighbours, and the outermost as far outward as inward.
  const widths = x.map((at, row) => {
    const before = x[row - 1] ?? 2 * at - (x[row + 1] ?? at);
    const after = x[row + 1] ?? 2 * at - before;
    return Math.min(right, (at + after) / 2) - Math.max(left, (before + at) / 2);
  });
  return { x, fields, widths, isGrid: false };
}

/** A run's cells at the sample: averaged over its cells, or else interpolated to its points. */
export function onSample({ x, fields }: Curves, sample: Sample): Fields {
  if (sample.isGrid) return cellAverages(fields, sample.x.length);
  return Object.fromEntries(
    Object.entries(fields).map(([key, values]) => [
      key,
      sample.x.map((at) => interpolate(x, values, at)),
    ]),
  );
}

/** For each variable that both have. */
export function differences(sample: Sample, ours: Fields): Differences {
  const found: Differences = {};
  for (const [key, values] of Object.entries(sample.fields)) {
    if (!(key in ours)) continue;
    const gaps = values.map((value, row) => Math.abs(value - ours[key][row]));
    found[key] = {
      l1: gaps.reduce((sum, gap, row) => sum + gap * sample.widths[row], 0),
      largest: gaps.reduce((most, gap) => Math.max(most, gap), 0),
    };
  }
  return found;
}
