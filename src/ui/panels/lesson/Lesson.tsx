import { type ReactNode, useEffect, useRef } from 'react';
import { Button, IconButton } from '../../kit/controls/Button.tsx';
import { Paragraphs } from '../../kit/math/Tex.tsx';
import { useAppearance } from '../../kit/theme/appearance.ts';
import { startDraftFrom } from '../../state/drafts/draft.ts';
import {
  findStop,
  numberOf,
  type Stop,
  stopBeside,
  UNKNOWN_STEP,
} from '../../state/lesson-steps.ts';
import { type LessonPlace, useExplorer } from '../../state/store.ts';
import { showDialog } from '../../state/viewing.ts';
import { useWriting } from '../../state/writing.ts';
import { focusIfAwaited, leaveLesson, openStop, useChartInView } from './moves.ts';
import { Prediction } from './Prediction.tsx';
import './lessons.css';

/** A presenter's remote control sends Page Down and Page Up. */
function usePageKeys(stop: Stop): void {
  const isPresenting = useAppearance(({ mode }) => mode === 'present');
  useEffect(() => {
    if (!isPresenting) return;
    const turn = (event: KeyboardEvent): void => {
      const offset = { PageDown: 1, PageUp: -1 }[event.key];
      const isTaken = event.defaultPrevented || event.ctrlKey || useExplorer.getState().dialog;
      const next = offset && !isTaken && stopBeside(stop, offset);
      if (!next) return;
      event.preventDefault();
      openStop(next);
    };
    window.addEventListener('keydown', turn);
    return () => window.removeEventListener('keydown', turn);
  }, [isPresenting, stop]);
}

function Steps({ stop }: { stop: Stop }): ReactNode {
  const { lesson } = stop;
  const next = stopBeside(stop, 1);
  return (
    <nav className="lesson-steps" aria-label="Steps of the lesson">
      {lesson.steps.map((step, index) => (
        <Button
          key={index}
          look="quiet"
          className="square"
          aria-label={`Step ${index + 1}: ${step.title}`}
          title={step.title}
          aria-current={step === stop.step ? 'step' : undefined}
          onClick={() => openStop({ lesson, step })}
        >
          {index + 1}
        </Button>
      ))}
      <Button className="next" onClick={() => (next ? openStop(next) : leaveLesson())}>
        {!next ? 'Finish' : next.lesson === lesson ? 'Next step' : 'Next lesson'}
      </Button>
    </nav>
  );
}

function Page({ stop }: { stop: Stop }): ReactNode {
  const { lesson, step } = stop;
  const heading = useRef<HTMLHeadingElement>(null);
  const opened = useExplorer((state) => state.opened);
  useEffect(() => focusIfAwaited(heading.current), [opened]);
  useChartInView();
  usePageKeys(stop);
  const number = numberOf(lesson);
  return (
    <>
      <header>
        <p className="help">
          {number && `Lesson ${number} · `}
          {lesson.title}
        </p>
        <h2 ref={heading} tabIndex={-1}>
          {step.title}
        </h2>
      </header>
      {!number && step === lesson.steps[0] && lesson.summary && (
        <p className="help">{lesson.summary}</p>
      )}
      {step.text && <Paragraphs>{step.text}</Paragraphs>}
      <Prediction key={`${lesson.id} ${lesson.steps.indexOf(step)}`} stop={stop} />
      <Steps stop={stop} />
    </>
  );
}

function Lost({ place }: { place: LessonPlace }): ReactNode {
  const first = findStop({ ...place, step: undefined });
  return (
    <>
      <header>
        <h2>Step not found</h2>
      </header>
      <p className="callout warning" role="alert">
        The link’s case is open, but not its lesson. {UNKNOWN_STEP}
      </p>
      <div className="row">
        {first && <Button onClick={() => openStop(first)}>Start “{first.lesson.title}”</Button>}
        <Button onClick={() => showDialog('Lessons')}>All lessons</Button>
      </div>
    </>
  );
}

/** To the editor: back to the draft that is open, or else with a copy of this lesson. */
function EditButton({ stop: { lesson, step } }: { stop: Stop }): ReactNode {
  const isWriting = useWriting(({ key }) => key !== undefined);
  const isFull = useAppearance(({ mode }) => mode === 'full');
  if (!isFull) return null;
  return isWriting ? (
    <Button look="link" icon="edit" onClick={leaveLesson}>
      Back to the editor
    </Button>
  ) : (
    <IconButton
      icon="edit"
      className="copy"
      label="Edit a copy of this lesson"
      onClick={() => startDraftFrom(lesson, lesson.steps.indexOf(step))}
    />
  );
}

/** The current step, beside the live tool. */
export default function Lesson(): ReactNode {
  const wanted = useExplorer((state) => state.lesson);
  if (!wanted) return null;
  const stop = findStop(wanted);
  return (
    <section className="lesson stack" aria-label="Lesson">
      {stop ? <Page stop={stop} /> : <Lost place={wanted} />}
      {stop && <EditButton stop={stop} />}
      <IconButton icon="close" className="leave" label="Leave the lesson" onClick={leaveLesson} />
    </section>
  );
}
