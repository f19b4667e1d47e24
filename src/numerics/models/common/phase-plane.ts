/** A Riemann problem, drawn in a plane of states. */
import type { Quantity } from '../../core/description.ts';
import type { ExactSolver } from '../../riemann/exact-solver.ts';

export type Point = [x: number, y: number];
export type Span = [from: number, to: number];

export interface PlaneCurve {
  /** Curves of one name share a line in the legend. */
  name: string;
  /** What joins its states: a single jump, a wave that may spread, or nothing. */
  kind: 'jump' | 'wave' | 'flux';
  /** Whether the entropy solution may follow it. */
  admissible: boolean;
  points: Point[];
}

/** States are given in the evolved variables. */
export interface PhasePlane {
  title: string;
  help: string;
  x: Quantity;
  y: Quantity;
  /** Whether a state with x < 0 is unphysical. */
  positive?: boolean;
  /** It also takes the unphysical states that a solver may give. */
  place(state: Float64Array): Point;
  /** The exact solution between its outer waves: one point, or the two edges of a void. */
  middles(left: Float64Array, right: Float64Array): Point[];
  curves(left: Float64Array, right: Float64Array, span: Span): PlaneCurve[];
}

/** A fluid whose outer waves enclose one velocity and one level, such as a depth or a pressure. */
interface Fluid extends Pick<PhasePlane, 'help' | 'x' | 'y' | 'place'> {
  solver: ExactSolver;
  /** A state as the solver takes it, and which of those variables is the level. */
  primitive(state: Float64Array): Float64Array;
  levelAt: number;
  /** The velocity that a wave adds in its own direction, when it takes a state to a level. */
  acrossJump(primitive: Float64Array, level: number): number;
  acrossFan(primitive: Float64Array, level: number): number;
}

const SAMPLES = 120;

/** They crowd at the lower end, where a curve that ends in a void is steepest. */
function levelsIn([from, to]: Span): number[] {
  return Array.from({ length: SAMPLES + 1 }, (_, i) => from + (to - from) * (i / SAMPLES) ** 3);
}

/** LeVeque, Finite Volume Methods for Hyperbolic Problems, §13.7 to §13.10 and §14.11. */
export function fluidPlane(fluid: Fluid): PhasePlane {
  const { help, x, y, place, solver, primitive, levelAt, acrossJump, acrossFan } = fluid;

  function curvesFrom(state: Float64Array, direction: number, [from, to]: Span): PlaneCurve[] {
    const [level, u] = place(state);
    if (!(level > 0)) return [];
    const start = primitive(state);
    const along = (change: Fluid['acrossJump'], span: Span): Point[] =>
      levelsIn(span).map((other) => [other, u + direction * change(start, other)]);
    const below: Span = [Math.max(0, from), level];
    const above: Span = [level, to];
    return [
      { name: 'Hugoniot loci', kind: 'jump', admissible: true, points: along(acrossJump, above) },
      { name: 'Integral curves', kind: 'wave', admissible: true, points: along(acrossFan, below) },
      {
        name: 'Expansion shocks',
        kind: 'jump',
        admissible: false,
        points: along(acrossJump, below).filter(([, velocity]) => Number.isFinite(velocity)),
      },
      { name: 'Folded fans', kind: 'wave', admissible: false, points: along(acrossFan, above) },
    ];
  }

  return {
    title: 'Phase plane',
    help,
    x,
    y,
    positive: true,
    place,
    middles(left, right) {
      const { edges, size } = solver;
      const star = new Float64Array(size);
      solver.solve(primitive(left), primitive(right));
      solver.sample(2, edges[1], star);
      if (star[levelAt] > 0) return [[star[levelAt], star[1]]];
      return [...new Set([edges[1], edges[edges.length - 2]])].map((edge) => [0, edge]);
    },
    curves: (left, right, span) => [...curvesFrom(left, -1, span), ...curvesFrom(right, 1, span)],
  };
}
