import type { ReactNode } from 'react';
import { parseNumber } from '../../../scenario/formula/parse-number.ts';
import { Button, IconButton } from '../../kit/controls/Button.tsx';
import { NOT_A_NUMBER, spell, TypedInput } from '../../kit/controls/TypedField.tsx';
import { formatCount, formatNumber } from '../../kit/math/format.ts';
import { notify } from '../../kit/notices.ts';
import { useDisplay } from '../../state/display.ts';
import { beginDrag } from '../../state/editing.ts';
import { pause, step, togglePlay } from '../../state/playback.ts';
import { solve, solver, useSolution } from '../../state/solution.ts';
import { timeShown, useExplorer } from '../../state/store.ts';
import { setTime } from '../../state/viewing.ts';
import './time.css';

const NOTCHES = 500;
const DOING = { solving: 'Solving', finishing: 'Solving on', refining: 'Reference' };

function stop(): void {
  pause();
  solver.stop();
}

/** How far the solver is, or else how many steps the first sound run in view has taken. */
function Progress(): ReactNode {
  const { stage, fraction, outcomes } = useSolution();
  const playing = useExplorer((state) => state.playing);
  const runs = useDisplay()?.runs;
  const first = runs?.find(({ frame }) => !frame.failure) ?? runs?.[0];
  if (stage === 'stopped') {
    return (
      <>
        Stopped <Button onClick={solve}>Go on</Button>
      </>
    );
  }
  if (!playing && (stage === 'solving' || stage === 'finishing' || stage === 'refining')) {
    return (
      <>
        <progress value={fraction} aria-label={DOING[stage]} title={DOING[stage]} />
        <Button onClick={stop}>Stop</Button>
      </>
    );
  }
  if (!first) return null;
  const outcome = outcomes.at(first.index);
  return (
    <span title={first.label}>
      step {formatCount(first.frame.steps)}
      {outcome && outcome.status !== 'running' && ` of ${formatCount(outcome.steps)}`}
    </span>
  );
}

function typeTime(text: string): void {
  const time = parseNumber(text);
  pause();
  if (time === undefined) notify(NOT_A_NUMBER);
  else setTime(time);
}

export function TimeBar(): ReactNode {
  const time = useExplorer(timeShown);
  const endTime = useExplorer(({ scenario }) => scenario.endTime);
  const playing = useExplorer((state) => state.playing);
  return (
    <div className="time-bar" role="group" aria-label="Playback">
      <IconButton
        look="primary"
        icon={playing ? 'pause' : 'play'}
        label={playing ? 'Pause' : 'Play'}
        onClick={togglePlay}
      />
      <IconButton icon="back" label="Step back" onClick={() => step(-1)} />
      <IconButton icon="forward" label="Step forward" onClick={() => step(1)} />
      <input
        type="range"
        className="slider"
        aria-label="Time"
        aria-valuetext={`${formatNumber(time)} of ${formatNumber(endTime)} s`}
        // Without `min`, the notches would be counted from the present value, and miss the end.
        min={0}
        max={NOTCHES}
        value={(time / endTime) * NOTCHES}
        style={{ '--filled': time / endTime }}
        onPointerDown={beginDrag}
        onChange={({ target }) => {
          pause();
          setTime((target.valueAsNumber / NOTCHES) * endTime);
        }}
      />
      <span className="time-value">
        <i>t</i> =
        <TypedInput
          aria-label="Time shown"
          value={spell(Number(time.toPrecision(4)))}
          onCommit={typeTime}
        />
        s
      </span>
      <span className="time-progress">
        <Progress />
      </span>
    </div>
  );
}
