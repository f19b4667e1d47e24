/** The four charts of a scheme that is being designed. */
import * as curves from '../../../numerics/analysis/design/curves.ts';
import type { Design } from '../../../numerics/analysis/design/design.ts';
import type { Line } from '../../kit/charts/lines.ts';
import type { Figure, Trace } from '../../kit/charts/plotly.ts';
import { extent, type Interval, padded } from '../../kit/charts/ranges.ts';
import { formatNumber } from '../../kit/math/format.ts';
import type { Palette } from '../../kit/theme/palette.ts';
import { between, cardFigure, region, runTrace } from '../common/figures.ts';

export interface Plate {
  title: string;
  figure: Figure;
  summary: string;
}

const MARGIN = { l: 48, r: 12, t: 4, b: 40 };

/** The last trace is the one that the summary tells of. The axis goes at least from 0 to 1. */
function plate(title: string, axes: [string, string], range: Interval, data: Trace[]): Plate {
  const values = data.map(({ y }) => (y as number[]).filter(Number.isFinite));
  const [own] = values.slice(-1);
  const [least, greatest] = extent([own]).map((value) => formatNumber(value));
  const { layout } = cardFigure(data, axes, {
    x: { range },
    y: { range: padded(extent([[0, 1], ...values])) },
  });
  const summary = own.length > 0 ? `It lies from ${least} to ${greatest}.` : 'It has no value.';
  return { title, figure: { data, layout: { ...layout, margin: MARGIN } }, summary };
}

/** All but D(c) are of the one wave that moves c cells. */
export function platesOf(
  design: Design,
  { family, c }: { family: number; c: number },
  { color, width }: Line,
  palette: Palette,
): Plate[] {
  const { courant } = design;
  const stencil = design.stencil(family);
  const trace = (label: string, curve: curves.Curve, share = 1): Trace =>
    runTrace({ label, line: { color, width: share * width, dash: 'solid' } }, curve);
  const band = ({ x, least, greatest }: curves.BandedCurve): Trace =>
    region('TVD band', between(x, least, greatest), palette);

  const typed = curves.typedCurve(design, family, c);
  const means = curves.meansCurve(design, family, stencil, c);
  const a =
    typed.x.length > 0
      ? [{ ...trace('Cell means', means, 0.5), opacity: 0.6 }, trace('As typed', typed)]
      : [trace('Cell means', means)];
  const Q = curves.viscosityCurve(design, family, stencil, c);
  const D = curves.diffusionCurve(design, family, stencil);
  const wave: Trace = {
    ...trace('The wave', { x: [c, c], y: extent([D.least, D.greatest]) }),
    line: { color: palette.muted, width: 1, dash: 'dot' },
    hoverinfo: 'skip',
  };
  return [
    plate('Spreading rule', ['<i>ζ</i> (cells)', '<i>a</i>'], [-stencil - 1, stencil + 1], a),
    plate('Coefficients', ['<i>i</i>', '<i>Q<sup>i</sup></i>'], padded([-stencil, stencil]), [
      band(Q),
      { ...trace('Q', Q, 0.5), mode: 'lines+markers' },
    ]),
    plate(
      'Diffusion in its TVD band',
      ['<i>c</i>', '<i>D</i> (cells²)'],
      [-courant, courant],
      [band(D), wave, trace('D', D)],
    ),
    plate(
      'Amplification factor',
      ['<i>θ</i> (radians a cell)', '|<i>g</i>|'],
      [0, Math.PI],
      [trace('|g|', curves.amplitudeCurve(design, family, c))],
    ),
  ];
}
