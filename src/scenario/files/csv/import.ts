import { brief } from '../../format/decimal.ts';
import { ScenarioError } from '../../format/error.ts';
import { listed } from '../../format/names.ts';
import { inputsOf } from '../../format/settings.ts';
import type { InitialPiece, Scenario } from '../../format/types.ts';
import { interpolate } from '../../formula/tabulated.ts';
import type { Profile } from './read.ts';

/** The scenario with a profile as its initial data. Variables that the profile lacks keep theirs. */
export function withImportedData(scenario: Scenario, { x, fields }: Profile): Scenario {
  const inputs = inputsOf(scenario);
  const imported = inputs.filter(
    ({ key, insteadOf }) => key in fields && !(insteadOf && insteadOf in fields),
  );
  if (imported.length === 0) {
    const keys = inputs.map(({ key }) => key);
    throw new ScenarioError([], `Initial data need a column for ${listed(keys, 'or')}.`);
  }
  const pair = imported.filter(({ anyTwo }) => anyTwo).map(({ key }) => key);
  if (pair.length > 2) {
    throw new ScenarioError([], `Initial data take two of ${listed(pair)}. Leave one column out.`);
  }
  refusePartialCover(x, scenario.domain);
  const replaced = inputs.filter(
    (input) =>
      (input.anyTwo && pair.length === 2) ||
      imported.some(({ key, insteadOf = key }) => insteadOf === (input.insteadOf ?? input.key)),
  );
  const pieces = scenario.initial.map((piece) => {
    const kept: InitialPiece = { ...piece };
    for (const { key } of replaced) delete kept[key];
    for (const { key } of imported) kept[key] = 'table';
    return kept;
  });
  const last = pieces[pieces.length - 1];
  const areAlike = pieces.every((piece) => inputs.every(({ key }) => piece[key] === last[key]));
  const columns = imported.map(({ key }) => [key, [...fields[key]]]);
  return {
    ...scenario,
    initial: areAlike ? [last] : pieces,
    table: { ...olderColumns(scenario, x), x: [...x], ...Object.fromEntries(columns) },
  };
}

/** The columns of an earlier import, at the new x. */
function olderColumns({ table }: Scenario, x: Float64Array): Record<string, number[]> {
  return Object.fromEntries(
    Object.entries(table ?? {}).map(([key, values]) => [
      key,
      Array.from(x, (at) => interpolate(table?.x ?? [], values, at)),
    ]),
  );
}

/** Rows at cell centres stop half a spacing short of the ends. Any more would be a guess. */
function refusePartialCover(x: Float64Array, [left, right]: Scenario['domain']): void {
  const [first, last] = [x[0], x[x.length - 1]];
  const slack = 1.01 * Math.max(x[1] - first, last - x[x.length - 2]);
  if (first - slack <= left && last + slack >= right) return;
  throw new ScenarioError(
    ['domain'],
    `The data reach from x = ${brief(first)} to ${brief(last)}, which does not cover the domain ` +
      `from ${brief(left)} to ${brief(right)}. Change the domain first.`,
  );
}
