import { extent } from '../../kit/charts/ranges.ts';
import { formatCount, formatNumber } from '../../kit/math/format.ts';
import type { Display, DisplayedRun } from '../../state/display.ts';

function describeRun({ label, frame }: DisplayedRun, { key, name }: Display['charted'][0]): string {
  const { failure, fields, steps, error } = frame;
  if (failure) {
    const [time, x] = [failure.time, failure.x].map((value) => formatNumber(value));
    return `${label} broke down at t = ${time}, x = ${x}. ${failure.reason}`;
  }
  const facts = [steps === 1 ? '1 step' : `${formatCount(steps)} steps`];
  if (fields[key]) {
    const [low, high] = extent([fields[key]]).map((value) => formatNumber(value));
    facts.push(`${name.toLowerCase()} from ${low} to ${high}`);
  }
  if (error?.[key] !== undefined) facts.push(`error ${formatNumber(error[key])}`);
  const warnings = frame.warnings.map(({ message }) => ` Warning: ${message}`);
  return `${label}: ${facts.join(', ')}.${warnings.join('')}`;
}

/** The solution chart in words. */
export function summariseSolution({ frame, runs, charted }: Display): string {
  const names = charted.map(({ name }) => name).join(', ');
  const sentences = runs.map((run) => describeRun(run, charted[0]));
  return [`${names} against x, at t = ${formatNumber(frame.time)}.`, ...sentences].join(' ');
}
