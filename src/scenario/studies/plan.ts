import type { Variable } from '../../numerics/core/description.ts';
import { ScenarioError } from '../format/error.ts';
import { LIMITS } from '../format/limits.ts';
import { labelOf } from '../format/settings.ts';
import type { Run, Scenario } from '../format/types.ts';
import { type CompiledRun, compileScenario, refined } from '../solving/compile.ts';
import { knownReference, type Reference } from '../solving/reference.ts';
import { screenRuns } from '../solving/start.ts';
import { courantNumbers } from './courant-numbers.ts';
import { fineGridRun, limitedRival } from './standard-runs.ts';
import type { Study } from './study.ts';
import { estimateWork } from './work.ts';

/** One curve of a study. */
export interface Series {
  label: string;
  /** The run that it comes from. The rival's index is one past the scenario's last. */
  run: number;
  /** Whether its errors should tend to zero, so that they have an order. */
  converges: boolean;
}

/** One point of a study, still to be measured. */
export interface PlannedPoint {
  series: number;
  run: Run & { cells: number };
  /** Cells × steps. */
  work: number;
}

export interface Plan {
  /** The study, with its values chosen. */
  study: Required<Study>;
  scenario: Scenario;
  variables: readonly Variable[];
  series: Series[];
  cases: PlannedPoint[];
  /** With the run to solve, if it is a fine grid. */
  reference: { kind: Reference['kind']; run?: Run & { cells: number }; work: number };
}

const GRIDS = 6;
const FEWEST_CELLS = 20;
const MOST_REFINEMENT = 16;
/** The grids that we choose keep a run, and a reference, within these cells × steps. */
const AFFORDABLE = { run: 1e7, reference: 6e7 };
/** How much finer than the finest grid a reference is: one that we choose, and any at least. */
const FINER = { chosen: 4, least: 2 };

export async function planStudy(input: Scenario, study: Study): Promise<Plan> {
  const { scenario, runs, reference: own } = await compileScenario(input);
  await screenRuns(runs);
  const rival = study.rival && study.kind !== 'courant' ? limitedRival(scenario) : undefined;
  const all = rival ? [...runs, await compileAlone(scenario, rival)] : runs;
  const curves = distinctCurves(all, study, scenario);

  const known = runs.map((run) => knownReference(onGrid(run, 1), scenario.endTime)?.kind);
  const exact = known.includes('analytical') ? 'analytical' : 'exact';
  const kind = own || known.includes(undefined) ? 'fine-grid' : exact;
  const referenceFor = async (finest: number): Promise<CompiledRun | undefined> =>
    kind === 'fine-grid' ? fineReference(scenario, own, finest) : undefined;

  const values =
    study.values ??
    (study.kind === 'courant' ? await courantNumbers(runs) : await grids(all, own, referenceFor));
  const cases: PlannedPoint[] = [];
  for (const [series, { compiled }] of curves.entries()) {
    const { cells } = compiled.plan.problem.grid;
    const work = study.kind === 'courant' ? await workAtCourantOne(compiled) : undefined;
    for (const value of values) {
      const run = work ? atCourant(compiled.run, value) : onGrid(compiled, value).run;
      cases.push({
        series,
        run: { ...run, cells: work ? cells : value },
        work: work ? cells + work / value : await estimateWork(onGrid(compiled, value)),
      });
    }
  }

  const fine = await referenceFor(Math.max(...cases.map(({ run }) => run.cells)));
  return {
    study: { ...study, values },
    scenario,
    variables: runs[0].variables,
    series: curves.map(({ label, index, compiled }) => ({
      label,
      run: index,
      converges: kind === 'exact' || (kind === 'fine-grid' && sameModel(compiled, fine)),
    })),
    cases,
    reference: {
      kind,
      run: fine && { ...fine.run, cells: fine.plan.problem.grid.cells },
      work: fine ? await estimateWork(fine) : 0,
    },
  };
}

