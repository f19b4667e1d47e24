/** What each column holds. Names win over position, and a guess that the file contradicts is not made. */
import type { Variable } from '../../../numerics/core/description.ts';
import { parseDecimal } from '../../format/decimal.ts';
import { printable, quote } from '../../format/error.ts';
import { didYouMean, listed } from '../../format/names.ts';
import { counts, extent, glance, isOrdered } from './columns.ts';
import { findHeader, type Header, keyOf, likelyKeyOf } from './header.ts';
import { atLine, countNumbers, type Row, type Sheet, widthOf } from './sheet.ts';

/** What a table is read for. */
export interface Subject {
  variables: readonly Variable[];
  domain: [number, number];
}

export interface Layout {
  header?: Header;
  /** For each column `x`, `run`, `time`, a variable's key, or nothing if it is left out. */
  roles: (string | undefined)[];
  /** What was guessed or left out. */
  notes: string[];
  /** Why these roles cannot be taken without asking. */
  objection?: string;
}

export function guessLayout(sheet: Sheet, subject: Subject): Layout {
  const header = findHeader(sheet, subject.variables);
  return header ? byName(sheet, header, subject) : byPosition(sheet, subject);
}

export function leftOut(names: string[]): string[] {
  const shown = names.slice(0, 10).map((name) => printable(name.slice(0, 60)));
  if (names.length > shown.length) shown.push(`${names.length - shown.length} more`);
  return shown.length > 0 ? [`Left out: ${listed(shown)}.`] : [];
}

function byName(sheet: Sheet, written: Header, { variables, domain }: Subject): Layout {
  const { rows } = sheet;
  const notes: string[] = [];
  const header = hasRowNames(sheet, written)
    ? { ...written, names: ['', ...written.names] }
    : written;
  if (header !== written) notes.push('The first column has no name, and was taken for row names.');
  const { line, names } = header;
  const mismatch = findMismatch(sheet, header, variables);
  if (mismatch) return { roles: [], notes: [], objection: mismatch };

  const roles = names.map((name) => keyOf(name, variables));
  const guessed: string[] = [];
  names.forEach((name, index) => {
    const likely = likelyKeyOf(name, variables);
    if (!likely || roles.includes(likely)) return;
    roles[index] = likely;
    guessed.push(`${quote(name)} as ${likely}`);
  });
  if (!roles.includes('x') && names[0] && !roles[0] && crosses(glance(rows, 0), domain)) {
    roles[0] = 'x';
    guessed.unshift(`${quote(names[0])} as x`);
  }
  if (guessed.length > 0) notes.push(`Read ${listed(guessed)}.`);
  names.forEach((name, index) => {
    if (roles[index] !== 'time' || !/^t(?!ime)/i.test(name)) return;
    if (!tellsProfilesApart(rows, index, roles.indexOf('x'))) roles[index] = undefined;
  });
  // Beside the total energy E, an M is the momentum.
  if (names.includes('E') && !roles.includes('u') && names.includes('M')) {
    roles[names.indexOf('M')] = undefined;
  }

  const unknown = names.filter((name, index) => name !== '' && !roles[index]);
  const layout = { header, roles, notes: [...notes, ...leftOut(unknown)] };
  const object = (reason: string): Layout => ({ ...layout, objection: atLine(line, reason) });
  const twice = roles.find((key, index) => key && roles.indexOf(key) < index);
  if (twice) return object(`two columns hold ${twice}.`);
  if (!roles.includes('x')) return object('no column is named x.');
  const known = variables.map(({ key }) => key);
  if (!known.some((key) => roles.includes(key))) {
    return object(
      `no column is named ${listed(known, 'or')}.${didYouMean(unknown[0] ?? '', known)}`,
    );
  }
  return { ...layout, objection: findOtherHeader(rows, header, variables) };
}

/** Whether values move through the domain as an x does: one way, and never resting for long. */
function crosses(x: number[], [left, right]: Subject['domain']): boolean {
  const direction = Math.sign(x[x.length - 1] - x[0]);
  const isInside = 2 * x.filter((at) => at >= left && at <= right).length > x.length;
  const moves = x.every((at, k) => !k || ((at - x[k - 1]) * direction >= 0 && at !== x[k - 2]));
  return direction !== 0 && isInside && moves;
}

/** R and pandas print a row's name or number before it, with no heading. */
function hasRowNames({ rows, separator }: Sheet, { names }: Header): boolean {
  if (rows.some(({ cells }) => cells.length !== names.length + 1)) return false;
  const first = glance(rows, 0);
  // Decimal commas between commas also give values too many.
  return first.every(Number.isNaN) || (counts(first) && (separator !== ',' || rows.length > 2));
}

