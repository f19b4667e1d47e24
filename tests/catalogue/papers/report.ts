/** Recomputes the papers' tables, or those whose ids start with an argument, and fails on a miss. */
import {
  formatTarget,
  formatTolerance,
  formatValue,
  reasonFor,
} from '../../../src/catalogue/papers/checking/format.ts';
import { ORIGINS } from '../../../src/catalogue/papers/checking/origins.ts';
import type {
  Check,
  PrintedTable,
  Row,
} from '../../../src/catalogue/papers/checking/printed-table.ts';
import { COUNTS, headline, tally } from '../../../src/catalogue/papers/checking/tally.ts';
import { type Finding, recompute } from '../../../src/catalogue/papers/checking/verdict.ts';
import { TABLES } from '../../../src/catalogue/papers/index.ts';
import { PAPERS } from '../../../src/catalogue/sources/citations.ts';
import { solveOnce } from '../presets/solve-once.ts';

const MARKS = { agrees: 'ok', disagrees: 'disagrees', unchecked: 'not checked', misses: 'MISS' };
const findings = new Map<Row, Finding[]>();

function describe(target: Check['printed']) {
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
  const checks = rows.flatMap((row) => row.checks);
  const origins = ORIGINS.filter(({ key }) => checks.some((check) => check[key]));
  const lines = [['', '', 'ours', ...origins.map(({ tag }) => tag), '']];
  const remarks = new Set<string>();
  for (const row of rows) {
    const found = await recompute(row, solveOnce);
    findings.set(row, found);
    for (const [index, finding] of found.entries()) {
      const check = row.checks[index];
      const value = finding.ours === undefined ? 'none' : formatValue(finding.ours);
      const targets = origins.map(({ key }) => describe(check[key]));
      lines.push([
        index === 0 ? row.label : '',
        check.quantity,
        value,
        ...targets,
        MARKS[finding.verdict],
      ]);
      const reason = reasonFor(check, finding);
      if (reason) remarks.add(finding.failure ? `${row.label}: ${reason}` : reason);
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
const chosen = TABLES.filter(
  ({ id }) => wanted.length === 0 || wanted.some((start) => id.startsWith(start)),
);
for (const table of chosen) await report(table);

for (const { id, name } of PAPERS) {
  const rows = chosen.filter(({ paper }) => paper === id).flatMap((table) => table.rows);
  if (rows.length === 0) continue;
  const isWhole = TABLES.every((table) => table.paper !== id || chosen.includes(table));
  console.log(`\n${name}${isWhole ? '' : ', in these tables'}. ${headline(rows, findings)}`);
  printColumns([
    ['', ...COUNTS.map((column) => column.name)],
    ...tally(rows, findings).map((origin) => [
      origin.name,
      ...COUNTS.map(({ key }) => String(origin[key])),
    ]),
  ]);
}
process.exitCode = [...findings.values()].flat().some(({ verdict }) => verdict === 'misses')
  ? 1
  : 0;
