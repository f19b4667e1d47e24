import type { ReactNode } from 'react';
import { Button } from '../kit/controls/Button.tsx';
import { Paragraphs } from '../kit/math/Tex.tsx';
import { useAppearance } from '../kit/theme/appearance.ts';
import { edit } from '../state/editing.ts';
import { isUnchanged, presetOf } from '../state/origin.ts';
import { useExplorer } from '../state/store.ts';

/** The text leaves its room behind, so that the charts and the cures stay put under the pointer. */
function keepRoom(text: HTMLElement): (() => void) | undefined {
  const line = text.parentElement;
  if (!line) return undefined;
  line.style.minHeight = '';
  return () => void (line.style.minHeight = `${line.offsetHeight}px`);
}

/** The case's own note, or else its preset's line on what to look for. A lesson needs no such line. */
export function Hint(): ReactNode {
  const note = useExplorer(({ scenario }) => scenario.note?.trim());
  const preset = useExplorer((state) =>
    state.lesson || state.scenario.exercise ? undefined : presetOf(state),
  );
  const isTrue = useExplorer(({ scenario }) => !!preset && isUnchanged(scenario, preset));
  // In an embed the teacher's set-up is the case, and there is no Undo to come back by.
  const isFull = useAppearance(({ mode }) => mode === 'full');
  if (note) {
    return (
      <div className="note" role="note">
        <Paragraphs>{note}</Paragraphs>
      </div>
    );
  }
  if (!preset) return null;
  return (
    <p key={preset.id} className="hint">
      {isTrue && (
        <span ref={keepRoom}>
          {preset.lookFor} <span className="help">{preset.source}</span>
        </span>
      )}
      {!isTrue && isFull && (
        <span className="help">
          This case has been changed from the built-in one.{' '}
          <Button look="link" onClick={() => edit(() => preset.scenario)}>
            Show the original
          </Button>
        </span>
      )}
    </p>
  );
}
