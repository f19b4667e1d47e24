import { type ReactNode, useId } from 'react';
import './controls.css';

interface Props<Value> {
  label: string;
  value: Value;
  choices: readonly { value: Value; name: ReactNode }[];
  onChange(value: Value): void;
}

/** One of a few choices, all in sight. */
export function Segmented<Value>({ label, value, choices, onChange }: Props<Value>): ReactNode {
  const group = useId();
  return (
    <div className="chips" role="radiogroup" aria-label={label}>
      {choices.map((choice, index) => (
        <label key={index} className="chip">
          <input
            type="radio"
            name={group}
            checked={choice.value === value}
            onChange={() => onChange(choice.value)}
          />
          {choice.name}
        </label>
      ))}
    </div>
  );
}
