import type { ReactNode } from 'react';
import { LESSONS } from '../../../catalogue/lessons/index.ts';
import { Dialog } from '../../kit/controls/Dialog.tsx';
import { openStop } from '../../panels/lesson/moves.ts';
import { useExplorer } from '../../state/store.ts';
import { OwnLessons } from './OwnLessons.tsx';
import '../../panels/lesson/lessons.css';

/** The course's table of contents. */
export default function Lessons({ onClose }: { onClose(): void }): ReactNode {
  const current = useExplorer((state) => state.lesson?.id);
  return (
    <Dialog title="Lessons" wide onClose={onClose}>
      <p>
        Predict what will happen, try it, and read why. Each lesson takes a few minutes, and every
        control stays yours to play with.
      </p>
      <ol className="lesson-list">
        {LESSONS.map((lesson, index) => (
          <li key={lesson.id}>
            <button
              type="button"
              aria-current={lesson.id === current}
              onClick={() => openStop({ lesson, step: lesson.steps[0] })}
            >
              <span className="lesson-number">{index + 1}</span> <b>{lesson.title}</b>{' '}
              <span className="help">{lesson.summary}</span>
            </button>
          </li>
        ))}
      </ol>
      <OwnLessons />
    </Dialog>
  );
}
