/** From rows whose columns are known to profiles along x. */
import { type Fields, Grid } from '../../../numerics/core/problem.ts';
import { extent, readColumns } from './columns.ts';
import type { Layout, Subject } from './layout.ts';
import { refuse, type Row } from './sheet.ts';

/** A user's values of some variables along x. */
export interface Profile {
  /** From the file's `run` and `time` columns, or from the line above a block. */
  label?: string;
  /** Rising. An x that comes twice marks a jump. */
  x: Float64Array;
  fields: Fields;
  /** What was assumed or left out, for the user to see. */
  notes: string[];
}

/** With no column for x, the rows are equal cells that fill the domain. */
export function toProfiles(
  allRows: Row[],
  { roles, notes }: Layout,
  { variables, domain }: Subject,
): Profile[] {
  const keys = variables.map(({ key }) => key).filter((key) => roles.includes(key));
  const hasX = roles.includes('x');
  const columns = (hasX ? ['x', ...keys] : keys).map((name) => ({
    name,
    index: roles.indexOf(name),
  }));
  return groupsOf(allRows, roles).flatMap(({ name, rows }) => {
    const numbers = readColumns(rows, columns);
    if (!hasX) numbers.unshift([...new Grid(...domain, rows.length).centres()]);
    const blocks = blocksOf(rows, numbers[0]);
    return blocks.map(([from, to]) => {
      const part = rows.slice(from, to);
      const label = [name, blocks.length > 1 && captionOf(part[0])].filter(Boolean).join(', ');
      const [x, ...values] = sorted(
        part,
        numbers.map((column) => column.slice(from, to)),
      );
      const fields = Object.fromEntries(keys.map((key, k) => [key, values[k]]));
      return { ...(label && { label }), x, fields, notes };
    });
  });
}

function groupsOf(rows: Row[], roles: Layout['roles']): { name: string; rows: Row[] }[] {
  const [run, time] = [roles.indexOf('run'), roles.indexOf('time')];
  const groups = new Map<string, { name: string; rows: Row[] }>();
  for (const row of rows) {
    const parts = [row.cells[run], row.cells[time] && `t = ${row.cells[time]}`];
    const name = parts.filter(Boolean).join(', ');
    // Labels that look the same are the same.
    const key = name
      .normalize()
      .replace(/[\u200b\ufeff]/g, '')
      .replace(/\s+/g, ' ');
    if (!groups.get(key)?.rows.push(row)) groups.set(key, { name, rows: [row] });
  }
  return [...groups.values()];
}

/** Where no gap marks a new block, fewer rows than this may just be out of order. */
const LEAST_UNMARKED_BLOCK = 4;

/** The ranges of rows in each of which x crosses most of its extent once; or else all rows. */
function blocksOf(rows: Row[], x: number[]): [number, number][] {
  const direction = Math.sign((x.find((at) => at !== x[0]) ?? x[0]) - x[0]);
  const starts = [...x.keys()].filter((k) => k === 0 || (x[k] - x[k - 1]) * direction < 0);
  const blocks = starts.map((from, k): [number, number] => [from, starts[k + 1] ?? x.length]);
  const half = extent(x) / 2;
  const areMarked = starts.every((from) => from === 0 || rows[from].after);
  const areWhole = blocks.every(
    ([from, to]) =>
      Math.abs(x[to - 1] - x[from]) > half && (areMarked || to - from >= LEAST_UNMARKED_BLOCK),
  );
  return areWhole ? blocks : [[0, x.length]];
}

function captionOf({ line, after }: Row): string {
  return after?.findLast(({ text }) => /\d/.test(text))?.text.slice(0, 60) ?? `From line ${line}`;
}

/** The columns in the order of the first, x. */
function sorted(rows: Row[], columns: number[][]): Float64Array[] {
  const [x, ...values] = columns;
  const direction = x[0] > x[x.length - 1] ? -1 : 1;
  const order = x.map((_, row) => row).sort((a, b) => x[a] - x[b] || direction * (a - b));
  order.forEach((row, k) => {
    const previous = order[k - 1];
    if (x[row] !== x[previous] || values.every((column) => column[row] === column[previous]))
      return;
    if (Math.abs(row - previous) === 1) return;
    const first = rows[Math.min(row, previous)].line;
    refuse(rows[Math.max(row, previous)].line, `x = ${x[row]} has other values in line ${first}.`);
  });
  return columns.map((column) => Float64Array.from(order, (row) => column[row]));
}
