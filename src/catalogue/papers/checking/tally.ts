/** The counts that the page and the report give, kept apart by origin. */
import { type Origin, originOf, ORIGINS } from './origins.ts';
import type { Row } from './printed-table.ts';
import type { Finding } from './verdict.ts';

type Counts = Record<Finding['verdict'] | 'values', number>;
type Findings = ReadonlyMap<Row, readonly Finding[]>;

export const COUNTS = [
  { key: 'values', name: 'Values' },
  { key: 'agrees', name: 'Agree' },
  { key: 'disagrees', name: 'Disagree' },
  { key: 'unchecked', name: 'Not checked' },
  { key: 'misses', name: 'Miss' },
] as const;

function count(
  rows: readonly Row[],
  findings: Findings,
  isCounted: (origin?: Origin) => boolean | undefined,
): Counts {
  const counts = { values: 0, agrees: 0, disagrees: 0, unchecked: 0, misses: 0 };
  for (const row of rows) {
    for (const [index, check] of row.checks.entries()) {
      if (!isCounted(originOf(check))) continue;
      counts.values++;
      // That a value cannot be checked is known before its row has run.
      const isUnchecked = 'unchecked' in (check.printed ?? check.stated ?? {});
      const verdict = findings.get(row)?.[index].verdict ?? (isUnchecked && 'unchecked');
      if (verdict) counts[verdict]++;
    }
  }
  return counts;
}

/** The counts of each origin that the rows have. */
export function tally(rows: readonly Row[], findings: Findings): (Origin & Counts)[] {
  return ORIGINS.map((origin) => ({
    ...origin,
    ...count(rows, findings, (other) => other === origin),
  })).filter(({ values }) => values > 0);
}

/** A sentence on what the paper itself prints or states, and on nothing else. */
export function headline(rows: readonly Row[], findings: Findings): string {
  const { values, ...found } = count(rows, findings, (origin) => origin?.isOwn);
  if (values === 0) return 'We check no number or statement of the paper itself.';
  const { agrees, disagrees, unchecked, misses } = found;
  const others = Object.entries({
    'Known disagreements': disagrees,
    'Not checked': unchecked,
    'Not run yet': values - agrees - disagrees - unchecked - misses,
  }).flatMap(([name, number]) => (number > 0 ? `${name}: ${number}.` : []));
  const agreeing = `The paper’s own numbers and statements that agree: ${agrees} of ${values}.`;
  return [agreeing, ...others, `Misses: ${misses}.`].join(' ');
}
