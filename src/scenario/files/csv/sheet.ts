/** From a file's text to rows of cells. */
import Papa from 'papaparse';
import { parseDecimal } from '../../format/decimal.ts';
import { ScenarioError } from '../../format/error.ts';
import { decodeText } from '../text.ts';

export interface Row {
  /** Counted from 1. */
  line: number;
  cells: string[];
  /** The lines without data just before this row; an empty list if they are blank. */
  after?: Remark[];
}

/** A title, a comment or a header. */
export interface Remark {
  line: number;
  /** Without its comment sign. */
  text: string;
  cells: string[];
  isComment: boolean;
}

/** A table of text cells, whatever separated them. */
export interface Sheet {
  above: Remark[];
  rows: Row[];
  separator: string;
  /** What was skipped or rearranged, for the user to see. */
  notes: string[];
}

export function atLine(line: number, reason: string): string {
  return `Line ${line}: ${reason}`;
}

export function refuse(line: number, reason: string): never {
  throw new ScenarioError([], atLine(line, reason));
}

export function widthOf(rows: Row[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
}

const COMMENT = /^\s*[#%!]+\s*|^\s*\/\/+\s*/;
const SEPARATORS = [';', '\t', ',', '|', '&', ' '];
const SAMPLE_LINES = 200;

export function readSheet(content: Uint8Array | string): Sheet {
  const lines = joinQuoted(decodeText(content).split('\n')).map(withoutBrackets);
  // In our own output a line starts with a run's label, which may start with any sign.
  const ownWidth = lines[0].startsWith('run,') ? split(lines[0], ',').length : NaN;
  const isCommented = (text: string): boolean =>
    COMMENT.test(text) &&
    !/^#(N\/A|NV|[A-Z/0]+[!?])/.test(text) &&
    !(ownWidth > 0 && split(text, ',').length === ownWidth);
  const sample = lines.filter((text) => /\d/.test(text) && !isCommented(text));
  const { separator, startsData } = findForm(sample.slice(-SAMPLE_LINES));
  const sheet: Sheet = { above: [], rows: [], separator, notes: [] };
  let after: Remark[] | undefined = sheet.above;
  lines.forEach((written, index) => {
    const line = index + 1;
    const isComment = isCommented(written);
    const text = isComment ? written.replace(COMMENT, '') : written;
    const cells = split(text, separator);
    if (cells.length === 0) after ??= [];
    else if (isComment || (sheet.rows.length === 0 && !startsData(cells))) {
      (after ??= []).push({ line, text: text.trim(), cells, isComment });
    } else {
      sheet.rows.push({ line, cells, after });
      after = undefined;
    }
  });
  return sheet;
}

const OPEN_QUOTE = /(^|[,;\t])"[^"]*(""[^"]*)*$/;
const MOST_LINES_IN_A_CELL = 20;

/** A quoted cell may hold line ends. The lines that it takes in are emptied, to keep the count. */
function joinQuoted(lines: string[]): string[] {
  const isOdd = (text: string): boolean => text.includes('"') && text.split('"').length % 2 === 0;
  for (let start = 0; start < lines.length; start++) {
    const text = lines[start];
    if (!isOdd(text) || !OPEN_QUOTE.test(text.slice(0, 2000))) continue;
    const more = lines.slice(start + 1, start + MOST_LINES_IN_A_CELL).findIndex(isOdd) + 1;
    if (more === 0 || !/"([,;\t]|$)/.test(lines[start + more])) continue;
    lines[start] = lines.slice(start, start + more + 1).join('\n');
    lines.fill('', start + 1, start + more + 1);
  }
  return lines;
}

/** Takes away what a printed array, tuple or LaTeX row has around its numbers. */
function withoutBrackets(text: string): string {
  if (text.endsWith('\\\\')) return text.slice(0, -2);
  const bare = text.replace(/np\.float\d+\(([^()]{1,40})\)/g, '$1');
  const isArray = /^\s*[[({][\s\d.,;eE+\-[\](){}]*$/.test(bare);
  return isArray ? bare.replace(/[[\](){}]/g, ' ') : bare;
}

export function split(text: string, separator: string): string[] {
  let cells: string[];
  if (separator === ' ') {
    // A unit in brackets stays with its name, and Fortran's full fields touch at a minus sign.
    const spaced = text.replace(/(\.\d+(?:[ed][+-]?\d+)?)(?=-\d*\.\d)/gi, '$1 ');
    cells = spaced.match(/"[^"]*"|\S+(?: [[(][^\s\])]{1,20}[\])])?/g) ?? [];
  } else if (text.includes('"')) {
    cells = Papa.parse<string[]>(text, { delimiter: separator, newline: '\n' }).data[0] ?? [];
  } else cells = text.split(separator);
  cells = cells.map((cell) =>
    cell
      .trim()
      .replace(/^"(.*)"$/, '$1')
      .trim(),
  );
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

export function countNumbers(cells: string[]): number {
  return cells.filter((cell) => parseDecimal(cell) !== undefined).length;
}

/** What programs write in the place of a number that they do not have. */
const GAP = /^[+-]?(nan|inf(inity)?|n\/?a|\*+|#.*)$/i;

export function isGap(cell: string): boolean {
  return GAP.test(cell);
}

/** Whether most cells are numbers. Gaps count, so that a faulty first row is not taken for a title. */
function isData(cells: string[]): boolean {
  const filled = cells.filter((cell) => cell !== '');
  const numbers = countNumbers(filled) + filled.filter(isGap).length;
  return numbers > 1 && 2 * numbers > filled.length;
}

/** What a row of data is: mostly numbers; or else numbers among text; or else one number. */
const KINDS_OF_ROW = [
  isData,
  (cells: string[]): boolean => countNumbers(cells) > 1,
  (cells: string[]): boolean => cells.length === 1 && countNumbers(cells) === 1,
];

/** The separator that leaves the fewest cells that are not numbers, in the most lines of data. */
function findForm(sample: string[]): { separator: string; startsData(cells: string[]): boolean } {
  const splittings = SEPARATORS.map((separator) => sample.map((line) => split(line, separator)));
  const forms = KINDS_OF_ROW.map((startsData) => {
    const data = splittings.map((rows) => rows.filter(startsData));
    const scores = data.map((rows) =>
      rows.reduce((sum, cells) => sum + 1 + countNumbers(cells) / cells.length, 0),
    );
    const best = scores.indexOf(Math.max(...scores));
    return { separator: SEPARATORS[best], startsData, share: data[best].length / sample.length };
  });
  const form = forms.find(({ share }) => share > 1 / 4) ?? forms.find(({ share }) => share > 0);
  if (form) return form;
  throw new ScenarioError([], 'The file has no rows of numbers, with x and at least one value.');
}
