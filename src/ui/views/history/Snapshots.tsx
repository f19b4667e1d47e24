import { type ReactNode, useMemo } from 'react';
import type { Variable } from '../../../numerics/core/description.ts';
import { referenceLine } from '../../kit/charts/lines.ts';
import type { Trace } from '../../kit/charts/plotly.ts';
import { axisTitle } from '../../kit/charts/text.ts';
import { formatNumber } from '../../kit/math/format.ts';
import { usePalette } from '../../kit/theme/palette.ts';
import { type Display, useAnswer } from '../../state/display.ts';
import { solver } from '../../state/solution.ts';
import { Card } from '../common/Card.tsx';
import { useExhibit } from '../common/exhibits.ts';
import { cardFigure, describeCurves, runTrace } from '../common/figures.ts';

/** The solution at each of the scenario's `snapshots`, on one chart. */
export function Snapshots({
  display,
  variable,
}: {
  display: Display;
  variable: Variable;
}): ReactNode {
  const palette = usePalette();
  const frames = useAnswer('', () => solver.ask('snapshots', { pixels: 600 }));
  const chart = useMemo(() => {
    const curves = (frames ?? []).flatMap(({ time, runs, reference }, i, { length }) => {
      const drawn = display.runs.map(({ index, label, line }) => ({
        label,
        line,
        curves: runs.at(index),
      }));
      return [
        ...drawn,
        { label: 'Reference', line: referenceLine(palette), curves: reference },
      ].flatMap(({ label, line, curves }) => {
        const y = curves?.fields[variable.key];
        // A run that has failed has no state at a later time.
        if (!y || ('failure' in curves && curves.failure)) return [];
        const opacity = 0.35 + (0.65 * (i + 1)) / length;
        return [{ label: `${label}, t = ${formatNumber(time)} s`, line, x: curves.x, y, opacity }];
      });
    });
    const traces = curves.map((curve): Trace => ({
      ...runTrace(curve, curve),
      opacity: curve.opacity,
    }));
    return {
      figure: cardFigure(traces, ['<i>x</i> (m)', axisTitle(variable)]),
      summary: describeCurves(curves),
    };
  }, [frames, display.runs, variable, palette]);
  const times = frames?.map(({ time }) => formatNumber(time)).join(', ');
  const help = `At t = ${times} s, from pale to strong.`;
  useExhibit('Snapshots', { notes: [help], hasReference: frames?.some((each) => each.reference) });
  return frames ? <Card {...chart} title="Snapshots" help={help} /> : <div data-loading="" />;
}
