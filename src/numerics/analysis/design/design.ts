/** A typed scheme in a step of one Courant number, seen through the rule that the solver runs. */
import type { Grid } from '../../core/problem.ts';
import { stencilFor } from '../../engine/method.ts';
import type { SpreadingRule } from '../../engine/shape.ts';
import {
  circumstancesOf,
  Refusal,
  typedRule,
  type TypedScheme,
} from '../../schemes/rules/typed.ts';
import { type Landing, landingOf, whole } from '../diffusion/spreading.ts';

/** What may be spent on the samples, in cells of their stencils, so that typing stays quick. */
const WORK = 20_000;

/**
 * About `count` values on each side of 0. Formulas change their ways at whole numbers and between
 * them, so a sparse choice leaves out whole cells, but never the quarters of one, nor the first.
 */
function samplesUpTo(courant: number, count: number): number[] {
  const spacing = 2 ** Math.ceil(Math.log2(courant / count));
  const stride = Math.max(1, 4 * spacing);
  const positive: number[] = [];
  for (let cell = 0; cell < courant; cell += stride) {
    const fine = Math.min(spacing, cell === 0 ? 1 / 16 : 1 / 4);
    for (let c = cell; c < Math.min(cell + 1, courant); c += fine) if (c > 0) positive.push(c);
  }
  positive.push(courant);
  return [...positive.map((c) => -c).reverse(), 0, ...positive];
}

export class Design {
  /** Rising Courant numbers from −C to C. */
  readonly samples: number[];
  /** The families, from 0, that the formulas tell apart. */
  readonly families: number[];
  /** How many cells from a face the formulas hold, for the fastest wave. */
  readonly reach: number;
  private readonly rule: SpreadingRule;
  private readonly known = new Map<string, Landing | Refusal>();

  /** Throws a `Breakdown` if the width is out of its range. */
  constructor(
    readonly scheme: TypedScheme,
    readonly courant: number,
    readonly grid: Grid,
    families: number,
  ) {
    const { Q0, Qi, a } = scheme;
    this.rule = typedRule(scheme, courant, grid);
    const differ = [Q0, Qi, a].some((formula) => formula?.uses('family'));
    this.families = Array.from({ length: differ ? families : 1 }, (_, family) => family);
    this.reach = courant + circumstancesOf(scheme, courant, grid, 0).k;
    this.samples = samplesUpTo(courant, Math.max(8, Math.min(200, WORK / (2 * this.reach))));
  }

  landing(c: number, family: number): Landing | Refusal {
    const key = `${family} ${c}`;
    const found = this.known.get(key) ?? this.land(c, family);
    this.known.set(key, found);
    return found;
  }

  /** The half-width of the stencil that holds all of a family's waves. */
  stencil(family: number): number {
    const reaches = this.samples.map((c) => {
      const landing = this.landing(c, family);
      if (landing instanceof Refusal) return 0;
      const faces = [...landing.weights.keys()].filter((i) => Math.abs(landing.weights[i]) > 1e-9);
      return Math.max(-landing.first - faces[0], landing.first + faces[faces.length - 1]);
    });
    return stencilFor(Math.max(this.courant, ...reaches));
  }

  private land(c: number, family: number): Landing | Refusal {
    try {
      return landingOf({ rule: (courant, shape) => this.rule(courant, shape, family) }, whole(c));
    } catch (error) {
      if (error instanceof Refusal) return error;
      throw error;
    }
  }
}
