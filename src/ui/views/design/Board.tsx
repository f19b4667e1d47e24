import { type ReactNode, useId, useMemo } from 'react';
import type { Design } from '../../../numerics/analysis/design/design.ts';
import { Chart } from '../../kit/charts/Chart.tsx';
import { runLine } from '../../kit/charts/lines.ts';
import { Segmented } from '../../kit/controls/Segmented.tsx';
import { formatNumber } from '../../kit/math/format.ts';
import { usePalette } from '../../kit/theme/palette.ts';
import type { Choices } from '../common/choices.ts';
import { type Exhibit, useExhibit } from '../common/exhibits.ts';
import { type Plate, platesOf } from './plates.ts';

function PlateChart({ title, figure, summary, exhibit }: Plate & { exhibit: Exhibit }): ReactNode {
  useExhibit(title, exhibit);
  return (
    <figure>
      <figcaption>{title}</figcaption>
      <Chart {...{ figure, summary }} label={title} className="design-chart" />
    </figure>
  );
}

interface Props {
  design: Design;
  /** The run's place in the list, which sets its colour. */
  index: number;
  /** The model's names for them. */
  families: readonly string[];
  choices: Choices;
}

/** The charts of a design, for one wave of the user's choice. */
export function Board({ design, index, families, choices }: Props): ReactNode {
  const id = useId();
  const palette = usePalette();
  const family = choices.of('family', design.families, String);
  // The wave keeps its share of C as the slider moves.
  const share = Math.max(-1, Math.min(1, choices.number('share') ?? 0.45));
  const c = Number((share * design.courant).toPrecision(6));
  const plates = useMemo(
    () => platesOf(design, { family, c }, runLine(palette, index), palette),
    [design, family, c, index, palette],
  );
  const whose = design.families.length > 1 ? `, in family ${family + 1}` : '';
  const exhibit = { runs: [index], notes: [`The wave has c = ${formatNumber(c)}${whose}.`] };
  return (
    <section className="design-board" aria-label="Charts of your scheme">
      <div className="row">
        <label htmlFor={id}>
          Follow a wave with <i>c</i> = {formatNumber(c)}
        </label>
        <input
          id={id}
          type="range"
          className="slider"
          min={-1}
          max={1}
          step={0.01}
          value={share}
          aria-valuetext={formatNumber(c)}
          style={{ '--filled': (share + 1) / 2 }}
          onChange={({ target }) => choices.set({ share: target.valueAsNumber })}
        />
        {design.families.length > 1 && (
          <Segmented
            label="Family"
            value={family}
            choices={families.map((name, value) => ({ value, name: `${value + 1}: ${name}` }))}
            onChange={(next) => choices.set({ family: next })}
          />
        )}
      </div>
      <div className="design-plates">
        {plates.map((plate) => (
          <PlateChart key={plate.title} {...plate} exhibit={exhibit} />
        ))}
      </div>
    </section>
  );
}
