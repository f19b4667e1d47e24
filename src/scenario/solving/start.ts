import { Grid } from '../../numerics/core/problem.ts';
import { Breakdown, courantNumber } from '../../numerics/core/stepper.ts';
import { courantOfStep } from '../../numerics/driver/pace.ts';
import { Simulation } from '../../numerics/driver/simulation.ts';
import { brief } from '../format/decimal.ts';
import { type Path, ScenarioError } from '../format/error.ts';
import { LIMITS } from '../format/limits.ts';
import { checkWork, paceKey } from '../schema/consistency.ts';
import { type CompiledRun, withProblem } from './compile.ts';
import { checkBoundaryData, checkInitialData, checkOptions } from './data-checks.ts';

/** A simulation at its initial data. Whatever keeps it from a first step is bad input. */
export async function startRun(compiled: CompiledRun): Promise<Simulation> {
  const { plan, run, path } = compiled;
  checkInitialData(compiled);
  checkBoundaryData(compiled);
  // Before a stepper evaluates them and objects without naming the key.
  if (run.courant !== undefined && !run.jitter) checkOptions(compiled, run.courant);
  let blame = (x: number): Path => ['initial', pieceAt(compiled, x)];
  try {
    const simulation = await Simulation.start(plan);
    blame = () => ['boundary'];
    const speed = simulation.stepper.fastestSpeed(0);
    blame = () => [...path, paceKey(run)];
    const { dt, courant } = simulation.proposeStep();
    checkFirstStep(compiled, dt, speed);
    checkOptions(compiled, courant);
    return simulation;
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    const at = blame(error.x);
    const place = at[0] === path[0] ? '' : `At x = ${brief(error.x)}: `;
    throw new ScenarioError(at, place + error.message);
  }
}

function pieceAt({ plan }: CompiledRun, x: number): number {
  const { initial } = plan.problem;
  return initial.findIndex(({ until }, piece) => x < until || piece === initial.length - 1);
}

function checkFirstStep(
  { plan, run, path }: CompiledRun,
  dt: number,
  speed: number,
  margin = 1,
): void {
  const { pace } = plan;
  const { grid, endTime } = plan.problem;
  const at = [...path, paceKey(run)];
  // Jitter makes the first step larger or smaller than the others.
  const step = 'courant' in pace ? (dt * pace.courant) / courantOfStep(pace, 0) : dt;
  checkWork(endTime / step, grid.cells, at, margin);
  const courant = courantNumber(Math.min(step, endTime), speed, grid.dx);
  if (courant > margin * LIMITS.courant) {
    const reason = `Gives a Courant number of ${brief(courant)}; the limit is ${LIMITS.courant}.`;
    throw new ScenarioError(run.referenceSpeed ? [...path, 'referenceSpeed'] : at, reason);
  }
}

/** How many steps remain, if all are like the next. */
export function estimateSteps(simulation: Simulation): number {
  if (simulation.done) return 0;
  const remaining = simulation.plan.problem.endTime - simulation.clock.time;
  return Math.ceil((remaining / simulation.proposeStep().dt) * (1 - 1e-9));
}

const SAMPLE_CELLS = 1000;
/** How far a sample's fastest speed may exceed that of the run's own grid. */
const SAMPLE_MARGIN = 1.05;

/**
 * Refuses runs that are past a limit without setting up every fine grid, which may take seconds.
 * A coarse sample settles the clear cases, and the run's own grid the doubtful ones.
 */
export async function screenRuns(runs: readonly CompiledRun[]): Promise<void> {
  for (const compiled of runs) {
    const { grid } = compiled.plan.problem;
    if (grid.cells <= 10 * SAMPLE_CELLS) continue;
    const sample = await sampleFirstStep(compiled);
    if (sample) checkFirstStep(compiled, sample.dt, sample.speed, SAMPLE_MARGIN);
    // Under viscosity, Δt falls faster than the sample can tell.
    if (!sample || compiled.model.law?.viscosity) await startRun(compiled);
  }
}

/** The first step as a coarse grid predicts it, unless that grid finds fault with the data. */
async function sampleFirstStep(
  compiled: CompiledRun,
): Promise<{ dt: number; speed: number } | undefined> {
  const { problem } = compiled.plan;
  const grid = new Grid(problem.grid.left, problem.grid.right, SAMPLE_CELLS);
  // A cut cell would mix two states into one that the fine grid may not have.
  const initial = problem.initial.map(({ until, values }) => ({
    until: grid.face(Math.round((until - grid.left) / grid.dx)),
    values,
  }));
  const sample = withProblem(compiled, { ...problem, grid, initial });
  try {
    checkInitialData(sample);
    const simulation = await Simulation.start(sample.plan);
    const speed = simulation.stepper.fastestSpeed(0);
    const { dt } = simulation.proposeStep();
    const followsGrid = compiled.run.courant !== undefined && dt !== problem.endTime;
    return { dt: followsGrid ? (dt * problem.grid.dx) / grid.dx : dt, speed };
  } catch (error) {
    if (error instanceof ScenarioError || error instanceof Breakdown) return undefined;
    throw error;
  }
}

/** Steps to the end, or to a failure. */
export function finish(simulation: Simulation): Simulation {
  while (!simulation.done) simulation.step();
  return simulation;
}
