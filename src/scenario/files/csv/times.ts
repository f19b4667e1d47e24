import { parseDecimal } from '../../format/decimal.ts';
import type { Profile } from './profiles.ts';

/** The index of the profile that is labelled with this time, or else of the first. */
export function profileAt(profiles: Profile[], time: number): number {
  return Math.max(
    0,
    profiles.findIndex(({ label }) => timeOf(label) === time),
  );
}

/** The time that a profile's label gives, if any. */
export function timeOf(label = ''): number | undefined {
  return parseDecimal(/\bt(?:ime)? ?= ?(\S+)$/i.exec(label)?.[1] ?? '');
}
