/** For which c a typed scheme is not conservative, TVD or stable, and by which condition. */
import { Refusal } from '../../schemes/rules/typed.ts';
import { isStable } from '../diffusion/coefficients.ts';
import type { Landing } from '../diffusion/spreading.ts';
import type { Design } from './design.ts';

/** The numbers are those of Lindqvist et al., LTS TVD schemes. */
export type Condition =
  'finite' | 'mean' | `3.${2 | 5}${'a' | 'b' | 'c'}` | 'diffusion' | 'amplification';

export type Stretch = [from: number, to: number];

export interface Fault {
  condition: Condition;
  /** Left out where the formulas treat all families alike. */
  family?: number;
  stretches: Stretch[];
}

/** A share, or a D, this far below zero is not the error of an integral. */
const NOISE = 1e-9;
const BISECTIONS = 10;

/** Each TVD condition says that the share of a jump that lands on some face is not negative. */
function tvdCondition(face: number, isByA: boolean): Condition {
  if (isByA) return face === 0 ? '3.2a' : face > 0 ? '3.2b' : '3.2c';
  return face === 0 ? '3.5a' : Math.abs(face) === 1 ? '3.5b' : '3.5c';
}

function broken(landing: Landing | Refusal, c: number, isByA: boolean): Set<Condition> {
  if (landing instanceof Refusal) return new Set([landing.kind]);
  const conditions = new Set<Condition>();
  let diffusion = 0;
  landing.weights.forEach((weight, i) => {
    if (weight < -NOISE) conditions.add(tvdCondition(landing.first + i, isByA));
    diffusion += weight * (landing.first + i - c) ** 2;
  });
  if (conditions.size === 0) return conditions;
  if (diffusion < -NOISE) conditions.add('diffusion');
  else if (!isStable(landing)) conditions.add('amplification');
  return conditions;
}

function faultsOfFamily(design: Design, family: number): Fault[] {
  const { samples, scheme } = design;
  const brokenAt = (c: number): Set<Condition> =>
    broken(design.landing(c, family), c, scheme.a !== undefined);
  const found = samples.map(brokenAt);
  const conditions = [...new Set(found.flatMap((set) => [...set]))].sort();

  return conditions.map((condition) => {
    const fails = (i: number): boolean => found[i]?.has(condition) ?? false;
    const runs: Stretch[] = [];
    samples.forEach((_, i) => {
      if (!fails(i)) return;
      if (fails(i - 1)) runs[runs.length - 1][1] = i;
      else runs.push([i, i]);
    });
    const edge = (i: number, outward: number): number => {
      let [inside, outside] = [samples[i], samples[i + outward] ?? samples[i]];
      for (let turn = 0; turn < BISECTIONS && inside !== outside; turn++) {
        const middle = (inside + outside) / 2;
        if (brokenAt(middle).has(condition)) inside = middle;
        else outside = middle;
      }
      return outside;
    };
    const stretches = runs.map(([first, last]): Stretch => [edge(first, -1), edge(last, 1)]);
    return { condition, family: design.families.length > 1 ? family : undefined, stretches };
  });
}

/** None for a scheme that is conservative, TVD and stable for all |c| ≤ C. */
export function faultsOf(design: Design): Fault[] {
  return design.families.flatMap((family) => faultsOfFamily(design, family));
}
