import { type ReactNode, useMemo } from 'react';
import { type Display, useDisplay } from '../../state/display.ts';
import { useIsWithheld } from '../../state/withheld.ts';
import { useChoices } from '../common/choices.ts';
import { SharedExhibit } from '../common/exhibits.ts';
import { Legend } from '../common/Legend.tsx';
import { NoRuns } from '../common/pickers.tsx';
import { describeJump } from '../diffusion/jump.ts';
import { Coefficients } from './Coefficients.tsx';
import { FivePoint } from './FivePoint.tsx';
import { FollowedJump } from './FollowedJump.tsx';
import { LimiterDiagram } from './LimiterDiagram.tsx';
import { describeWave, LocalCourant } from './LocalCourant.tsx';
import { ModifiedEquation, SpreadingRule, VonNeumann } from './overlays.tsx';
import { useReports } from './reports.ts';
import { Sweeps } from './Sweeps.tsx';
import { Verdicts } from './Verdicts.tsx';
import './scheme.css';

function Schemes({ display }: { display: Display }): ReactNode {
  const choices = useChoices('scheme');
  const reports = useReports(display, choices.number('c'));
  const isWithheld = useIsWithheld();
  const runs = useMemo(() => reports ?? [], [reports]);
  return (
    <div className="stack scheme" data-loading={reports ? undefined : ''}>
      <FollowedJump display={display} />
      {runs.length > 0 && <LocalCourant runs={runs} choices={choices} />}
      {reports && !isWithheld && <Verdicts display={display} runs={runs} />}
      {(runs.length > 0 || display.runs.some(({ run }) => run.scheme.limiter)) && (
        <div className="scheme-legend">
          <Legend display={display} />
        </div>
      )}
      <div className="cards">
        {runs.length > 0 && (
          <>
            <SharedExhibit value={{ notes: [describeWave(runs), ...describeJump(display)] }}>
              <SpreadingRule runs={runs} />
              <FivePoint runs={runs} />
              <Coefficients runs={runs} choices={choices} />
              <ModifiedEquation runs={runs} choices={choices} />
              <VonNeumann runs={runs} />
            </SharedExhibit>
            <Sweeps display={display} runs={runs} choices={choices} />
          </>
        )}
        <LimiterDiagram display={display} />
      </div>
    </div>
  );
}

export default function SchemeView(): ReactNode {
  const display = useDisplay();
  if (!display) return null;
  return display.runs.length > 0 ? <Schemes display={display} /> : <NoRuns />;
}
