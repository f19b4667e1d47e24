import { type ReactNode, useMemo } from 'react';
import { fivePointMap, type MapPoint } from '../../../numerics/analysis/diffusion/five-point.ts';
import type { Trace } from '../../kit/charts/plotly.ts';
import { formatNumber } from '../../kit/math/format.ts';
import { usePalette } from '../../kit/theme/palette.ts';
import { Card } from '../common/Card.tsx';
import { cardFigure, type Points, region, runTrace } from '../common/figures.ts';
import { type Reported, SOURCES } from './reports.ts';

/** The thesis's Figure 2, which stands in where the wave is too fast for any map. */
const FALLBACK = 1.5;

function points(outline: MapPoint[]): Points {
  return { x: outline.map(([x]) => x), y: outline.map(([, y]) => y) };
}

export function FivePoint({ runs }: { runs: Reported[] }): ReactNode {
  const palette = usePalette();
  const speed = Math.abs(runs[0].report.courant);
  const c = speed <= 2 ? speed : FALLBACK;
  const map = useMemo(() => fivePointMap(c), [c]);
  const figure = useMemo(() => {
    const places = runs.flatMap((run, i): Trace[] => {
      const { place } = run.report;
      if (typeof place === 'string' || speed > 2) return [];
      // Rings of different sizes, since schemes often share a point.
      const { color, width } = run.line;
      const marker = { symbol: 'circle-open', color, size: width * (4 + 2.5 * i), line: { width } };
      return [{ ...runTrace(run, points([place])), mode: 'markers', marker }];
    });
    return cardFigure(
      [
        region('Stable', points(map.stable), palette),
        region('TVD', points(map.tvd), palette, 0.4),
        ...places,
      ],
      ['<i>Q</i><sup>1−</sup>', '<i>Q</i><sup>0</sup>'],
      { x: { range: [-0.6, 1.1] } },
    );
  }, [runs, map, speed, palette]);

  const lines = runs.map(({ label, report: { place } }) =>
    typeof place === 'string'
      ? `${label} has no point: ${place}.`
      : `${label} is at (${place.map((value) => formatNumber(Number(value.toFixed(9)))).join(', ')}).`,
  );
  const text =
    speed > 2
      ? `No five-point scheme is stable for a wave that crosses more than 2 cells, so no run has a point. Follow a slower wave to see them.`
      : lines.join(' ');
  return (
    <Card
      title={`Five-point schemes at |c| = ${formatNumber(c)}`}
      figure={figure}
      summary={text}
      formula={String.raw`|g(\theta)| \le 1 \text{ for all } \theta, \qquad Q^{1+} = 0`}
      help="Light grey is von Neumann stable, and dark grey is TVD too. This $Q^{1-}$ is half the $Q^{-1}$ of the other charts."
      source={`${SOURCES.thesis}, §3.1.1, Figures 1 and 2`}
    >
      <p className="five-point-places">{text}</p>
    </Card>
  );
}
