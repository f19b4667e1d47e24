import type { ReactNode } from 'react';
import { NumberField } from '../../kit/controls/TypedField.tsx';
import { setValue } from '../../state/editing.ts';
import { edited, useExplorer } from '../../state/store.ts';
import { NumberAt, useProblem } from './bound.tsx';
import { Overridden } from './Overridden.tsx';

export default function GridForm(): ReactNode {
  const { domain } = useExplorer(edited);
  const problem = useProblem(['domain']);
  return (
    <>
      <NumberAt path={['cells']} name="Cells" symbol="N" help="The number of equal cells." />
      <Overridden path={['cells']} />
      {['left', 'right'].map((side, end) => (
        <NumberField
          key={side}
          name={end === 0 ? 'From' : 'To'}
          symbol="x"
          unit="m"
          help={`The ${side} end of the domain.`}
          value={domain[end]}
          error={(problem?.path[1] ?? 1) === end ? problem?.reason : undefined}
          onChange={(x) => setValue(['domain', end], x)}
        />
      ))}
      <NumberAt path={['endTime']} name="End time" symbol="t" unit="s" help="When the runs stop." />
    </>
  );
}
