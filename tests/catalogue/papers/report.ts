/** Recomputes the papers' tables, or those whose ids start with an argument, and fails on a miss. */
import {
  formatTarget,
  formatTolerance,
  formatValue,
} from '../../../src/catalogue/papers/checking/format.ts';
import type { PrintedTable, Target } from '../../../src/catalogue/papers/checking/printed-table.ts';
import { recompute } from '../../../src/catalogue/papers/checking/verdict.ts';
import { TABLES } from '../../../src/catalogue/papers/index.ts';
import { PAPERS } from '../../../src/catalogue/sources/citations.ts';
import { solveOnce } from '../presets/solve-once.ts';

const MARKS = { agrees: 'ok', disagrees: 'disagrees', misses: 'MISS' };
const counts = { agrees: 0, disagrees: 0, misses: 0 };

function describe(target?: Target) {
  return target ? `${formatTarget(target)} ${formatTolerance(target)}`.trim() : '';
}

function printColumns(lines: string[][]) {
  const length = (text: string) => text.replace(/\p{Mark}/gu, '').length;
  const widths = lines[0].map((_, column) =>
    Math.max(...lines.map((line) => length(line[column]))),
  );
  for (const line of lines) {
    const padded = line.map((text, column) => text + ' '.repeat(widths[column] - length(text)));
    console.log(`  ${padded.join('  ').trimEnd()}`);
  }
}

async function report({ id, paper, place, title, rows }: PrintedTable) {
  console.log(`\n${PAPERS.find(({ id }) => id === paper)?.name}, ${place}: ${title} [${id}]`);
  const lines = [['', '', 'ours', 'printed', 'trial', '']];
  const remarks = new Set<string>();
  for (const row of rows) {
    for (const [index, { ours, verdict, failure }] of (await recompute(row, solveOnce)).entries()) {
      const { quantity, printed, trial, disagreement } = row.checks[index];
      const value = ours === undefined ? 'none' : formatValue(ours);
      const label = index === 0 ? row.label : '';
      lines.push([label, quantity, value, describe(printed), describe(trial), MARKS[verdict]]);
      counts[verdict]++;
      if (failure) remarks.add(`${row.label}: ${failure}`);
      if (disagreement && verdict === 'disagrees') remarks.add(disagreement);
    }
  }
  printColumns(lines);
  for (const remark of remarks) console.log(`  * ${remark}`);
}

const wanted = process.argv.slice(2);
const unknown = wanted.find((start) => !TABLES.some(({ id }) => id.startsWith(start)));
if (unknown) {
  console.error(
    `No table is called ${unknown}. There are: ${TABLES.map(({ id }) => id).join(', ')}.`,
  );
  process.exit(2);
}
for (const table of TABLES) {
  if (wanted.length === 0 || wanted.some((start) => table.id.startsWith(start)))
    await report(table);
}
console.log(
  `\n${counts.agrees} values agree, ${counts.disagrees} disagree for a known reason, ${counts.misses} miss.`,
);
process.exitCode = counts.misses > 0 ? 1 : 0;
