/** Runs that suit a scenario whatever its own runs are: a rival for them, and a reference. */
import { LIMITS } from '../format/limits.ts';
import { modelOf, schemeOf } from '../format/settings.ts';
import type { Run, Scenario, Typed } from '../format/types.ts';

/** The first of these schemes that the model takes, at nine tenths of its CFL limit. */
function firstSuitable(scenario: Scenario, schemes: Typed[]): Run | undefined {
  const { description: model, parameters } = modelOf(scenario);
  for (const scheme of schemes.filter(({ type }) => model.schemes.includes(type))) {
    const { description, options } = schemeOf({ scheme });
    if (model.conflict?.(parameters, options)) continue;
    const run = { scheme, courant: 0.9 * (description.limit?.(options).courant ?? 1) };
    // A source that needs splitting in a run needs it in what that run is measured against.
    const isSplit = scenario.runs.some(({ source, boundary }) => source === 'strang' && !boundary);
    return isSplit ? { ...run, source: 'strang' } : run;
  }
  return undefined;
}

function limitedSchemes(scenario: Scenario, limiter: string): Typed[] {
  const model = modelOf(scenario).description;
  // HLL loses nothing to Roe where it has a wave for each family, and needs no entropy fix.
  const hll = model.families.length <= 2 ? ['hll'] : [];
  // Without a Roe average to build on, limited waves are less hardy than MUSCL.
  const upwind = model.schemes.includes('roe') ? ['hllc', ...hll, 'roe'] : [];
  const schemes = [...upwind, 'semi-implicit'].map((type) => ({ type, limiter }));
  // Under MC, MUSCL breaks down on the CO₂ shock tube and separation.
  return [...schemes, { type: 'force', limiter: 'minmod' }];
}

/** What an LTS scheme has to beat: a limited second-order scheme within the CFL limit. */
export function limitedRival(scenario: Scenario): Run | undefined {
  return firstSuitable(scenario, limitedSchemes(scenario, 'mc'));
}

/** A cautious run on a fine grid, for a scenario that names no reference. */
export function fineGridRun(scenario: Scenario, cells: number): Run | undefined {
  // Godunov's scheme finds the entropy solution of any scalar flux; a limited one may not.
  const isScalar = modelOf(scenario).description.families.length === 1;
  const run = firstSuitable(scenario, [
    ...(isScalar ? [{ type: 'godunov' }] : []),
    ...limitedSchemes(scenario, 'minmod'),
    { type: 'cd', width: 1 },
  ]);
  return run && { ...run, cells: Math.min(cells, LIMITS.cells) };
}
