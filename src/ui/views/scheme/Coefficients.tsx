import { type ReactNode, useMemo } from 'react';
import type { Bounded } from '../../../numerics/analysis/diffusion/scheme-report.ts';
import type { Figure } from '../../kit/charts/plotly.ts';
import { formatNumber } from '../../kit/math/format.ts';
import { type Palette, usePalette } from '../../kit/theme/palette.ts';
import { Card } from '../common/Card.tsx';
import type { Choices } from '../common/choices.ts';
import { between, cardFigure, region, runTrace } from '../common/figures.ts';
import { type Reported, SOURCES } from './reports.ts';

const MOST_MARKERS = 60;

function chart(
  run: Reported,
  { x, y, least, greatest }: Bounded,
  titles: [string, string],
  palette: Palette,
): { figure: Figure; summary: string } {
  const wide = (values: number[]): number[] => values.flatMap((value) => [value, value]);
  const half = (x[1] - x[0]) / 2;
  const bounds = between(
    x.flatMap((at) => [at - half, at + half]),
    wide(least),
    wide(greatest),
  );
  const outside = y.filter((value, i) => value < least[i] - 1e-9 || value > greatest[i] + 1e-9);
  const mode = x.length <= MOST_MARKERS ? 'markers' : 'lines';
  const marker = { color: run.line.color, size: 4 * run.line.width };
  const listed =
    y.length <= 13 ? `They are ${y.map((value) => formatNumber(value)).join(', ')}. ` : '';
  return {
    figure: cardFigure(
      [region('TVD bounds', bounds, palette), { ...runTrace(run, { x, y }), mode, marker }],
      titles,
    ),
    summary: `${listed}${outside.length} of ${y.length} coefficients lie outside the TVD bounds.`,
  };
}

/** One run at a time, since the bounds depend on its stencil. */
export function Coefficients({ runs, choices }: { runs: Reported[]; choices: Choices }): ReactNode {
  const palette = usePalette();
  const run = choices.of('run', runs, ({ index }) => index);
  const [splitting, viscosity] = useMemo(
    () => [
      chart(run, run.report.splitting, ['Cells from the face', '<i>A</i>'], palette),
      chart(run, run.report.viscosity, ['Index <i>i</i>', '<i>Q</i><sup><i>i</i></sup>'], palette),
    ],
    [run, palette],
  );
  const picker = (label: string): ReactNode => (
    <select
      className="input run-select"
      aria-label={label}
      value={run.index}
      onChange={({ target }) => choices.set({ run: target.value })}
    >
      {runs.map(({ index, label: name }) => (
        <option key={index} value={index}>
          {name}
        </option>
      ))}
    </select>
  );
  const points = 2 * run.report.stencil + 1;
  return (
    <>
      <Card
        {...splitting}
        title="Coefficients A"
        controls={picker('Run whose A is shown')}
        formula={String.raw`A^{i+} = \int_i^{i+1}\! a\,d\zeta, \quad A^{i-} = \int_{-i-1}^{-i}\! a\,d\zeta - 1`}
        help={`The share of the jump that each cell takes. Every TVD scheme on these ${points} points lies in the grey, and its $A$ never rises on either side of the face.`}
        source={`${SOURCES.thesis}, eqs. (94) and (95)`}
      />
      <Card
        {...viscosity}
        title="Viscosity coefficients Q"
        controls={picker('Run whose Q is shown')}
        formula={String.raw`Q^0 = \sum_{p \ge 0} (A^{p+} - A^{p-}), \quad Q^{\mp i} = \pm 2 \sum_{p \ge i} A^{p\pm}`}
        help="The same scheme as a central flux with viscosity. Roe's coefficients are the least that a TVD scheme can have, and Lax–Friedrichs' the greatest."
        source={`${SOURCES.tvd}, eq. (2.14) and Propositions 8 and 10`}
      />
    </>
  );
}
