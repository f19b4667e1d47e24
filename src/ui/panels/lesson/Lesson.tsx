import { type ReactNode, useEffect, useRef } from 'react';
import { LESSONS } from '../../../catalogue/lessons/index.ts';
import { Button, IconButton } from '../../kit/controls/Button.tsx';
import { Paragraphs } from '../../kit/math/Tex.tsx';
import { useAppearance } from '../../kit/theme/appearance.ts';
import { findStop, type Stop, STOPS, UNKNOWN_STEP } from '../../state/lesson-steps.ts';
import { useExplorer } from '../../state/store.ts';
import { showDialog } from '../../state/viewing.ts';
import { focusIfAwaited, leaveLesson, openStop } from './moves.ts';
import { Prediction } from './Prediction.tsx';
import './lessons.css';

function beside(stop: Stop, offset: number): Stop | undefined {
  return STOPS[STOPS.indexOf(stop) + offset];
}

/** A presenter's remote control sends Page Down and Page Up. */
function usePageKeys(stop: Stop): void {
  const isPresenting = useAppearance(({ mode }) => mode === 'present');
  useEffect(() => {
    if (!isPresenting) return;
    const turn = (event: KeyboardEvent): void => {
      const offset = { PageDown: 1, PageUp: -1 }[event.key];
      const isTaken = event.defaultPrevented || event.ctrlKey || useExplorer.getState().dialog;
      const next = offset && !isTaken && beside(stop, offset);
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
  const next = beside(stop, 1);
  return (
    <nav className="lesson-steps" aria-label="Steps of the lesson">
      {lesson.steps.map((step, index) => (
        <Button
          key={step.id}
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
  usePageKeys(stop);
  return (
    <>
      <header>
        <p className="help">
          Lesson {LESSONS.indexOf(lesson) + 1} · {lesson.title}
        </p>
        <h2 ref={heading} tabIndex={-1}>
          {step.title}
        </h2>
      </header>
      <Paragraphs>{step.text}</Paragraphs>
      <Prediction key={step.id} stop={stop} />
      <Steps stop={stop} />
    </>
  );
}

function Lost({ lessonId }: { lessonId: string }): ReactNode {
  const first = findStop(lessonId);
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

/** The current step, beside the live tool. */
export default function Lesson(): ReactNode {
  const wanted = useExplorer((state) => state.lesson);
  if (!wanted) return null;
  const stop = findStop(wanted.id, wanted.step);
  return (
    <section className="lesson stack" aria-label="Lesson">
      {stop ? <Page stop={stop} /> : <Lost lessonId={wanted.id} />}
      <IconButton icon="close" className="leave" label="Leave the lesson" onClick={leaveLesson} />
    </section>
  );
}
