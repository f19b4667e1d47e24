export type Cell = string | number | undefined;

/** Numbers are written with the digits that read back to the same bits. */
export function csvLine(cells: readonly Cell[]): string {
  return `${cells.map(formatCell).join(',')}\n`;
}

export function writeCsv(header: readonly string[], rows: Iterable<readonly Cell[]>): string {
  return csvLine(header) + Array.from(rows, csvLine).join('');
}

function formatCell(cell: Cell): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? String(cell) : '';
  // A spreadsheet runs a cell that starts with one of = + - @, unless an apostrophe comes first.
  // Where its separator is the semicolon or the tab, a cell starts after each of those too.
  const text = cell.replace(/(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
