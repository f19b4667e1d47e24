import { observedOrder } from '../../numerics/analysis/errors.ts';
import type { Variable } from '../../numerics/core/description.ts';
import type { Values } from '../../numerics/core/problem.ts';
import { writeCsv } from '../files/csv/write.ts';
import type { RunWarning } from '../format/result.ts';
import { labelOf } from '../format/settings.ts';
import { kindsOf } from '../format/warnings.ts';
import type { Measurement } from './measure.ts';
import type { Plan, Series } from './plan.ts';

/** A study as far as it has come: a measurement for each of the plan's cases that is done. */
export interface Results {
  plan: Plan;
  measurements: (Measurement | undefined)[];
}

export interface Point {
  cells: number;
  /** The Courant number asked for, if the run is paced by one. */
  courant?: number;
  maxCourant?: number;
  steps?: number;
  seconds?: number;
  /** L1 errors, and their observed orders since the last grid, by variable. */
  error: Values;
  order: Values;
  /** Those of its run, and of the reference run. */
  warnings: RunWarning[];
  failure?: string;
}

export interface Curve extends Series {
  points: Point[];
}

/** An error below this is rounding, and has no order. */
const ROUNDING = 1e-13;

export function curvesOf({ plan, measurements }: Results): Curve[] {
  const curves = plan.series.map((series): Curve => ({ ...series, points: [] }));
  plan.cases.forEach(({ series, run: { cells, courant } }, index) => {
    const measured = measurements[index];
    if (!measured) return;
    const { points, converges } = curves[series];
    const point: Point = { cells, courant, error: {}, order: {}, warnings: [] };
    if (measured.failure === undefined) {
      const { errors, ...facts } = measured;
      Object.assign(point, facts, { error: errors });
    } else {
      point.failure = measured.failure;
    }
    const coarser = points.at(-1);
    if (converges && coarser && measurements[index - 1]) point.order = orders(coarser, point);
    points.push(point);
  });
  return curves;
}

function orders(coarse: Point, fine: Point): Values {
  const found: Values = {};
  for (const [key, error] of Object.entries(fine.error)) {
    const order = observedOrder(
      { cells: coarse.cells, error: coarse.error[key] },
      { cells: fine.cells, error },
    );
    if (order !== undefined && Math.max(error, coarse.error[key]) > ROUNDING) found[key] = order;
  }
  return found;
}

/** The first warning of each kind on a curve, with where it and its like are: "at C = 2, 4". */
export function warningsOf({ points }: Curve, { study }: Plan): (RunWarning & { where: string })[] {
  const all = points.flatMap(({ warnings }) => warnings);
  return all
    .filter((warning) => warning === all.find(({ kind }) => kind === warning.kind))
    .map((warning) => {
      const warned = points.filter(({ warnings }) =>
        warnings.some(({ kind }) => kind === warning.kind),
      );
      const where =
        study.kind === 'courant'
          ? `at C = ${warned.map(({ courant }) => courant).join(', ')}`
          : `on ${warned.map(({ cells }) => cells).join(', ')} cells`;
      return { ...warning, where };
    });
}

/** The variables that have an error so far. */
export function measuredVariables(results: Results): Variable[] {
  const points = curvesOf(results).flatMap((curve) => curve.points);
  return results.plan.variables.filter(({ key }) => points.some(({ error }) => key in error));
}

/** A sentence on what the errors are measured against. */
export function describeReference({ reference, scenario }: Plan): string {
  if (reference.run) {
    const label = labelOf(scenario, { ...reference.run, label: undefined });
    return `Errors are against a fine-grid reference (${label}), which has an error of its own.`;
  }
  return reference.kind === 'exact'
    ? 'Errors are against the exact solution.'
    : 'Errors are against an analytical solution of a simpler model. They do not tend to zero, ' +
        'so no order is given.';
}

/**
 * The time that each curve takes to the smallest error that all of them reach, by interpolation on
 * the log axes. A curve whose coarsest grid is already below that error gives a bound.
 */
export function timesToEqualError(
  curves: Curve[],
  key: string,
): { error: number; times: { curve: Curve; seconds: number; atMost: boolean }[] } | undefined {
  const timed = curves
    .map((curve) => ({
      curve,
      points: curve.points.flatMap(({ seconds, error }) =>
        seconds && error[key] > 0 ? [{ seconds, error: error[key] }] : [],
      ),
    }))
    .filter(({ points }) => points.length > 0);
  if (timed.length < 2) return undefined;
  const error = Math.max(...timed.map(({ points }) => Math.min(...points.map((at) => at.error))));
  const times = timed.map(({ curve, points }) => {
    const first = points.findIndex((point) => point.error <= error);
    const after = points[first];
    if (first === 0) return { curve, seconds: after.seconds, atMost: after.error < error };
    const before = points[first - 1];
    const share = Math.log(error / before.error) / Math.log(after.error / before.error);
    const seconds = before.seconds * (after.seconds / before.seconds) ** share;
    return { curve, seconds, atMost: false };
  });
  return { error, times: times.sort((a, b) => a.seconds - b.seconds) };
}

/** Every point, with the errors and orders of all variables, at full precision. */
export function studyCsv(results: Results): string {
  const { study, reference } = results.plan;
  const keys = measuredVariables(results).map(({ key }) => key);
  const ordered = study.kind === 'courant' || reference.kind === 'analytical' ? [] : keys;
  const facts = ['cells', 'courant', 'maxCourant', 'steps'] as const;
  const columns = study.kind === 'efficiency' ? [...facts, 'seconds' as const] : facts;
  const curves = curvesOf(results);
  const isWarned = curves.some(({ points }) => points.some(({ warnings }) => warnings.length > 0));
  return writeCsv(
    [
      'run',
      ...columns,
      ...keys.map((key) => `error_${key}`),
      ...ordered.map((key) => `order_${key}`),
      'reference',
      'failure',
      ...(isWarned ? ['warnings'] : []),
    ],
    curves.flatMap(({ label, points }) =>
      points.map((point) => [
        label,
        ...columns.map((column) => point[column]),
        ...keys.map((key) => point.error[key]),
        ...ordered.map((key) => point.order[key]),
        reference.kind,
        point.failure,
        ...(isWarned ? [kindsOf(point.warnings)] : []),
      ]),
    ),
  );
}
