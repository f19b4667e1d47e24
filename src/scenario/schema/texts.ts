/** What a teacher types for students to read. */
import * as v from 'valibot';
import { LIMITS } from '../format/limits.ts';
import { expected, type Schema } from './values.ts';

function textOfAtMost(most: number): Schema {
  const tooLong = ({ input }: { input: string }): string =>
    `Takes at most ${most} characters, not ${input.length}.`;
  return v.pipe(v.string(expected('a text')), v.maxLength(most, tooLong));
}

export const line = textOfAtMost(LIMITS.lineLength);
export const prose = textOfAtMost(LIMITS.proseLength);
