import { useEffect, useMemo } from 'react';
import { wholeCourant } from '../../../numerics/analysis/entropy/report.ts';
import { interpolate } from '../../../scenario/formula/tabulated.ts';
import { runLine } from '../../kit/charts/lines.ts';
import type { Trace } from '../../kit/charts/plotly.ts';
import { plain } from '../../kit/charts/text.ts';
import { type Palette, usePalette } from '../../kit/theme/palette.ts';
import { type Display, useDisplay } from '../../state/display.ts';
import { type Layer, useLayer } from '../../state/layers.ts';
import { startJudging, useVerdicts } from '../../state/verdicts.ts';

interface Ring {
  x: number;
  y: number;
  /** The run that it belongs to. */
  index: number;
  label: string;
  /** The run's place among those that have rings. */
  rank: number;
}

/** For each panel, its variable and its rings. */
type Rings = [variable: string | undefined, rings: Ring[]][];

/** Hollow, so that the jump shows, and of three widths, so that runs with the same jump all show. */
function ringTrace(rings: Ring[], palette: Palette): Trace {
  // A list that turns empty would cost a full redraw.
  const styled = rings.length > 0 ? rings : [{ index: 0, label: '', rank: 0 }];
  return {
    name: 'Expansion shock',
    x: rings.map(({ x }) => x),
    y: rings.map(({ y }) => y),
    mode: 'markers',
    marker: {
      size: styled.map(({ rank }) => (2 + 0.5 * (rank % 3)) * palette.fontSize),
      color: 'rgba(0, 0, 0, 0)',
      opacity: 1,
      line: {
        color: styled.map(({ index }) => runLine(palette, index).color),
        width: 0.75 * palette.lineWidth,
      },
    },
    cliponaxis: false,
    showlegend: false,
    hoverinfo: 'text',
    hovertext: styled.map(({ label }) => `Expansion jump in ${plain(label)}`),
  };
}

/** The traces are there even without points, since moving points is far quicker than adding one. */
function useRings(rings: Rings): Layer {
  const palette = usePalette();
  // By value, so that a new picture with the same rings is not drawn twice.
  const written = JSON.stringify(rings);
  return useMemo(() => {
    const traces = (JSON.parse(written) as Rings).map(([variable, points]) => ({
      ...ringTrace(points, palette),
      variable: variable ?? undefined,
    }));
    return { traces };
  }, [written, palette]);
}

function isAtEnd({ frame, scenario }: Display): boolean {
  return frame.time >= scenario.endTime;
}

/** A jump on a boundary is half a cell beyond the curve's last point. */
function isDrawn(points: Float64Array, x: number): boolean {
  const last = points.length - 1;
  const reach = last > 0 ? (points[last] - points[0]) / last : Infinity;
  return x >= points[0] - reach && x <= points[last] + reach;
}

/** Has the runs judged, and rings their expansion jumps on the curves, and the zeros on D(c). */
export default function Marks(): null {
  useEffect(() => startJudging(), []);
  const display = useDisplay();
  const verdicts = useVerdicts();
  const ringed = (display?.runs ?? [])
    .flatMap((run) => {
      const { shocks = [], jumps = [] } = verdicts[run.index] ?? {};
      const places = [...shocks.map(({ x }) => x), ...jumps];
      return places.length > 0 ? { ...run, shocks, places } : [];
    })
    .map(({ index, label, ...rest }, rank) => ({ ...rest, owner: { index, label, rank } }));
  const placed = display && isAtEnd(display) ? ringed : [];
  const onCurves: Rings = (display?.charted ?? []).map(({ key }) => [
    key,
    placed.flatMap(({ owner, places, frame }) =>
      places
        .filter((x) => key in frame.fields && isDrawn(frame.x, x))
        .map((x) => ({ ...owner, x, y: interpolate(frame.x, frame.fields[key], x) })),
    ),
  ]);
  const onZeros = ringed.flatMap(({ owner, shocks }) => {
    const zeros = new Set(shocks.flatMap(({ courant }) => wholeCourant(courant) ?? []));
    return Array.from(zeros, (x) => ({ ...owner, x, y: 0 }));
  });
  useLayer('solution', 'entropy', useRings(onCurves));
  useLayer('diffusion', 'entropy', useRings([[undefined, onZeros]]));
  return null;
}
