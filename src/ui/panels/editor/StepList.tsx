import { type ReactNode, useEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { IconButton } from '../../kit/controls/Button.tsx';
import { Icon } from '../../kit/controls/Icon.tsx';
import { revise, showPicture, useDraft } from '../../state/drafts/draft.ts';
import { finished } from '../../state/drafts/steps.ts';
import { useWriting } from '../../state/writing.ts';
import { StepForm } from './StepForm.tsx';

/** The steps in order, of which one is open. */
export function StepList(): ReactNode {
  const lesson = useDraft((draft) => draft.lesson);
  const open = useWriting((writing) => writing.open);
  const list = useRef<HTMLOListElement>(null);
  const { steps } = lesson;
  // The first is in view as it is, under the lesson's title.
  useEffect(() => {
    if (open) list.current?.children[open]?.scrollIntoView({ block: 'nearest' });
  }, [open]);

  const toggle = (index: number): void => {
    useWriting.setState({ open: index === open ? undefined : index });
    if (index !== open) showPicture(index);
  };
  /** The focus goes along, so that the same key moves the step again. */
  const move = (from: number, to: number): void => {
    const swapped = steps.with(from, steps[to]).with(to, steps[from]);
    const stillOpen = open === from ? to : open === to ? from : open;
    flushSync(() => revise({ steps: swapped }, undefined, stillOpen));
    const [name, up, down] = list.current?.children[to].querySelectorAll('button') ?? [];
    const used = to < from ? up : down;
    (used.disabled ? name : used).focus();
  };
  const remove = (index: number): void => {
    const heading = list.current?.closest('.editor')?.querySelector('h2');
    revise({ steps: steps.toSpliced(index, 1) });
    useWriting.setState({
      open: open === undefined || open === index ? undefined : open - Number(open > index),
    });
    // The last row takes the focus away with it, and the keys for undo would then miss the lesson.
    if (index === steps.length - 1) heading?.focus();
  };

  return (
    <ol ref={list} className="step-list" aria-label="Steps">
      {finished(lesson).steps.map(({ title }, index) => (
        <li key={index}>
          <div className="step-head fold">
            <button type="button" aria-expanded={index === open} onClick={() => toggle(index)}>
              <Icon name="chevron" />
              <span className="step-name">
                {index + 1}. {title}
              </span>
            </button>
            <IconButton
              icon="up"
              label={`Move step ${index + 1} up`}
              disabled={index === 0}
              onClick={() => move(index, index - 1)}
            />
            <IconButton
              icon="down"
              label={`Move step ${index + 1} down`}
              disabled={index === steps.length - 1}
              onClick={() => move(index, index + 1)}
            />
            <IconButton
              icon="trash"
              label={`Delete step ${index + 1}`}
              onClick={() => remove(index)}
            />
          </div>
          {index === open && <StepForm step={steps[index]} index={index} />}
        </li>
      ))}
    </ol>
  );
}