export async function compileAlone(scenario: Scenario, run: Run): Promise<CompiledRun> {
  return (await compileScenario({ ...scenario, reference: undefined, runs: [run] })).runs[0];
}

function onGrid(run: CompiledRun, cells: number): CompiledRun {
  return refined(run, cells / run.plan.problem.grid.cells);
}

function atCourant(run: Run, courant?: number): Run {
  return { ...run, courant, steps: undefined, dt: undefined };
}

async function workAtCourantOne({ scenario, run }: CompiledRun): Promise<number> {
  return estimateWork(await compileAlone(scenario, atCourant(run, 1)));
}

function sameModel(a: CompiledRun, b?: CompiledRun): boolean {
  return JSON.stringify(a.parameters) === JSON.stringify(b?.parameters);
}

/** Runs that differ only in what the study varies make one curve, whose label leaves that out. */
function distinctCurves(
  runs: CompiledRun[],
  { kind }: Study,
  scenario: Scenario,
): { index: number; compiled: CompiledRun; label: string }[] {
  const bare = runs.map((compiled): Run => {
    const { run } = compiled;
    if (kind === 'courant') return { ...atCourant(run), label: undefined };
    if (run.cells === undefined) return run;
    return { ...onGrid(compiled, scenario.cells).run, cells: undefined, label: undefined };
  });
  const keys = bare.map((run) =>
    JSON.stringify(
      Object.entries({ ...run, label: undefined, unlinked: undefined })
        .filter(([, value]) => value !== undefined)
        .sort(([a], [b]) => a.localeCompare(b)),
    ),
  );
  const kept = [...keys.keys()].filter((index) => keys.indexOf(keys[index]) === index);
  const among = { ...scenario, runs: kept.map((index) => bare[index]) };
  return kept.map((index) => ({
    index,
    compiled: runs[index],
    label: labelOf(among, bare[index]),
  }));
}

/** Doubling grids around the scenario's own, up to the finest that takes seconds, not minutes. */
async function grids(
  runs: CompiledRun[],
  own: CompiledRun | undefined,
  referenceFor: (finest: number) => Promise<CompiledRun | undefined>,
): Promise<number[]> {
  const isAffordable = async (cells: number): Promise<boolean> => {
    if (cells > LIMITS.cells / FINER.chosen) return false;
    for (const run of runs) {
      if ((await estimateWork(onGrid(run, cells))) * dearness(run) > AFFORDABLE.run) return false;
    }
    if (own) return cells * FINER.chosen <= own.plan.problem.grid.cells;
    const fine = await referenceFor(cells);
    return !fine || (await estimateWork(fine)) * dearness(fine) <= AFFORDABLE.reference;
  };
  const { cells } = runs[0].scenario;
  let finest = cells;
  while (finest < MOST_REFINEMENT * cells && (await isAffordable(2 * finest))) finest *= 2;
  const halvings = Array.from({ length: GRIDS }, (_, times) => Math.ceil(finest / 2 ** times));
  return [
    ...new Set(halvings.filter((size, times) => times < 3 || size >= FEWEST_CELLS)),
  ].reverse();
}

/** A step with a real equation of state, or with a linear system, costs about ten plain ones. */
function dearness({ model }: CompiledRun): number {
  return model.law ? (model.law.cost ?? 1) : 10;
}

async function fineReference(
  scenario: Scenario,
  own: CompiledRun | undefined,
  finest: number,
): Promise<CompiledRun> {
  if (finest * FINER.least > LIMITS.cells) {
    throw new ScenarioError([], `No reference can be twice as fine as ${finest} cells.`);
  }
  if (own) {
    const least = FINER.least * finest;
    return own.plan.problem.grid.cells >= least ? own : onGrid(own, least);
  }
  const run = fineGridRun(scenario, FINER.chosen * finest);
  if (!run) throw new ScenarioError(['reference'], 'Is needed, since no exact solution is known.');
  return compileAlone(scenario, run);
}
