/** Where a target comes from, which is what its agreement is worth. */
import type { Check } from './printed-table.ts';

export const ORIGINS = [
  { key: 'printed', name: 'Printed in this paper', tag: 'printed', isOwn: true },
  { key: 'stated', name: 'Statements of this paper', tag: 'stated', isOwn: true },
  { key: 'elsewhere', name: 'Printed elsewhere', tag: 'elsewhere', isOwn: false },
  { key: 'trial', name: 'From a second implementation', tag: '2nd code', isOwn: false },
] as const;

export type Origin = (typeof ORIGINS)[number];

/** A value with two targets is counted once, under the first. */
export function originOf(check: Check): Origin | undefined {
  return ORIGINS.find(({ key }) => check[key]);
}
