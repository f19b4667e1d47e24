import type { Interval } from './ranges.ts';

/** Plotly writes a power of ten beyond this one, and the same on all the ticks of an axis. */
const PLAIN_POWERS = 3;
/** A digit's width, and the gap beside the axis, in font sizes. */
const DIGIT = 0.58;
const GAP = 0.7;

/**
 * The margin, in font sizes, that holds the labels of up to eight ticks. It is for a chart with
 * something laid over it, whose margins must be known before it is drawn.
 */
export function roomForTicks([low, high]: Interval): number {
  const power = Math.floor(Math.log10(Math.max(-low, high)) + 0.01);
  const lastDigit = Math.floor(Math.log10(high / 4 - low / 4));
  const hasPower = Math.abs(power) > PLAIN_POWERS;
  const decimals = Math.max(0, (hasPower ? power : 0) - lastDigit);
  const whole = hasPower ? 4.5 + 0.75 * String(power).length : Math.max(1, power + 1);
  const characters = (low < 0 ? 1.3 : 0) + whole + (decimals > 0 ? decimals + 0.5 : 0);
  return Number.isFinite(characters) ? GAP + DIGIT * characters : 0;
}
