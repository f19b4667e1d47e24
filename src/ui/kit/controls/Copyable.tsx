import { type ReactNode, useRef, useState } from 'react';
import { notify } from '../notices.ts';
import { Button } from './Button.tsx';
import { Field } from './Field.tsx';
import './overlays.css';

/** A text with a button that copies it. */
export function Copyable({
  name,
  note,
  text,
  look,
}: {
  name: string;
  note: string;
  text: string;
  look?: 'primary';
}): ReactNode {
  const box = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState(false);
  const copy = async (): Promise<void> => {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
    } catch {
      notify(
        'The browser refused to copy. The text is selected, so that you can copy it yourself.',
      );
    }
  };
  return (
    <div className="copyable">
      <Field wide name={name}>
        {(control) => <textarea {...control} ref={box} className="input" readOnly value={text} />}
      </Field>
      <p className="help">{note}</p>
      <Button look={look} icon={copied ? 'check' : 'copy'} aria-live="polite" onClick={copy}>
        {copied
          ? 'Copied'
          : `Copy the ${name.replace(/^[A-Z][a-z]*\b/, (word) => word.toLowerCase())}`}
      </Button>
    </div>
  );
}
