import { ScenarioError } from '../format/error.ts';
import { compileFormula } from './index.ts';

/** A number as it is typed: `0,5`, `1e5`, `1/3`, `−2`, `2*pi`. An ambiguous `1,500` is none. */
export function parseNumber(text: string): number | undefined {
  try {
    const value = compileFormula(text, []).evaluate();
    return Number.isFinite(value) ? value : undefined;
  } catch (error) {
    if (error instanceof ScenarioError) return undefined;
    throw error;
  }
}
