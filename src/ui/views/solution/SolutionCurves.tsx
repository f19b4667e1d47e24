import type { ReactNode } from 'react';
import { referenceLine } from '../../kit/charts/lines.ts';
import { Swatch } from '../../kit/charts/Swatch.tsx';
import { usePalette } from '../../kit/theme/palette.ts';
import { REFERENCE_NAMES, type Display } from '../../state/display.ts';
import { Legend } from '../common/Legend.tsx';
import { Results } from './Results.tsx';
import { SolutionChart } from './SolutionChart.tsx';
import './solution.css';

interface Props {
  display: Display;
  /** The choice of variables, beside the legend. */
  children: ReactNode;
}

/** The solution's chart, between its legend and its table of results. */
export function SolutionCurves({ display, children }: Props): ReactNode {
  const palette = usePalette();
  const { reference } = display.frame;
  return (
    <div
      className="solution-curves"
      style={{ '--panels': display.charted.length, '--rows': display.scenario.runs.length }}
    >
      <div className="solution-key">
        <Legend display={display}>
          {reference && (
            <li>
              <Swatch line={referenceLine(palette)} />
              {REFERENCE_NAMES[reference.kind]}
            </li>
          )}
        </Legend>
        {children}
      </div>
      <SolutionChart display={display} />
      <Results display={display} />
    </div>
  );
}
