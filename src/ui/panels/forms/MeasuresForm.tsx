import type { ReactNode } from 'react';
import { fineGridRun } from '../../../scenario/studies/standard-runs.ts';
import { CheckField } from '../../kit/controls/Field.tsx';
import { NumberField } from '../../kit/controls/TypedField.tsx';
import { setValue } from '../../state/editing.ts';
import { edited, useExplorer } from '../../state/store.ts';
import { setZoom } from '../../state/viewing.ts';
import { NumbersAt } from './bound.tsx';
import RunForm from './RunForm.tsx';

/** The chart's zoom, for those who do not drag across it. */
function ZoomFields(): ReactNode {
  const zoom = useExplorer((state) => state.zoom);
  const { domain } = useExplorer((state) => state.scenario);
  const move = (end: number, x = domain[end]): string | void => {
    const [left, right] = (zoom ?? domain).with(end, x);
    if (left >= right) return 'The left edge must be less than the right one.';
    setZoom([left, right]);
  };
  return ['from', 'to'].map((word, end) => (
    <NumberField
      key={word}
      name={`Zoom ${word}`}
      symbol="x"
      unit="m"
      help="Dragging across the chart does the same."
      placeholder={String(domain[end])}
      value={zoom && Number(zoom[end].toPrecision(6))}
      onChange={(x) => move(end, x)}
    />
  ));
}

export default function MeasuresForm(): ReactNode {
  const scenario = useExplorer(edited);
  return (
    <>
      <NumbersAt
        path={['probes']}
        name="Probes"
        symbol="x"
        unit="m"
        help="Places whose values are charted over time, with semicolons between them."
      />
      <NumbersAt
        path={['snapshots']}
        name="Snapshots"
        symbol="t"
        unit="s"
        help="Times that steps land on and that are drawn together, with semicolons between them."
      />
      <ZoomFields />
      <CheckField
        name="Measure errors against a finer run"
        help="In place of the exact solution, or where none is known."
        value={scenario.reference !== undefined}
        onChange={(on) =>
          setValue(
            ['reference'],
            on ? fineGridRun(useExplorer.getState().scenario, 8 * scenario.cells) : undefined,
          )
        }
      />
      {scenario.reference && <RunForm path={['reference']} />}
    </>
  );
}
