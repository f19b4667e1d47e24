import type { ReactNode } from 'react';
import { Dialog } from '../../kit/controls/Dialog.tsx';
import { useDraft } from '../../state/drafts/draft.ts';
import { finished } from '../../state/drafts/steps.ts';
import { linkStateOf } from '../../state/lesson-steps.ts';
import { Links } from './Links.tsx';

/** The draft as it stands, from its first step. */
export default function ShareLesson({ onClose }: { onClose(): void }): ReactNode {
  const lesson = finished(useDraft((draft) => draft.lesson));
  return (
    <Dialog title="Share the lesson" onClose={onClose}>
      <Links
        linked={linkStateOf({ lesson, step: lesson.steps[0] })}
        title={lesson.title}
        holds="the whole lesson as it is now, so a later edit needs a new link"
        tooLarge="This lesson is too large for a link. Save it as a file, which students open under Lessons."
      />
    </Dialog>
  );
}
