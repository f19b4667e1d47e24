import type { ReactNode } from 'react';
import { labelOf } from '../../../scenario/format/settings.ts';
import { useSolution } from '../../state/solution.ts';
import { useExplorer } from '../../state/store.ts';
import { chooseSubject, useHasVerdict, useVerdicts } from '../../state/verdicts.ts';
import { goTo } from '../../state/viewing.ts';
import { useIsWithheld } from '../../state/withheld.ts';
import { Finding } from './Finding.tsx';

/** Leads to the panel, which a phone has far below. */
function explain(index: number): void {
  chooseSubject(index);
  if (useExplorer.getState().view !== 'solution') goTo({ view: 'solution' });
  requestAnimationFrame(() => document.getElementById('entropy')?.focus());
}

/** A run's verdict, under its name. */
export default function Badge({ index }: { index: number }): ReactNode {
  const verdict = useVerdicts()[index];
  const label = useSolution(({ picture }) => {
    const run = picture?.scenario.runs.at(index);
    return picture && run && labelOf(picture.scenario, run);
  });
  const hasFailed = useSolution(({ outcomes }) => outcomes.at(index)?.status === 'failed');
  const isHidden = useExplorer(({ hidden }) => hidden.includes(index));
  const hasVerdict = useHasVerdict();
  const isWithheld = useIsWithheld();
  if (!hasVerdict || isWithheld || !label || hasFailed || isHidden) return null;
  return (
    <button
      type="button"
      className="verdict"
      title={verdict?.reason}
      onClick={() => explain(index)}
    >
      <Finding index={index} />
      <span className="visually-hidden"> in {label}: explain</span>
    </button>
  );
}
