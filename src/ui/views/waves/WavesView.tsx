import type { ReactNode } from 'react';
import { useAnswer, useShown, type Shown } from '../../state/display.ts';
import { solver } from '../../state/solution.ts';
import { useChoices } from '../common/choices.ts';
import { NoRuns, RunPicker } from '../common/pickers.tsx';
import { type Focus, Microscope } from './Microscope.tsx';
import { SpaceTime } from './SpaceTime.tsx';
import '../common/cards.css';
import './waves.css';

function Waves({ shown }: { shown: Shown }): ReactNode {
  const choices = useChoices('waves');
  const run = choices.of('run', shown.runs, ({ index }) => index);
  const now = shown.frame.time;
  const isOver = now >= shown.scenario.endTime;
  const x = choices.number('x');
  const focus = useAnswer(`${run.index} ${now} ${x}`, async () => {
    const examine = async (time: number): Promise<Focus | null | undefined> => {
      const report = await solver.ask('microscope', run.index, time, x);
      return report && { report, time: Math.min(time, run.frame.time) };
    };
    // Once the run is over its first step is the clearest, unless nothing moves in that.
    const first = isOver ? await examine(0) : undefined;
    return first?.report.rays.length ? first : examine(now);
  });
  return (
    <div className="stack">
      <RunPicker
        label="Run"
        items={shown.runs}
        value={run}
        onChange={(index) => choices.set({ run: index })}
      />
      <div className="waves" data-loading={focus === undefined ? '' : undefined}>
        {focus ? (
          <Microscope {...focus} shown={shown} choices={choices} />
        ) : (
          <p className="callout">
            {focus === null
              ? `${run.label} has no waves to show: the microscope follows schemes that move waves.`
              : 'Examining a step…'}
          </p>
        )}
        <SpaceTime shown={shown} run={run} choices={choices} focus={focus} />
      </div>
    </div>
  );
}

export default function WavesView(): ReactNode {
  const shown = useShown();
  if (!shown) return null;
  return shown.runs.length > 0 ? <Waves shown={shown} /> : <NoRuns />;
}
