import { type ReactNode, useId } from 'react';
import { flushSync } from 'react-dom';
import type { Step } from '../../../scenario/format/lesson.ts';
import { LIMITS } from '../../../scenario/format/limits.ts';
import { Button, IconButton } from '../../kit/controls/Button.tsx';
import { ProseField } from '../../kit/controls/ProseField.tsx';
import { Paragraphs } from '../../kit/math/Tex.tsx';
import { notify } from '../../kit/notices.ts';
import { reviseStep, showPicture } from '../../state/drafts/draft.ts';
import {
  differsFrom,
  keepingChoices,
  takePicture,
  withChange,
  withPicture,
} from '../../state/drafts/steps.ts';
import { same } from '../../state/editing.ts';
import { pictureOf, scenarioOf } from '../../state/lesson-steps.ts';
import { useExplorer } from '../../state/store.ts';

interface Props {
  step: Step;
  index: number;
}

/** One of the step's texts, and how it is typeset if it has mathematics. */
function Text(
  props: Props & { part: 'text' | 'question' | 'why'; name: string; placeholder: string },
): ReactNode {
  const { step, index, part, name, placeholder } = props;
  const text = step[part];
  return (
    <ProseField
      {...{ name, placeholder }}
      rows={part === 'question' ? 2 : 3}
      value={text}
      below={text?.includes('$') && <Paragraphs>{text}</Paragraphs>}
      onChange={(typed) => reviseStep(index, { ...step, [part]: typed }, part)}
    />
  );
}

function Picture({ step, index }: Props): ReactNode {
  const own = takePicture(pictureOf(step));
  const isShown = useExplorer((state) => same(takePicture(state), own));
  const retake = (): void => {
    const next = withPicture(step, takePicture(useExplorer.getState()));
    reviseStep(index, next);
    if (step.change && !next.change) {
      notify('The step’s change does not apply to this picture, and is gone. Undo restores it.', {
        tone: 'warning',
      });
    }
  };
  return (
    <fieldset>
      <legend>Picture</legend>
      {isShown ? (
        <p className="help">The step opens with the present picture.</p>
      ) : (
        <div className="row">
          <Button onClick={() => showPicture(index)}>Show it</Button>
          <Button onClick={retake}>Use the present picture</Button>
        </div>
      )}
    </fieldset>
  );
}

function Choices({ step, index }: Props): ReactNode {
  const { choices = [], answer } = step;
  const id = useId();
  const add = (): void => {
    const more = choices.length > 0 ? [...choices, ''] : ['', ''];
    flushSync(() => reviseStep(index, { ...step, choices: more }));
    document.getElementById(id)?.querySelectorAll('textarea')[choices.length].focus();
  };
  return (
    <fieldset id={id}>
      <legend>Choices</legend>
      {choices.map((text, place) => (
        <div key={place} className="step-choice">
          <input
            type="checkbox"
            aria-label={`Choice ${place + 1} is right`}
            title="The right answer"
            checked={place === answer}
            onChange={({ target }) =>
              reviseStep(index, { ...step, answer: target.checked ? place : undefined })
            }
          />
          <ProseField
            name={`Choice ${place + 1}`}
            value={text}
            onChange={(typed) =>
              reviseStep(index, { ...step, choices: choices.with(place, typed) }, `choice ${place}`)
            }
          />
          <IconButton
            icon="close"
            label={`Remove choice ${place + 1}`}
            onClick={() =>
              reviseStep(
                index,
                keepingChoices(step, (_, other) => other !== place),
              )
            }
          />
        </div>
      ))}
      {choices.length > 0 && answer === undefined && (
        <p className="help">Tick the right one, or no answer is marked.</p>
      )}
      {choices.length < LIMITS.choices && (
        <Button look="link" icon="plus" onClick={add}>
          {choices.length > 0 ? 'Add a choice' : 'Add choices'}
        </Button>
      )}
    </fieldset>
  );
}

function Change({ step, index }: Props): ReactNode {
  const { change } = step;
  const scenario = useExplorer((state) => state.scenario);
  const isShown = !differsFrom({ ...step, scenario: scenarioOf(step, true) }, scenario);
  const isNew = !isShown && differsFrom(step, scenario);
  return (
    <fieldset>
      <legend>Change</legend>
      {change ? (
        <ProseField
          name="Its name on a button"
          value={change.label}
          onChange={(label) =>
            reviseStep(index, { ...step, change: { ...change, label } }, 'label')
          }
        />
      ) : (
        <p className="help">
          It is made once the student has answered. Move the slider or edit the case, and use that.
        </p>
      )}
      <div className="row">
        {change && (
          <Button disabled={isShown} onClick={() => showPicture(index, true)}>
            Show it
          </Button>
        )}
        <Button disabled={!isNew} onClick={() => reviseStep(index, withChange(step, scenario))}>
          Use the present case
        </Button>
        {change && (
          <IconButton
            icon="trash"
            label="Remove the change"
            onClick={() => reviseStep(index, { ...step, change: undefined })}
          />
        )}
      </div>
    </fieldset>
  );
}

/** In the order in which the student meets them. Only the picture is needed. */
export function StepForm(props: Props): ReactNode {
  const { step, index } = props;
  return (
    <div className="step-form stack">
      <ProseField
        name="Title of the step"
        placeholder={`Step ${index + 1}`}
        value={step.title}
        onChange={(title) => reviseStep(index, { ...step, title }, 'title')}
      />
      <Picture {...props} />
      <Text
        {...props}
        part="text"
        name="Text"
        placeholder="Plain text, with TeX between dollar signs: $C > 1$"
      />
      <Text {...props} part="question" name="Question" placeholder="What is to be predicted?" />
      <Choices {...props} />
      <Change {...props} />
      <Text {...props} part="why" name="Explanation" placeholder="Shown last, after the change" />
    </div>
  );
}
