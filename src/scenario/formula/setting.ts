import type { SettingFormula } from '../../numerics/core/description.ts';
import { roundOffOf } from './derivative.ts';
import { formulaOf } from './index.ts';
import { parseFormula } from './parse.ts';
import { sectionOf } from './section.ts';

/** A model's or a scheme's formula, which can tell where it jumps, and a jump from its rounding. */
export function compileSetting(
  source: number | string,
  variables: readonly string[],
): SettingFormula {
  const root = parseFormula(source, variables);
  return {
    ...formulaOf(root, variables),
    roundOff: () => formulaOf(roundOffOf(root), variables),
    section: (free, values) => sectionOf(root, free, values),
  };
}
