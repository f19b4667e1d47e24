import type { Path } from '../../scenario/format/error.ts';

type Branch = Record<string | number, unknown>;

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce<unknown>((branch, key) => (branch as Branch | undefined)?.[key], root);
}

/** A copy with one value replaced. `undefined` removes a key, or an item of a list. */
export function withValue<Root>(root: Root, [key, ...rest]: Path, value: unknown): Root {
  const branch = (root ?? {}) as Branch;
  const next = rest.length > 0 ? withValue(branch[key], rest, value) : value;
  if (Array.isArray(branch)) {
    return branch.toSpliced(Number(key), 1, ...(next === undefined ? [] : [next])) as Root;
  }
  const copy = { ...branch, [key]: next };
  if (next === undefined) delete copy[key];
  return copy as Root;
}

export function startsWith(path: Path, start: Path): boolean {
  return start.every((key, index) => key === path[index]);
}
