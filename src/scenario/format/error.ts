/** The keys that lead to a value in a scenario: `['runs', 0, 'courant']`. */
export type Path = readonly (string | number)[];

/** A character of a formula, counted from 0. */
export interface Caret {
  text: string;
  index: number;
}

/** Bad input. The message names the key; `path` and `reason` are its parts, for a form. */
export class ScenarioError extends Error {
  override readonly name = 'ScenarioError';

  constructor(
    readonly path: Path,
    readonly reason: string,
    readonly place?: Caret,
  ) {
    super([path.length > 0 ? `${formatPath(path)}: ` : '', reason, place && point(place)].join(''));
  }
}

function formatPath(path: Path): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${excerpt(key)}`))
    .join('')
    .replace(/^\./, '');
}

/** A user's value, short and harmless enough for a message on a terminal. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return `"${excerpt(value)}"`;
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'an object' : excerpt(String(value));
}

function excerpt(text: string): string {
  return printable(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** Two lines: the formula around the place, and a caret under it. */
function point({ text, index }: Caret): string {
  const from = Math.max(0, index - 40);
  return `\n    ${printable(text.slice(from, index + 30))}\n    ${' '.repeat(index - from)}^`;
}
