/** Fields that are bound to a key of the scenario: they show its value and its problem, and edit it. */
import type { ReactNode } from 'react';
import { type Path, ScenarioError } from '../../../scenario/format/error.ts';
import type { Expression } from '../../../scenario/format/types.ts';
import { parseNumber } from '../../../scenario/formula/parse-number.ts';
import { formulaToTex } from '../../../scenario/formula/tex.ts';
import { CheckField, type FieldProps, SelectField } from '../../kit/controls/Field.tsx';
import { Segmented } from '../../kit/controls/Segmented.tsx';
import { NumberField, spell, TextField } from '../../kit/controls/TypedField.tsx';
import { Tex } from '../../kit/math/Tex.tsx';
import { setValue } from '../../state/editing.ts';
import { startsWith, valueAt } from '../../state/paths.ts';
import { edited, type DraftError, useExplorer } from '../../state/store.ts';
import './forms.css';

export interface BoundProps<Value> extends FieldProps {
  path: Path;
  /** In place of writing the value at the path. */
  onChange?(value: Value | undefined): void;
}

export function useValue<Value>(path: Path): Value | undefined {
  return useExplorer((state) => valueAt(edited(state), path)) as Value | undefined;
}

/** The problem with the value at this path, or inside it. */
export function useProblem(path: Path): DraftError | undefined {
  return useExplorer(({ draft }) =>
    draft && startsWith(draft.problem.path, path) ? draft.problem : undefined,
  );
}

function useBinding<Value>({ path, onChange }: BoundProps<Value>): {
  value: Value | undefined;
  error?: string;
  onChange(value: Value | undefined): void;
} {
  return {
    value: useValue<Value>(path),
    error: useProblem(path)?.reason,
    onChange: onChange ?? ((value) => setValue(path, value)),
  };
}

export function NumberAt(props: BoundProps<number> & { placeholder?: string }): ReactNode {
  return <NumberField {...props} {...useBinding(props)} />;
}

export function TextAt(props: BoundProps<string> & { placeholder?: string }): ReactNode {
  const { value = '', error, onChange } = useBinding(props);
  return (
    <TextField {...props} {...{ value, error }} onCommit={(text) => onChange(text || undefined)} />
  );
}

export function FlagAt(props: BoundProps<boolean>): ReactNode {
  const { value = false, error, onChange } = useBinding(props);
  return (
    <CheckField {...props} {...{ value, error }} onChange={(flag) => onChange(flag || undefined)} />
  );
}

export function ChoiceAt<Value>(
  props: BoundProps<Value> & {
    choices: readonly { value: Value | undefined; name: string }[];
    /** The choice that holds when the key is left out. */
    fallback?: Value;
  },
): ReactNode {
  const { value = props.fallback, ...binding } = useBinding(props);
  return <SelectField {...props} {...binding} value={value} />;
}

/** Numbers between semicolons or spaces. A comma with no space after it is a decimal one. */
export function NumbersAt(props: BoundProps<number[]>): ReactNode {
  const { value = [], error, onChange } = useBinding(props);
  const commit = (text: string): string | void => {
    const words = text.split(/\s*;\s*|,?\s+/).filter(Boolean);
    const numbers = words.flatMap((word) => parseNumber(word) ?? []);
    if (numbers.length < words.length) return 'Type numbers, such as 0.1; 0.5; 2/3.';
    onChange(numbers.length > 0 ? numbers : undefined);
  };
  const text = value.map(spell).join('; ');
  return <TextField {...props} placeholder="none" value={text} error={error} onCommit={commit} />;
}

/** The formula as it was understood, or as it was typed with the place of its fault marked. */
export function Understood(props: { source: string; variables: readonly string[] }): ReactNode {
  const { source, variables } = props;
  let tex: string;
  try {
    tex = formulaToTex(source, [...variables]);
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    if (!error.place) return null;
    const { text, index } = error.place;
    return (
      <code>
        {text.slice(0, index)}
        <mark>{text[index] ?? '\u00a0'}</mark>
        {text.slice(index + 1)}
      </code>
    );
  }
  return <Tex block>{tex}</Tex>;
}

interface FormulaProps extends BoundProps<Expression> {
  variables: readonly string[];
  /** What an empty field means. */
  placeholder?: string;
  examples?: readonly { value: Expression; name: string }[];
}

export function FormulaAt(props: FormulaProps): ReactNode {
  const { variables, examples, help = '' } = props;
  const { value = '', error, onChange } = useBinding(props);
  const isFormula = typeof value === 'string' && value !== '';
  return (
    <>
      <TextField
        {...props}
        help={`${help} A number, or a formula in ${variables.join(', ')}.`}
        wide={props.wide || isFormula}
        value={typeof value === 'number' ? spell(value) : value}
        error={error}
        below={isFormula && <Understood source={value} variables={variables} />}
        onCommit={(text) => onChange(text === '' ? undefined : (parseNumber(text) ?? text))}
      />
      {examples && (
        <Segmented
          label={`${props.name}: examples`}
          value={value}
          choices={examples}
          onChange={onChange}
        />
      )}
    </>
  );
}
