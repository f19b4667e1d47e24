import { quote } from './error.ts';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The minus sign, hyphens and dashes, which word processors put for "-". */
export const MINUS = /[\u2212\u2010-\u2015\ufe63\uff0d]/g;

/**
 * A number with a decimal point or comma, as people, spreadsheets and Fortran write it. It may
 * overflow to Infinity.
 */
export function parseDecimal(text: string): number | undefined {
  if (DECIMAL.test(text)) return Number(text);
  const plain = text
    .trim()
    .replace(MINUS, '-')
    .replace(/^([+-])\s+/, '$1')
    .replace(/^[+-]?\d{1,3}([\s'’]\d{3})+(?!\d)/, (grouped) => grouped.replace(/[\s'’]/g, ''))
    // Where a number has both marks, the first groups thousands.
    .replace(/^[+-]?[1-9]\d{0,2}((,\d{3})+(?=\.)|(\.\d{3})+(?=,))/, (grouped) =>
      grouped.replace(/[.,]/g, ''),
    )
    .replace(',', '.')
    .replace(/d/i, 'e')
    // Fortran drops the letter before an exponent of three digits.
    .replace(/(\.\d+)([+-]\d{3})$/, '$1e$2');
  return DECIMAL.test(plain) ? Number(plain) : undefined;
}

/** Whether a comma may as well group thousands as mark decimals, as in 1,500. */
export function hasAmbiguousComma(text: string): boolean {
  return /^[+-]?\s*[1-9]\d{0,2},\d{3}$/.test(text.trim().replace(MINUS, '-'));
}

/** The objection to such a number, with both its readings. */
export function ambiguity(text: string): string {
  const [decimal, grouped] = ['.', ''].map((mark) => text.trim().replace(',', mark));
  return `${quote(text)} is ambiguous. Write ${decimal} or ${grouped}.`;
}

/** A number for a message or a label: without the digits that rounding adds. */
export function brief(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  if (Number.isInteger(value) && Math.abs(value) < 1e7) return String(value);
  return Math.abs(rounded) < 1e7 ? String(rounded) : rounded.toExponential().replace('e+', 'e');
}
