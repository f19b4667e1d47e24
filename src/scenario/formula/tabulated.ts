import type { Formula } from '../../numerics/core/description.ts';
import { firstIndex } from '../../numerics/core/roots.ts';
import type { Expression, Scenario } from '../format/types.ts';
import { substitute } from './derivative.ts';
import { formulaOf } from './index.ts';
import type { Operation } from './operations.ts';
import { parseFormula } from './parse.ts';

/** In an initial formula, `table` is that variable's column of the scenario's table. */
export function initialVariables({ table }: { table?: unknown }): string[] {
  return table === undefined ? ['x'] : ['x', 'table'];
}

/** The formula in x alone, with the table's column for `key` in the place of `table`. */
export function initialFormula(scenario: Scenario, key: string, source: Expression): Formula {
  const term = parseFormula(source, initialVariables(scenario));
  const { table } = scenario;
  if (table?.[key] === undefined) return formulaOf(term, ['x']);
  const operation = polyline(table.x, table[key]);
  return formulaOf(substitute(term, { table: { operation, operands: [{ variable: 'x' }] } }), [
    'x',
  ]);
}

function polyline(x: number[], values: number[]): Operation {
  const slope = (at: number): number => {
    const k = intervalOf(x, at);
    return at < x[0] || k === x.length - 1 ? 0 : (values[k + 1] - values[k]) / (x[k + 1] - x[k]);
  };
  const derivative = { evaluate: slope, partials: ['0'], tex: '' };
  return { evaluate: (at) => interpolate(x, values, at), partials: [derivative], tex: '' };
}

/** A point within this share of an interval from a row's x is at that row: the rest is rounding. */
const AT_ROW = 1e-9;

/** Linear between the rising points x, and constant beyond them. */
export function interpolate(x: ArrayLike<number>, values: ArrayLike<number>, at: number): number {
  const k = intervalOf(x, at);
  if (k === x.length - 1 || at <= x[k]) return values[k];
  const share = (at - x[k]) / (x[k + 1] - x[k]);
  if (share < AT_ROW) return values[k];
  return share > 1 - AT_ROW ? values[k + 1] : values[k] + share * (values[k + 1] - values[k]);
}

/** The last point that is not beyond `at`, or the first. */
function intervalOf(x: ArrayLike<number>, at: number): number {
  return Math.max(0, firstIndex(x.length, (index) => x[index] > at) - 1);
}
