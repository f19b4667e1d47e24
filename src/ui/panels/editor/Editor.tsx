import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { LIMITS } from '../../../scenario/format/limits.ts';
import { Button, IconButton } from '../../kit/controls/Button.tsx';
import { ProseField } from '../../kit/controls/ProseField.tsx';
import {
  closeDraft,
  redoRevision,
  revise,
  saveLessonFile,
  undoRevision,
  useDraft,
} from '../../state/drafts/draft.ts';
import { finished, takePicture } from '../../state/drafts/steps.ts';
import { useExplorer } from '../../state/store.ts';
import { showDialog } from '../../state/viewing.ts';
import { useWriting } from '../../state/writing.ts';
import { openStop, useChartInView } from '../lesson/moves.ts';
import { StepList } from './StepList.tsx';
import './editor.css';

/** Within the editor these keys belong to the lesson, and elsewhere to the case. */
function followUndoKeys(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !['z', 'y'].includes(key)) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redoRevision();
  else undoRevision();
}

function addStep(): void {
  const { steps } = useDraft.getState().lesson;
  const step = { title: '', ...takePicture(useExplorer.getState()) };
  flushSync(() => revise({ steps: [...steps, step] }, undefined, steps.length));
  document.querySelector<HTMLElement>('.step-form textarea')?.focus();
}

/** From the step that is open. */
function preview(): void {
  const lesson = finished(useDraft.getState().lesson);
  openStop({ lesson, step: lesson.steps[useWriting.getState().open ?? 0] ?? lesson.steps[0] });
}

/** A teacher's own lesson, written beside the live tool. */
export default function Editor(): ReactNode {
  const { lesson, past, future, refusal } = useDraft();
  const key = useWriting((writing) => writing.key);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [key]);
  useChartInView();
  const isEmpty = lesson.steps.length === 0;
  const isFull = lesson.steps.length >= LIMITS.lessonSteps;
  return (
    <section className="editor" aria-label="Lesson editor" onKeyDown={followUndoKeys}>
      <header>
        <h2 ref={heading} tabIndex={-1}>
          Your lesson
        </h2>
        <IconButton
          icon="undo"
          label="Undo in the lesson"
          disabled={past.length === 0}
          onClick={undoRevision}
        />
        <IconButton
          icon="redo"
          label="Redo in the lesson"
          disabled={future.length === 0}
          onClick={redoRevision}
        />
        <IconButton icon="close" label="Close the editor" onClick={closeDraft} />
      </header>
      <div className="editor-body stack">
        <ProseField
          name="Title of the lesson"
          placeholder="Untitled lesson"
          value={lesson.title}
          onChange={(title) => revise({ title }, 'title')}
        />
        <ProseField
          name="Summary"
          value={lesson.summary}
          onChange={(summary) => revise({ summary }, 'summary')}
        />
        {isEmpty ? (
          <p>
            Set up a picture as usual: the case, the runs, the view and the time. Then add it as a
            step, and write what students are to read and predict.
          </p>
        ) : (
          <StepList />
        )}
        <Button
          look={isEmpty ? 'primary' : 'plain'}
          icon="plus"
          disabled={isFull}
          onClick={addStep}
        >
          Add the present picture as a step
        </Button>
        {isFull && <p className="help">A lesson has at most {LIMITS.lessonSteps} steps.</p>}
        {!refusal && <p className="help">The draft is kept in this browser, under Lessons.</p>}
      </div>
      <footer className="row">
        {refusal && (
          <p className="callout danger" role="alert">
            The draft is not kept. {refusal} Save it as a file.
          </p>
        )}
        <Button disabled={isEmpty} onClick={preview}>
          Preview
        </Button>
        <Button disabled={isEmpty} onClick={() => showDialog('Share the lesson')}>
          Share…
        </Button>
        <Button disabled={isEmpty} onClick={() => saveLessonFile(lesson)}>
          Save as a file
        </Button>
      </footer>
    </section>
  );
}
