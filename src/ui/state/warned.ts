import { type Warning, withWarning } from '../../numerics/core/warning.ts';
import type { Solution } from './solution.ts';

/**
 * The warnings to show on a run: those of its whole course, whatever the time shown. A blow-up is
 * left out where a stiff source explains it, or the run has broken down of it.
 */
export function warningsOfRun(
  { picture, outcomes }: Pick<Solution, 'picture' | 'outcomes'>,
  index: number,
): readonly Warning[] {
  const frame = picture?.frame.runs.at(index);
  const all = (outcomes.at(index)?.warnings ?? []).reduce(withWarning, frame?.warnings ?? []);
  return withoutEchoes(all, frame?.failure !== undefined);
}

export function withoutEchoes(
  warnings: readonly Warning[],
  hasFailed: boolean,
): readonly Warning[] {
  const isExplained = hasFailed || warnings.some(({ kind }) => kind === 'stiff-source');
  return warnings.filter(({ kind }) => !(isExplained && kind === 'unstable'));
}
