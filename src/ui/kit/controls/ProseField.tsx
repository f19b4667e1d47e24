import { type ChangeEvent, type KeyboardEvent, type ReactNode, useState } from 'react';
import { LIMITS } from '../../../scenario/format/limits.ts';
import { formatCount } from '../math/format.ts';
import { Field, type FieldProps } from './Field.tsx';

interface Props extends FieldProps {
  value: string | undefined;
  placeholder?: string;
  /** The least number of lines, for paragraphs. Without it, the text is one line. */
  rows?: number;
  below?: ReactNode;
  onChange(text: string): void;
}

/** Hands over its text as it is typed. One that is too long waits, whole, to be shortened. */
export function ProseField(props: Props): ReactNode {
  const { value = '', placeholder, rows, onChange } = props;
  const [long, setLong] = useState<{ text: string; over: string }>();
  const most = rows ? LIMITS.proseLength : LIMITS.lineLength;
  const text = long?.over === value ? long.text : value;
  const error =
    text.length > most
      ? `Takes at most ${formatCount(most)} characters, not ${formatCount(text.length)}. This text is not kept until it is shorter.`
      : undefined;
  const type = ({ target }: ChangeEvent<HTMLTextAreaElement>): void => {
    const typed = rows ? target.value : target.value.replaceAll('\n', ' ');
    setLong(typed.length > most ? { text: typed, over: value } : undefined);
    if (typed.length <= most) onChange(typed);
  };
  const keepToOneLine = (event: KeyboardEvent): void => {
    if (!rows && event.key === 'Enter') event.preventDefault();
  };
  return (
    <Field wide {...props} error={error}>
      {(control) => (
        <textarea
          {...control}
          className="input prose"
          rows={rows ?? 1}
          style={{ '--rows': rows ?? 1 }}
          placeholder={placeholder}
          value={text}
          onChange={type}
          onKeyDown={keepToOneLine}
        />
      )}
    </Field>
  );
}
