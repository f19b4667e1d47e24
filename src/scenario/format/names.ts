import { closest, distance } from 'fastest-levenshtein';

const fold = (name: string): string => name.toLowerCase().replace(/[\s_\-–]/g, '');
const letters = (name: string): string => [...name].sort().join('');

/** The known name that was meant, whatever the letter case, spaces, hyphens and underscores. */
export function matchName(written: string, known: readonly string[]): string | undefined {
  if (known.includes(written)) return written;
  const folded = fold(written);
  const matches = known.filter((name) => fold(name) === folded);
  return matches.length === 1 ? matches[0] : undefined;
}

/** "a, b and c". */
export function listed(items: readonly (string | number)[], conjunction = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** " Did you mean …?", or nothing where no known name is near. */
export function didYouMean(written: string, known: readonly string[]): string {
  if (known.length === 0) return '';
  const typed = fold(written.slice(0, 60));
  const folded = known.map(fold);
  const swapped = folded.find((name) => letters(name) === letters(typed));
  const nearest = swapped ?? closest(typed, folded);
  const longest = Math.max(typed.length, nearest.length);
  const isNear = swapped !== undefined || distance(typed, nearest) <= Math.min(3, longest / 2);
  return isNear ? ` Did you mean "${known[folded.indexOf(nearest)]}"?` : '';
}
