import { type ReactNode, useMemo } from 'react';
import type { SweepPoint } from '../../../numerics/analysis/diffusion/sweep.ts';
import { modelOf } from '../../../scenario/format/settings.ts';
import { translucent, usePalette } from '../../kit/theme/palette.ts';
import type { Display } from '../../state/display.ts';
import { Card } from '../common/Card.tsx';
import type { Choices } from '../common/choices.ts';
import { between, overlay, region } from '../common/figures.ts';
import { diffusionTitle, DiffusionUnit, isPhysical } from './overlays.tsx';
import { type Reported, SOURCES } from './reports.ts';

interface Props {
  runs: Reported[];
  choices: Choices;
}

type Measure = 'diffusion' | 'roe' | 'hll' | 'laxFriedrichs';

function Sweep({
  runs,
  choices,
  family,
  name,
}: Props & { family: number; name: string }): ReactNode {
  const palette = usePalette();
  const physical = isPhysical(choices);
  const chart = useMemo(() => {
    // Per unit time, Lax–Friedrichs' diffusion grows without bound as C goes to 0.
    const sweepOf = ({ report }: Reported): SweepPoint[] =>
      (report.sweeps[family] ?? []).filter(({ courant }) => !physical || courant >= 0.25);
    const x = (sweep: SweepPoint[]): number[] => sweep.map(({ courant }) => courant);
    const y = (sweep: SweepPoint[], measure: Measure): number[] =>
      sweep.map((point) => point[measure] * (physical ? point.toPhysical : 1));
    const first = runs.map(sweepOf).find((sweep) => sweep.length > 0) ?? [];
    const upTo = (measure: Measure): ReturnType<typeof between> =>
      between(x(first), y(first, measure), y(first, 'laxFriedrichs'));
    const hatching = {
      shape: '/',
      fgcolor: translucent(palette.edge, 0.55),
      size: 7,
      solidity: 0.15,
    } as const;
    return overlay(
      runs.map((run) => [run, { x: x(sweepOf(run)), y: y(sweepOf(run), 'diffusion') }]),
      ['Global Courant number <i>C</i>', diffusionTitle(physical)],
      {},
      [
        region('TVD', upTo('roe'), palette),
        { ...region("HLL's range", upTo('hll'), palette, 0), fillpattern: hatching },
      ],
    );
  }, [runs, family, physical, palette]);
  return (
    <Card
      {...chart}
      title={`Diffusion against C: ${name}`}
      controls={<DiffusionUnit label={`Unit of the diffusion: ${name}`} choices={choices} />}
      formula={String.raw`D_{\mathrm{Roe}}(c) \le D \le \lceil C \rceil^2 - c^2, \quad c = \frac{\lambda\,C}{\max|\lambda|}`}
      help="For the followed jump if it is of this family, or else where the family is now strongest. Grey is the TVD band, and the hatched part is what HLL can reach by widening its speeds."
      source={`${SOURCES.hll}, §5.2, Figure 2`}
    />
  );
}

/** One chart for each wave family. */
export function Sweeps({ display, ...props }: Props & { display: Display }): ReactNode {
  const { families } = modelOf(display.scenario).description;
  const isMoving = props.runs.some(({ report }) => report.sweeps.length > 0);
  return (
    isMoving &&
    families.map((name, family) => <Sweep key={name} {...props} family={family} name={name} />)
  );
}
