import type { ReactNode } from 'react';
import type { Path } from '../../../scenario/format/error.ts';
import { valueAt } from '../../state/paths.ts';
import { edited, useExplorer } from '../../state/store.ts';

/** Under a field of the scenario: says so if runs have a value of their own in its place. */
export function Overridden({ path }: { path: Path }): ReactNode {
  const { runs } = useExplorer(edited);
  const count = runs.filter((run) => valueAt(run, path) !== undefined).length;
  if (count === 0) return null;
  const who = count === runs.length ? 'Every run' : `${count} of the ${runs.length} runs`;
  const verb = count === runs.length || count === 1 ? 'overrides' : 'override';
  return (
    <p className="help overridden">
      {who} {verb} this: see “More” in a run’s options.
    </p>
  );
}
