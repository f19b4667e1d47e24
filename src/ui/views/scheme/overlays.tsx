/** The charts that have one curve for each run. */
import { type ReactNode, useMemo } from 'react';
import type { Curve, SchemeReport } from '../../../numerics/analysis/diffusion/scheme-report.ts';
import { Segmented } from '../../kit/controls/Segmented.tsx';
import { Card } from '../common/Card.tsx';
import type { Choices } from '../common/choices.ts';
import { overlay } from '../common/figures.ts';
import { type Reported, SOURCES } from './reports.ts';

const LOCAL = 'Local Courant number <i>c</i>';
const WAVE_NUMBER = 'Wave number times Δ<i>x</i>, <i>θ</i>';
const HALF_TURN = {
  tickvals: [0, 1, 2, 3, 4].map((quarters) => (quarters * Math.PI) / 4),
  ticktext: ['0', 'π/4', 'π/2', '3π/4', 'π'],
};

function curves(runs: Reported[], of: (report: SchemeReport) => Curve): [Reported, Curve][] {
  return runs.map((run) => [run, of(run.report)]);
}

export function SpreadingRule({ runs }: { runs: Reported[] }): ReactNode {
  const chart = useMemo(
    () =>
      overlay(
        curves(runs, ({ rule }) => rule),
        ['Cells from the face, <i>ζ</i>', '<i>a</i>(<i>ζ</i>, <i>c</i>)'],
      ),
    [runs],
  );
  return (
    <Card
      {...chart}
      title="Spreading rule"
      formula={String.raw`U(\zeta) = U_R - a(\zeta, c)\,(U_R - U_L)`}
      help="What one step makes of a jump at $\zeta = 0$, before the cells average it. Every other chart here follows from it. A rule that falls from 1 to 0 and never rises is TVD."
      source={`${SOURCES.thesis}, §4.1`}
    />
  );
}

export function isPhysical(choices: Choices): boolean {
  return choices.number('physical') === 1;
}

export function DiffusionUnit({ choices, label }: { choices: Choices; label: string }): ReactNode {
  return (
    <Segmented
      label={label}
      value={isPhysical(choices)}
      choices={[
        { value: false, name: 'per step' },
        { value: true, name: 'per unit time' },
      ]}
      onChange={(physical) => choices.set({ physical: physical ? 1 : undefined })}
    />
  );
}

export function diffusionTitle(physical: boolean): string {
  return physical ? '<i>ν</i> (m²/s)' : '<i>D</i>';
}

export function ModifiedEquation({
  runs,
  choices,
}: {
  runs: Reported[];
  choices: Choices;
}): ReactNode {
  const physical = isPhysical(choices);
  const [diffusion, dispersion] = useMemo(() => {
    const scaled = ({ diffusion: { x, y }, toPhysical }: SchemeReport): Curve => ({
      x,
      y: physical ? y.map((value, i) => value * toPhysical[i]) : y,
    });
    return [
      overlay(curves(runs, scaled), [LOCAL, diffusionTitle(physical)]),
      overlay(
        curves(runs, ({ dispersion }) => dispersion),
        [LOCAL, '<i>E</i>'],
      ),
    ];
  }, [runs, physical]);
  return (
    <>
      <Card
        {...diffusion}
        title="Numerical diffusion"
        controls={<DiffusionUnit label="Unit of the diffusion" choices={choices} />}
        formula={String.raw`D = \sum_i Q^i - c^2, \qquad \nu = \frac{\Delta x^2}{2\Delta t}\,D`}
        help="The scheme solves $u_t + f_x = (\nu u_x)_x$ more closely than the equation itself. A longer step spreads the same $D$ over more time."
        source={`${SOURCES.hll}, eqs. (5.5)–(5.7)`}
      />
      <Card
        {...dispersion}
        title="Dispersion"
        formula={String.raw`u_t + f_x = \nu\,u_{xx} + \frac{\Delta x^3}{6\Delta t}\,E\,u_{xxx}`}
        help="The next term of the modified equation. It skews a profile, and makes ripples where there is too little diffusion to damp them."
        source={`${SOURCES.thesis}, eq. (90)`}
      />
    </>
  );
}

export function VonNeumann({ runs }: { runs: Reported[] }): ReactNode {
  const [amplitude, lead] = useMemo(
    () => [
      overlay(
        curves(runs, (report) => report.amplitude),
        [WAVE_NUMBER, '|<i>g</i>|'],
        { x: HALF_TURN },
      ),
      overlay(
        curves(runs, (report) => report.lead),
        [WAVE_NUMBER, 'Cells a step'],
        { x: HALF_TURN },
      ),
    ],
    [runs],
  );
  return (
    <>
      <Card
        {...amplitude}
        title="Amplitude after one step"
        formula={String.raw`U_j^n = e^{\mathrm{i}j\theta} \;\Rightarrow\; U_j^{n+1} = g(\theta)\,U_j^n`}
        help="The exact solution keeps $|g| = 1$. Below 1 a wavelength is damped; above 1 it grows, and the scheme is unstable. $\theta = \pi$ is a zigzag from cell to cell."
        source={`${SOURCES.thesis}, §3.1`}
      />
      <Card
        {...lead}
        title="Phase error"
        formula={String.raw`-\frac{\arg g(\theta)}{\theta} - c`}
        help="How far to the right of its true place a sine wave lands. The curve jumps where $g$ passes through zero."
        source={`${SOURCES.thesis}, §3.1`}
      />
    </>
  );
}
