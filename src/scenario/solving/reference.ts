import { cellAverages } from '../../numerics/analysis/errors.ts';
import type { KnownSolution } from '../../numerics/core/known-solution.ts';
import type { Fields } from '../../numerics/core/problem.ts';
import type { CompiledRun } from './compile.ts';

/** What a run's errors are measured against, on that run's grid. */
export interface Reference {
  kind: 'exact' | 'analytical' | 'fine-grid';
  fields: Fields;
}

/** The model's own solution at the cell centres, where it knows one for that time. */
export function knownReference({ model, plan }: CompiledRun, time: number): Reference | undefined {
  const solution = model.solution?.(plan.problem);
  const fields = solution?.at(plan.problem.grid.centres(), time);
  return solution && fields && { kind: solution.kind, fields };
}

/** The solution of the scenario's own problem, which a run may change. */
export function ownSolution(runs: CompiledRun[]): KnownSolution | undefined {
  const { model, plan } = runs.find(({ run }) => !run.model && !run.boundary) ?? runs[0];
  return model.solution?.(plan.problem);
}

/** The cell averages of a `reference` run. */
export function fineGridReference(fine: Fields, cells: number): Reference {
  return { kind: 'fine-grid', fields: cellAverages(fine, cells) };
}
