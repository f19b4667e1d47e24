import type { Check, Target, Unchecked } from './printed-table.ts';
import type { Finding } from './verdict.ts';

/** A value to five digits, or more where that takes no decimals. */
export function formatValue(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e5 && size < 1e9) return value.toFixed(0);
  const rounded = Number(value.toPrecision(5));
  return size !== 0 && (size < 0.001 || size >= 1e9) ? rounded.toExponential() : String(rounded);
}

export function formatTarget(target: Target | Unchecked): string {
  if ('atMost' in target) return `≤ ${formatValue(target.atMost)}`;
  if ('atLeast' in target) return `≥ ${formatValue(target.atLeast)}`;
  return formatValue(target.value);
}

/** How far from the target a value may be. Empty for a bound and for an exact count. */
export function formatTolerance(target: Target | Unchecked): string {
  if ('relative' in target) return `± ${formatValue(100 * target.relative)} %`;
  return 'absolute' in target && target.absolute > 0 ? `± ${formatValue(target.absolute)}` : '';
}

/** Why a value disagrees, is not checked, or could not be measured. */
export function reasonFor(check: Check, { verdict, failure }: Finding): string | undefined {
  if (verdict === 'misses') return failure;
  if (verdict === 'disagrees') return check.disagreement;
  const published = check.printed ?? check.stated;
  return published && 'unchecked' in published ? published.unchecked : undefined;
}
