/** The ways through a lesson. Back retraces each. */
import { useAppearance } from '../../kit/theme/appearance.ts';
import { openScenario } from '../../state/editing.ts';
import { linkStateOf, scenarioOf, type Stop } from '../../state/lesson-steps.ts';
import { useExplorer } from '../../state/store.ts';
import { goTo } from '../../state/viewing.ts';

let isAwaited = false;

export function openStop(stop: Stop): void {
  const { scenario, ...place } = linkStateOf(stop);
  isAwaited = true;
  openScenario(scenario, place);
}

/** Moves the focus to a step that was asked for, and leaves it be for one that a link opened. */
export function focusIfAwaited(heading: HTMLElement | null): void {
  if (!isAwaited || !heading) return;
  isAwaited = false;
  heading.focus({ preventScroll: useAppearance.getState().mode === 'embed' });
}

/** Starts from the step's own case, whatever was tried since, so that its figures hold. */
export function makeChange(stop: Stop): void {
  const { pages } = useExplorer.getState();
  openScenario(scenarioOf(stop.step, true), { ...linkStateOf(stop), pages });
}

/** The case stays, to go on with. */
export function leaveLesson(): void {
  goTo({ lesson: undefined });
}
