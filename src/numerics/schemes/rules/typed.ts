/** Spreading rules from the user's formulas. */
import type { SettingFormula } from '../../core/description.ts';
import type { Grid } from '../../core/problem.ts';
import { Breakdown } from '../../core/stepper.ts';
import { stencilFor } from '../../engine/method.ts';
import type { SpreadingRule } from '../../engine/shape.ts';
import { courantForOptions, optionInStep, STENCIL_WIDTH } from '../common/step-options.ts';
import { CellMeans, TooWild } from './cell-means.ts';

export interface TypedScheme {
  Q0?: SettingFormula;
  Qi?: SettingFormula;
  a?: SettingFormula;
  width?: SettingFormula;
}

/** What the formulas may use besides the wave's c, and their place i or ζ. */
export type Circumstances = Record<'C' | 'k' | 'family' | 'dx' | 'L', number>;

/** Stops the run at a wave for which the formulas give no scheme. */
export class Refusal extends Breakdown {
  /** What is wrong: there is no finite answer, or the jump's mean move is not c. */
  kind: 'finite' | 'mean' = 'finite';
}

/** A jump that misses c by less than this has only lost a tail, or the last digits of its integrals. */
const MOST_DRIFT = 1e-6;

const brief = (value: number, digits = 4): number => Number(value.toPrecision(digits));

/** `family` counts from 0, as the engine does, and from 1 in what is given back. */
export function circumstancesOf(
  { width }: TypedScheme,
  courant: number,
  grid: Grid,
  family: number,
): Circumstances {
  const k = width ? optionInStep(STENCIL_WIDTH, width, courant, grid) : stencilFor(courant);
  return { C: courantForOptions(courant), k, family: family + 1, dx: grid.dx, L: grid.length };
}

/** The rule of a step of this Courant number. It throws a `Refusal` where it has no answer. */
export function typedRule(scheme: TypedScheme, stepCourant: number, grid: Grid): SpreadingRule {
  const first = circumstancesOf(scheme, stepCourant, grid, 0);
  const rules: SpreadingRule[] = [];
  return (courant, shape, family = 0) => {
    rules[family] ??= familyRule(scheme, { ...first, family: family + 1 }, grid.left);
    rules[family](courant, shape);
  };
}

/**
 * Fills `means` with a's mean in each cell from `first` on, where it is 1 and 0 in the outer two.
 * These are the papers' A^{i+}, and 1 + A^{i−}.
 */
type Means = (courant: number, reach: number, means: Float64Array, first: number) => void;

function familyRule(scheme: TypedScheme, at: Circumstances, x: number): SpreadingRule {
  const fill = scheme.a ? meansOfA(scheme.a, at) : meansOfQ(scheme, at);
  const name = scheme.a ? '"a"' : 'Q';
  const refusal = (courant: number, fault: string): Refusal =>
    new Refusal(`At c = ${brief(courant)} the scheme's ${name} ${fault}.`, x);
  let means = new Float64Array(0);
  let filledAt = NaN;
  let drift = 0;

  function prepare(courant: number, reach: number, edge: number): void {
    filledAt = NaN;
    if (means.length < 2 * edge) means = new Float64Array(4 * edge);
    means.fill(0, 0, 2 * edge);
    try {
      fill(courant, reach, means, -edge);
    } catch (error) {
      throw error instanceof TooWild ? refusal(courant, 'is too wild to integrate') : error;
    }
    let moved = 0;
    for (let cell = 0; cell < edge; cell++)
      moved += means[edge + cell] - (1 - means[edge - 1 - cell]);
    if (!Number.isFinite(moved)) throw refusal(courant, 'is not a finite number');
    // The viscosity form is conservative by its making, and drifts only by rounding.
    drift = scheme.a ? moved - courant : 0;
    if (Math.abs(drift) > MOST_DRIFT) {
      const miss = `${brief(Math.abs(drift), 3)} cells too far ${drift > 0 ? 'right' : 'left'}`;
      const fault = `is not conservative: its jump does not move by c on average, but lands ${miss}`;
      throw Object.assign(refusal(courant, fault), { kind: 'mean' });
    }
    if (Math.abs(drift) < 8 * Number.EPSILON * reach) drift = 0;
    filledAt = courant;
  }

  return (courant, shape) => {
    const reach = Math.abs(courant) + at.k;
    const edge = Math.floor(reach) + 3;
    if (courant !== filledAt) prepare(courant, reach, edge);
    // Shifting the whole jump back by the drift makes no share negative, so it keeps a scheme TVD.
    for (let cell = 1; cell < 2 * edge; cell++) {
      const share = means[cell - 1] - means[cell];
      if (share !== 0) shape.step(cell - edge - drift, share);
    }
  };
}

function meansOfA(a: SettingFormula, at: Circumstances): Means {
  const integrals = new CellMeans(a.section(['z', 'c'], at));
  return (courant, reach, means, first) => {
    for (let cell = first; cell < -reach; cell++) means[cell - first] = Math.min(1, -reach - cell);
    integrals.add(courant, reach, means, first);
  };
}

/** Lindqvist et al., LTS TVD schemes, eq. (2.13), with Q⁻ⁱ(c) = Qⁱ(−c). */
function meansOfQ({ Q0, Qi }: TypedScheme, at: Circumstances): Means {
  const central = Q0?.section(['c'], at);
  const outer = Qi?.section(['i', 'c'], at);
  return (c, reach, means, first) => {
    // A whole c may have lost its last digit, and must not lose a coefficient with it.
    const last = outer ? Math.floor(reach + 1e-9) : 0;
    let left = 0;
    let right = 0;
    means.fill(1, 0, -first);
    for (let i = last; outer && i >= 1; i--) {
      const leftward = outer.evaluate(i, c);
      const rightward = outer.evaluate(i, -c);
      means[-1 - i - first] -= (leftward - left) / 2;
      means[i - first] = (rightward - right) / 2;
      left = leftward;
      right = rightward;
    }
    const own = central?.evaluate(c) ?? 0;
    means[-1 - first] += (c - own + left) / 2;
    means[-first] = (c + own - right) / 2;
  };
}
