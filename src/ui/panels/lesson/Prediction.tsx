import { type ReactNode, useId, useMemo, useState } from 'react';
import type { Step } from '../../../scenario/format/lesson.ts';
import { validateScenario } from '../../../scenario/schema/validate.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { Icon } from '../../kit/controls/Icon.tsx';
import { Paragraphs, Prose } from '../../kit/math/Tex.tsx';
import { same } from '../../state/editing.ts';
import { asks, NO_CHOICE, scenarioOf, showStop, type Stop } from '../../state/lesson-steps.ts';
import { hasPicture, useSolution } from '../../state/solution.ts';
import { useExplorer } from '../../state/store.ts';
import { usePageState } from '../../state/viewing.ts';
import { openStop, revealExplanation } from './moves.ts';

type Standing = 'first' | 'changed' | 'own';

/** Whether the case on screen is the step's first, its changed one, or the student's own. */
function useStanding(step: Step): Standing {
  const scenario = useExplorer((state) => state.scenario);
  const [first, changed] = useMemo(
    () => [false, true].map((after) => validateScenario(scenarioOf(step, after))),
    [step],
  );
  // A step that changes nothing has nothing to wait for.
  return same(scenario, changed) ? 'changed' : same(scenario, first) ? 'first' : 'own';
}

/** Waits for the picture that it speaks of, and then stays. */
function Explanation(props: { step: Step; chosen: number; standing: Standing }): ReactNode {
  const { choices = [], answer, why } = props.step;
  const scenario = useExplorer((state) => state.scenario);
  const isDrawn = useSolution(
    (solution) =>
      (hasPicture(solution) && solution.picture?.scenario === scenario) ||
      ['stopped', 'crashed'].includes(solution.stage),
  );
  const [isSeen, setIsSeen] = useState(false);
  if (!isSeen && isDrawn && props.standing !== 'first') setIsSeen(true);
  const isMarked = answer !== undefined && props.chosen >= 0;
  if (!isSeen || (!isMarked && !why)) return null;
  const mark =
    props.chosen === answer ? (
      <b>Right. </b>
    ) : (
      <>
        <b>Not quite. </b>
        <span className="visually-hidden">The answer is: {choices[answer ?? 0]}. </span>
      </>
    );
  return (
    <div className="lesson-why" ref={asks(props.step) ? revealExplanation : undefined}>
      <Paragraphs lead={isMarked && mark}>{why ?? ''}</Paragraphs>
    </div>
  );
}

function Question({ stop, chosen }: { stop: Stop; chosen: number }): ReactNode {
  const { question, choices = [], answer } = stop.step;
  const id = useId();
  const isMarked = chosen >= 0 && answer !== undefined;
  if (!question && choices.length === 0) return null;
  return (
    <div className="lesson-question" role="group" aria-labelledby={id}>
      <div id={id}>
        <Paragraphs>{question ?? 'Choose one.'}</Paragraphs>
      </div>
      {choices.map((text, index) => (
        <Button
          key={index}
          className={isMarked ? (index === answer ? 'right' : 'wrong') : ''}
          aria-pressed={index === chosen}
          onClick={() => showStop(stop, String(index))}
        >
          <span>
            <Prose>{text}</Prose>
          </span>
          {isMarked && index === answer && <Icon name="check" />}
          {isMarked && index === chosen && index !== answer && <Icon name="close" />}
        </Button>
      ))}
    </div>
  );
}

/** The student predicts, the change is made, and only then is it explained. */
export function Prediction({ stop }: { stop: Stop }): ReactNode {
  const { step } = stop;
  const { choices = [], change, why } = step;
  const [given] = usePageState('lesson');
  const chosen = choices.findIndex((_, index) => String(index) === given);
  const standing = useStanding(step);
  // The change's name may give the answer away.
  const isOpen = choices.length > 0 && !given;
  const isChanged = Boolean(given) && standing === 'changed';
  return (
    <>
      <Question stop={stop} chosen={chosen} />
      <div className="row">
        {change && !isOpen && (
          <Button
            look={isChanged ? 'plain' : 'primary'}
            icon={isChanged ? 'check' : 'play'}
            aria-pressed={isChanged}
            onClick={() => isChanged || showStop(stop, given || NO_CHOICE)}
          >
            <span>
              <Prose>{change.label}</Prose>
            </span>
          </Button>
        )}
        {change && given && (
          <Button aria-pressed={standing === 'first'} onClick={() => showStop(stop, given, false)}>
            Before
          </Button>
        )}
        {!change && asks(step) && choices.length === 0 && (
          <Button look={given ? 'plain' : 'primary'} onClick={() => showStop(stop, NO_CHOICE)}>
            {why ? 'Explain' : 'I have an answer'}
          </Button>
        )}
        {((given && asks(step)) || standing === 'own') && (
          <Button look="link" onClick={() => openStop(stop)}>
            Start again
          </Button>
        )}
      </div>
      <div aria-live="polite">{given && <Explanation {...{ step, chosen, standing }} />}</div>
      {standing === 'own' && (
        <p className="help">The case is now your own, so its figures may differ from these.</p>
      )}
    </>
  );
}
