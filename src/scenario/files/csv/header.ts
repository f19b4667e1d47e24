/** Which line names the columns, and what the names mean. */
import type { Variable } from '../../../numerics/core/description.ts';
import { matchName } from '../../format/names.ts';
import { countNumbers, type Remark, type Sheet, split, widthOf } from './sheet.ts';

export interface Header {
  line: number;
  names: string[];
  /** Whether each name surely stands over its column, also if the last columns are empty. */
  isAligned: boolean;
}

const UNIT = /\s?[[(]([^\])]*)[\])]$/;

export function unitOf(heading: string): string {
  return UNIT.exec(heading.slice(0, 200))?.[1].trim() ?? '';
}

function withoutUnit(heading: string): string {
  return heading.slice(0, 200).replace(UNIT, '').trim();
}

/** Letters whose other case is another quantity: time, momentum and total energy. */
const CASED = ['t', 'm', 'E'];

/** The key that a column's heading means: "rho", "ρ", "Density (kg/m³)". */
export function keyOf(heading: string, variables: readonly Variable[]): string | undefined {
  const name = withoutUnit(heading);
  for (const spelling of ['key', 'symbol', 'name'] as const) {
    const names = variables.map((variable) => variable[spelling]);
    const match =
      CASED.includes(name) && !names.includes(name) ? undefined : matchName(name, names);
    if (match !== undefined) return variables[names.indexOf(match)].key;
  }
  if (/^(x|xc|x_?i|position)$/i.test(name)) return 'x';
  if (/^(t|time)$/i.test(name)) return 'time';
  return /^run$/i.test(name) ? 'run' : undefined;
}

/** What other codes call x and the common variables, once case and punctuation are gone. */
const ALIASES: Record<string, RegExp> = {
  x: /^(x(1v?|[jmp]|s|cc|cell|cent(er|re)s?|mid|pos|coord(inate)?|grid)|pos|coordinatex?|distance|points0|cellcent(er|re)s?)$/,
  Density: /^(d|den|dens|ro)$/,
  Velocity: /^(v|vel|[uv]x|v1|vx1|vel(ocity)?[x1]|xvel(ocity)?)$/,
  Pressure: /^(pres|press|prs)$/,
  Temperature: /^temp$/,
  Depth: /^(height|waterdepth)$/,
};

/** The key that a heading is likely to mean. */
export function likelyKeyOf(heading: string, variables: readonly Variable[]): string | undefined {
  const name = withoutUnit(heading)
    .toLowerCase()
    .replace(/[\s_.:-]/g, '');
  const meant = Object.keys(ALIASES).find((known) => ALIASES[known].test(name));
  return keyOf(heading, variables) ?? (meant && keyOf(meant, variables));
}

/** "Columns:" or Tecplot's "VARIABLES =". */
const LEAD = /^(variables|(\w+ )?(columns?|cols|fields|format|header|data))\s*[:=]\s*/i;
/** "[1]=x", "1:x" or "(1) x". */
const NUMBERING = /(?<=^|[\s,;])(\[\d+\]\s*=?|\(\d+\)|\d+[:=)])\s*(?=\p{L})/gu;
/** What R, MATLAB, Julia and Excel call columns that have no names. */
const PLACEHOLDER = /^(v|x|var|col|column) ?\d+$/i;
const PROSE = /^(of|the|at|for|with|profiles?|results?|data|test|problem|tube|=)$/i;

/** A header need not be separated as its data are: NumPy writes it as it is given. */
function asHeader(
  remark: Remark,
  sheet: Sheet,
  width: number,
  variables: readonly Variable[],
): Header {
  const { separator } = sheet;
  const text = remark.text.slice(0, 20_000).replace(LEAD, '').replace(NUMBERING, '');
  const own = text === remark.text ? remark.cells : split(text, separator);
  if (separator !== ' ' && own.length > 1)
    return { line: remark.line, names: own, isAligned: true };
  const mark = /[,;\t|]/.exec(text)?.[0];
  const words = split(text, mark ?? ' ');
  const ways = [words, split(text.replace(/ {2,}/g, '\t'), '\t'), joinNames(words, variables)];
  const names = ways.find((way) => way.length === width) ?? words;
  return { line: remark.line, names, isAligned: false };
}

/** Joins the words of names such as "sound speed". */
function joinNames(words: string[], variables: readonly Variable[]): string[] {
  const names: string[] = [];
  for (const word of words) {
    const longer = `${names.at(-1)} ${word}`;
    if (names.length > 0 && keyOf(longer, variables)) names[names.length - 1] = longer;
    else names.push(word);
  }
  return names;
}

/** Tecplot may give each further name a line of its own. */
function joinContinued(above: Remark[]): Remark[] {
  const joined: Remark[] = [];
  for (const remark of above) {
    const last = joined.at(-1);
    if (last && /^variables\s*=/i.test(last.text) && remark.text.startsWith('"')) {
      joined[joined.length - 1] = { ...last, text: `${last.text} ${remark.text}` };
    } else joined.push(remark);
  }
  return joined;
}

const MOST_REMARKS = 500;

/** The line that most looks like a header; of equals, the nearest to the data. */
export function findHeader(sheet: Sheet, variables: readonly Variable[]): Header | undefined {
  const width = widthOf(sheet.rows);
  const lines = joinContinued(sheet.above.slice(-MOST_REMARKS)).map((remark) => {
    const header = asHeader(remark, sheet, width, variables);
    const names = header.names.filter(Boolean);
    const isUnnamed = names.every((name) => PLACEHOLDER.test(name));
    // A single letter is too weak a sign for a guess.
    const keys = isUnnamed
      ? []
      : names.map((name) => (name.length > 1 ? likelyKeyOf : keyOf)(name, variables));
    const isTitle =
      names.some((name) => PROSE.test(name) || /[:=]/.test(name)) || countNumbers(names) > 0;
    return {
      header,
      hasX: keys.includes('x'),
      hasVariable: variables.some(({ key }) => keys.includes(key)),
      fits: header.names.length === width,
      nearlyFits: header.names.length >= width - 1 || keys.every(Boolean),
      isTitle,
    };
  });
  const found =
    lines.findLast(({ hasX, hasVariable, fits }) => hasX && hasVariable && fits) ??
    lines.findLast(({ hasX, hasVariable, nearlyFits }) => hasX && hasVariable && nearlyFits) ??
    lines.findLast(
      ({ hasX, hasVariable, fits, isTitle }) => (hasX || hasVariable) && fits && !isTitle,
    ) ??
    lines.findLast(({ hasX, nearlyFits, isTitle }) => hasX && nearlyFits && !isTitle);
  return found?.header;
}
