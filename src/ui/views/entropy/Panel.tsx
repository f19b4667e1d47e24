import type { ReactNode } from 'react';
import { UNDECIDED } from '../../../numerics/analysis/entropy/reasons.ts';
import type { Scenario } from '../../../scenario/format/types.ts';
import { RunSwatch } from '../../kit/charts/Swatch.tsx';
import { Fold } from '../../kit/controls/Fold.tsx';
import { Finding } from '../../panels/runs/Finding.tsx';
import type { Patient } from '../../state/cures/cure.ts';
import { entropyCures } from '../../state/cures/entropy.ts';
import { type DisplayedRun, useDisplay } from '../../state/display.ts';
import { useSolution } from '../../state/solution.ts';
import { useExplorer } from '../../state/store.ts';
import { useHasVerdict, useVerdicts } from '../../state/verdicts.ts';
import { useIsWithheld } from '../../state/withheld.ts';
import { Cures } from '../common/Cures.tsx';
import { TotalEntropy } from './TotalEntropy.tsx';
import './entropy.css';

function Subject({ scenario, display }: { scenario: Scenario; display: DisplayedRun }): ReactNode {
  const { index, label, frame } = display;
  const verdict = useVerdicts()[index];
  const reached = useSolution(({ outcomes }) => outcomes.at(index)?.maxCourant ?? 0);
  const patient: Patient = { scenario, path: ['runs', index], reached };
  const hasRings = !!verdict && verdict.shocks.length + verdict.jumps.length > 0;
  return (
    <>
      <p className="entropy-subject">
        <RunSwatch index={index} />
        <span>
          <strong>{label}</strong>: entropy cures
        </span>
      </p>
      <Cures cures={entropyCures(patient)} patient={patient} />
      <p className="entropy-reason" aria-live="polite" aria-busy={!verdict}>
        <Finding index={index} />
        {verdict && `. ${verdict.reason}`}
        {hasRings && frame.time < scenario.endTime && ' Rings mark this at the end time.'}
      </p>
    </>
  );
}

/** Why a run has its verdict, and what cures it. */
export default function Panel(): ReactNode {
  const display = useDisplay();
  const subject = useExplorer((state) => state.subject);
  const hasVerdict = useHasVerdict();
  const isWithheld = useIsWithheld();
  const run = display?.runs.find(({ index }) => index === subject);
  return (
    <section id="entropy" className="entropy" aria-label="Entropy" tabIndex={-1}>
      {display && run && hasVerdict && !isWithheld && (
        <Subject scenario={display.scenario} display={run} />
      )}
      {display && !hasVerdict && <p className="help">{UNDECIDED.noWaves}</p>}
      <Fold title="Total entropy">
        <TotalEntropy />
      </Fold>
    </section>
  );
}
