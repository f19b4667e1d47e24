import { boundariesOf, modelOf, schemeOf } from '../format/settings.ts';
import type { Run, Scenario, ScenarioBoundary } from '../format/types.ts';

function withSortedKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/**
 * A reference run and its problem, as one string. Defaults are filled in, so that it
 * is the same for a preset and for a link to it.
 */
export function referenceKey(scenario: Scenario, reference: Run): string {
  const { domain, endTime, initial, table } = scenario;
  const { description, parameters } = modelOf(scenario, reference);
  const { courant, steps, dt, referenceSpeed, jitter, seed = 1, softStart = false } = reference;
  const end = (side: 'left' | 'right'): ScenarioBoundary => ({
    ghosts: 'copy',
    ...boundariesOf(scenario, reference)[side],
  });
  const facts = {
    model: { ...parameters, type: description.type },
    problem: { domain, endTime, initial, table, left: end('left'), right: end('right') },
    cells: reference.cells ?? scenario.cells,
    scheme: { ...schemeOf(reference).options, type: reference.scheme.type },
    pace: { courant, steps, dt, referenceSpeed, softStart, seed: jitter ? seed : undefined },
    source: reference.source ?? 'unsplit',
  };
  return JSON.stringify(facts, withSortedKeys);
}
