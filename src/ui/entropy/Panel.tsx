import type { ReactNode } from 'react';
import { UNDECIDED } from '../../numerics/analysis/entropy-reasons.ts';
import type { Scenario } from '../../scenario/types.ts';
import { RunSwatch } from '../charts/Swatch.tsx';
import { Button } from '../controls/Button.tsx';
import { Fold } from '../controls/Fold.tsx';
import { setValue } from '../state/editing.ts';
import { type ShownRun, useShown } from '../state/shown.ts';
import { useSolution } from '../state/solution.ts';
import { useExplorer } from '../state/store.ts';
import { type Cure, cured, curesFor, hasCure } from './cures.ts';
import { Finding } from './Finding.tsx';
import { TotalEntropy } from './TotalEntropy.tsx';
import { useHasVerdict, useSubject, useVerdicts } from './verdicts.ts';

function applyCure(index: number, cure: Cure): void {
  // The picture may be a moment behind the store.
  const run = useExplorer.getState().scenario.runs.at(index);
  const reached = useSolution.getState().outcomes.at(index)?.maxCourant ?? 0;
  if (run) setValue(['runs', index], cured(run, cure, reached));
}

function Subject({ scenario, shown }: { scenario: Scenario; shown: ShownRun }): ReactNode {
  const { index, run, label, frame } = shown;
  const verdict = useVerdicts()[index];
  const cures = curesFor(scenario, run);
  const rings = frame.time < scenario.endTime ? 'at the end time' : 'on the curves';
  return (
    <>
      <p className="entropy-subject">
        <RunSwatch index={index} /> <strong>{label}</strong>
      </p>
      {cures.length > 0 && (
        <div className="cures" role="group" aria-label="Cures">
          {cures.map((cure) => (
            <Button
              key={cure.name}
              title={cure.help}
              aria-pressed={hasCure(run, cure)}
              onClick={() => applyCure(index, cure)}
            >
              {cure.name}
            </Button>
          ))}
        </div>
      )}
      <p className="entropy-reason" aria-live="polite" aria-busy={!verdict}>
        <Finding index={index} />
        {verdict && `. ${verdict.reason}`}
        {verdict &&
          verdict.shocks.length + verdict.jumps.length > 0 &&
          ` Rings in the run’s colour mark this ${rings}.`}
      </p>
    </>
  );
}

/** Why a run has its verdict, and what cures it. */
export default function Panel(): ReactNode {
  const shown = useShown();
  const subject = useSubject();
  const hasVerdict = useHasVerdict();
  const run = shown?.runs.find(({ index }) => index === subject);
  return (
    <section id="entropy" className="entropy" aria-label="Entropy" tabIndex={-1}>
      {shown && run && hasVerdict && <Subject scenario={shown.scenario} shown={run} />}
      {shown && !hasVerdict && <p className="help">{UNDECIDED.noWaves}</p>}
      <Fold title="Total entropy">
        <TotalEntropy />
      </Fold>
    </section>
  );
}
