import { useEffect, useState } from 'react';
import { writeScenarioFile } from '../../../scenario/files/scenario-file.ts';
import type { Scenario } from '../../../scenario/format/types.ts';
import { download, fileName } from '../../kit/download.ts';
import { notify } from '../../kit/notices.ts';
import { useExplorer } from '../../state/store.ts';
import { fitting, leftOut, ROOM } from '../../state/stored-overlay.ts';
import { type Entry, listEntries, newEntry, removeEntry, storeEntry } from './storage.ts';

interface SavedCases {
  /** Nothing where the browser forbids storage. */
  entries?: Entry[];
  /** Saves the present case under its title. What it replaces goes only once it is stored. */
  save(replaced?: Entry): void;
  remove(entry: Entry): void;
}

export function entriesNamed(title: string | undefined, entries: Entry[] = []): Entry[] {
  return entries.filter(({ content }) => content && content.scenario.title === title);
}

export function saveScenarioFile(scenario: Scenario): void {
  download(fileName(scenario.title, 'json'), writeScenarioFile(scenario), 'application/json');
}

export function downloadEntry({ text, content }: Entry): void {
  if (content) saveScenarioFile(content.scenario);
  else download(fileName('unreadable case', 'txt'), text, 'text/plain');
}

function store(entry: Entry): boolean {
  const refusal = storeEntry(entry);
  if (!refusal) return true;
  notify(`The case was not saved. ${refusal}`, {
    tone: 'danger',
    action: { label: 'Save as a file', run: () => downloadEntry(entry) },
  });
  return false;
}

/** The cases in the browser's storage, kept up with what other tabs do. */
export function useSavedCases(): SavedCases {
  const [entries, setEntries] = useState(listEntries);
  const refresh = (): void => setEntries(listEntries());

  useEffect(() => {
    const hear = ({ key }: StorageEvent): void => {
      const all = listEntries();
      setEntries(all);
      const title = all?.find((entry) => entry.key === key)?.content?.scenario.title;
      if (title === undefined || entriesNamed(title, all).length < 2) return;
      notify(`Another tab has also saved a case named “${title}”. Both are kept.`);
    };
    window.addEventListener('storage', hear);
    return () => window.removeEventListener('storage', hear);
  }, []);

  return {
    entries,
    save(replaced) {
      const { scenario, charted, subject, overlay } = useExplorer.getState();
      const bare = { scenario, charted, subject };
      let kept = fitting(overlay, ROOM.savedCase);
      // A storage that refuses the results may still have room for the case.
      if (kept && storeEntry(newEntry({ ...bare, overlay: kept }))) kept = undefined;
      if (!kept && !store(newEntry(bare))) return;
      if (replaced) removeEntry(replaced);
      refresh();
      const saved = `“${scenario.title}” is saved in this browser.`;
      const missing = leftOut(overlay, kept);
      if (missing) notify(`${saved} ${missing} are too large to go with it.`, { tone: 'warning' });
      else notify(saved);
    },
    remove(entry) {
      const refusal = removeEntry(entry);
      if (refusal) return void notify(`The case was not deleted. ${refusal}`, { tone: 'danger' });
      refresh();
      const restore = (): void => {
        if (store(entry)) refresh();
      };
      const name = entry.content ? `“${entry.content.scenario.title}”` : 'The case';
      notify(`${name} is deleted.`, { action: { label: 'Restore', run: restore } });
    },
  };
}
