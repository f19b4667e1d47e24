import { type FormulaParameter, isWithin, type Range } from '../../numerics/core/description.ts';
import { forEachPart, type Grid, type Values, valuesAt } from '../../numerics/core/problem.ts';
import { courantForOptions } from '../../numerics/schemes/common/step-options.ts';
import { brief } from '../format/decimal.ts';
import { type Path, ScenarioError } from '../format/error.ts';
import { listed } from '../format/names.ts';
import type { Expression } from '../format/types.ts';
import { compileFormula } from '../formula/index.ts';
import { boundaryPath } from '../schema/consistency.ts';
import { describeRange, standIn } from '../schema/values.ts';
import type { CompiledRun } from './compile.ts';

function outOfRange(path: Path, value: number, range: Range, where: Values): ScenarioError {
  const place = listed(Object.entries(where).map(([key, at]) => `${key} = ${brief(at)}`));
  const reason = Number.isNaN(value)
    ? `Has no value at ${place}.`
    : `Is ${brief(value)} at ${place}, but must be ${describeRange(range)}.${standIn(value, range)}`;
  return new ScenarioError(path, reason);
}

function rangesOf({ variables }: CompiledRun): Record<string, Range> {
  return Object.fromEntries(variables.map(({ key, input = {} }) => [key, input]));
}

/** A check of a formula parameter, which passes where a variable that it uses is not known. */
function checkerOf(parameter: FormulaParameter, source: unknown, path: Path): (at: Values) => void {
  const { variables, range = {} } = parameter;
  const used = variables.filter(compileFormula(source as Expression, variables).uses);
  const formula = compileFormula(source as Expression, used);
  return (at) => {
    const value = formula.evaluateAt(used.map((name) => at[name]));
    if (isWithin(value, range) || !used.every((name) => name in at)) return;
    throw outOfRange(path, value, range, Object.fromEntries(used.map((name) => [name, at[name]])));
  };
}

/** A pipe's geometry is read at the faces as well as at the centres. */
function checkAlongGrid(check: (at: Values) => void, grid: Grid): void {
  for (let place = 0; place <= grid.cells; place += 0.5) check({ x: grid.face(place) });
}

/** Holds the initial data, and the model's formulas, to their ranges in every cell. */
export function checkInitialData(compiled: CompiledRun): void {
  const { description, parameters, run, path, plan, scenario } = compiled;
  const ranges = rangesOf(compiled);
  const checks = description.parameters.flatMap((parameter) => {
    const { key } = parameter;
    if (parameter.kind !== 'formula' || typeof parameters[key] !== 'string') return [];
    const at = [...(run.model?.[key] === undefined ? [] : path), 'model', key];
    const check = checkerOf(parameter, parameters[key], at);
    if (parameter.range) checkAlongGrid(check, plan.problem.grid);
    return [check];
  });
  // Numbers were checked with the scenario.
  const hasFormula = scenario.initial.map((piece) =>
    Object.values(piece).some((value) => typeof value === 'string'),
  );
  if (checks.length === 0 && !hasFormula.includes(true)) return;
  forEachPart(plan.problem, (_cell, _share, x, piece) => {
    if (checks.length === 0 && !hasFormula[piece]) return;
    const values = valuesAt(plan.problem.initial[piece], x);
    for (const key in values) {
      if (isWithin(values[key], ranges[key])) continue;
      throw outOfRange(['initial', piece, key], values[key], ranges[key], { x });
    }
    values.x = x;
    values.t = 0;
    for (const check of checks) check(values);
  });
}

/** Holds each boundary value to its range at the times where a step is sure to start. */
export function checkBoundaryData(compiled: CompiledRun): void {
  const { boundary, endTime } = compiled.plan.problem;
  const ranges = rangesOf(compiled);
  for (const side of ['left', 'right'] as const) {
    for (const [key, schedule] of Object.entries(boundary[side].values)) {
      schedule.forEach(({ value: formula }, index) => {
        const t = schedule[index - 1]?.until ?? 0;
        const value = formula.evaluate(t);
        if (t >= endTime || isWithin(value, ranges[key])) return;
        const piece = schedule.length > 1 ? [index, 'value'] : [];
        const path = [...boundaryPath(compiled.run, compiled.path, side), 'values', key, ...piece];
        throw outOfRange(path, value, ranges[key], { t });
      });
    }
  }
}

/** Holds the scheme's formulas to their ranges at a step's Courant number. */
export function checkOptions({ scheme, options, path, plan }: CompiledRun, courant: number): void {
  const { dx, length } = plan.problem.grid;
  for (const option of scheme.options) {
    const source = options[option.key];
    if (option.kind !== 'formula' || typeof source !== 'string') continue;
    checkerOf(option, source, [...path, 'scheme', option.key])({
      C: courantForOptions(courant),
      dx,
      L: length,
    });
  }
}
