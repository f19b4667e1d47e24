import type { KnownSolution } from '../core/known-solution.ts';
import {
  imposedAt,
  isUniform,
  type Problem,
  type Side,
  type Values,
  valuesAt,
} from '../core/problem.ts';
import { spansOf, steadyUntil, tabulate, UNSTEADY } from '../core/spans.ts';
import type { RiemannSolution } from './exact-solver.ts';

export interface RiemannSystem {
  /** Takes input variables, equal states too. Gives nothing for a problem that it cannot solve. */
  solve(left: Values, right: Values): RiemannSolution | undefined;
  /** The image of a state in a wall. */
  mirror?(state: Values): Values;
}

/** The `mirror` of a fluid with one velocity, u. */
export function reversed(state: Values): Values {
  return { ...state, u: -state.u };
}

/** The waves that leave one point. */
interface Burst extends RiemannSolution {
  x: number;
}

/**
 * The solution for piecewise constant data: a Riemann problem at each jump, wall, periodic seam and
 * imposed state. It ends when the waves of two of them meet, or a wave reaches a closed boundary.
 */
export function piecewiseRiemann(
  problem: Problem,
  system: RiemannSystem,
): KnownSolution | undefined {
  const spans = spansOf(problem);
  if (!spans.every(isUniform)) return undefined;
  const { grid, boundary } = problem;
  const states = spans.map((span) => valuesAt(span, span.from));
  const [first, last] = [states[0], states[states.length - 1]];
  const periodic = boundary.left.type === 'periodic';
  const burst = (x: number, left: Values, right: Values): Burst | undefined => {
    const solution = system.solve(left, right);
    return solution && { ...solution, x };
  };
  const closing = (side: Side, edge: Values): (Burst | undefined)[] => {
    if (periodic || boundary[side].type === 'open') return [];
    const ghost = ghostState(problem, side, edge, system);
    const waves =
      ghost && (side === 'left' ? burst(grid.left, ghost, edge) : burst(grid.right, edge, ghost));
    // The boundary itself stands in the way of other waves, even if it sends none.
    return [
      waves && {
        ...waves,
        slowest: Math.min(0, waves.slowest),
        fastest: Math.max(0, waves.fastest),
      },
    ];
  };

  const found = [
    ...(periodic ? [burst(grid.left, last, first)] : closing('left', first)),
    ...spans.slice(1).map(({ from }, jump) => burst(from, states[jump], states[jump + 1])),
    ...closing('right', last),
  ];
  const uniform = burst(grid.left, first, first);
  if (!uniform || !found.every((waves) => waves !== undefined)) return undefined;
  const bursts = found.filter(({ slowest, fastest }) => slowest <= fastest);
  if (bursts.length === 0) return { kind: 'exact', at: (x) => tabulate(x, () => uniform.at(0)) };
  if (periodic) bursts.push({ ...bursts[0], x: bursts[0].x + grid.length });

  const meeting = firstMeeting(bursts);
  const lasts = Math.min(meeting, ...Object.values(boundary).map(steadyUntil));
  const ending =
    lasts < meeting
      ? UNSTEADY
      : `At t = ${Number(meeting.toPrecision(4))} a wave meets another, or a boundary.`;
  return {
    kind: 'exact',
    whyNot: (time) => (time > lasts ? ending : undefined),
    at(points, time) {
      if (time > lasts) return undefined;
      const rear = bursts[0].x + bursts[0].slowest * time;
      return tabulate(points, (point) => {
        const x = periodic ? point - grid.length * Math.floor((point - rear) / grid.length) : point;
        const waves = bursts.findLast((at) => at.x + at.slowest * time <= x) ?? bursts[0];
        if (time > 0) return waves.at((x - waves.x) / time);
        return waves.at(x < waves.x ? -Infinity : Infinity);
      });
    },
  };
}

function ghostState(
  problem: Problem,
  side: Side,
  edge: Values,
  system: RiemannSystem,
): Values | undefined {
  const boundary = problem.boundary[side];
  if (boundary.type === 'wall') return system.mirror?.(edge);
  const imposed = imposedAt(boundary, 0);
  // A state that is imposed in part follows the edge cell, so it poses no Riemann problem.
  const whole = Object.keys(edge).every((key) => key in imposed);
  const idle = Object.keys(imposed).every((key) => imposed[key] === edge[key]);
  return whole || idle ? { ...edge, ...imposed } : undefined;
}

function firstMeeting(bursts: Burst[]): number {
  return bursts.slice(1).reduce((earliest, right, index) => {
    const left = bursts[index];
    const closing = left.fastest - right.slowest;
    return closing > 0 ? Math.min(earliest, (right.x - left.x) / closing) : earliest;
  }, Infinity);
}
