import { type MouseEvent, type ReactNode, useId, useMemo, useRef } from 'react';
import { flushSync } from 'react-dom';
import type { CourseStep as Step } from '../../../catalogue/lessons/lesson.ts';
import { validateScenario } from '../../../scenario/schema/validate.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { Icon } from '../../kit/controls/Icon.tsx';
import { Prose } from '../../kit/math/Tex.tsx';
import { useAppearance } from '../../kit/theme/appearance.ts';
import { scenarioOf, type Stop } from '../../state/lesson-steps.ts';
import { useExplorer } from '../../state/store.ts';
import { usePageState } from '../../state/viewing.ts';
import { makeChange, openStop } from './moves.ts';

/** Whether the case on screen is the step's first, its changed one, or the student's own. */
function useStanding(step: Step): 'first' | 'changed' | 'own' {
  const scenario = useExplorer((state) => state.scenario);
  const [first, changed] = useMemo(
    () => [false, true].map((after) => JSON.stringify(validateScenario(scenarioOf(step, after)))),
    [step],
  );
  const shown = JSON.stringify(scenario);
  return shown === first ? 'first' : shown === changed ? 'changed' : 'own';
}

/** An embedded app must not scroll its host. */
function reveal(element: Element | null, block: ScrollLogicalPosition): void {
  if (useAppearance.getState().mode !== 'embed') element?.scrollIntoView({ block });
}

/** On a phone the charts are below the lesson. */
function revealCharts(button: HTMLElement): void {
  const charts = document.querySelector('main')?.getBoundingClientRect();
  const areBelow = charts && charts.top > button.getBoundingClientRect().bottom;
  if (areBelow) reveal(button, 'start');
}

export function Prediction({ stop }: { stop: Stop }): ReactNode {
  const { question, choices, answer, change, why } = stop.step;
  const [choice, choose] = usePageState('lesson');
  const chosen = choices.findIndex((_, index) => String(index) === choice);
  const standing = useStanding(stop.step);
  const id = useId();
  const explanation = useRef<HTMLDivElement>(null);
  const predict = (index: number): void => {
    flushSync(() => choose(String(index)));
    reveal(explanation.current, 'nearest');
  };
  const tryIt = ({ currentTarget }: MouseEvent<HTMLElement>): void => {
    if (standing !== 'changed') makeChange(stop);
    revealCharts(currentTarget);
  };
  return (
    <>
      <div className="lesson-question" role="group" aria-labelledby={id}>
        <p id={id}>
          <Prose>{question}</Prose>
        </p>
        {choices.map((text, index) => (
          <Button
            key={text}
            className={chosen < 0 ? '' : index === answer ? 'right' : 'wrong'}
            aria-pressed={index === chosen}
            onClick={() => predict(index)}
          >
            {text}
            {chosen >= 0 && index === answer && <Icon name="check" />}
            {chosen === index && index !== answer && <Icon name="close" />}
          </Button>
        ))}
      </div>
      <div className="row">
        <Button
          look={chosen >= 0 && standing !== 'changed' ? 'primary' : 'plain'}
          icon={standing === 'changed' ? 'check' : 'play'}
          aria-pressed={standing === 'changed'}
          onClick={tryIt}
        >
          {change.label}
        </Button>
        {standing !== 'first' && (
          <Button look="link" onClick={() => openStop(stop)}>
            Start again
          </Button>
        )}
      </div>
      <div ref={explanation} className="lesson-why" aria-live="polite">
        {chosen >= 0 && (
          <p>
            <b>{chosen === answer ? 'Right.' : 'Not quite.'}</b>{' '}
            {chosen !== answer && (
              <span className="visually-hidden">The answer is: {choices[answer]}. </span>
            )}
            <Prose>{why}</Prose>
          </p>
        )}
      </div>
      {standing === 'own' && (
        <p className="help">The case is now your own, so its figures may differ from these.</p>
      )}
    </>
  );
}
