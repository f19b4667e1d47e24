import type { ReactNode } from 'react';
import { inputsOf } from '../../../scenario/format/settings.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { FileButton } from '../../kit/controls/FileButton.tsx';
import { importInitialData } from '../../state/files/opening.ts';
import { pause } from '../../state/playback.ts';
import { useExplorer } from '../../state/store.ts';
import { goTo, setCharted, setTime } from '../../state/viewing.ts';

/** Shows the start, with a panel for each variable that the pieces set. */
function showHandles(): void {
  const { scenario } = useExplorer.getState();
  const keys = inputsOf(scenario).map(({ key }) => key);
  pause();
  setCharted(keys.filter((key) => scenario.initial.some((piece) => key in piece)));
  setTime(0);
  goTo({ view: 'solution' });
  // On a phone the chart is far from the form, and the slider covers the top of the screen.
  document.querySelector('.solution-chart')?.scrollIntoView({ block: 'center' });
}

export default function InitialTools(): ReactNode {
  const atStart = useExplorer(({ time, view }) => time === 0 && view === 'solution');
  return (
    <>
      <div className="row">
        <Button onClick={atStart ? () => setTime(Infinity) : showHandles}>
          {atStart ? 'Show the result' : 'Drag on the chart'}
        </Button>
        <FileButton onFile={importInitialData}>Import CSV…</FileButton>
      </div>
      {atStart && (
        <p className="help">
          Drag a constant value or the end of a piece, or give it the focus and use the arrow keys.
          A formula is changed in its field.
        </p>
      )}
    </>
  );
}
