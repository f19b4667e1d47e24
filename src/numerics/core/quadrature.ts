import type { Grid, Problem } from './problem.ts';
import type { Curve } from './roots.ts';
import { spansOf } from './spans.ts';

/** A stretch of scalar data, short enough for `integrate` to be exact to rounding. */
export interface Panel {
  from: number;
  to: number;
  u: Curve;
}

// Gauss–Lobatto's seven points on [−1, 1]. They include the ends, so no jump hides beside one.
const INNER = Math.sqrt(5 / 11 - (2 / 11) * Math.sqrt(5 / 3));
const OUTER = Math.sqrt(5 / 11 + (2 / 11) * Math.sqrt(5 / 3));
const RULE = [
  { node: 0, weight: 128 / 525 },
  { node: INNER, weight: (124 + 7 * Math.sqrt(15)) / 350 },
  { node: OUTER, weight: (124 - 7 * Math.sqrt(15)) / 350 },
  { node: 1, weight: 1 / 21 },
];

const FEWEST_PANELS = 64;
const MOST_SPLITS = 4000;
const MOST_PROBES = 16384;

export function integrate(integrand: (x: number) => number, from: number, to: number): number {
  const half = (to - from) / 2;
  let sum = 0;
  for (const { node, weight } of RULE) {
    const inset = half * (1 - node);
    sum += weight * (integrand(from + inset) + integrand(to - inset));
  }
  return sum * half;
}

export function areaUnder({ from, to, u }: Panel): number {
  return integrate((x) => u.evaluate(x), from, to);
}

/** The initial u in panels, finer at kinks and jumps. Nothing, if it is too wild or not finite. */
export function panelsOf(problem: Problem): Panel[] | undefined {
  const { length } = problem.grid;
  const pending = spansOf(problem)
    .flatMap(({ from, until, values: { u } }) => {
      const count = u.uses('x') ? Math.ceil((FEWEST_PANELS * (until - from)) / length) : 1;
      return subdivide({ from, to: until, u }, count);
    })
    .reverse();
  const size = pending.reduce(
    (sum, { from, to, u }) => sum + integrate((x) => Math.abs(u.evaluate(x)), from, to),
    0,
  );
  const panels: Panel[] = [];
  let splits = 0;
  for (let panel = pending.pop(); panel; panel = pending.pop()) {
    const spike = spikeIn(panel, problem.grid, (1e-9 * size) / length);
    // Off centre, since halves would agree on anything that is odd about the middle.
    const cut = spike ?? panel.from + 0.45 * (panel.to - panel.from);
    const parts = [
      { ...panel, from: cut },
      { ...panel, to: cut },
    ];
    const error = Math.abs(areaUnder(panel) - areaUnder(parts[0]) - areaUnder(parts[1]));
    if (spike === undefined && error <= 1e-13 * size && size < Infinity) panels.push(panel);
    else if (splits++ < MOST_SPLITS) pending.push(...parts);
    else return undefined;
  }
  return panels;
}

/** A cell centre at which the data stand out from all that the rule's points see of them. */
function spikeIn({ from, to, u }: Panel, grid: Grid, rounding: number): number | undefined {
  let [least, greatest] = [Infinity, -Infinity];
  for (const { node } of RULE) {
    const inset = ((to - from) / 2) * (1 - node);
    const pair = [u.evaluate(from + inset), u.evaluate(to - inset)];
    [least, greatest] = [Math.min(least, ...pair), Math.max(greatest, ...pair)];
  }
  const stride = Math.ceil(grid.cells / MOST_PROBES);
  for (let cell = grid.cellAt(from); grid.centre(cell) < to; cell += stride) {
    const x = grid.centre(cell);
    const offset = x > from ? Math.abs(u.evaluate(x) - (least + greatest) / 2) : 0;
    if (offset > greatest - least + rounding) return x;
  }
  return undefined;
}

export function subdivide({ from, to, u }: Panel, count: number): Panel[] {
  const cut = (index: number): number =>
    index < count ? from + ((to - from) * index) / count : to;
  return Array.from({ length: count }, (_, index) => ({ from: cut(index), to: cut(index + 1), u }));
}
