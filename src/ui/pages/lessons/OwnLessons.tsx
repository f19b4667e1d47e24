import { type ReactNode, useState } from 'react';
import { LESSONS } from '../../../catalogue/lessons/index.ts';
import { Button, IconButton } from '../../kit/controls/Button.tsx';
import { FileButton } from '../../kit/controls/FileButton.tsx';
import { download, fileName } from '../../kit/download.ts';
import { notify } from '../../kit/notices.ts';
import { setStored } from '../../kit/storage.ts';
import {
  closeDraft,
  openDraft,
  saveLessonFile,
  startBlankDraft,
  startDraftFrom,
} from '../../state/drafts/draft.ts';
import { finished } from '../../state/drafts/steps.ts';
import { listDrafts, type StoredDraft } from '../../state/drafts/storage.ts';
import { openJsonFile } from '../../state/files/opening.ts';
import { useExplorer } from '../../state/store.ts';
import { useWriting } from '../../state/writing.ts';
import '../cases/cases.css';

function DraftItem({ draft, onChange }: { draft: StoredDraft; onChange(): void }): ReactNode {
  const { key, text, lesson, fault } = draft;
  const name = lesson ? finished(lesson).title : 'the unreadable draft';
  const put = (content?: string): boolean => {
    const refusal = setStored(key, content);
    if (refusal) notify(refusal, { tone: 'danger' });
    onChange();
    return !refusal;
  };
  const remove = (): void => {
    if (!put()) return;
    if (key === useWriting.getState().key) closeDraft();
    notify(`${lesson ? `“${name}”` : 'The draft'} is deleted.`, {
      action: { label: 'Restore', run: () => put(text) },
    });
  };
  const save = (): void =>
    lesson ? saveLessonFile(lesson) : download(fileName('draft', 'txt'), text, 'text/plain');
  return (
    <li>
      {lesson ? (
        <button type="button" className="saved-case" onClick={() => openDraft(key, lesson)}>
          <b>{name}</b>{' '}
          <span className="help">
            Draft of {lesson.steps.length} {lesson.steps.length === 1 ? 'step' : 'steps'}
          </span>
        </button>
      ) : (
        <p className="callout warning">{fault}</p>
      )}
      <IconButton
        icon="download"
        label={`Download ${name}`}
        disabled={lesson?.steps.length === 0}
        onClick={save}
      />
      <IconButton icon="trash" label={`Delete ${name}`} onClick={remove} />
    </li>
  );
}

/** The ways to a lesson of one's own, and the drafts that this browser holds. */
export function OwnLessons(): ReactNode {
  const [drafts, setDrafts] = useState(listDrafts);
  const [chosen, setChosen] = useState('');
  const open = useExplorer(({ lesson }) => lesson?.own);
  const models = open ? [open, ...LESSONS] : LESSONS;
  return (
    <section className="own-cases stack" aria-label="Your lessons">
      <h3>Your lessons</h3>
      <div className="row">
        <Button
          icon="edit"
          onClick={() => (chosen ? startDraftFrom(models[+chosen]) : startBlankDraft())}
        >
          Write a lesson
        </Button>
        <select
          className="input starting-point"
          aria-label="Starting point"
          value={chosen}
          onChange={({ target }) => setChosen(target.value)}
        >
          <option value="">from nothing</option>
          {models.map(({ title }, index) => (
            <option key={index} value={index}>
              from “{title}”
            </option>
          ))}
        </select>
        <FileButton onFile={openJsonFile}>Open a file…</FileButton>
      </div>
      {drafts && drafts.length > 0 && (
        <ul aria-label="Drafts">
          {drafts.map((draft) => (
            <DraftItem key={draft.key} draft={draft} onChange={() => setDrafts(listDrafts())} />
          ))}
        </ul>
      )}
    </section>
  );
}
