import { lazy, type ReactNode } from 'react';
import type { Variable } from '../../../numerics/core/description.ts';
import { inputsOf, rivalsOf } from '../../../scenario/format/settings.ts';
import type { Expression } from '../../../scenario/format/types.ts';
import { initialVariables } from '../../../scenario/formula/tabulated.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { Deferred } from '../../state/Deferred.tsx';
import { setValue } from '../../state/editing.ts';
import { withValue } from '../../state/paths.ts';
import { edited, useExplorer } from '../../state/store.ts';
import { FormulaAt, NumberAt } from './bound.tsx';
import { withPieceAdded, withPieceRemoved } from './changes.ts';
import { Group } from './Group.tsx';

const InitialTools = lazy(() => import('./InitialTools.tsx'));

export default function InitialForm(): ReactNode {
  const scenario = useExplorer(edited);
  const { initial, domain } = scenario;
  const inputs = inputsOf(scenario);
  const write = (index: number, variable: Variable, value?: Expression): void => {
    const rivals = value === undefined ? [] : rivalsOf(variable, inputs);
    const alone = rivals.reduce(
      (piece, { key }) => withValue(piece, [key], undefined),
      initial[index],
    );
    setValue(['initial', index], withValue(alone, [variable.key], value));
  };
  return (
    <>
      {initial.map((_, index) => (
        <Group
          key={index}
          title={`Piece ${index + 1}`}
          onRemove={
            initial.length > 1 && (() => setValue(['initial'], withPieceRemoved(initial, index)))
          }
        >
          {inputs.map((variable) => (
            <FormulaAt
              key={variable.key}
              path={['initial', index, variable.key]}
              name={variable.name}
              symbol={variable.symbol}
              unit={variable.unit}
              variables={initialVariables(scenario)}
              placeholder={
                variable.optional || variable.anyTwo || rivalsOf(variable, inputs).length > 0
                  ? 'follows'
                  : undefined
              }
              onChange={(value) => write(index, variable, value)}
            />
          ))}
          {(index < initial.length - 1 || 'until' in initial[index]) && (
            <NumberAt
              path={['initial', index, 'until']}
              name="Until"
              symbol="x"
              unit="m"
              placeholder="the end"
              help="Where this piece ends and the next begins."
            />
          )}
        </Group>
      ))}
      <Button
        look="link"
        icon="plus"
        onClick={() => setValue(['initial'], withPieceAdded(initial, domain))}
      >
        Add a piece
      </Button>
      <Deferred name="Dragging and importing">
        <InitialTools />
      </Deferred>
    </>
  );
}
