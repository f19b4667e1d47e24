import heatmap from 'plotly.js/lib/heatmap';
import { type MouseEvent, type ReactNode, useMemo } from 'react';
import { modelOf } from '../../../scenario/format/settings.ts';
import type { ExactWaves } from '../../../worker/solver/space-time.ts';
import { Chart } from '../../kit/charts/Chart.tsx';
import { Plotly } from '../../kit/charts/plotly.ts';
import { extent } from '../../kit/charts/ranges.ts';
import { SelectField } from '../../kit/controls/Field.tsx';
import { formatNumber } from '../../kit/math/format.ts';
import { usePalette } from '../../kit/theme/palette.ts';
import { type Display, type DisplayedRun, useAnswer } from '../../state/display.ts';
import { pause } from '../../state/playback.ts';
import { solver } from '../../state/solution.ts';
import { useVerdicts } from '../../state/verdicts.ts';
import { setTime } from '../../state/viewing.ts';
import type { Choices } from '../common/choices.ts';
import { useExhibit } from '../common/exhibits.ts';
import { VariablePicker } from '../common/pickers.tsx';
import { TraceKeys } from '../common/TraceKeys.tsx';
import { colourRange, COLOURS, mapFigure, type Mapped, margins, ROWS } from './map-figure.ts';
import type { Focus } from './Microscope.tsx';

Plotly.register([heatmap]);

const NAME = 'Map over x and t';
const COLUMNS = 600;
/** The choice of no family. */
const NONE = -1;

interface Props {
  display: Display;
  run: DisplayedRun;
  choices: Choices;
  focus?: Focus | null;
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

function summarise({ variable, rows, time }: Mapped, { label }: DisplayedRun): string {
  const [least, greatest] = extent(rows).map((value) => formatNumber(value));
  return `${label}: ${variable.name} lies between ${least} and ${greatest}, at ${time.length} times.`;
}

/** Why some lines are missing. */
function omissions(map: Mapped, exact?: ExactWaves | null): string[] {
  const notes = [];
  if (map.traced && !map.characteristics) {
    notes.push(
      'These characteristics cross the domain too often to be traced. Shorten the run to see them.',
    );
  }
  if (exact && exact.until < map.endTime) {
    notes.push(`The exact waves are known until about t = ${formatNumber(exact.until, 2)} s.`);
  }
  return notes;
}

/** A field over x and t, with characteristics. A click moves the time and the microscope there. */
export function SpaceTime({ display, run, choices, focus }: Props): ReactNode {
  const palette = usePalette();
  const { domain, endTime } = display.scenario;
  const { families } = modelOf(display.scenario).description;
  const variable = choices.of('field', display.variables, ({ key }) => key);
  // Until the user chooses, the family is the one that the entropy verdict speaks of.
  const shocks = useVerdicts()[run.index]?.shocks;
  const accused = shocks?.[0]?.family ?? 0;
  const family = choices.of('family', [accused, ...families.keys(), NONE], (index) => index);
  const traced = family in families ? family : undefined;
  const map = useAnswer(`${run.index} ${variable.key} ${traced}`, async () => {
    const answer = await solver.ask('map', run.index, variable.key, COLUMNS, ROWS, traced);
    const name = `Characteristics${families.length > 1 ? ` of the ${families[family]}` : ''}`;
    return (
      answer && {
        ...answer,
        variable,
        traced: family in families ? name : undefined,
        domain,
        endTime,
      }
    );
  });
  const exact = useAnswer(`${run.index}`, () => solver.ask('exactWaves', run.index));
  const figure = useMemo(
    () => map && mapFigure(map, exact ?? undefined, shocks?.map(({ x }) => x) ?? [], palette),
    [map, exact, shocks, palette],
  );
  const notes = map ? omissions(map, exact) : [];
  useExhibit(NAME, map && { runs: [run.index], notes: [summarise(map, run), ...notes] });
  const { l, r, t, b } = margins(palette.fontSize);
  const length = domain[1] - domain[0];
  const percent = (share: number): string => `${100 * share}%`;

  function point({ currentTarget, clientX, clientY }: MouseEvent): void {
    const box = currentTarget.getBoundingClientRect();
    pause();
    choices.set({ x: (domain[0] + (length * (clientX - box.left)) / box.width).toPrecision(6) });
    setTime((endTime * (box.bottom - clientY)) / box.height);
  }

  return (
    <section className="card map" data-loading={map && exact !== undefined ? undefined : ''}>
      <header>
        <h2>The whole run</h2>
        {families.length > 0 && (
          <SelectField
            name="Characteristics"
            value={family}
            choices={[
              ...families.map((name, value) => ({
                value,
                name: families.length > 1 ? name : 'shown',
              })),
              { value: NONE, name: 'hidden' },
            ]}
            onChange={(value) => choices.set({ family: value })}
          />
        )}
        <VariablePicker
          label="Mapped variable"
          items={display.variables}
          value={variable}
          onChange={(field) => choices.set({ field })}
        />
      </header>
      {map && figure && (
        <>
          <Chart
            figure={figure}
            label={NAME}
            summary={summarise(map, run)}
            className="waves-picture"
          >
            <div
              className="map-area"
              style={{ inset: `${t}px ${r}px ${b}px ${l}px` }}
              onClick={point}
            >
              <div
                className="map-cursor"
                style={{ bottom: percent(display.frame.time / endTime) }}
              />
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
          <div className="row map-keys">
            <TraceKeys label={NAME} traces={figure.data} />
            <ColourKey map={map} />
          </div>
        </>
      )}
      <p className="help">
        {traced !== undefined &&
          'Characteristics run into a true shock, and out of an expansion shock. '}
        Click to move the time (the level line) and the microscope (the box). {notes.join(' ')}
      </p>
    </section>
  );
}
