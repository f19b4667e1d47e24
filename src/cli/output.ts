import { printable } from '../scenario/format/error.ts';
import type { RunWarning } from '../scenario/format/result.ts';

/** Writes to standard output, and waits until it is taken, so that no output piles up. */
export function print(text: string): Promise<void> {
  clearProgress();
  return new Promise((resolve) => process.stdout.write(text, () => resolve()));
}

/** Prints many small parts in a few writes. */
export async function printAll(parts: Iterable<string>): Promise<void> {
  let batch = '';
  for (const part of parts) {
    batch += part;
    if (batch.length < 65_536) continue;
    await print(batch);
    batch = '';
  }
  await print(batch);
}

/** A line on standard error. */
export function warn(text: string): void {
  clearProgress();
  process.stderr.write(`${text}\n`);
}

export function warnOf(label: string, { kind, message }: RunWarning): void {
  warn(`${printable(label)}: warning (${kind}). ${message}`);
}

const REDRAW_MILLISECONDS = 100;
const BAR = 20;
const CLEAR_LINE = '\r\x1b[K';
let nextRedraw = performance.now() + 3 * REDRAW_MILLISECONDS;
let isShown = false;

/** A progress bar, on a terminal only. It may be called as often as one likes. */
export function showProgress(text: string, fraction: number): void {
  if (!process.stderr.isTTY || performance.now() < nextRedraw) return;
  nextRedraw = performance.now() + REDRAW_MILLISECONDS;
  const bar = '#'.repeat(Math.round(BAR * fraction)).padEnd(BAR, '.');
  const line = `[${bar}] ${String(Math.floor(100 * fraction)).padStart(3)}% ${printable(text)}`;
  process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
  isShown = true;
}

export function clearProgress(): void {
  if (isShown) process.stderr.write(CLEAR_LINE);
  isShown = false;
}
