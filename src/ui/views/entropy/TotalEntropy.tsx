import { type ReactNode, useMemo } from 'react';
import { Chart } from '../../kit/charts/Chart.tsx';
import { type DisplayedRun, useAnswer, useDisplay } from '../../state/display.ts';
import { solver } from '../../state/solution.ts';
import { overlay, type Points } from '../common/figures.ts';

export function TotalEntropy(): ReactNode {
  const display = useDisplay();
  const runs = display?.runs;
  const unit = display?.variables.find(({ key }) => key === 'entropy')?.unit;
  const histories = useAnswer('entropy', () => solver.ask('histories'));
  const chart = useMemo(() => {
    const curves = (runs ?? []).flatMap((run): [DisplayedRun, Points][] => {
      const series = histories?.at(run.index)?.entropy;
      return series ? [[run, { x: series.time, y: series.values }]] : [];
    });
    return curves.length > 0
      ? overlay(curves, ['<i>t</i> (s)', `∫ <i>η</i> d<i>x</i>${unit ? ` (${unit} · m)` : ''}`])
      : undefined;
  }, [runs, unit, histories]);
  if (!histories) return <div className="entropy-chart" data-loading />;
  if (!chart) return <p className="help">This model has no entropy function to add up.</p>;
  return (
    <>
      <Chart {...chart} label="Total entropy over time" className="entropy-chart" />
      <p className="help">
        True shocks destroy the convex entropy <i>η</i>, and expansion shocks create it. The total
        also changes by what boundaries and sources bring, so compare the runs with each other.
      </p>
    </>
  );
}
