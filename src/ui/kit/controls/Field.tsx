import { type ReactNode, useId } from 'react';
import { Sym } from '../math/Sym.tsx';
import './controls.css';

export interface FieldProps {
  name: string;
  symbol?: string;
  unit?: string;
  /** One sentence, shown while the field has the focus. */
  help?: string;
  error?: string;
  /** Puts the control under its name, at full width. */
  wide?: boolean;
}

interface ControlProps {
  id: string;
  'aria-describedby': string;
  'aria-invalid': boolean;
}

/** A control with its name, unit, help and error. */
export function Field(
  props: FieldProps & { children(control: ControlProps): ReactNode; below?: ReactNode },
): ReactNode {
  const { name, symbol, unit, help, error, wide, children, below } = props;
  const id = useId();
  return (
    <div className={wide ? 'field wide' : 'field'}>
      <label htmlFor={id} title={help}>
        {name} {symbol && <Sym>{symbol}</Sym>} {unit && <span className="help">({unit})</span>}
      </label>
      {children({ id, 'aria-describedby': `${id}-note`, 'aria-invalid': Boolean(error) })}
      {below && <div className="field-below">{below}</div>}
      <p id={`${id}-note`} className={error ? 'field-error' : 'field-help'} aria-live="polite">
        {error ?? help}
      </p>
    </div>
  );
}

interface SelectProps<Value> extends FieldProps {
  value: Value;
  choices: readonly { value: Value; name: string }[];
  onChange(value: Value): void;
}

export function SelectField<Value>(props: SelectProps<Value>): ReactNode {
  const { value, choices, onChange } = props;
  const keyOf = (choice: Value): string => String(choice ?? '');
  return (
    <Field {...props}>
      {(control) => (
        <select
          {...control}
          className="input"
          value={keyOf(value)}
          onChange={({ target }) => onChange(choices[target.selectedIndex].value)}
        >
          {choices.map((choice) => (
            <option key={keyOf(choice.value)} value={keyOf(choice.value)}>
              {choice.name}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function CheckField(
  props: FieldProps & { value: boolean; onChange(value: boolean): void },
): ReactNode {
  return (
    <Field {...props}>
      {(control) => (
        <input
          {...control}
          type="checkbox"
          checked={props.value}
          onChange={({ target }) => props.onChange(target.checked)}
        />
      )}
    </Field>
  );
}
