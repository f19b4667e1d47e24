/** A Courant number sizes a step by the present speeds, which a source or a boundary may outdate. */
import { changesInTime, type Problem, switchingTimes, variesWithinSteps } from '../core/problem.ts';
import { Breakdown, courantNumber, type Stepper } from '../core/stepper.ts';
import { RUN_LIMITS, type RunPlan } from './run-plan.ts';

/** How many times the Courant number that was asked for, or 1, a step may end up with. */
const MOST_OVERSHOOT = 4;

/** However slow the flow, boundaries are looked at this often in a run, so that no pulse is missed. */
const FEWEST_LOOKS = 1000;

export function isForced(stepper: Stepper, { boundary }: Problem): boolean {
  return Object.values(boundary).some(changesInTime) || stepper.isForced();
}

/**
 * Sizes a step by the fastest boundary state within it. `stepFor` gives the Δt that a speed allows.
 * The step ends before a state that would have forbidden it to come so far.
 */
export function lookAhead(
  stepper: Stepper,
  problem: Problem,
  time: number,
  speed: number,
  stepFor: (speed: number) => number,
): { dt: number; speed: number } {
  const { boundary, grid, endTime } = problem;
  let dt = stepFor(speed);
  const varies = variesWithinSteps(boundary.left) || variesWithinSteps(boundary.right);
  if (!varies || !stepper.boundarySpeed) return { dt, speed };
  const horizon = Math.min(endTime, ...switchingTimes(problem).filter((at) => at > time)) - time;
  for (let ahead = 0; ;) {
    const span = Math.min(dt, horizon);
    ahead += Math.max(span / RUN_LIMITS.courant, Math.min(grid.dx / speed, endTime / FEWEST_LOOKS));
    if (!(ahead < span * (1 - 1e-9))) return { dt, speed };
    let later: number;
    try {
      later = stepper.boundarySpeed(time + ahead);
    } catch (error) {
      // The step that gets there will name the fault.
      if (error instanceof Breakdown) return { dt, speed };
      throw error;
    }
    if (later <= speed) continue;
    if (stepFor(later) < ahead) return { dt: ahead, speed };
    speed = later;
    dt = stepFor(speed);
  }
}

/** Whether something that `lookAhead` cannot see will set a resting flow moving. */
export function wakesUnseen(stepper: Stepper, problem: Problem): boolean {
  return stepper.boundarySpeed ? stepper.isForced() : isForced(stepper, problem);
}

/**
 * The end of a step, brought forward if forcing would speed a nearly resting flow up many times
 * within it. That takes a trial step, so only the first and the few very long ones are tried.
 */
export function keepUpWithForcing(
  stepper: Stepper,
  { pace, problem }: RunPlan,
  { time, steps }: { time: number; steps: number },
  end: number,
  speed: number,
): number {
  if (!('courant' in pace) || pace.referenceSpeed !== undefined) return end;
  const isSuspect = steps === 0 || end - time > problem.endTime / 20;
  if (!isSuspect || !isForced(stepper, problem)) return end;

  const { dx } = problem.grid;
  const saved = stepper.save();
  const overshoots = (dt: number): boolean => {
    try {
      stepper.advance({ dt, courant: courantNumber(dt, speed, dx) });
      // The step's very end may belong to a boundary's next piece.
      const speeds = [0.3, 0.6, 0.999].map((share) => stepper.fastestSpeed(time + share * dt));
      return (Math.max(...speeds) * dt) / dx > MOST_OVERSHOOT * Math.max(1, pace.courant);
    } catch (error) {
      if (error instanceof Breakdown) return false;
      throw error;
    } finally {
      stepper.restore(saved);
      stepper.fastestSpeed(time);
    }
  };
  while (overshoots(end - time)) end = time + (end - time) / 2;
  return end;
}
