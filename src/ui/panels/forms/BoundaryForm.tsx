import type { ReactNode } from 'react';
import type { Variable } from '../../../numerics/core/description.ts';
import type { Side } from '../../../numerics/core/problem.ts';
import type { Path } from '../../../scenario/format/error.ts';
import {
  boundariesOf,
  imposablesOf,
  modelOf,
  rivalsOf,
} from '../../../scenario/format/settings.ts';
import type {
  Boundaries,
  BoundaryValue,
  ScenarioBoundary,
} from '../../../scenario/format/types.ts';
import { Button, IconButton } from '../../kit/controls/Button.tsx';
import { SelectField } from '../../kit/controls/Field.tsx';
import { edit, setValue } from '../../state/editing.ts';
import { withValue } from '../../state/paths.ts';
import { edited, useExplorer } from '../../state/store.ts';
import { ChoiceAt, FormulaAt, NumberAt, useProblem, useValue } from './bound.tsx';
import { withBoundaryType, withPieceAdded, withPieceRemoved } from './changes.ts';
import { Group } from './Group.tsx';
import { Overridden } from './Overridden.tsx';

const TYPE_HELP: Record<ScenarioBoundary['type'], string> = {
  open: 'Copies the edge cell, so that waves leave.',
  periodic: 'What leaves at one end comes in at the other.',
  wall: 'A mirror image of the flow, so that waves are reflected.',
  given: 'Imposes the values below, and takes the others from the edge cell.',
};

const GHOSTS = [
  { value: 'copy', name: 'copies (EBC)' },
  { value: 'steady', name: 'steady (SSBC)' },
];

interface ImposedProps {
  variable: Variable;
  path: Path;
  onChange: (value?: BoundaryValue) => void;
}

function Imposed({ variable, path, onChange }: ImposedProps): ReactNode {
  const value = useValue<BoundaryValue>(path);
  const endTime = useExplorer(({ scenario }) => scenario.endTime);
  const { name, symbol, unit } = variable;
  const field = { name, symbol, unit, variables: ['t'] };
  if (!Array.isArray(value)) {
    return (
      <div className="with-button">
        <FormulaAt
          {...field}
          path={path}
          placeholder="free"
          help="Leave it empty to let it be."
          onChange={onChange}
        />
        <IconButton
          icon="plus"
          label={`Switch ${name} at a time`}
          disabled={value === undefined}
          onClick={() =>
            setValue(path, withPieceAdded([{ value, until: undefined }], [0, endTime]))
          }
        />
      </div>
    );
  }
  const remove = (index: number): void => {
    const kept = withPieceRemoved(value, index);
    setValue(path, kept.length > 1 ? kept : kept[0].value);
  };
  return (
    <>
      {value.map((_, index) => (
        <Group
          key={index}
          title={`${name}, stretch ${index + 1}`}
          onRemove={value.length > 1 && (() => remove(index))}
        >
          <FormulaAt {...field} path={[...path, index, 'value']} />
          {index < value.length - 1 && (
            <NumberAt
              path={[...path, index, 'until']}
              name="Until"
              symbol="t"
              unit="s"
              help="When the next value takes over."
            />
          )}
        </Group>
      ))}
      <Button
        look="link"
        icon="plus"
        onClick={() => setValue(path, withPieceAdded(value, [0, endTime]))}
      >
        Switch it once more
      </Button>
    </>
  );
}

function End({ path, side }: { path: Path; side: Side }): ReactNode {
  const scenario = useExplorer(edited);
  const sides = { ...boundariesOf(scenario), ...useValue<Boundaries>(path) };
  const at = [...path, side];
  const { type } = sides[side];
  const problem = useProblem(at);
  // Deeper problems belong to the values' own fields.
  const isOwn = problem && problem.path.length <= at.length + 1;
  const setGhosts = (ghosts?: string): void =>
    setValue(at, withValue(sides[side], ['ghosts'], ghosts === 'copy' ? undefined : ghosts));
  const imposables = imposablesOf(scenario);
  const impose = (variable: Variable, value?: BoundaryValue): void => {
    const rivals = value === undefined ? [] : rivalsOf(variable, imposables);
    const alone = rivals.reduce(
      (end, { key }) => withValue(end, ['values', key], undefined),
      sides[side],
    );
    setValue(at, withValue(alone, ['values', variable.key], value));
  };
  return (
    <Group title={side === 'left' ? 'Left end' : 'Right end'}>
      <Overridden path={at} />
      <SelectField
        name="Type"
        help={TYPE_HELP[type]}
        error={isOwn ? problem.reason : undefined}
        value={type}
        choices={modelOf(scenario).description.boundaries.map((value) => ({ value, name: value }))}
        onChange={(next) =>
          edit((old) => withValue(old, path, withBoundaryType(old, sides, side, next)))
        }
      />
      {type === 'given' &&
        imposables.map((variable) => (
          <Imposed
            key={variable.key}
            variable={variable}
            path={[...at, 'values', variable.key]}
            onChange={(value) => impose(variable, value)}
          />
        ))}
      {(type === 'given' || type === 'open') && (
        <ChoiceAt
          path={[...at, 'ghosts']}
          name="Cells beyond"
          help="Steady cells carry a source’s balance on past the end, which large steps need."
          choices={GHOSTS}
          fallback="copy"
          onChange={setGhosts}
        />
      )}
    </Group>
  );
}

/** The scenario's boundaries, or with a `path` a run's own. */
export default function BoundaryForm({ path = ['boundary'] }: { path?: Path }): ReactNode {
  return (
    <>
      <End path={path} side="left" />
      <End path={path} side="right" />
    </>
  );
}
