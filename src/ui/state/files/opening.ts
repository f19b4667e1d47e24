/** What a user's files can become. A file that cannot be read changes nothing. */
import type { Profile } from '../../../scenario/files/csv/read.ts';
import { ScenarioError } from '../../../scenario/format/error.ts';
import { variablesOf } from '../../../scenario/format/variables.ts';
import { validateScenario } from '../../../scenario/schema/validate.ts';
import { notify } from '../../kit/notices.ts';
import { edit, openScenario } from '../editing.ts';
import { timeShown, useExplorer } from '../store.ts';
import { goTo, setOverlay, setTime } from '../viewing.ts';
import { openTable } from './tables.ts';

type Readers = typeof import('./readers.ts');

async function attempt(file: File, open: (readers: Readers) => Promise<void>): Promise<void> {
  try {
    const readers = await import('./readers.ts');
    readers.refuseLargeFile(file.size);
    await open(readers);
  } catch (error) {
    const reason = error instanceof ScenarioError ? error.message : String(error);
    notify(`${file.name} was not opened. ${reason}`, { tone: 'danger' });
  }
}

function withProfiles(
  file: File,
  take: (profiles: Profile[], readers: Readers) => void,
): Promise<void> {
  const { scenario, opened } = useExplorer.getState();
  const subject = { variables: variablesOf(scenario), domain: scenario.domain };
  return attempt(file, (readers) =>
    openTable(file, subject, (profiles) => {
      if (useExplorer.getState().opened === opened) return take(profiles, readers);
      throw new ScenarioError([], 'Another case was opened while it was read.');
    }),
  );
}

/** A scenario, or a lesson at its first step. */
export function openJsonFile(file: File): Promise<void> {
  return attempt(file, async ({ readLessonOrScenario }) => {
    const read = readLessonOrScenario(new Uint8Array(await file.arrayBuffer()));
    if (!('steps' in read)) return openScenario(read, { view: 'solution', lesson: undefined });
    const { showStop } = await import('../lesson-steps.ts');
    showStop({ lesson: read, step: read.steps[0] });
  });
}

export function importInitialData(file: File): Promise<void> {
  return withProfiles(file, ([profile, ...others], { withImportedData }) => {
    const { scenario } = useExplorer.getState();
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
  return withProfiles(file, (profiles, { profileAt }) => {
    const chosen = profileAt(profiles, timeShown(useExplorer.getState()));
    setOverlay({ name: file.name, profiles, chosen, readAt: performance.now() });
    goTo({ view: 'solution' });
  });
}
