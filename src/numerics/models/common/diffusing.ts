import type { KnownSolution } from '../../core/known-solution.ts';
import { imposedAt, type Problem } from '../../core/problem.ts';
import { integrate, type Panel, panelsOf, subdivide } from '../../core/quadrature.ts';
import { firstIndex } from '../../core/roots.ts';
import { steadyUntil, tabulate, wrap } from '../../core/spans.ts';

/** The heat kernel is below rounding beyond this many standard deviations. */
const REACH = 8.5;
/** A Fourier series takes over from the kernel when this many modes are enough. */
const MOST_MODES = 64;
/** The share of the data's range by which the solution may change at a boundary, unnoticed. */
const UNTOUCHED = 1e-6;
const HISTORY_SAMPLES = 32;

/**
 * Advection with viscosity: the data under the heat kernel, on a ring or on the whole line. The
 * latter is merely `analytical` if the solution comes to change at a boundary, which it ignores.
 */
export function diffusingSolution(
  problem: Problem,
  speed: number,
  viscosity: number,
  inviscid: (x: number, time: number) => number,
): KnownSolution | undefined {
  const { grid, boundary, endTime } = problem;
  const panels = panelsOf(problem);
  if (!panels) return undefined;
  const periodic = boundary.left.type === 'periodic';
  const edge = { left: inviscid(grid.left, 0), right: inviscid(grid.right, 0) };
  const line = periodic
    ? [-1, 0, 1].flatMap((image) => panels.map((panel) => shifted(panel, image * grid.length)))
    : [
        { from: -Infinity, to: grid.left, u: { evaluate: () => edge.left } },
        ...panels,
        { from: grid.right, to: Infinity, u: { evaluate: () => edge.right } },
      ];

  const profileAt = (time: number): ((x: number) => number) => {
    const deviation = Math.sqrt(2 * viscosity * time);
    if (deviation < 1e-12 * grid.length) return (x) => inviscid(x, time);
    const modes = Math.ceil((REACH * grid.length) / (2 * Math.PI * deviation));
    const smoothed =
      periodic && modes <= MOST_MODES
        ? fourierSeries(panels, grid.length, modes, deviation)
        : (x: number) => convolve(line, x, deviation);
    return (x) => smoothed(periodic ? wrap(problem, x - speed * time) : x - speed * time);
  };

  let kind: KnownSolution['kind'] = 'exact';
  if (!periodic) {
    const change = ({ from, u }: Panel): number => Math.abs(u.evaluate(from) - edge.left);
    const tolerance = UNTOUCHED * panels.reduce((most, panel) => Math.max(most, change(panel)), 0);
    for (const side of ['left', 'right'] as const) {
      const imposed = imposedAt(boundary[side], 0).u ?? edge[side];
      if (steadyUntil(boundary[side]) < endTime) return undefined;
      if (Math.abs(imposed - edge[side]) > tolerance) return undefined;
      // A narrow pulse can pass the boundary between two samples.
      const passes = ({ from, u }: Panel): boolean =>
        (grid[side] - from) / speed > 0 &&
        (grid[side] - from) / speed < endTime &&
        Math.abs(u.evaluate(from) - edge[side]) > tolerance;
      if (panels.some(passes)) kind = 'analytical';
      for (let sample = 1; sample <= HISTORY_SAMPLES; sample++) {
        const value = profileAt((endTime * sample) / HISTORY_SAMPLES)(grid[side]);
        if (Math.abs(value - edge[side]) > tolerance) kind = 'analytical';
      }
    }
  }
  return {
    kind,
    at(points, time) {
      const profile = profileAt(time);
      return tabulate(points, (x) => ({ u: profile(x) }));
    },
  };
}

function shifted({ from, to, u }: Panel, shift: number): Panel {
  const evaluate = (x: number): number => u.evaluate(Math.max(from, Math.min(to, x - shift)));
  return { from: from + shift, to: to + shift, u: { evaluate } };
}

/** Integrates the difference from the value at x, so that a constant stays exact. */
function convolve(line: Panel[], x: number, deviation: number): number {
  const [from, to] = [x - REACH * deviation, x + REACH * deviation];
  const panelAt = (y: number): number => firstIndex(line.length, (index) => line[index].to > y);
  const here = line[panelAt(x)].u.evaluate(x);
  let sum = 0;
  for (const panel of line.slice(panelAt(from), panelAt(to) + 1)) {
    const { u } = panel;
    const part = { u, from: Math.max(from, panel.from), to: Math.min(to, panel.to) };
    const weighted = (y: number): number =>
      (u.evaluate(y) - here) * Math.exp(-0.5 * ((y - x) / deviation) ** 2);
    for (const slice of subdivide(part, Math.ceil((part.to - part.from) / deviation))) {
      sum += integrate(weighted, slice.from, slice.to);
    }
  }
  return here + sum / (deviation * Math.sqrt(2 * Math.PI));
}

function fourierSeries(
  panels: Panel[],
  period: number,
  modes: number,
  deviation: number,
): (x: number) => number {
  const base = panels[0].u.evaluate(panels[0].from);
  const slices = panels.flatMap((panel) =>
    subdivide(panel, Math.ceil((2 * modes * (panel.to - panel.from)) / period)),
  );
  const terms = Array.from({ length: modes + 1 }, (_, mode) => {
    const k = (2 * Math.PI * mode) / period;
    const factor = ((mode > 0 ? 2 : 1) / period) * Math.exp(-0.5 * (k * deviation) ** 2);
    const [cosine, sine] = [Math.cos, Math.sin].map((wave) =>
      slices.reduce(
        (sum, { from, to, u }) =>
          sum + factor * integrate((y) => (u.evaluate(y) - base) * wave(k * y), from, to),
        0,
      ),
    );
    return { k, cosine, sine };
  });
  return (x) =>
    terms.reduce(
      (u, { k, cosine, sine }) => u + cosine * Math.cos(k * x) + sine * Math.sin(k * x),
      base,
    );
}
