import type { Formula } from '../../numerics/core/description.ts';
import { roundOffOf } from './derivative.ts';
import { formulaOf } from './index.ts';
import { parseFormula } from './parse.ts';

/** A formula that can bound its own rounding, so that a jump in it can be told from noise. */
export function compileWithRoundOff(
  source: number | string,
  variables: readonly string[],
): Formula {
  const root = parseFormula(source, variables);
  return { ...formulaOf(root, variables), roundOff: () => formulaOf(roundOffOf(root), variables) };
}
