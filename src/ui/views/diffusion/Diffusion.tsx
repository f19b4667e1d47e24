import { type ReactNode, useMemo, useState } from 'react';
import type { DiffusionReport } from '../../../numerics/analysis/diffusion/report.ts';
import { schemeOf } from '../../../scenario/format/settings.ts';
import { interpolate } from '../../../scenario/formula/tabulated.ts';
import { Chart } from '../../kit/charts/Chart.tsx';
import { extent } from '../../kit/charts/ranges.ts';
import { formatNumber } from '../../kit/math/format.ts';
import { usePalette } from '../../kit/theme/palette.ts';
import type { Display } from '../../state/display.ts';
import { useLayers } from '../../state/layers.ts';
import { useExplorer } from '../../state/store.ts';
import { diffusionFigure, type Reach, reachOf, reportedRuns } from './figure.ts';
import './diffusion.css';

/** While things move, the axes change only when the curves would leave them. */
class Axes {
  private last?: Reach;

  next(needed: Reach, moving: boolean): Reach {
    const last = (moving && this.last) || needed;
    // Room to spare, so that one drag widens them only a few times.
    const courant = needed.courant > last.courant ? 2 * needed.courant : last.courant;
    this.last = {
      courant,
      lowest: Math.min(last.lowest, needed.lowest),
      highest: Math.max(last.highest, needed.highest, courant ** 2),
    };
    return this.last;
  }
}

function summarise(display: Display): string {
  const sentences = reportedRuns(display).map(({ label, report: { markers } }) => {
    if (markers.length === 0) return `${label} has no waves now.`;
    const span = (values: number[]): string =>
      extent([values])
        .map((value) => formatNumber(value, 2))
        .join(' to ');
    const courants = span(markers.map(({ courant }) => courant));
    return `${label}: waves at c from ${courants}, with D from ${span(markers.map(({ diffusion }) => diffusion))}.`;
  });
  return ['Numerical diffusion against the local Courant number.', ...sentences].join(' ');
}

function hasStrayWave({ courant, diffusion, markers }: DiffusionReport): boolean {
  return markers.some(
    (marker) => marker.diffusion > 1.5 * interpolate(courant, diffusion, marker.courant) + 0.25,
  );
}

function DiffusionChart({ display }: { display: Display }): ReactNode {
  const palette = usePalette();
  const moving = useExplorer(({ dragging, playing }) => dragging || playing);
  const layers = useLayers((all) => all.diffusion);
  const [axes] = useState(() => new Axes());
  const figure = useMemo(
    () =>
      diffusionFigure(display, palette, axes.next(reachOf(display), moving), Object.values(layers)),
    [display, palette, axes, moving, layers],
  );
  return (
    <Chart
      figure={figure}
      label="Numerical diffusion D(c)"
      summary={summarise(display)}
      className="diffusion-chart"
    />
  );
}

/** What a reader may wonder about in these very curves. */
function remarksOn(display: Display): string[] {
  const remarks = reportedRuns(display).flatMap(({ run, report }) => [
    schemeOf(run).description.diffusionNote ?? [],
    hasStrayWave(report)
      ? 'A wave above its curve is one that the solver splits over several speeds.'
      : [],
    report.limited
      ? 'With a limiter, the curve is the first-order part, which the limiter takes away again where the solution is smooth.'
      : [],
  ]);
  const without = display.runs.filter(({ frame }) => !frame.diffusion && !frame.failure);
  const schemes = new Set(without.map(({ run }) => schemeOf(run).description.name));
  if (schemes.size > 0) {
    remarks.push(
      `D(c) follows from the way a scheme spreads waves over the cells, so there is none for ${[...schemes].join(' or ')}.`,
    );
  }
  return [...new Set(remarks.flat())];
}

export function Diffusion({ display }: { display: Display }): ReactNode {
  const hasCurves = reportedRuns(display).length > 0;
  const remarks = remarksOn(display).map((remark) => (
    <p key={remark} className="help">
      {remark}
    </p>
  ));
  if (!hasCurves && remarks.length === 0) return null;
  return (
    <section className="diffusion">
      <h2>Numerical diffusion</h2>
      {hasCurves ? (
        <>
          <DiffusionChart display={display} />
          <ul className="legend">
            <li>
              <span className="key-wave" /> Waves now
            </li>
            <li>
              <span className="key-band" /> TVD band: Roe to Lax–Friedrichs
            </li>
          </ul>
          <p className="help">
            A wave that crosses <i>c</i> cells in a step is smeared by <i>D</i>(<i>c</i>). Roe’s is
            zero at whole numbers: a wave that sits there stays sharp, and a fan breaks into steps.
          </p>
          {remarks.length > 0 && (
            <details>
              <summary>More on these curves</summary>
              {remarks}
            </details>
          )}
        </>
      ) : (
        remarks
      )}
    </section>
  );
}