function findMismatch(
  { rows, separator }: Sheet,
  { line, names, isAligned }: Header,
  variables: readonly Variable[],
): string | undefined {
  const long = rows.find(({ cells }) => cells.length > names.length);
  const width = widthOf(rows);
  // Words after a full set of known names are a remark.
  const isSure = isAligned || names.slice(0, width).every((name) => keyOf(name, variables));
  const row = long ?? (names.length > width && !isSure ? rows[0] : undefined);
  if (!row) return undefined;
  let advice = '';
  if (!long) advice = ' Write each name as one word.';
  else if (separator === ',') advice = ' With decimal commas, separate the columns by semicolons.';
  return atLine(
    row.line,
    `has ${row.cells.length} values, but line ${line} names ${names.length} columns.${advice}`,
  );
}

/** At each value of a time there is a whole profile, which a temperature T does not give. */
function tellsProfilesApart(rows: Row[], column: number, xColumn: number): boolean {
  const x = glance(rows, xColumn);
  const groups = new Map<string, number[]>();
  rows.forEach(({ cells }, row) => {
    if (!groups.get(cells[column])?.push(x[row])) groups.set(cells[column], [x[row]]);
  });
  const half = extent(x) / 2;
  return ![...groups.values()].some((group) => extent(group) < half);
}

/** A further block may not name its columns otherwise. */
function findOtherHeader(
  rows: Row[],
  { line, names }: Header,
  variables: readonly Variable[],
): string | undefined {
  const keysOf = (cells: string[]): (string | undefined)[] =>
    cells.map((cell) => keyOf(cell, variables));
  const other = rows
    .slice(1)
    .flatMap(({ after = [] }) => after)
    .find(({ cells }) => {
      const keys = keysOf(cells);
      return (
        keys.length > 1 &&
        keys.includes('x') &&
        keys.every(Boolean) &&
        String(keys) !== String(keysOf(names))
      );
    });
  return (
    other && atLine(other.line, `names other columns than line ${line}. Give each table a file.`)
  );
}

/** With no header, the columns are x and then the variables in their order. */
function byPosition(sheet: Sheet, { variables, domain }: Subject): Layout {
  const { rows } = sheet;
  const [{ line, cells }] = rows;
  const object = (reason: string, at = line): Layout => ({
    roles: [],
    notes: [],
    objection: atLine(at, reason),
  });
  const ragged = rows.find((row) => row.cells.length > cells.length);
  if (ragged) {
    return object(
      `has ${ragged.cells.length} values, but line ${line} has ${cells.length}.`,
      ragged.line,
    );
  }
  const clawpack = sheet.above.find(({ text }) => /^\S+\s+xlow$/.test(text));
  if (clawpack)
    return object('no column is x, since Clawpack writes only the conserved variables.');
  if (cells.length === 1) return object('there is only one column, so none is x.');

  let first = cells.findIndex((_, index) => rows.some((row) => row.cells[index]));
  const notes: string[] = [];
  const leading = glance(rows, first);
  if (rows.length > 2 && counts(leading) && !spans(leading, domain)) {
    const next = glance(rows, first + 1);
    if (cells.length - first > 2 && isOrdered(next) && next[1] > next[0]) {
      notes.push('The first column counts the rows, and was left out.');
      first++;
    } else if (2 * leading.filter((x) => x < domain[0] || x > domain[1]).length > rows.length) {
      return object('the first column seems to count the rows, and no column is x.');
    }
  }
  const x = glance(rows, first);
  const stuck = x.findIndex((at, row) => at === x[row + 1] && at === x[row + 2]);
  if (stuck >= 0) {
    return object(
      `no column is named x, and the first is not x, since it stays at ${x[stuck]}.`,
      rows[stuck].line,
    );
  }
  const all = ['x', ...variables.filter(({ insteadOf }) => !insteadOf).map(({ key }) => key)];
  if (cells.length - first > all.length) {
    return object(
      `has ${cells.length} values, more than ${listed(all)}. Name the columns in a header.`,
    );
  }
  const keys = all.slice(0, cells.length - first);
  notes.push(
    `No header names x, so the columns from line ${line} on were read as ${listed(keys)}.`,
  );
  return { roles: [...Array<undefined>(first), ...keys], notes };
}

/** Whether whole numbers could be this domain's x. */
function spans(x: number[], [left, right]: Subject['domain']): boolean {
  return Math.abs(x[0] - left) <= 1 && Math.abs(x[x.length - 1] - right) <= 1 && right - left >= 2;
}

/** The line just above the data, if it is a faulty row and not one of names or units. */
export function findSkippedRow({ above, rows }: Sheet, header?: Header): Row | undefined {
  const lines = above.filter(({ isComment, text }) => !isComment && !/^zone\b/i.test(text));
  if (header) {
    return lines.find(
      ({ line, cells, text }) =>
        line > header.line && countNumbers(cells) > 0 && !text.includes('='),
    );
  }
  const last = lines.at(-1);
  const isRow = last?.cells.length === rows[0].cells.length && !/\s(xlow|dx)$/.test(last.text);
  return isRow && parseDecimal(last.cells[0]) !== undefined ? last : undefined;
}
