import heatmap from 'plotly.js/lib/heatmap';
import { type MouseEvent, type ReactNode, useMemo } from 'react';
import type { Variable } from '../../../numerics/core/description.ts';
import type { SpaceTimeMap } from '../../../worker/solver/protocol.ts';
import { Chart } from '../../kit/charts/Chart.tsx';
import { type Figure, Plotly } from '../../kit/charts/plotly.ts';
import { extent, type Interval, isFlat, padded } from '../../kit/charts/ranges.ts';
import { formatNumber } from '../../kit/math/format.ts';
import { usePalette } from '../../kit/theme/palette.ts';
import { type Display, type DisplayedRun, useAnswer } from '../../state/display.ts';
import { pause } from '../../state/playback.ts';
import { solver } from '../../state/solution.ts';
import { setTime } from '../../state/viewing.ts';
import type { Choices } from '../common/choices.ts';
import { VariablePicker } from '../common/pickers.tsx';
import type { Focus } from './Microscope.tsx';

Plotly.register([heatmap]);

const COLUMNS = 300;
const ROWS = 150;
/** Viridis, which is even in lightness and safe for colour-blind readers. */
const COLOURS = ['#440154', '#3b528b', '#21918c', '#5ec962', '#fde725'];

interface Props {
  display: Display;
  run: DisplayedRun;
  choices: Choices;
  focus?: Focus | null;
}

interface Mapped extends SpaceTimeMap {
  variable: Variable;
  domain: [number, number];
  endTime: number;
}

function margins(fontSize: number): { l: number; r: number; t: number; b: number } {
  return { l: 4.5 * fontSize, r: fontSize, t: fontSize, b: 3.5 * fontSize };
}

function colourRange(rows: Float64Array[]): Interval {
  const values = extent(rows);
  return isFlat(values) ? padded(values) : values;
}

function ColourKey({ map: { rows, variable } }: { map: Mapped }): ReactNode {
  const [low, high] = colourRange(rows);
  return (
    <p className="colour-key">
      {variable.name} {formatNumber(low, 4)}
      <span style={{ background: `linear-gradient(to right, ${COLOURS.join()})` }} />
      {formatNumber(high, 4)} {variable.unit}
    </p>
  );
}

function mapFigure({ x, time, rows, domain, endTime }: Mapped, fontSize: number): Figure {
  const [zmin, zmax] = colourRange(rows);
  const fixed = { fixedrange: true, showgrid: false, zeroline: false };
  // Each state is drawn up to halfway to the next, and a failed run's last one no further.
  const edges = [0, ...time.subarray(1).map((end, i) => (end + time[i]) / 2)];
  edges.push(time.at(-1) || endTime / ROWS);
  return {
    data: [
      {
        type: 'heatmap',
        x,
        y: edges,
        z: rows.map((row) => Array.from(row)),
        zmin,
        zmax,
        colorscale: COLOURS.map((colour, i): [number, string] => [
          i / (COLOURS.length - 1),
          colour,
        ]),
        hoverinfo: 'skip',
        showscale: false,
      },
    ],
    layout: {
      margin: margins(fontSize),
      xaxis: { ...fixed, title: { text: '<i>x</i> (m)' }, range: domain },
      yaxis: { ...fixed, title: { text: '<i>t</i> (s)' }, range: [0, endTime] },
    },
  };
}

function summarise({ variable, rows, time }: Mapped, { label }: DisplayedRun): string {
  const [least, greatest] = extent(rows).map((value) => formatNumber(value));
  return `${label}: ${variable.name} lies between ${least} and ${greatest}, at ${time.length} times.`;
}

/** A field over x and t. A click moves the time and the microscope there. */
export function SpaceTime({ display, run, choices, focus }: Props): ReactNode {
  const { fontSize } = usePalette();
  const { domain, endTime } = display.scenario;
  const variable = choices.of('field', display.variables, ({ key }) => key);
  const map = useAnswer(`${run.index} ${variable.key}`, async () => {
    const answer = await solver.ask('map', run.index, variable.key, COLUMNS, ROWS);
    return answer && { ...answer, variable, domain, endTime };
  });
  const figure = useMemo(() => map && mapFigure(map, fontSize), [map, fontSize]);
  const { l, r, t, b } = margins(fontSize);
  const length = domain[1] - domain[0];
  const percent = (share: number): string => `${100 * share}%`;

  function point({ currentTarget, clientX, clientY }: MouseEvent): void {
    const box = currentTarget.getBoundingClientRect();
    pause();
    choices.set({ x: (domain[0] + (length * (clientX - box.left)) / box.width).toPrecision(6) });
    setTime((endTime * (box.bottom - clientY)) / box.height);
  }

  return (
    <section className="card" data-loading={map ? undefined : ''}>
      <header>
        <h2>The whole run</h2>
        <VariablePicker
          label="Mapped variable"
          items={display.variables}
          value={variable}
          onChange={(field) => choices.set({ field })}
        />
      </header>
      {map && figure && (
        <Chart
          figure={figure}
          label="Map over x and t"
          summary={summarise(map, run)}
          className="waves-picture"
        >
          <div
            className="map-area"
            style={{ inset: `${t}px ${r}px ${b}px ${l}px` }}
            onClick={point}
          >
            <div className="map-cursor" style={{ bottom: percent(display.frame.time / endTime) }} />
            {focus && (
              <div
                className="map-focus"
                style={{
                  left: percent((focus.report.left - domain[0]) / length),
                  width: percent(
                    (focus.report.dx * focus.report.quantities[0].before.length) / length,
                  ),
                  bottom: percent(focus.time / endTime),
                  height: percent(focus.report.dt / endTime),
                }}
              />
            )}
          </div>
        </Chart>
      )}
      {map && <ColourKey map={map} />}
      <p className="help">
        The line is the time shown, and the box is the step under the microscope. Click to move
        both.
      </p>
    </section>
  );
}
