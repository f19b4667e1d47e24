import { type Profile, readProfiles } from '../scenario/files/csv/read.ts';
import { timeOf } from '../scenario/files/csv/times.ts';
import { writeCsv } from '../scenario/files/csv/write.ts';
import { brief } from '../scenario/format/decimal.ts';
import { printable } from '../scenario/format/error.ts';
import type { Scenario } from '../scenario/format/types.ts';
import { variablesOf } from '../scenario/format/variables.ts';
import { type Differences, distancesOf } from '../scenario/studies/distances.ts';
import { type FinalStandards, standardsAtEnd } from '../scenario/studies/standards.ts';
import { chosen, type Command, parseOptions, refuseArguments, usageError } from './command.ts';
import { loadFile, loadScenario } from './input.ts';
import { print, showProgress, warn } from './output.ts';

interface Distance {
  to: string;
  l1: Record<string, number>;
  max: Record<string, number>;
}

interface Report {
  profiles: { label?: string; points: number; distances: Distance[] }[];
  notes: string[];
}

export const compare: Command = {
  name: 'compare',
  usage: 'compare FILE|PRESET TABLE [--format csv|json]',
  summary: 'Measure how far a table of your own results lies from the reference and each run',
  help: `FILE is a scenario file, and TABLE a text file with x and some variables at the end time.
One of them may be - for standard input.

  --format csv    The columns profile, points, to, variable, l1 and max (the default).
                  What was guessed or left out goes to standard error.
  --format json   The same, with those notes.

Exit status: 0; 1 if a run failed (the other distances are still printed); 2 for bad input,
such as a table that cannot be read.`,

  async run(args) {
    const { values, positionals } = parseOptions(args, {
      format: { type: 'string', default: 'csv' },
    });
    const format = chosen('format', values.format, ['csv', 'json']);
    const [source, table, ...others] = positionals;
    if (table === undefined)
      throw usageError('Give a scenario file or a preset, and then a table.');
    refuseArguments(others);
    if (source === '-' && table === '-') throw usageError('Only one file can be standard input.');

    const scenario = await loadScenario(source);
    const subject = { variables: variablesOf(scenario), domain: scenario.domain };
    const profiles = readProfiles(await loadFile(table), subject);
    const standards = await standardsAtEnd(scenario, showProgress);
    const report = reportOn(profiles, scenario, standards);
    await print(format === 'json' ? `${JSON.stringify(report)}\n` : asCsv(report));
    if (format === 'csv') for (const note of report.notes) warn(printable(note));
    return standards.referenceFailure || standards.runs.some(({ failure }) => failure) ? 1 : 0;
  },
};

function reportOn(
  profiles: Profile[],
  { domain, endTime }: Scenario,
  standards: FinalStandards,
): Report {
  const notes = new Set(profiles[0].notes);
  const measured = profiles.map((profile) => {
    const { label } = profile;
    const found = distancesOf(profile, domain, standards);
    const own = [...found.notes];
    if (Math.abs((timeOf(label) ?? endTime) - endTime) > 1e-6 * endTime) {
      own.push(`It is compared at the end time, ${brief(endTime)}, which is not its own.`);
    }
    for (const note of own) notes.add(label ? `${label}: ${note}` : note);
    const distances = found.runs.map((row, index) => distance(standards.runs[index].label, row));
    if (found.reference) distances.unshift(distance('reference', found.reference));
    else if (found.points > 1)
      notes.add(standards.referenceFailure ?? 'This case has no reference.');
    return { label, points: found.points, distances };
  });
  if (measured.every(({ points }) => points < 2))
    throw usageError(printable([...notes].slice(0, 5).join(' ')));
  for (const { label, failure } of standards.runs) {
    if (failure) notes.add(`${label} failed at t = ${brief(failure.time)}. ${failure.reason}`);
  }
  return { profiles: measured, notes: [...notes, ...standards.warnings] };
}

function distance(to: string, differences: Differences): Distance {
  const pick = (norm: 'l1' | 'largest'): Record<string, number> =>
    Object.fromEntries(Object.entries(differences).map(([key, each]) => [key, each[norm]]));
  return { to, l1: pick('l1'), max: pick('largest') };
}

function asCsv({ profiles }: Report): string {
  const rows = profiles.flatMap(({ label, points, distances }) =>
    distances.flatMap(({ to, l1, max }) =>
      Object.keys(l1).map((key) => [label, points, to, key, l1[key], max[key]]),
    ),
  );
  return writeCsv(['profile', 'points', 'to', 'variable', 'l1', 'max'], rows);
}
