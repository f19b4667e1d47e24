/** Measurements of the water faucet that take more than a run's fields. */
import { Cells } from '../../../numerics/engine/cells.ts';
import { lawOf } from '../../../numerics/engine/setup.ts';
import { Waves } from '../../../numerics/engine/waves.ts';
import type { RunResult } from '../../../scenario/format/result.ts';
import { findShippedReference } from '../../../scenario/references/index.ts';
import { compileScenario } from '../../../scenario/solving/compile.ts';
import { FINE_FAUCET, run } from '../../presets/problems.ts';
import { sum } from '../checking/measures.ts';

const SCENARIO = { ...FINE_FAUCET, runs: [run('roe', 1)] };

/** The speed of the fastest interface wave in any cell: at a run's end, or else at the start. */
export async function interfaceSpeed(result?: RunResult): Promise<number> {
  const [{ model, description }] = (await compileScenario(SCENARIO)).runs;
  const law = lawOf(model);
  const states = result
    ? result.x.map((_, cell) =>
        Object.fromEntries(Object.entries(result.fields).map(([key, field]) => [key, field[cell]])),
      )
    : (SCENARIO.initial as Record<string, number>[]);
  // Between two equal states, Roe's speeds are that state's eigenvalues.
  const pair = new Cells(2, law.size, law.extra);
  const speeds = states.flatMap((state) => {
    for (const slot of [0, 1]) law.conserve(state, pair.stateOf(slot));
    law.derive(pair, 0, 2);
    const waves = new Waves(law.size);
    waves.skipsFlat = false;
    law.roe(pair, 1, 2, waves);
    return (description.slowFamilies ?? []).map((family) => Math.abs(waves.speeds[family]));
  });
  return Math.max(...speeds);
}

/** The gas fraction of the shipped fine grid. */
export async function fineGasFraction(): Promise<number[]> {
  return Array.from((await findShippedReference(SCENARIO))?.alphaG ?? []);
}

/** The L1 distance of that gas fraction from the analytical one. */
export async function distanceFromAnalytical(): Promise<number> {
  const fine = await fineGasFraction();
  const [{ model, plan }] = (await compileScenario(SCENARIO)).runs;
  const dx = SCENARIO.domain[1] / fine.length;
  const centres = Float64Array.from(fine, (_, cell) => (cell + 0.5) * dx);
  const known = model.solution?.(plan.problem)?.at(centres, SCENARIO.endTime);
  return known ? dx * sum(fine.map((alpha, cell) => Math.abs(alpha - known.alphaG[cell]))) : NaN;
}
