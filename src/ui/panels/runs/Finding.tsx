import type { ReactNode } from 'react';
import { runLine } from '../../kit/charts/lines.ts';
import { Icon } from '../../kit/controls/Icon.tsx';
import { usePalette } from '../../kit/theme/palette.ts';
import { useSolution } from '../../state/solution.ts';
import { useVerdicts } from '../../state/verdicts.ts';
import './badges.css';

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A run's verdict in a few words, with the key to its rings if it has any. */
export function Finding({ index }: { index: number }): ReactNode {
  const verdict = useVerdicts()[index];
  const isHalted = useSolution(({ stage }) => stage === 'stopped' || stage === 'crashed');
  const isWarned = useSolution(({ outcomes }) => Boolean(outcomes.at(index)?.warnings.length));
  const { color } = runLine(usePalette(), index);
  if (!verdict) {
    return <span className="finding">Entropy: {isHalted ? 'not checked' : 'checking…'}</span>;
  }
  const { finding, shocks, jumps } = verdict;
  if (shocks.length + jumps.length > 0) {
    return (
      <span className={shocks.length > 0 ? 'finding violation' : 'finding jump'}>
        <span className="ring" style={{ color }} />
        {shocks.length > 0
          ? counted(shocks.length, 'expansion shock')
          : `${counted(jumps.length, 'expansion jump')} on this grid`}
        {shocks.length > 0 && jumps.length > 0 && `, ${counted(jumps.length, 'more jump')}`}
      </span>
    );
  }
  if (finding === 'unknown') return <span className="finding">Entropy: cannot tell</span>;
  // A tick would read as praise for the whole run.
  if (isWarned) return <span className="finding">No expansion shock</span>;
  return (
    <span className="finding none">
      <Icon name="check" />
      No expansion shock
    </span>
  );
}
