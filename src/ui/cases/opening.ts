/** What a user's files can become. A file that cannot be read changes nothing. */
import type { Profile } from '../../scenario/csv/read.ts';
import { ScenarioError } from '../../scenario/error.ts';
import { validateScenario } from '../../scenario/validate.ts';
import { notify } from '../notices/notices.ts';
import { edit, openScenario } from '../state/editing.ts';
import { timeShown, useExplorer } from '../state/store.ts';
import { variablesOf } from '../state/variables.ts';
import { goTo, setTime } from '../state/viewing.ts';
import { useOverlay } from './overlay.ts';

type Readers = typeof import('./readers.ts');

async function withContent(
  file: File,
  take: (content: Uint8Array, readers: Readers) => void,
): Promise<void> {
  try {
    const readers = await import('./readers.ts');
    readers.refuseLargeFile(file.size);
    take(new Uint8Array(await file.arrayBuffer()), readers);
  } catch (error) {
    const reason = error instanceof ScenarioError ? error.message : String(error);
    notify(`${file.name} was not opened. ${reason}`, { tone: 'danger' });
  }
}

export function openScenarioFile(file: File): Promise<void> {
  return withContent(file, (content, { readScenarioFile }) => {
    openScenario(readScenarioFile(content), { view: 'solution', lesson: undefined });
  });
}

export function importInitialData(file: File): Promise<void> {
  return withContent(file, (content, { readProfiles, withImportedData }) => {
    const { scenario } = useExplorer.getState();
    const [profile, ...others] = readProfiles(content, variablesOf(scenario));
    const next = validateScenario(withImportedData(scenario, profile));
    edit(() => next);
    goTo({ view: 'solution' });
    setTime(0);
    const notes = [...profile.notes];
    if (others.length > 0) notes.push(`Of its profiles the first was taken: ${profile.label}.`);
    const text = [`The initial data now come from ${file.name}.`, ...notes].join(' ');
    notify(text, { tone: notes.length > 0 ? 'warning' : 'info' });
  });
}

export function overlayResults(file: File): Promise<void> {
  return withContent(file, (content, { readProfiles }) => {
    const state = useExplorer.getState();
    const profiles = readProfiles(content, variablesOf(state.scenario));
    const isNow = ({ label }: Profile): boolean => !!label?.endsWith(`t = ${timeShown(state)}`);
    const chosen = Math.max(0, profiles.findIndex(isNow));
    useOverlay.setState({
      overlay: { id: performance.now(), name: file.name, profiles, chosen, opened: state.opened },
    });
    goTo({ view: 'solution' });
  });
}
