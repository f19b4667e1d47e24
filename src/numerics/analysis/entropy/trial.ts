import type { Fields, Problem } from '../../core/problem.ts';
import type { Failure, RunPlan } from '../../driver/run-plan.ts';
import { type Clock, Simulation } from '../../driver/simulation.ts';
import type { ConservationLaw } from '../../engine/conservation-law.ts';
import { type Survey, survey } from './survey.ts';

/** How a run ended. */
export interface Ending {
  fields: Fields;
  clock: Clock;
  failure?: Failure;
  hasExploded: boolean;
}

/** A run's survey at its end time. */
export interface Trial extends Survey {
  cells: number;
  courant: number;
}

export interface Rerun extends Trial {
  /** Δt/Δx of its late steps, on average. */
  ratio: number;
}

/** What one trial may cost. It is counted, not timed, so that a verdict is the same everywhere. */
export const MOST = { work: 1e8, cells: 200_000 };
const CELLS_BETWEEN_PAUSES = 20_000;

export class OverBudget extends Error {}
/** The run broke down or exploded. */
export class Unsound extends Error {}

function work(law: ConservationLaw, cells: number, steps: number): number {
  return (law.cost ?? 1) * (law.size + 1) * cells * steps;
}

/** By how much a run of this size can be refined within the budget. */
export function affordableFactor(law: ConservationLaw, cells: number, steps: number): number {
  return Math.min(Math.sqrt(MOST.work / work(law, cells, steps)), MOST.cells / cells);
}

/** Runs a plan to its end, with pauses. Throws `Unsound` or `OverBudget`. */
export async function* attempt(law: ConservationLaw, plan: RunPlan): AsyncGenerator<void, Rerun> {
  const { grid, endTime } = plan.problem;
  const simulation = await Simulation.start(plan);
  const pause = Math.ceil(CELLS_BETWEEN_PAUSES / grid.cells);
  // The last step is shortened, so the usual Δt is taken from the last quarter's other steps.
  let late = { ...simulation.clock };
  while (!simulation.done) {
    const { time, steps } = simulation.clock;
    if (time <= 0.75 * endTime) late = { ...simulation.clock };
    // The budget was estimated from the first step, and waves may speed up.
    if (work(law, grid.cells, steps) > 2.5 * MOST.work) throw new OverBudget();
    if (steps % pause === 0) yield;
    simulation.step();
  }
  const ending = endingOf(simulation);
  if (ending.failure || ending.hasExploded) throw new Unsound();
  const { clock } = ending;
  const lateSteps = clock.steps - 1 - late.steps;
  const dt =
    lateSteps > 0 ? (clock.previousTime - late.time) / lateSteps : late.time - late.previousTime;
  return { ...trialOf(law, plan.problem, ending), ratio: (dt > 0 ? dt : endTime) / grid.dx };
}

export function endingOf({ stepper, clock, failure, warnings }: Simulation): Ending {
  const hasExploded = warnings.some(({ kind }) => kind === 'unstable');
  return { fields: stepper.fields(), clock: { ...clock }, failure, hasExploded };
}

export function trialOf(law: ConservationLaw, problem: Problem, { fields, clock }: Ending): Trial {
  const { cells } = problem.grid;
  const courant = Math.min(clock.maxCourant, cells);
  return { ...survey(law, problem, fields, clock.previousTime, courant), cells, courant };
}
