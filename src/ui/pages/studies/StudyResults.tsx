import { type ReactNode, useMemo } from 'react';
import type { Variable } from '../../../numerics/core/description.ts';
import {
  type Curve,
  curvesOf,
  describeReference,
  type Results,
  timesToEqualError,
  warningsOf,
} from '../../../scenario/studies/results.ts';
import type { StudyKind } from '../../../scenario/studies/study.ts';
import { Chart } from '../../kit/charts/Chart.tsx';
import { RunSwatch } from '../../kit/charts/Swatch.tsx';
import { formatNumber } from '../../kit/math/format.ts';
import { usePalette } from '../../kit/theme/palette.ts';
import { useExhibit } from '../../views/common/exhibits.ts';
import { studyFigure } from './figure.ts';
import { KINDS } from './kinds.ts';
import { StudyTable } from './StudyTable.tsx';

interface Props {
  results: Results;
  variable: Variable;
  /** The indices of the runs to leave out. */
  hidden: readonly number[];
  isRunning: boolean;
}

export function StudyResults({ results, variable, hidden, isRunning }: Props): ReactNode {
  const { plan } = results;
  const { kind } = plan.study;
  const palette = usePalette();
  const curves = useMemo(
    () => curvesOf(results).filter(({ run }) => !hidden.includes(run)),
    [results, hidden],
  );
  const figure = useMemo(
    () => studyFigure(plan.study, curves, variable, palette),
    [plan, curves, variable, palette],
  );
  const name = `Error against ${KINDS[kind].name}`;
  const warnings = curves.flatMap((curve) =>
    warningsOf(curve, plan).map((warning) => ({ ...warning, curve })),
  );
  useExhibit(name, {
    notes: [
      describeReference(plan),
      ...warnings.map(
        ({ curve, where, message }) => `Warning for ${curve.label}, ${where}. ${message}`,
      ),
    ],
  });
  return (
    <div className="study-results">
      <div className="stack">
        <ul className="legend" aria-label="Legend">
          {curves.map(({ run, label }) => (
            <li key={run}>
              <RunSwatch index={run} />
              {label}
            </li>
          ))}
        </ul>
        <Chart
          className="study-chart"
          figure={figure}
          label={name}
          summary={curves.map((curve) => summarise(curve, kind, variable)).join(' ')}
        />
        {warnings.map(({ curve, kind, where, message }) => (
          <p key={`${curve.run} ${kind}`} className="callout warning">
            <strong>{curve.label}</strong>, {where}. {message}
          </p>
        ))}
        {kind === 'efficiency' && !isRunning && <Race curves={curves} variable={variable} />}
        <p className="help">{describeReference(plan)}</p>
      </div>
      <StudyTable plan={plan} curves={curves} variable={variable.key} />
    </div>
  );
}

function Race({ curves, variable }: { curves: Curve[]; variable: Variable }): ReactNode {
  const race = timesToEqualError(curves, variable.key);
  if (!race) return null;
  return (
    <section className="callout study-race">
      <h3>Time to an error of {formatNumber(race.error, 2)}, which all of them reach</h3>
      <ul>
        {race.times.map(({ curve, seconds, atMost }) => (
          <li key={curve.run}>
            {curve.label}: {atMost && 'under '}
            {formatNumber(1000 * seconds, 2)} ms
          </li>
        ))}
      </ul>
    </section>
  );
}

function summarise({ label, points }: Curve, kind: StudyKind, { key, name }: Variable): string {
  const measured = points.filter(({ error }) => key in error);
  if (measured.length === 0) return `${label} has no point.`;
  const best = measured.reduce((a, b) => (b.error[key] < a.error[key] ? b : a));
  const place = kind === 'courant' ? `at C = ${best.courant}` : `on ${best.cells} cells`;
  const order = measured[measured.length - 1].order[key];
  const slope = order === undefined ? '' : `, and the last observed order ${order.toFixed(2)}`;
  return `${label}, ${name}: the least error is ${formatNumber(best.error[key])}, ${place}${slope}.`;
}
