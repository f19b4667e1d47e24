import { type ReactNode, useMemo } from 'react';
import type { Diagram } from '../../../numerics/models/common/description.ts';
import { modelOf } from '../../../scenario/format/settings.ts';
import { runLine } from '../../kit/charts/lines.ts';
import { Swatch } from '../../kit/charts/Swatch.tsx';
import { axisTitle } from '../../kit/charts/text.ts';
import { usePalette } from '../../kit/theme/palette.ts';
import { type Display, useAnswer, useDisplay } from '../../state/display.ts';
import { solver } from '../../state/solution.ts';
import { Card } from '../common/Card.tsx';
import { cardFigure, describeCurves, runTrace } from '../common/figures.ts';
import { NoRuns } from '../common/pickers.tsx';
import { PlaneCard } from './PlaneCard.tsx';

function DiagramCard({ diagram, display }: { diagram: Diagram; display: Display }): ReactNode {
  const palette = usePalette();
  const { curves, figure } = useMemo(() => {
    const { x, y, logY, showsSolution } = diagram;
    // Under the runs, the diagram's own lines are thin and grey.
    const quiet = showsSolution ? { color: palette.edge, width: palette.lineWidth * 0.7 } : {};
    const own = diagram.lines.map((line, i) => ({
      ...line,
      label: line.name,
      line: { ...runLine(palette, showsSolution ? i : display.scenario.runs.length + i), ...quiet },
    }));
    const runs = (showsSolution ? display.runs : []).map(({ label, line, frame: { fields } }) => ({
      label,
      line: { ...line, width: 2 * line.width },
      x: fields[x.key],
      y: fields[y.key],
    }));
    const all = [...own, ...runs.filter((run) => run.x && run.y)];
    const axes = logY ? ({ y: { type: 'log', dtick: 'D2', range: undefined } } as const) : {};
    const traces = all.map((curve) => runTrace(curve, curve));
    return { curves: all, figure: cardFigure(traces, [axisTitle(x), axisTitle(y)], axes) };
  }, [diagram, display, palette]);
  return (
    <Card
      title={diagram.title}
      help={diagram.help}
      figure={figure}
      summary={describeCurves(curves)}
    >
      <ul className="legend" aria-label={`Legend: ${diagram.title}`}>
        {curves.map(({ label, line }, i) => (
          <li key={i}>
            <Swatch line={line} /> {label}
          </li>
        ))}
      </ul>
    </Card>
  );
}

/** The charts that a model brings with it. */
export default function DiagramsView(): ReactNode {
  const display = useDisplay();
  const diagrams = useAnswer('', () => solver.ask('diagrams'));
  if (!display || !diagrams)
    return (
      <p className="help" data-loading="">
        Computing the diagrams…
      </p>
    );
  return (
    <div className="stack">
      {modelOf(display.scenario).description.phasePlane &&
        (display.runs.length > 0 ? <PlaneCard display={display} /> : <NoRuns />)}
      <div className="cards tall">
        {diagrams.map((diagram) => (
          <DiagramCard key={diagram.title} diagram={diagram} display={display} />
        ))}
      </div>
    </div>
  );
}
