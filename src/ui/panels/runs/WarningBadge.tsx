import type { ReactNode } from 'react';
import { WARNING_NAMES } from '../../../scenario/format/warnings.ts';
import { Icon } from '../../kit/controls/Icon.tsx';
import { useSolution } from '../../state/solution.ts';
import { useExplorer } from '../../state/store.ts';
import { goTo } from '../../state/viewing.ts';
import { warningsOfRun } from '../../state/warned.ts';
import './badges.css';

/** Leads to the cause and the cure, which a phone has far below. */
function explain(index: number): void {
  if (useExplorer.getState().view !== 'solution') goTo({ view: 'solution' });
  requestAnimationFrame(() =>
    document.querySelector<HTMLElement>(`[data-warned="${index}"]`)?.focus(),
  );
}

/** A run's warnings, under its name. */
export default function Badge({ index }: { index: number }): ReactNode {
  const kinds = useSolution((solution) =>
    [...new Set(warningsOfRun(solution, index).map(({ kind }) => WARNING_NAMES[kind]))].join('. '),
  );
  const isHidden = useExplorer(({ hidden }) => hidden.includes(index));
  if (!kinds || isHidden) return null;
  return (
    <button type="button" className="run-warned" onClick={() => explain(index)}>
      <Icon name="warning" />
      {kinds}
      <span className="visually-hidden">: explain</span>
    </button>
  );
}
