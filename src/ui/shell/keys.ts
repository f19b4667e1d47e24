import { setMode, useAppearance } from '../kit/theme/appearance.ts';
import { courantAfterKey, scaleOf } from '../panels/runs/courant-scale.ts';
import { redo, undo } from '../state/editing.ts';
import { step, togglePlay } from '../state/playback.ts';
import { setCourant, sharedCourant } from '../state/runs.ts';
import { useExplorer } from '../state/store.ts';
import { toggleRun } from '../state/viewing.ts';

type Action = (() => void) | undefined;

function editingAction({ key, shiftKey }: KeyboardEvent): Action {
  if (key.toLowerCase() === 'z') return shiftKey ? redo : undo;
  return key === 'y' ? redo : undefined;
}

/** Whether the focus was last moved by a pointer, which leaves it on whatever was clicked. */
let wasPointed = false;

/** Space presses a control only for someone who has come to it by the keyboard. */
function spaceAction(target: Element): Action {
  if (!target.matches('button, summary, [type=checkbox], [type=radio]')) return togglePlay;
  if (!wasPointed) return undefined;
  return () => {
    // Or the key's release may still press it.
    if (target instanceof HTMLElement) target.blur();
    togglePlay();
  };
}

/** Single keys act only in a presentation, and leave a focused control its own keys. */
function presentingAction({ key }: KeyboardEvent, target: Element): Action {
  if (target.matches('input:not([type]), textarea, select')) return undefined;
  const { scenario } = useExplorer.getState();
  const courant = sharedCourant(scenario);
  const takesArrows = target.matches('[type=range], [type=radio], [role=tab], [role=slider]');
  if (courant !== undefined && (key === 'ArrowLeft' || key === 'ArrowRight') && !takesArrows) {
    return () => setCourant(courantAfterKey(courant, key, scaleOf(scenario)) ?? courant);
  }
  if (key === ' ') return spaceAction(target);
  if (/^[1-9]$/.test(key) && +key <= scenario.runs.length) return () => toggleRun(+key - 1);
  if (key === ',' || key === '.') return () => step(key === '.' ? 1 : -1);
  return key === 'Escape' ? () => setMode('full') : undefined;
}

export function followKeys(): void {
  window.addEventListener('pointerdown', () => (wasPointed = true), { capture: true });
  window.addEventListener('keydown', (event) => {
    if (event.key === 'Tab') wasPointed = false;
    const { target } = event;
    if (event.defaultPrevented || event.altKey || !(target instanceof Element)) return;
    // Text that is being typed has its own undo, and a dialog its own keys.
    if (target.closest('[data-typing], [role=dialog], [role=menu]')) return;
    let action: Action;
    if (event.ctrlKey || event.metaKey) action = editingAction(event);
    else if (useAppearance.getState().mode === 'present') action = presentingAction(event, target);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
