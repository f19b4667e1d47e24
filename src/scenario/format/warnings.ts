import type { Warning, WarningKind } from '../../numerics/core/warning.ts';
import type { RunWarning } from './result.ts';
import type { Run, Scenario } from './types.ts';

/** Each kind in a few words, for where its message has no room. */
export const WARNING_NAMES: Record<WarningKind, string> = {
  'stiff-source': 'Step too long for the source',
  unstable: 'Unstable: it blows up',
  'boundary-ignored': 'Boundary value ignored',
  'boundary-smeared': 'Boundary lets in a wrong amount',
  'coarse-reference': 'Reference too coarse',
  'not-hyperbolic': 'Not hyperbolic',
  'coarse-grid': 'Grid too coarse for the data',
};

/** Warnings as results give them. */
export function published(warnings: readonly Warning[]): RunWarning[] {
  return warnings.map(({ kind, message }) => ({ kind, message }));
}

/** The kinds, as one cell of a table. */
export function kindsOf(warnings: readonly RunWarning[]): string {
  return [...new Set(warnings.map(({ kind }) => kind))].join(' ');
}

/** What is wrong with measuring a run against the scenario's `reference` run. */
export function comparisonWarnings({ reference, cells }: Scenario, run: Run): Warning[] {
  const [fine, own] = [reference?.cells ?? cells, run.cells ?? cells];
  if (!reference || fine > own) return [];
  const message =
    `The reference has ${fine} cells and this run ${own}, so the errors are as much the ` +
    'reference’s as the run’s. Give the reference several times as many cells as the run.';
  return [{ kind: 'coarse-reference', message }];
}
