import { type ReactNode, useState } from 'react';
import { modelOf } from '../../../scenario/format/settings.ts';
import { Button, IconButton } from '../../kit/controls/Button.tsx';
import { FileButton } from '../../kit/controls/FileButton.tsx';
import { discardDraft, openScenario, setValue } from '../../state/editing.ts';
import { openJsonFile } from '../../state/files/opening.ts';
import { titleOf } from '../../state/origin.ts';
import { useExplorer } from '../../state/store.ts';
import { downloadEntry, entriesNamed, saveScenarioFile, useSavedCases } from './saved.ts';
import { type Entry, listEntries } from './storage.ts';
import './cases.css';

const DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'medium' });

function SavedItem({ entry, onRemove }: { entry: Entry; onRemove(): void }): ReactNode {
  const { content, fault } = entry;
  const name = content ? (content.scenario.title ?? 'Untitled case') : 'the unreadable case';
  return (
    <li>
      {content ? (
        <button
          type="button"
          className="saved-case"
          onClick={() =>
            openScenario(content.scenario, {
              charted: content.charted,
              subject: content.subject,
              overlay: content.overlay,
              view: 'solution',
              lesson: undefined,
            })
          }
        >
          <b>{name}</b>{' '}
          <span className="help">
            {modelOf(content.scenario).description.name} · {DATE.format(new Date(content.saved))}
            {content.overlay && ` · with ${content.overlay.name}`}
          </span>
        </button>
      ) : (
        <p className="callout warning">{fault}</p>
      )}
      <IconButton icon="download" label={`Download ${name}`} onClick={() => downloadEntry(entry)} />
      <IconButton icon="trash" label={`Delete ${name}`} onClick={onRemove} />
    </li>
  );
}

/** Saving the present case, in the browser or as a file, and opening those saved before. */
export default function OwnCases(): ReactNode {
  const { entries, save, remove } = useSavedCases();
  const [name, setName] = useState(() =>
    useExplorer.getState().scenario.title ? titleOf(useExplorer.getState()) : '',
  );
  const [namesake, setNamesake] = useState<Entry>();
  const hasDraft = useExplorer(({ draft }) => draft !== undefined);
  const title = name.trim() || 'Untitled case';

  const entitle = (): void => {
    discardDraft();
    setValue(['title'], title);
  };
  const keep = (replaced?: Entry): void => {
    entitle();
    save(replaced);
    setNamesake(undefined);
  };
  return (
    <section className="own-cases stack" aria-label="Your cases">
      <h3>Your cases</h3>
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          // Asked of the storage itself, which another tab may just have changed.
          const [taken] = entriesNamed(title, listEntries());
          if (taken) setNamesake(taken);
          else keep();
        }}
      >
        <input
          className="input"
          aria-label="Name of this case"
          placeholder="Name of this case"
          maxLength={120}
          value={name}
          onChange={({ target }) => {
            setName(target.value);
            setNamesake(undefined);
          }}
        />
        <Button type="submit">Save in this browser</Button>
        <Button
          icon="download"
          onClick={() => {
            entitle();
            saveScenarioFile(useExplorer.getState().scenario);
          }}
        >
          Save as a file
        </Button>
        <FileButton onFile={openJsonFile}>Open a file…</FileButton>
      </form>
      {hasDraft && (
        <p className="callout warning">
          A field has an error. Saving keeps the last valid case, which the charts show.
        </p>
      )}
      {namesake && (
        <div className="callout warning row" role="alert">
          <p>There is already a saved case named “{title}”.</p>
          <Button onClick={() => keep(namesake)}>Replace it</Button>
          <Button onClick={() => keep()}>Keep both</Button>
        </div>
      )}
      {!entries && (
        <p className="callout warning">
          This browser forbids storage. A file or a link keeps your case just as well.
        </p>
      )}
      {entries && entries.length > 0 && (
        <ul aria-label="Saved cases">
          {entries.map((entry) => (
            <SavedItem key={entry.key} entry={entry} onRemove={() => remove(entry)} />
          ))}
        </ul>
      )}
    </section>
  );
}
