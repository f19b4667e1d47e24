import type { ReactNode } from 'react';
import { useAnswer, useDisplay, type Display } from '../../state/display.ts';
import { solver } from '../../state/solution.ts';
import { useExplorer } from '../../state/store.ts';
import { useChoices } from '../common/choices.ts';
import { NoRuns, RunPicker } from '../common/pickers.tsx';
import { type Focus, Microscope } from './Microscope.tsx';
import { SpaceTime } from './SpaceTime.tsx';
import '../common/cards.css';
import './waves.css';

function Waves({ display }: { display: Display }): ReactNode {
  const choices = useChoices('waves');
  const run = choices.of('run', display.runs, ({ index }) => index);
  const now = display.frame.time;
  const isOver = now >= display.scenario.endTime;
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
  // A lesson's text speaks of the microscope, which must then be in sight.
  const isMapFirst = !useExplorer((state) => state.lesson);
  const map = <SpaceTime display={display} run={run} choices={choices} focus={focus} />;
  return (
    <div className="stack">
      <RunPicker
        label="Run"
        items={display.runs}
        value={run}
        onChange={(index) => choices.set({ run: index })}
      />
      <div className="waves" data-loading={focus === undefined ? '' : undefined}>
        {isMapFirst && map}
        {focus ? (
          <Microscope {...focus} run={run} display={display} choices={choices} />
        ) : (
          <p className="callout">
            {focus === null
              ? `${run.label} has no waves to show: the microscope follows schemes that move waves.`
              : 'Examining a step…'}
          </p>
        )}
        {!isMapFirst && map}
      </div>
    </div>
  );
}

export default function WavesView(): ReactNode {
  const display = useDisplay();
  if (!display) return null;
  return display.runs.length > 0 ? <Waves display={display} /> : <NoRuns />;
}
