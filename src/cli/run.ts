import { csvLine } from '../scenario/files/csv/write.ts';
import { brief } from '../scenario/format/decimal.ts';
import { printable } from '../scenario/format/error.ts';
import type { RunFailure, RunResult } from '../scenario/format/result.ts';
import { solveInTurn, type Turns } from '../scenario/solving/solve.ts';
import { chosen, type Command, onlyArgument, parseOptions } from './command.ts';
import { loadScenario } from './input.ts';
import { jsonParts } from './json.ts';
import { print, printAll, showProgress, warn, warnOf } from './output.ts';

export const run: Command = {
  name: 'run',
  usage: 'run FILE|PRESET [--format csv|json] [--entropy]',
  summary: 'Solve a scenario and print its final state',
  help: `FILE is a scenario file, or - for standard input.

  --format csv    The columns run, x and the model's variables (the default).
  --format json   Also steps, timings, the reference, errors, probes and snapshots.
  --entropy       Look for expansion shocks, by solving again on finer grids. With CSV,
                  the verdicts go to standard error.

Each run is printed as it ends. Warnings of a doubtful result go to standard error.
Exit status: 0; 1 if a run failed (results are still printed); 2 for bad input.`,

  async run(args) {
    const { values, positionals } = parseOptions(args, {
      format: { type: 'string', default: 'csv' },
      entropy: { type: 'boolean' },
    });
    const format = chosen('format', values.format, ['csv', 'json']);
    const source = onlyArgument(positionals, 'a scenario file, a preset, or - for standard input');
    const { runs, laterKeys, ofReference } = await solveInTurn(await loadScenario(source), {
      entropy: values.entropy,
      finalStateOnly: format === 'csv',
      onProgress: showProgress,
    });
    const { referenceFailure, referenceWarnings = [] } = ofReference;
    if (referenceFailure) warnOfFailure('The reference run', referenceFailure);
    for (const warning of referenceWarnings) warnOf('The reference run', warning);

    const writer = format === 'csv' ? csvWriter(laterKeys) : jsonWriter(ofReference);
    // In a function of its own, so that a run is let go before the next one starts.
    const printRun = async (index: number): Promise<RunResult['status']> => {
      const result = await runs[index]();
      await printAll(writer.run(result, index));
      const { label, failure, warnings, expansionShocks } = result;
      if (failure) warnOfFailure(label, failure);
      for (const warning of warnings) warnOf(label, warning);
      if (values.entropy && format === 'csv')
        warn(`${printable(label)}: ${verdict(expansionShocks)}`);
      return result.status;
    };
    const statuses: RunResult['status'][] = [];
    for (const index of runs.keys()) statuses.push(await printRun(index));
    await print(writer.end);
    return referenceFailure || statuses.includes('failed') ? 1 : 0;
  },
};

interface Writer {
  /** The first run brings the head of the output. */
  run(result: RunResult<Float64Array>, index: number): Iterable<string>;
  end: string;
}

function csvWriter(laterKeys: string[]): Writer {
  let keys: string[] = [];
  return {
    *run({ label, x, fields }, index) {
      if (index === 0) {
        keys = [...new Set([...Object.keys(fields), ...laterKeys])];
        yield csvLine(['run', 'x', ...keys]);
      }
      for (let cell = 0; cell < x.length; cell++) {
        yield csvLine([label, x[cell], ...keys.map((key) => fields[key]?.[cell])]);
      }
    },
    end: '',
  };
}

function jsonWriter(ofReference: Turns['ofReference']): Writer {
  const rest = JSON.stringify(ofReference).slice(1, -1);
  return {
    *run(result, index) {
      yield index === 0 ? '{"runs":[' : ',\n';
      yield* jsonParts(result);
    },
    end: `]${rest && `,${rest}`}}\n`,
  };
}

function warnOfFailure(label: string, { reason, time, x }: RunFailure): void {
  warn(`${printable(label)} failed at t = ${brief(time)}, x = ${brief(x)}. ${reason}`);
}

function verdict(shocks: RunResult['expansionShocks']): string {
  if (!shocks) return 'cannot tell whether there are expansion shocks.';
  if (shocks.length === 0) return 'no expansion shock found.';
  return `expansion shocks at x = ${shocks.map((x) => brief(x, 4)).join(', ')}.`;
}
