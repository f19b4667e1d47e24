/** Brings the rows of a sheet to one for each point. */
import { parseDecimal } from '../../format/decimal.ts';
import { quote } from '../../format/error.ts';
import { counts, glance, isOrdered } from './columns.ts';
import {
  countNumbers,
  isGap,
  refuse,
  type Remark,
  type Row,
  type Sheet,
  widthOf,
} from './sheet.ts';

export function tidy(sheet: Sheet): Sheet {
  refuseOtherArrangements(sheet);
  return withoutNumberedHeader(unwrapped(withoutText(withoutSummary(sheet))));
}

function refuseOtherArrangements({ above, rows }: Sheet): void {
  const packing = above.find(({ text }) => /\b(DATAPACKING|F)\s*=\s*BLOCK\b/i.test(text));
  if (packing) {
    refuse(packing.line, "Tecplot's BLOCK packing has no row for each x. Write it with POINT.");
  }
  const factor = [...above, rows[0]].find(({ cells }) => /^1\.0e[+-]\d+ \*$/.test(cells.join(' ')));
  if (factor) {
    refuse(
      factor.line,
      'MATLAB shows the numbers without the factor on this line. Use writematrix.',
    );
  }
}

const SUMMARY = /^((grand )?totals?|sum(me|a)?|mean|average|avg|min|max|gesamt|ergebnis):?$/i;

/** Spreadsheets end with rows such as "Total". A run of that name has more than one row. */
function withoutSummary(sheet: Sheet): Sheet {
  const [last, before] = [sheet.rows.at(-1), sheet.rows.at(-2)];
  const word = last?.cells.find((cell) => SUMMARY.test(cell));
  if (!last || !before || !word || before.cells.includes(word)) return sheet;
  const notes = [`Line ${last.line}, ${quote(word)}, was skipped.`, ...sheet.notes];
  return withoutSummary({ ...sheet, rows: sheet.rows.slice(0, -1), notes });
}

/** Text may close the file, and the lines above the data may come again above a further block. */
function withoutText(sheet: Sheet): Sheet {
  const { cells: model } = sheet.rows[0];
  const firstNumber = model.findIndex((cell) => parseDecimal(cell) !== undefined);
  const isText = ({ cells }: Row): boolean => {
    const cell = cells[firstNumber] ?? cells[0];
    if (cell === '' || /^[+\-−.,]?\d/.test(cell) || isGap(cell)) return false;
    return cells.length !== model.length || 2 * countNumbers(cells) < cells.length;
  };
  const pattern = (cells: string[]): string => cells.join(' ').replace(/[\d.]+(e[+-]?\d+)?/gi, '0');
  const titles = new Set(sheet.above.map(({ cells }) => pattern(cells)));
  const end = Math.max(1, sheet.rows.findLastIndex((row) => !isText(row)) + 1);
  const rows: Row[] = [];
  let skipped: Remark[] = [];
  for (const row of sheet.rows.slice(0, end)) {
    if (rows.length > 0 && isText(row)) {
      const { line, cells, after = [] } = row;
      const text = cells.join(' ');
      if (!titles.has(pattern(cells)) && !/^zone\b/i.test(text)) {
        refuse(line, `expected a row of numbers, but found ${quote(text)}.`);
      }
      skipped.push(...after, { line, text, cells, isComment: false });
    } else if (skipped.length > 0) {
      rows.push({ ...row, after: [...skipped, ...(row.after ?? [])] });
      skipped = [];
    } else rows.push(row);
  }
  const closing = sheet.rows.at(end);
  const notes = closing ? [`The text from line ${closing.line} on was skipped.`] : [];
  return { ...sheet, rows, notes: [...sheet.notes, ...notes] };
}

/** Fortran's list output breaks a long row into full lines and a shorter one. */
function unwrapped(sheet: Sheet): Sheet {
  const { rows, separator } = sheet;
  const period = rows.findIndex(({ cells }) => cells.length < rows[0].cells.length) + 1;
  const isWrapped =
    separator === ' ' &&
    period > 1 &&
    rows.length > period &&
    rows.length % period === 0 &&
    rows.every(({ cells }, k) => cells.length === rows[k % period].cells.length);
  if (!isWrapped) return sheet;
  const joined = Array.from({ length: rows.length / period }, (_, k) => {
    const parts = rows.slice(k * period, (k + 1) * period);
    return { ...parts[0], cells: parts.flatMap(({ cells }) => cells) };
  });
  const note = `Every ${period} lines were read as one row.`;
  return { ...sheet, rows: joined, notes: [...sheet.notes, note] };
}

/** pandas names columns 0, 1, 2, …, which could also be a point at x = 0. */
function withoutNumberedHeader(sheet: Sheet): Sheet {
  const [{ line, cells }, ...rows] = sheet.rows;
  const hasIndex = cells[0] === '';
  const names = cells.slice(hasIndex ? 1 : 0);
  if (rows.length < 2 || names.some((name, k) => name !== String(k))) return sheet;
  if (sheet.above.some(({ isComment }) => !isComment)) return sheet;
  const [first, second] = glance(rows.slice(0, 2), 0);
  const isInStep = Math.abs(second - 2 * first) < 0.1 * Math.abs(first);
  // A program that writes 1.0 would not have written the point as 0,1.
  const writesPoints = rows.some((row) => row.cells.some((cell) => cell.endsWith('.0')));
  const isHeader = hasIndex || writesPoints || (names.length > 2 && !isInStep);
  if (!isHeader || sheet.above.some((remark) => remark.cells.includes('x'))) return sheet;
  return { ...sheet, rows, notes: [...sheet.notes, `Line ${line} only numbers the columns.`] };
}

/** More rows than this are points, not variables. */
export const MOST_VARIABLES = 40;

/** Whether x runs along the first row, as after `savetxt(file, (x, rho))`. */
export function seemsTransposed({ rows }: Sheet): boolean {
  const [{ cells }] = rows;
  if (rows.length < 2 || rows.length > MOST_VARIABLES) return false;
  const isNamed = /^x\b/i.test(cells[0]);
  const x = cells.slice(isNamed ? 1 : 0).map((cell) => parseDecimal(cell) ?? NaN);
  if (!isOrdered(x)) return false;
  if (isNamed) return rows[1].cells[0] !== cells[0];
  return x.length > Math.max(5, rows.length) && !(counts(glance(rows, 0)) && rows.length > 3);
}

export function transposed(sheet: Sheet): Sheet {
  const { line } = sheet.rows[0];
  const rows = Array.from({ length: widthOf(sheet.rows) }, (_, index) => ({
    line,
    cells: sheet.rows.map(({ cells }) => cells[index] ?? ''),
  }));
  const notes = [...sheet.notes, 'Each line was read as a column.'];
  const { cells } = rows[0];
  if (countNumbers(cells) > 0 || rows.length < 2) return { ...sheet, rows, notes };
  const header = { line, cells, text: cells.join(sheet.separator), isComment: false };
  return { ...sheet, above: [header], rows: rows.slice(1), notes };
}
