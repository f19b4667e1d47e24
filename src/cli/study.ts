import { availableParallelism } from 'node:os';
import { brief } from '../scenario/format/decimal.ts';
import { printable, quote } from '../scenario/format/error.ts';
import { modelOf } from '../scenario/format/settings.ts';
import { kindsOf } from '../scenario/format/warnings.ts';
import { type Column, columnsOf } from '../scenario/studies/columns.ts';
import {
  curvesOf,
  describeReference,
  measuredVariables,
  type Point,
  type Results,
  studyCsv,
  timesToEqualError,
  warningsOf,
} from '../scenario/studies/results.ts';
import { defaultStudy, parseValues, STUDY_KINDS } from '../scenario/studies/study.ts';
import type { StudyApi } from '../worker/studies/api.ts';
import { runStudy } from '../worker/studies/run-study.ts';
import { Pool, poolSize } from '../worker/threads/pool.ts';
import { chosen, type Command, onlyArgument, parseOptions, usageError } from './command.ts';
import { loadScenario } from './input.ts';
import { print, showProgress, warn, warnOf } from './output.ts';

export const study: Command = {
  name: 'study',
  usage: 'study FILE|PRESET [--kind grid|courant|efficiency] [--format table|csv|json]',
  summary: 'Measure the error against the grid, the Courant number or the computing time',
  help: `FILE is a scenario file, or - for standard input.

  --kind grid           Error and observed order on finer and finer grids (the default).
  --kind courant        Error at each of some Courant numbers.
  --kind efficiency     Error and computing time on finer and finer grids.
  --cells 100,200,400   The grids. Without it, they are chosen for the scenario.
  --courant 0.5,2,8     The Courant numbers of --kind courant, which it implies.
  --rival, --no-rival   Add a limited scheme at C = 0.9, or not. An efficiency study has it.
  --variable KEY        The variable in the table. CSV and JSON have them all.
  --format table        For reading (the default). Or csv, or json.
  --jobs N              The number of threads. Timings always take one.

Exit status: 0; 1 if a run failed (results are still printed); 2 for bad input.`,

  async run(args) {
    const { values, positionals } = parseOptions(args, {
      kind: { type: 'string' },
      cells: { type: 'string' },
      courant: { type: 'string' },
      rival: { type: 'boolean' },
      'no-rival': { type: 'boolean' },
      variable: { type: 'string' },
      format: { type: 'string', default: 'table' },
      jobs: { type: 'string' },
    });
    const implied = values.courant === undefined ? 'grid' : 'courant';
    const kind = chosen('kind', values.kind ?? implied, STUDY_KINDS);
    const format = chosen('format', values.format, ['table', 'csv', 'json']);
    for (const option of kind === 'courant' ? ['cells', 'rival'] : ['courant']) {
      if (option in values) throw usageError(`--${option} does not go with --kind ${kind}.`);
    }
    const settings = {
      kind,
      values: parseValues(kind, values.cells ?? values.courant ?? ''),
      rival: !values['no-rival'] && (values.rival ?? defaultStudy(kind).rival),
    };
    const jobs = jobsOf(values.jobs);
    const isPiped = positionals.length === 0 && !process.stdin.isTTY;
    const source = isPiped ? '-' : onlyArgument(positionals, 'a scenario file or a preset');
    const scenario = await loadScenario(source);
    const { description, parameters } = modelOf(scenario);
    const keys = description.variables(parameters).map(({ key }) => key);
    const key = values.variable && chosen('variable', values.variable, keys);

    // Imported apart, so that the build gives it a file of its own for the threads to load.
    const { spawnThread } = await import('./study-thread.ts');
    const pool = new Pool<StudyApi>(spawnThread, jobs);
    const results = await runStudy(scenario, settings, pool, ({ activity, fraction }) =>
      showProgress(activity, fraction),
    );

    if (format === 'table') await print(table(results, key));
    else await print(format === 'csv' ? studyCsv(results) : json(results));
    for (const curve of curvesOf(results)) {
      for (const warning of warningsOf(curve, results.plan)) {
        warnOf(`${curve.label}, ${warning.where}`, warning);
      }
    }
    const failures = results.measurements.filter((measured) => measured?.failure).length;
    if (failures > 0) warn(`${failures} of ${results.measurements.length} runs failed.`);
    return failures > 0 ? 1 : 0;
  },
};

function jobsOf(written?: string): number {
  const cores = availableParallelism();
  if (written === undefined) return poolSize(cores);
  if (/^[1-9]\d*$/.test(written)) return Math.min(Number(written), cores);
  throw usageError(`--jobs must be a whole number from 1, not ${quote(written)}.`);
}

function json(results: Results): string {
  const { study, reference } = results.plan;
  const runs = curvesOf(results).map(({ label, points }) => ({ label, points }));
  return `${JSON.stringify({ kind: study.kind, reference: reference.kind, runs })}\n`;
}

function table(results: Results, wanted?: string): string {
  const { plan } = results;
  const key = wanted || (measuredVariables(results)[0] ?? plan.variables[0]).key;
  const columns = columnsOf(plan, key);
  const line = (cells: string[]): string => cells.map((cell) => cell.padStart(11)).join('');
  const note = ({ warnings }: Point): string =>
    warnings.length > 0 ? `   Warning: ${kindsOf(warnings)}` : '';
  const row = (point: Point): string =>
    point.failure === undefined
      ? line(columns.map((column) => cellText(column, point))) + note(point)
      : `${line([cellText(columns[0], point)])}   Failed. ${printable(point.failure)}`;
  const curves = curvesOf(results);
  const blocks = curves.map(({ label, points }) => [
    printable(label),
    line(columns.map(({ name }) => name)),
    ...points.map(row),
  ]);
  const race = timesToEqualError(curves, key);
  if (race) {
    blocks.push([
      `Time to an error of ${race.error.toExponential(1)}, which all of them reach`,
      ...race.times.map(({ curve, seconds, atMost }) => {
        const time = `${atMost ? '< ' : ''}${brief(1000 * seconds, 2)} ms`;
        return `${line([time])}   ${printable(curve.label)}`;
      }),
    ]);
  }
  const heading = [`The variable is ${key}. ${describeReference(plan)}`];
  return `${[heading, ...blocks].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function cellText({ value, style }: Column, point: Point): string {
  const number = value(point);
  if (number === undefined) return '-';
  if (style === 'order') return number.toFixed(2);
  if (style === 'count') return String(number);
  return style === 'error' ? number.toExponential(3) : brief(number, 4);
}
