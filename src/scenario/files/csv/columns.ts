import { ambiguity, hasAmbiguousComma, parseDecimal } from '../../format/decimal.ts';
import { quote } from '../../format/error.ts';
import { refuse, type Row } from './sheet.ts';

/** Only a number's last comma or point can mark decimals; those before it group thousands. */
function lastMark(cell: string): string | undefined {
  return cell[Math.max(cell.lastIndexOf(','), cell.lastIndexOf('.'))];
}

/** The numbers of some columns. A comma in them marks decimals, unless it may group thousands. */
export function readColumns(rows: Row[], columns: { index: number; name: string }[]): number[][] {
  const some = (test: (cell: string) => boolean): boolean =>
    rows.some(({ cells }) => columns.some(({ index }) => test(cells[index] ?? '')));
  const hasCommas = some((cell) => lastMark(cell) === ',');
  const commaIsDecimal =
    hasCommas &&
    some((cell) => lastMark(cell) === ',' && !hasAmbiguousComma(cell)) &&
    !some((cell) => lastMark(cell) === '.');
  return columns.map(({ index, name }) =>
    rows.map(({ line, cells }) => {
      const cell = cells[index] ?? '';
      if (cell === '') refuse(line, `${name} has no value.`);
      const value = parseDecimal(cell);
      if (value === undefined || !Number.isFinite(value)) {
        refuse(line, `${name} is ${quote(cell)}, which is not a finite number.`);
      }
      if (!hasCommas) return value;
      if (!commaIsDecimal && hasAmbiguousComma(cell)) {
        refuse(line, ambiguity(cell));
      }
      if (hasAmbiguousComma(cell.replace('.', ',')) && cell.includes('.')) {
        refuse(line, `${quote(cell)} is ambiguous, since other numbers have a decimal comma.`);
      }
      return value;
    }),
  );
}

/** A column's numbers for a first look at it, with NaN for text. */
export function glance(rows: Row[], index: number): number[] {
  return rows.map(({ cells }) => parseDecimal(cells[index] ?? '') ?? NaN);
}

/** Whether the values go up by one, as an index does. */
export function counts(values: number[]): boolean {
  return Number.isInteger(values[0]) && values.every((value, k) => value === values[0] + k);
}

/** Whether the values only rise or only fall. */
export function isOrdered(values: number[]): boolean {
  const direction = Math.sign(values[1] - values[0]);
  return values.length > 1 && values.every((at, k) => !k || (at - values[k - 1]) * direction > 0);
}

export function extent(values: number[]): number {
  return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
}
