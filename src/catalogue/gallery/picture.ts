/** A preset's small picture, from the solver. The build draws them all, so the page solves nothing. */
import type { RunResult } from '../../scenario/format/result.ts';
import { inputsOf } from '../../scenario/format/settings.ts';
import type { Scenario } from '../../scenario/format/types.ts';
import { variablesOf } from '../../scenario/format/variables.ts';
import { solveScenario } from '../../scenario/solving/solve.ts';
import type { Preset } from '../presets/preset.ts';
import { type Curve, pathsOf } from './paths.ts';

/** SVG paths, in the box of `paths.ts`. A run that breaks down has an empty one. */
export interface Picture {
  runs: string[];
  exact: string;
}

const MOST_RUNS = 3;
const FEWEST_CELLS = 16;
/** Cells × steps × unknowns³ for one picture: counted and not timed, so that builds are the same. */
const MOST_WORK = 3e6;

function coarsened(scenario: Scenario, share: number): Scenario {
  const runs = scenario.runs.map((run) => {
    const cells = run.cells ?? scenario.cells;
    return { ...run, cells: Math.min(cells, Math.max(FEWEST_CELLS, Math.round(share * cells))) };
  });
  return { ...scenario, runs };
}

/** On its own grids if that is quick, and else on grids that are all coarser by one factor. */
async function affordable(scenario: Scenario): Promise<Scenario> {
  const trial = await solveScenario(coarsened(scenario, 0), { finalStateOnly: true });
  let work = 0;
  for (const [index, { x, steps }] of trial.runs.entries()) {
    const cells = scenario.runs[index].cells ?? scenario.cells;
    work += cells * steps * (cells / x.length) * inputsOf(scenario).length ** 3;
  }
  return coarsened(scenario, Math.sqrt(MOST_WORK / work));
}

/** The first variable that the preset charts: along x at the end, or at its probe if it opens there. */
export async function pictureOf({ scenario, charted, view }: Preset): Promise<Picture> {
  const key = charted?.[0] ?? variablesOf(scenario)[0].key;
  const { runs } = await solveScenario(
    await affordable({
      ...scenario,
      runs: scenario.runs.slice(0, MOST_RUNS),
      reference: undefined,
    }),
  );
  const curveOf = ({ x, fields, probes, failure }: RunResult): Curve => {
    if (failure) return { x: [], y: [] };
    const probe = view === 'history' ? probes?.[0] : undefined;
    return probe ? { x: probe.time, y: probe.fields[key] } : { x, y: fields[key] };
  };
  const known = runs
    .filter(({ reference, failure }) => view !== 'history' && !failure && reference?.fields[key])
    .sort((a, b) => b.x.length - a.x.length)
    .at(0);
  const [exact, ...paths] = pathsOf([
    { x: known?.x ?? [], y: known?.reference?.fields[key] ?? [] },
    ...runs.map(curveOf),
  ]);
  return { runs: paths, exact };
}
