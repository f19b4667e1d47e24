/** A jump in its model's plane of states, with what the runs make of it. */
import {
  initialJumps,
  middleStates,
  type PlacedJump,
} from '../../numerics/analysis/waves/jumps.ts';
import type { InspectableStepper } from '../../numerics/engine/anatomy.ts';
import { GHOSTS } from '../../numerics/engine/cells.ts';
import type {
  PhasePlane,
  PlaneCurve,
  Point,
  Span,
} from '../../numerics/models/common/phase-plane.ts';
import { compileSettings } from '../../scenario/solving/compile.ts';
import { examineNextStep } from './next-step.ts';
import type { Recording } from './recording.ts';
import type { Job } from './scheduler.ts';

export interface RunInPlane {
  index: number;
  cells: Point[];
  /** Between its solver's waves. A scheme without waves has none. */
  middles: { point: Point; fault?: string }[];
}

export interface PlaneReport extends Pick<PhasePlane, 'title' | 'help' | 'x' | 'y' | 'positive'> {
  /** Of the runs' cells. */
  time: number;
  /** Where the initial data jump. */
  offered: number[];
  /** Which of those is drawn. Past the last, it is the jump that D(c) follows. */
  chosen: number;
  jump: { x: number; left: Point; right: Point };
  exact: Point[];
  span: Span;
  curves: PlaneCurve[];
  /** Those that solve the same equations as the first. */
  runs: RunInPlane[];
}

interface Question {
  time: number;
  /** An index of the initial jumps. */
  choice?: number;
  /** A jump of the solution at that time. */
  followed?: PlacedJump;
}

const MOST_JUMPS = 12;
const MOST_POINTS = 1500;

/** Of very many cells, those are kept that lie apart from the last one kept. */
function cellsIn(plane: PhasePlane, { field }: InspectableStepper): Point[] {
  if (!field) return [];
  const points = Array.from({ length: field.end - GHOSTS }, (_, cell) =>
    plane.place(field.cells.stateOf(GHOSTS + cell)),
  );
  if (points.length <= MOST_POINTS) return points;
  const strides = points.map(() => 0);
  for (const axis of [0, 1]) {
    const moves = points.map((point, i) => Math.abs(point[axis] - points[i && i - 1][axis]));
    const total = moves.reduce((sum, move) => sum + move) || 1;
    moves.forEach((move, i) => (strides[i] += (move / total) * (MOST_POINTS / 2)));
  }
  let travelled = 1;
  return points.filter((_, i) => {
    travelled += strides[i];
    const isApart = travelled >= 1;
    if (isApart) travelled = 0;
    return isApart;
  });
}

function spanOf(points: Point[]): Span {
  const xs = points.map(([x]) => x).filter(Number.isFinite);
  const [low, high] = [Math.min(...xs), Math.max(...xs)];
  const size = Math.max(-low, high);
  const air = high - low > 1e-9 * size ? (high - low) / 5 : size / 2 || 1;
  return [low - air, high + air];
}

/** `null` for a model that has no such plane, and for a solution without a jump. */
export async function planeOf(
  recordings: Map<number, Recording>,
  job: Job,
  { time, choice = 0, followed }: Question,
): Promise<PlaneReport | null> {
  const [[, first]] = recordings;
  const { description, parameters, model, plan } = first.run;
  const plane = await description.phasePlane?.(compileSettings(description.parameters, parameters));
  if (!plane || !model.law) return null;
  const offered = initialJumps(model.law, plan.problem).slice(0, MOST_JUMPS);
  const chosen = choice in offered ? choice : followed ? offered.length : 0;
  const jump = offered.at(chosen) ?? followed;
  if (!jump) return null;

  const runs: RunInPlane[] = [];
  for (const [index, recording] of recordings) {
    if (JSON.stringify(recording.run.parameters) !== JSON.stringify(parameters)) continue;
    const cells = await recording.at(time, job, ({ stepper }) => cellsIn(plane, stepper));
    const states = await recording.at(chosen in offered ? 0 : time, job, (simulation) =>
      examineNextStep(simulation, (step) => ('solver' in step ? middleStates(step, jump) : [])),
    );
    const middles = (states ?? []).map(({ state, fault }) => ({
      point: plane.place(state),
      fault,
    }));
    runs.push({ index, cells, middles });
  }

  const sides = [Float64Array.from(jump.left), Float64Array.from(jump.right)] as const;
  const [left, right] = sides.map(plane.place);
  const exact = plane.middles(...sides);
  const computed = runs.flatMap((run) => [...run.cells, ...run.middles.map(({ point }) => point)]);
  const span = spanOf([left, right, ...exact, ...computed]);
  const { title, help, x, y, positive } = plane;
  return {
    ...{ title, help, x, y, positive, time, chosen, exact, span, runs },
    offered: offered.map((each) => each.x),
    jump: { x: jump.x, left, right },
    curves: plane.curves(...sides, span),
  };
}
