import type { ReactNode } from 'react';
import type { Variable } from '../../../numerics/core/description.ts';
import { ScenarioError } from '../../../scenario/format/error.ts';
import { parseValues } from '../../../scenario/studies/study.ts';
import { CheckField, SelectField } from '../../kit/controls/Field.tsx';
import { TextField } from '../../kit/controls/TypedField.tsx';
import type { Choice } from './choice.ts';

interface Props {
  choice: Choice;
  variables: readonly Variable[];
  variable: Variable;
  /** Whether the model has a limited scheme. */
  hasRival: boolean;
  onChange(choice: Choice): void;
}

export function StudyForm({ choice, variables, variable, hasRival, onChange }: Props): ReactNode {
  const byCourant = choice.kind === 'courant';
  const commitValues = (text: string): string | undefined => {
    try {
      onChange({ ...choice, values: parseValues(choice.kind, text) });
      return undefined;
    } catch (error) {
      if (error instanceof ScenarioError) return error.reason;
      throw error;
    }
  };
  return (
    <div className="study-form">
      <TextField
        wide
        name={byCourant ? 'Values of C' : 'Grids'}
        unit={byCourant ? undefined : 'cells'}
        help="A list, parted by commas. Leave it empty to have one chosen."
        placeholder="Chosen for this case"
        value={choice.values?.join(', ') ?? ''}
        onCommit={commitValues}
      />
      <SelectField
        wide
        name="Error of"
        help="All variables are measured at once."
        value={variable.key}
        choices={variables.map(({ key, name }) => ({ value: key, name }))}
        onChange={(key) => onChange({ ...choice, variable: key })}
      />
      {hasRival && !byCourant && (
        <CheckField
          name="Add a limited scheme"
          help="A second-order scheme within the CFL limit is the one to beat."
          value={choice.rival}
          onChange={(rival) => onChange({ ...choice, rival })}
        />
      )}
    </div>
  );
}
