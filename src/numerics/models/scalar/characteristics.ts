import type { KnownSolution } from '../../core/known-solution.ts';
import { imposedAt, type Problem, type Side } from '../../core/problem.ts';
import { areaUnder, type Panel, panelsOf, subdivide } from '../../core/quadrature.ts';
import { crossing, firstIndex } from '../../core/roots.ts';
import { steadyUntil, unknownBecause, UNSTEADY } from '../../core/spans.ts';
import type { FluxShape } from './flux-shape.ts';

/** The characteristics that start on a panel, or at a jump, which is a panel of no width. */
interface Bundle extends Panel {
  first: number;
  last: number;
  firstSpeed: number;
  lastSpeed: number;
  /** The integral of the initial data up to `from`. */
  mass: number;
  /** The side, for characteristics from beyond the domain. */
  beyond?: Side;
}

/** The state at a point, and where its characteristic comes from. */
interface Arrival {
  u: number;
  cost: number;
  beyond?: Side;
}

const BUNDLES_PER_PANEL = 16;
/** The work grows with the number of times that periodic data wind around the domain. */
const MOST_WINDINGS = 200;
const BLURRED = 'Rounding hides the changes in the flux over the range of the data.';

/**
 * The solution for any scalar data, by characteristics. Where several reach a point, the Lax–Oleinik
 * formula picks the one of least action. That needs a convex or a concave flux; with any other, the
 * solution ends when characteristics first cross.
 */
export function characteristicSolution(
  problem: Problem,
  shape: FluxShape,
): KnownSolution | undefined {
  const panels = panelsOf(problem);
  if (!panels || Object.values(problem.boundary).some(({ type }) => type === 'wall')) return;
  const flow = new Characteristics(problem, shape, panels);
  if (flow.obstacle) return unknownBecause(flow.obstacle);
  if (!flow.isUsable) return undefined;
  return {
    kind: 'exact',
    whyNot(time) {
      const heeded = !flow.hasLeft('left', time) && !flow.hasLeft('right', time);
      return flow.ending(time) ?? (heeded ? undefined : 'A shock has left against the inflow.');
    },
    at(x, time) {
      if (flow.ending(time)) return undefined;
      const arrivals = flow.trace(x, time);
      if (!flow.heedsBoundary('left', arrivals, time)) return undefined;
      if (!flow.heedsBoundary('right', arrivals, time)) return undefined;
      const u = Float64Array.from(arrivals, (arrival) => arrival.u);
      return u.every(Number.isFinite) ? { u } : undefined;
    },
  };
}

/** 1 where the flux is convex between two values, −1 where it is concave, and 0 otherwise. */
function convexityOf(shape: FluxShape, least: number, greatest: number): number {
  const margin = 1e-7 * (greatest - least);
  const [low, high] = [least + margin, greatest - margin];
  if (shape.inflectionsAround(least, greatest).some((u) => u > low && u < high)) return 0;
  const speeds = [least, low, high, greatest].map((u) => shape.speed.evaluate(u));
  const sign = speeds[0] <= speeds[3] ? 1 : -1;
  // Data that end on a kink have the mean of its two slopes, which may go against the trend.
  const slack = 1e-6 * Math.abs(speeds[3] - speeds[0]) + 1e-14 * Math.abs(speeds[0]);
  return speeds.slice(1).some((next, k) => sign * (next - speeds[k]) < -slack) ? 0 : sign;
}

class Characteristics {
  /** What keeps the flux from having a solution for these data. */
  readonly obstacle?: string;
  private readonly bundles: Bundle[] = [];
  private readonly periodic: boolean;
  private readonly outside: Record<Side, number>;
  private mass = 0;
  private readonly least: number;
  private readonly greatest: number;
  /** 1 for a convex flux, −1 for a concave one, and 0 for neither, on the range of the data. */
  private readonly convexity: number;

