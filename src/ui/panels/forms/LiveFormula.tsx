import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { FormulaParameter } from '../../../numerics/core/description.ts';
import { type Path, ScenarioError } from '../../../scenario/format/error.ts';
import type { Expression } from '../../../scenario/format/types.ts';
import { compileFormula } from '../../../scenario/formula/index.ts';
import { Field } from '../../kit/controls/Field.tsx';
import { edit } from '../../state/editing.ts';
import { withValue } from '../../state/paths.ts';
import { Understood, useProblem, useValue } from './bound.tsx';

/** The rest in typing, in milliseconds, after which a formula is run. */
const REST = 120;

interface Props {
  option: FormulaParameter;
  path: Path;
  isRequired: boolean;
}

function faultIn(text: string, { option, isRequired }: Props): string | undefined {
  if (text.trim() === '' && !isRequired) return undefined;
  try {
    compileFormula(text, option.variables);
    return undefined;
  } catch (error) {
    if (error instanceof ScenarioError) return error.reason;
    throw error;
  }
}

/** A formula that acts as it is typed. While it cannot be read, the last one that could stands. */
export function LiveFormula(props: Props): ReactNode {
  const { option, path } = props;
  const { name, symbol, unit, help, variables } = option;
  const value = String(useValue<Expression>(path) ?? '');
  const problem = useProblem(path);
  const [typed, setTyped] = useState<{ text: string; over: string; hasFocus: boolean }>();
  // Once the field is left, a value that changes from outside, as by undo, replaces the typing.
  const text = typed && (typed.hasFocus || typed.over === value) ? typed.text : undefined;
  const fault = text === undefined ? undefined : faultIn(text, props);

  const send = (): void => {
    if (text === undefined || fault) return;
    edit((scenario) => withValue(scenario, path, text.trim() || undefined), path.join());
  };
  const sendAfterRest = useEffectEvent(send);
  useEffect(() => {
    const timer = setTimeout(sendAfterRest, REST);
    return () => clearTimeout(timer);
  }, [text]);

  const shown = text ?? value;
  return (
    <Field
      {...{ name, symbol, unit }}
      wide
      help={`${help} A formula in ${variables.join(', ')}.`}
      error={fault ?? problem?.reason}
      below={shown.trim() !== '' && <Understood source={shown} variables={variables} />}
    >
      {(control) => (
        <input
          {...control}
          className="input"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          placeholder={props.isRequired ? undefined : '0'}
          value={shown}
          onChange={({ target }) => setTyped({ text: target.value, over: value, hasFocus: true })}
          onBlur={() => {
            send();
            setTyped(fault ? { text: shown, over: value, hasFocus: false } : undefined);
          }}
          onKeyDown={({ key }) => key === 'Escape' && setTyped(undefined)}
        />
      )}
    </Field>
  );
}
