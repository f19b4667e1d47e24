/** The parameters under a figure: enough for a reader to compute it again. */
import type { Parameter, Written } from '../../../numerics/core/description.ts';
import type { Warning } from '../../../numerics/core/warning.ts';
import type { Failure } from '../../../numerics/driver/run-plan.ts';
import {
  boundariesOf,
  imposablesOf,
  inputsOf,
  labelOf,
  modelOf,
  schemeOf,
} from '../../../scenario/format/settings.ts';
import type {
  BoundaryValue,
  Run,
  Scenario,
  ScenarioBoundary,
} from '../../../scenario/format/types.ts';
import { formatCount, formatNumber } from '../../kit/math/format.ts';
import type { DisplayedRun } from '../../state/display.ts';
import { useSolution } from '../../state/solution.ts';
import { warningsOfRun, withoutEchoes } from '../../state/warned.ts';

/** Of a longer list of pieces only the count is given. */
const MOST_PIECES = 8;

type Part = string | false | undefined;

const joined = (parts: Part[], mark = ', '): string => parts.filter(Boolean).join(mark);

function written(value: unknown): string {
  if (typeof value === 'number') return formatNumber(value, 10);
  if (Array.isArray(value)) return value.map(written).join(' + ');
  if (typeof value !== 'object' || value === null) return String(value);
  return `(${joined(Object.entries(value).map(([key, each]) => `${key} ${written(each)}`))})`;
}

const bySymbol = ({ symbol, name }: Parameter): string => symbol || name;
/** A model's symbols are those of its equations, but few readers know a scheme's. */
const inFull = ({ symbol, name }: Parameter): string => `${name} ${symbol}`.trim();

function settings(parameters: readonly Parameter[], values: Written, nameOf = bySymbol): string[] {
  return parameters.flatMap((parameter) => {
    const { key, name, unit } = parameter;
    const value = values[key];
    if (value === undefined) return [];
    if (parameter.kind === 'flag') return value ? name : [];
    if (parameter.kind !== 'choice')
      return `${nameOf(parameter)} = ${written(value)} ${unit}`.trim();
    return `${name}: ${parameter.choices.find((choice) => choice.value === value)?.name}`;
  });
}

function initialData(scenario: Scenario): string {
  const { initial, table } = scenario;
  if (initial.length > MOST_PIECES) return `${initial.length} pieces`;
  const pieces = initial.map((piece, index) => {
    const values = inputsOf(scenario).map(
      ({ key, symbol, unit }) =>
        key in piece && `${symbol} = ${written(piece[key])} ${unit}`.trim(),
    );
    const where = index < initial.length - 1 ? ` for x < ${written(piece.until)} m` : ' beyond';
    return joined(values) + (initial.length > 1 ? where : '');
  });
  return joined([...pieces, table && `the table has ${table.x.length} imported rows`], '; ');
}

function inTime(value: BoundaryValue): string {
  if (!Array.isArray(value)) return written(value);
  return value
    .map(({ until, value }) => joined([written(value), !!until && `until ${until} s`], ' '))
    .join(', then ');
}

function boundaries(scenario: Scenario, run?: Run): string {
  const describe = ({ type, values, ghosts }: ScenarioBoundary): string => {
    const given = imposablesOf(scenario, run).map(
      ({ key, symbol }) => values?.[key] !== undefined && `${symbol} = ${inTime(values[key])}`,
    );
    const details = joined([...given, ghosts === 'steady' && 'steady ghost cells']);
    return details ? `${type} (${details})` : type;
  };
  const { left, right } = boundariesOf(scenario, run);
  return `left ${describe(left)}, right ${describe(right)}`;
}

function method(scenario: Scenario, run: Run): string {
  const { description, options } = schemeOf(run);
  return joined([
    run.label && labelOf(scenario, { ...run, label: undefined }),
    ...settings(description.options, options, inFull),
    ...settings(modelOf(scenario).description.parameters, run.model ?? {}),
    run.referenceSpeed !== undefined && `reference speed ${written(run.referenceSpeed)} m/s`,
    run.seed !== undefined && `seed ${run.seed}`,
    run.safeguard && 'safeguarded',
    run.boundary && boundaries(scenario, run),
  ]);
}

export function describeProblem(scenario: Scenario): string[] {
  const { description, parameters } = modelOf(scenario);
  const [left, right] = scenario.domain.map(written);
  return [
    `${joined([description.name, ...settings(description.parameters, parameters)])}. ` +
      `Domain from ${left} to ${right} m.`,
    `Initial data: ${initialData(scenario)}.`,
    `Boundaries: ${boundaries(scenario)}.`,
  ];
}

interface Shown {
  /** The time of the picture, unless it is of the whole run. */
  time?: number;
  /** Whether the reference is drawn. */
  hasReference?: boolean;
}

function breakdown(failure?: Failure): Part {
  return failure && `broke down at t = ${formatNumber(failure.time)} s`;
}

function warningsFor(label: string, warnings: readonly Warning[]): string[] {
  return warnings.map(({ message }) => `Warning for ${label}. ${message}`);
}

function describeReference(scenario: Scenario): Part[] {
  const { reference } = scenario;
  const { referenceFailure, referenceWarnings = [] } = useSolution.getState();
  const details = joined([
    reference && labelOf(scenario, reference),
    reference && method(scenario, reference),
    breakdown(referenceFailure),
  ]);
  return [
    details && `Reference: ${details}.`,
    ...warningsFor('the reference run', withoutEchoes(referenceWarnings, !!referenceFailure)),
  ];
}

/** The grid, each run, and all that is wrong with them. */
export function describeRuns(
  scenario: Scenario,
  runs: DisplayedRun[],
  { time, hasReference }: Shown = {},
): string[] {
  const solution = useSolution.getState();
  const isWhole = time === undefined;
  const lines = runs.map(({ index, run, label, frame: { steps, failure } }) => {
    const details = [
      method(scenario, run),
      !isWhole && `${formatCount(steps)} step${steps === 1 ? '' : 's'}`,
      breakdown(isWhole ? (solution.outcomes.at(index)?.failure ?? failure) : failure),
    ];
    return details.some(Boolean) && `${label}: ${joined(details, '; ')}.`;
  });
  const warnings = runs.flatMap(({ index, label, frame }) =>
    warningsFor(label, isWhole ? warningsOfRun(solution, index) : frame.warnings),
  );
  return [
    `${formatCount(scenario.cells)} cells, ` +
      (isWhole
        ? `from t = 0 to ${written(scenario.endTime)} s.`
        : `at t = ${formatNumber(time, 6)} s.`),
    ...lines,
    ...warnings,
    ...(hasReference ? describeReference(scenario) : []),
  ].filter((line): line is string => Boolean(line));
}
