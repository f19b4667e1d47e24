/** The curves of a typed scheme. They have gaps where it has no answer. */
import { roeRule, type SpreadingRule } from '../../engine/shape.ts';
import { CellMeans, TooWild } from '../../schemes/rules/cell-means.ts';
import { roeLaxFriedrichsRule } from '../../schemes/rules/steps.ts';
import { circumstancesOf, Refusal } from '../../schemes/rules/typed.ts';
import { amplitudeOf, splittingCoefficient } from '../diffusion/coefficients.ts';
import { viscosityCoefficient, waveNumbers } from '../diffusion/coefficients.ts';
import { type Landing, landingOf, whole } from '../diffusion/spreading.ts';
import type { Design } from './design.ts';

export interface Curve {
  x: number[];
  y: number[];
}

/** With the least and the greatest values of a TVD scheme on the same stencil. */
export interface BandedCurve extends Curve {
  least: number[];
  greatest: number[];
}

/** Wider stencils are sampled. */
const MOST_POINTS = 200;

function across(stencil: number): number[] {
  const stride = Math.ceil((2 * stencil) / MOST_POINTS);
  return Array.from({ length: (2 * stencil) / stride + 1 }, (_, i) => i * stride - stencil);
}

/** Roe's and Lax–Friedrichs' schemes bound Q and D; Lindqvist et al., LTS TVD schemes, Theorem 1. */
function banded(
  x: number[],
  stencil: number,
  values: (landAt: (c: number) => Landing | Refusal) => number[],
  own: (c: number) => Landing | Refusal,
): BandedCurve {
  const of = (rule: SpreadingRule): number[] => values((c) => landingOf({ rule }, whole(c)));
  return { x, y: values(own), least: of(roeRule), greatest: of(roeLaxFriedrichsRule(1, stencil)) };
}

export function diffusionCurve(design: Design, family: number, stencil: number): BandedCurve {
  const { samples } = design;
  const varianceOf = (landing: Landing | Refusal, c: number): number =>
    landing instanceof Refusal
      ? NaN
      : landing.weights.reduce((sum, weight, i) => sum + weight * (landing.first + i - c) ** 2, 0);
  return banded(
    samples,
    stencil,
    (landAt) => samples.map((c) => varianceOf(landAt(c), c)),
    (c) => design.landing(c, family),
  );
}

export function viscosityCurve(
  design: Design,
  family: number,
  stencil: number,
  c: number,
): BandedCurve {
  const x = across(stencil);
  const values = (landAt: (c: number) => Landing | Refusal): number[] => {
    const landing = landAt(c);
    return x.map((i) => (landing instanceof Refusal ? NaN : viscosityCoefficient(landing, i)));
  };
  return banded(x, stencil, values, () => design.landing(c, family));
}

/** a's mean over each cell, as stairs. */
export function meansCurve(design: Design, family: number, stencil: number, c: number): Curve {
  const landing = design.landing(c, family);
  if (landing instanceof Refusal) return { x: [], y: [] };
  const cells = across(stencil + 1).slice(0, -1);
  const mean = (cell: number): number => splittingCoefficient(landing, cell) + Number(cell < 0);
  return {
    x: cells.flatMap((cell) => [cell, cell + 1]),
    y: cells.flatMap((cell) => [mean(cell), mean(cell)]),
  };
}

/** a(ζ, c) as it was typed, conservative or not, with a point on each side of each seam. */
export function typedCurve(design: Design, family: number, c: number): Curve {
  const { scheme, courant, grid } = design;
  const at = circumstancesOf(scheme, courant, grid, family);
  const a = scheme.a?.section(['z', 'c'], at);
  if (!a) return { x: [], y: [] };
  const reach = Math.abs(c) + at.k;
  const x = Array.from({ length: MOST_POINTS }, (_, i) => reach * ((2 * i + 1) / MOST_POINTS - 1));
  try {
    for (const cut of new CellMeans(a).pieces(c, reach)) x.push(cut - 1e-9, cut + 1e-9);
  } catch (error) {
    if (!(error instanceof TooWild)) throw error;
  }
  x.push(-courant - at.k - 1, courant + at.k + 1);
  x.sort((first, second) => first - second);
  return { x, y: x.map((z) => (Math.abs(z) > reach ? Number(z < 0) : a.evaluate(z, c))) };
}

export function amplitudeCurve(design: Design, family: number, c: number): Curve {
  const landing = design.landing(c, family);
  if (landing instanceof Refusal) return { x: [], y: [] };
  const x = waveNumbers(landing);
  return { x, y: x.map((theta) => amplitudeOf(landing, theta)) };
}