  constructor(
    private readonly problem: Problem,
    private readonly shape: FluxShape,
    panels: Panel[],
  ) {
    const { grid, boundary } = problem;
    this.periodic = boundary.left.type === 'periodic';
    const first = panels[0].u.evaluate(grid.left);
    const last = panels[panels.length - 1].u.evaluate(grid.right);
    this.outside = {
      left: this.periodic ? last : (imposedAt(boundary.left, 0).u ?? first),
      right: imposedAt(boundary.right, 0).u ?? last,
    };
    let before = this.outside.left;
    const count = panels.length > 1000 ? 2 : BUNDLES_PER_PANEL;
    for (const panel of panels.flatMap((whole) => subdivide(whole, count))) {
      const [start, end] = [panel.u.evaluate(panel.from), panel.u.evaluate(panel.to)];
      if (start !== before) this.add({ ...panel, to: panel.from }, before, start);
      this.add(panel, start, end);
      before = end;
    }
    if (before !== this.outside.right) {
      this.add({ ...panels[0], from: grid.right, to: grid.right }, before, this.outside.right);
    }
    const least = this.bundles.reduce((u, { last }) => Math.min(u, last), this.outside.left);
    const greatest = this.bundles.reduce((u, { last }) => Math.max(u, last), this.outside.left);
    [this.least, this.greatest] = [least, greatest];
    this.convexity = convexityOf(shape, least, greatest);
    const { inflections, breaks } = shape.around(least, greatest);
    const speeds = new Float64Array(2);
    shape.speedRange(least, greatest, inflections, speeds);
    const isLinear = speeds[0] === speeds[1];
    const isBlurred = shape.isBlurred(least, greatest, Math.max(-speeds[0], speeds[1]));
    this.obstacle =
      shape.obstacle(least, greatest, breaks) ?? (isBlurred && !isLinear ? BLURRED : undefined);
  }

  /** A jump may be a shock from the start, and only a flux without inflection can place that. */
  get isUsable(): boolean {
    const smallest = 1e-6 * (this.greatest - this.least);
    const isJump = ({ from, to, first, last }: Bundle): boolean =>
      to - from < 1e-9 * this.problem.grid.length && Math.abs(last - first) > smallest;
    return this.convexity !== 0 || !this.bundles.some(isJump);
  }

  /** Why the solution has ended by this time, if it has. */
  ending(time: number): string | undefined {
    const { grid, boundary } = this.problem;
    if (time > Math.min(steadyUntil(boundary.left), steadyUntil(boundary.right))) return UNSTEADY;
    const widths = this.bundles.map(
      ({ from, to, firstSpeed, lastSpeed }) => to - from + time * (lastSpeed - firstSpeed),
    );
    if (this.convexity === 0 && widths.some((width) => width < -1e-12 * grid.length)) {
      return 'A shock has formed, and the flux is neither convex nor concave.';
    }
    const covered = widths.reduce((sum, width) => sum + Math.max(0, width), 0);
    if (!Number.isFinite(covered)) return 'The flux has no finite slope at some of the data.';
    if (!this.periodic || covered < MOST_WINDINGS * grid.length) return undefined;
    return `The waves have wound around the domain more than ${MOST_WINDINGS} times.`;
  }

  trace(x: Float64Array, time: number): Arrival[] {
    const { grid } = this.problem;
    const order = Array.from(x.keys()).sort((a, b) => x[a] - x[b]);
    const arrivals = order.map((): Arrival => ({ u: NaN, cost: Infinity }));
    // Rounding must not let a point slip between two periodic images.
    const slack = 1e-13 * grid.length;
    for (const bundle of [...this.bundles, ...this.beyondDomain(time)]) {
      const from = bundle.from + time * bundle.firstSpeed - slack;
      const to = bundle.to + time * bundle.lastSpeed + slack;
      const firstImage = this.periodic ? Math.ceil((grid.left - to) / grid.length) : 0;
      const lastImage = this.periodic ? Math.floor((grid.right - from) / grid.length) : 0;
      for (let image = firstImage; image <= lastImage; image++) {
        const shift = image * grid.length;
        let rank = firstIndex(order.length, (index) => x[order[index]] >= from + shift);
        for (; rank < order.length && x[order[rank]] <= to + shift; rank++) {
          const point = order[rank];
          const arrival = this.follow(bundle, x[point] - shift, time, image);
          if (arrival.cost <= arrivals[point].cost) arrivals[point] = arrival;
        }
      }
    }
    return arrivals;
  }

