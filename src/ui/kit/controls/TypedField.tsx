import { type ComponentProps, type ReactNode, useState } from 'react';
import { parseNumber } from '../../../scenario/formula/parse-number.ts';
import { Field, type FieldProps } from './Field.tsx';

interface InputProps extends Omit<ComponentProps<'input'>, 'value'> {
  value: string;
  /** Gives a complaint, and then the text stays as typed. */
  onCommit(text: string): string | undefined | void;
  onComplaint?(complaint: string | undefined): void;
}

/** A text box that hands over its text on Enter or on leaving it. Escape takes the typing back. */
export function TypedInput({ value, onCommit, onComplaint, ...rest }: InputProps): ReactNode {
  const [typed, setTyped] = useState<{ text: string; over: string }>();
  // A value that changes from outside, as by undo, replaces the typing.
  const text = typed?.over === value ? typed.text : undefined;
  const finish = (complaint: string | undefined | void): void => {
    onComplaint?.(complaint ?? undefined);
    if (!complaint) setTyped(undefined);
  };
  const commit = (): void => {
    if (text !== undefined) finish(onCommit(text.trim()));
  };
  return (
    <input
      className="input"
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      {...rest}
      value={text ?? value}
      data-typing={text === undefined ? undefined : ''}
      onChange={({ target }) => setTyped({ text: target.value, over: value })}
      onBlur={commit}
      onKeyDown={({ key }) => {
        if (key === 'Enter') commit();
        if (key === 'Escape') finish(undefined);
      }}
    />
  );
}

export interface TextFieldProps extends FieldProps {
  value: string;
  placeholder?: string;
  below?: ReactNode;
  onCommit: InputProps['onCommit'];
}

export function TextField(props: TextFieldProps): ReactNode {
  const { value, placeholder, onCommit } = props;
  const [complaint, setComplaint] = useState<{ text?: string; over: string }>();
  return (
    <Field {...props} error={(complaint?.over === value && complaint.text) || props.error}>
      {(control) => (
        <TypedInput
          {...control}
          {...{ value, placeholder, onCommit }}
          onComplaint={(text) => setComplaint({ text, over: value })}
        />
      )}
    </Field>
  );
}

export const NOT_A_NUMBER = 'Type a number, such as 0.5, 1e5 or 1/3.';

/** The shortest text that gives this number back. */
export function spell(value: number): string {
  const short = value.toExponential().replace('e+', 'e');
  return short.length + 2 < String(value).length ? short : String(value);
}

export interface NumberFieldProps extends FieldProps {
  value: number | undefined;
  /** What an empty field means. Without it, the field must be filled. */
  placeholder?: string;
  /** Gets `undefined` for an empty field. May give a complaint. */
  onChange(value: number | undefined): string | undefined | void;
}

export function NumberField({ value, onChange, ...rest }: NumberFieldProps): ReactNode {
  return (
    <TextField
      {...rest}
      value={value === undefined ? '' : spell(value)}
      onCommit={(text) => {
        if (text === '' && rest.placeholder !== undefined) return onChange(undefined);
        const number = parseNumber(text);
        return number === undefined ? NOT_A_NUMBER : onChange(number);
      }}
    />
  );
}
