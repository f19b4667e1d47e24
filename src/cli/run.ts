import { csvLine } from '../scenario/csv/write.ts';
import { brief } from '../scenario/decimal.ts';
import { printable } from '../scenario/error.ts';
import type { Result, RunFailure, RunResult } from '../scenario/result.ts';
import { solveScenario } from '../scenario/solve.ts';
import { chosen, type Command, onlyArgument, parseOptions } from './command.ts';
import { loadScenario } from './input.ts';
import { printAll, showProgress, warn } from './output.ts';

export const run: Command = {
  name: 'run',
  usage: 'run FILE|PRESET [--format csv|json] [--entropy]',
  summary: 'Solve a scenario and print its final state',
  help: `FILE is a scenario file, or - for standard input.

  --format csv    The columns run, x and the model's variables (the default).
  --format json   Also steps, timings, the reference, errors, probes and snapshots.
  --entropy       Look for expansion shocks, by solving again on finer grids. With CSV,
                  the verdicts go to standard error.

Exit status: 0; 1 if a run failed (results are still printed); 2 for bad input.`,

  async run(args) {
    const { values, positionals } = parseOptions(args, {
      format: { type: 'string', default: 'csv' },
      entropy: { type: 'boolean' },
    });
    const format = chosen('format', values.format, ['csv', 'json']);
    const source = onlyArgument(positionals, 'a scenario file, a preset, or - for standard input');
    const result = await solveScenario(await loadScenario(source), {
      entropy: values.entropy,
      onProgress: showProgress,
    });
    await printAll(format === 'csv' ? csvParts(result) : jsonParts(result));

    const { runs, referenceFailure } = result;
    if (referenceFailure) warnOfFailure('The reference run', referenceFailure);
    for (const { label, failure, warnings, expansionShocks } of runs) {
      if (failure) warnOfFailure(label, failure);
      for (const { kind, message } of warnings) {
        warn(`${printable(label)}: warning (${kind}). ${message}`);
      }
      if (values.entropy && format === 'csv')
        warn(`${printable(label)}: ${verdict(expansionShocks)}`);
    }
    return referenceFailure || runs.some(({ failure }) => failure) ? 1 : 0;
  },
};

function* csvParts({ runs }: Result): Iterable<string> {
  const keys = [...new Set(runs.flatMap(({ fields }) => Object.keys(fields)))];
  yield csvLine(['run', 'x', ...keys]);
  for (const { label, x, fields } of runs) {
    for (let cell = 0; cell < x.length; cell++) {
      yield csvLine([label, x[cell], ...keys.map((key) => fields[key]?.[cell])]);
    }
  }
}

/** A run at a time, since all of them may be too long for one string. */
function* jsonParts({ runs, referenceFailure }: Result): Iterable<string> {
  yield '{"runs":[';
  for (const [index, one] of runs.entries()) yield (index > 0 ? ',\n' : '') + JSON.stringify(one);
  yield referenceFailure ? `],"referenceFailure":${JSON.stringify(referenceFailure)}}\n` : ']}\n';
}

function warnOfFailure(label: string, { reason, time, x }: RunFailure): void {
  warn(`${printable(label)} failed at t = ${brief(time)}, x = ${brief(x)}. ${reason}`);
}

function verdict(shocks: RunResult['expansionShocks']): string {
  if (!shocks) return 'cannot tell whether there are expansion shocks.';
  if (shocks.length === 0) return 'no expansion shock found.';
  return `expansion shocks at x = ${shocks.map((x) => brief(x, 4)).join(', ')}.`;
}