  /**
   * The data are continued by a constant beyond each boundary. Once a shock has left against the
   * inflow, the real boundary forgets it, and the continued problem is no longer the same one.
   */
  heedsBoundary(side: Side, arrivals: Arrival[], time: number): boolean {
    const isOpen = this.problem.boundary[side].type === 'open';
    return (isOpen && arrivals.every(({ beyond }) => beyond !== side)) || !this.hasLeft(side, time);
  }

  /** Whether a shock has left against the inflow by this time, however briefly. */
  hasLeft(side: Side, time: number): boolean {
    const { grid } = this.problem;
    const { flux, speed } = this.shape;
    const inward = side === 'left' ? 1 : -1;
    const inflow = this.outside[side];
    if (this.periodic || time === 0 || speed.evaluate(inflow) * inward <= 0) return false;
    const [{ u }] = this.trace(Float64Array.of(grid[side]), time);
    if (speed.evaluate(u) * inward <= 0) return true;

    // A shock stands still between the inflow and the state `balance`. It is pushed out if the data
    // next to the boundary are beyond that state on average, over a stretch that can arrive in time.
    const sign = this.convexity * inward;
    const extreme = sign > 0 ? this.least : this.greatest;
    const advance = (state: number): number =>
      state === inflow
        ? inward * speed.evaluate(inflow)
        : (inward * (flux.evaluate(state) - flux.evaluate(inflow))) / (state - inflow);
    if (sign === 0 || advance(extreme) >= 0) return false;
    const balance = crossing({ evaluate: advance }, 0, extreme, inflow);
    const reach = time * Math.abs(speed.evaluate(balance));
    return this.bundles.some(({ from, mass }) => {
      const distance = Math.abs(from - grid[side]);
      const between = side === 'left' ? mass : this.mass - mass;
      return distance > 0 && distance <= reach && sign * (between - balance * distance) < 0;
    });
  }

  private add(panel: Panel, first: number, last: number): void {
    this.bundles.push(this.bundle(panel, first, last, this.mass));
    this.mass += areaUnder(panel);
  }

  private bundle(panel: Panel, first: number, last: number, mass: number): Bundle {
    const { speed } = this.shape;
    const [firstSpeed, lastSpeed] = [speed.evaluate(first), speed.evaluate(last)];
    return { ...panel, first, last, firstSpeed, lastSpeed, mass };
  }

  private beyondDomain(time: number): Bundle[] {
    if (this.periodic) return [];
    const { grid } = this.problem;
    return (['left', 'right'] as const).map((side) => {
      const value = this.outside[side];
      const reach = time * Math.abs(this.shape.speed.evaluate(value));
      const from = side === 'left' ? grid.left - reach : grid.right;
      const mass = side === 'left' ? -value * reach : this.mass;
      const panel = { from, to: from + reach, u: { evaluate: () => value } };
      return { ...this.bundle(panel, value, value, mass), beyond: side };
    });
  }

  /** The characteristic of a bundle that reaches x, with its action. */
  private follow(bundle: Bundle, x: number, time: number, image: number): Arrival {
    const { flux, speed } = this.shape;
    const position = { evaluate: (y: number) => y + time * speed.evaluate(bundle.u.evaluate(y)) };
    const foot = crossing(position, x, bundle.from, bundle.to);
    const misses = Math.abs(position.evaluate(foot) - x) > 1e-11 * this.problem.grid.length;
    // In a fan no initial value is carried to x, and the ray tells the state.
    const u = misses
      ? crossing(speed, (x - foot) / time, bundle.first, bundle.last)
      : bundle.u.evaluate(foot);
    const mass = bundle.mass + image * this.mass + areaUnder({ ...bundle, to: foot });
    const action = mass + (x - foot) * u - time * flux.evaluate(u);
    return { u, cost: this.convexity * action, beyond: bundle.beyond };
  }
}
