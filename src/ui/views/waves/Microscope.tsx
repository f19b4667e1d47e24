import { type ReactNode, useState } from 'react';
import type { MicroscopeReport } from '../../../numerics/analysis/diffusion/microscope.ts';
import { modelOf } from '../../../scenario/format/settings.ts';
import { referenceLine } from '../../kit/charts/lines.ts';
import { Swatch } from '../../kit/charts/Swatch.tsx';
import { Button } from '../../kit/controls/Button.tsx';
import { formatNumber } from '../../kit/math/format.ts';
import { usePalette } from '../../kit/theme/palette.ts';
import type { Display } from '../../state/display.ts';
import type { Choices } from '../common/choices.ts';
import { NamePicker } from '../common/pickers.tsx';
import { describeRay, familyLine, rayId, visibleRays } from './rays.ts';
import { StepPicture } from './StepPicture.tsx';

/** The step under the microscope, and when it starts. */
export interface Focus {
  report: MicroscopeReport;
  time: number;
}

interface Props extends Focus {
  display: Display;
  choices: Choices;
}

/** One step in a few cells, with one of its waves picked out and explained. */
export function Microscope({ display, report, time, choices }: Props): ReactNode {
  const palette = usePalette();
  const [picked, setPicked] = useState<string>();
  const { families } = modelOf(display.scenario).description;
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

  return (
    <section className="card">
      <header>
        <h2>
          {time === 0 ? 'The first step' : `The step from t = ${formatNumber(time)} s`}, under the
          microscope
        </h2>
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
      <StepPicture
        report={report}
        quantity={quantity}
        rays={rays}
        picked={ray}
        summary={`At C = ${formatNumber(report.courant)}, ${rays.length} waves cross these cells. ${sentence}`}
        onPick={(each) => setPicked(rayId(report, each))}
      />
      <p className="ray-story">{sentence}</p>
      {failure && <p className="callout danger">This step fails. {failure}</p>}
      <div className="row microscope-controls">
        <ul className="legend" aria-label="Wave families">
          {families.map((name, family) => (
            <li key={name}>
              <Swatch line={familyLine(palette, family)} /> {name}
            </li>
          ))}
          <li>
            <Swatch line={{ ...referenceLine(palette), color: palette.edge }} /> CFL limit
          </li>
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
        which buys the large step.
        {additions.length > 0 &&
          ` The new means also hold the ${additions.join(' and the ')} term.`}
      </p>
    </section>
  );
}
