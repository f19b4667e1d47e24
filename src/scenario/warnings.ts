import type { Warning } from '../numerics/warning.ts';
import type { Run, Scenario } from './types.ts';

/** What is wrong with measuring a run against the scenario's `reference` run. */
export function comparisonWarnings({ reference, cells }: Scenario, run: Run): Warning[] {
  const [fine, own] = [reference?.cells ?? cells, run.cells ?? cells];
  if (!reference || fine > own) return [];
  const message =
    `The reference has ${fine} cells and this run ${own}, so the errors are as much the ` +
    'reference’s as the run’s. Give the reference several times as many cells as the run.';
  return [{ kind: 'coarse-reference', message }];
}
