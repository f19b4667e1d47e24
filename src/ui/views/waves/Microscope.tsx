import { type ReactNode, useState } from 'react';
import type { MicroscopeReport } from '../../../numerics/analysis/diffusion/microscope.ts';
import { unitOfSum } from '../../../numerics/models/common/sum-units.ts';
import { modelOf } from '../../../scenario/format/settings.ts';
import { type Line, referenceLine } from '../../kit/charts/lines.ts';
import { Swatch } from '../../kit/charts/Swatch.tsx';
import { plain } from '../../kit/charts/text.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { formatNumber } from '../../kit/math/format.ts';
import { type Palette, usePalette } from '../../kit/theme/palette.ts';
import type { Display, DisplayedRun } from '../../state/display.ts';
import type { Choices } from '../common/choices.ts';
import { useExhibit } from '../common/exhibits.ts';
import { NamePicker } from '../common/pickers.tsx';
import { describeRay, type DrawnRay, familyLine, rayId, visibleRays } from './rays.ts';
import { StepDrawing, StepPicture } from './StepPicture.tsx';

/** The step under the microscope, and when it starts. */
export interface Focus {
  report: MicroscopeReport;
  time: number;
}

interface Props extends Focus {
  display: Display;
  run: DisplayedRun;
  choices: Choices;
}

function keysOf(families: readonly string[], palette: Palette): { name: string; line: Line }[] {
  return [
    ...families.map((name, family) => ({ name, line: familyLine(palette, family) })),
    { name: 'CFL limit', line: { ...referenceLine(palette), color: palette.edge } },
  ];
}

/** One step in a few cells, with one of its waves picked out and explained. */
export function Microscope({ display, run, report, time, choices }: Props): ReactNode {
  const palette = usePalette();
  const [picked, setPicked] = useState<string>();
  const { description } = modelOf(display.scenario);
  const { families } = description;
  const { quantities, left, dx, failure, additions } = report;
  const quantity = choices.of('sum', quantities, ({ name }) => name);
  const rays = visibleRays(report, quantities.indexOf(quantity));
  const ray =
    rays.find((each) => rayId(report, each) === picked) ?? rays.find(({ weight }) => weight === 1);
  const sentence = ray
    ? describeRay(report, ray, families, quantity.name)
    : 'These cells are all alike, so there is no jump, no wave, and nothing to move.';
  const pan = (cells: number): void =>
    choices.set({ x: (left + (quantity.before.length / 2 + cells) * dx).toPrecision(8) });
  const stride = Math.ceil(quantity.before.length / 4);
  const step = time === 0 ? 'The first step' : `The step from t = ${formatNumber(time)} s`;
  const added =
    additions.length > 0 ? `The new means also hold the ${additions.join(' and the ')} term.` : '';
  const failed = failure ? `This step fails. ${failure}` : '';
  const picture = {
    ...{ report, quantity, rays, picked: ray },
    unit: unitOfSum(description, quantity.name),
    summary: `At C = ${formatNumber(report.courant)}, ${rays.length} waves cross these cells. ${sentence}`,
    onPick: (each: DrawnRay) => setPicked(rayId(report, each)),
  };
  useExhibit('One step under the microscope', {
    runs: [run.index],
    notes: [`${step} of ${run.label}. ${sentence}`, added, failed].filter(Boolean),
    drawing: {
      draw: (size, paper) => <StepDrawing {...picture} {...size} palette={paper} />,
      keys: (paper) =>
        keysOf(families, paper).map(({ name, line }) => ({ name: plain(name), line })),
    },
  });

  return (
    <section className="card">
      <header>
        <h2>{step}, under the microscope</h2>
        <NamePicker
          label="Conserved quantity"
          items={quantities.map(({ name }) => name)}
          value={quantity.name}
          onChange={(sum) => choices.set({ sum })}
        />
      </header>
      {time === 0 && display.frame.time >= display.scenario.endTime && (
        <p className="help">
          The run is over, so this is its start. Move the time for later steps.
        </p>
      )}
      <StepPicture {...picture} />
      <p className="ray-story">{sentence}</p>
      {failed && <p className="callout danger">{failed}</p>}
      <div className="row microscope-controls">
        <ul className="legend" aria-label="Wave families">
          {keysOf(families, palette).map(({ name, line }) => (
            <li key={name}>
              <Swatch line={line} /> {name}
            </li>
          ))}
        </ul>
        <Button
          disabled={!ray || rays.length < 2}
          onClick={() =>
            ray && setPicked(rayId(report, rays[(rays.indexOf(ray) + 1) % rays.length]))
          }
        >
          Next wave
        </Button>
        <Button aria-label="Look further left" onClick={() => pan(-stride)}>
          ←
        </Button>
        <Button aria-label="Look further right" onClick={() => pan(stride)}>
          →
        </Button>
        <Button
          disabled={choices.number('x') === undefined}
          onClick={() => choices.set({ x: undefined })}
        >
          Largest jump
        </Button>
      </div>
      <p className="help">
        Drag the Courant number. Waves pass through each other unchanged: that is the approximation
        which buys the large step. {added}
      </p>
    </section>
  );
}
