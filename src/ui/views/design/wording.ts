/** The verdicts on a typed scheme, in words. */
import type { Condition, Fault, Stretch } from '../../../numerics/analysis/design/verdicts.ts';
import { listed } from '../../../scenario/format/names.ts';
import { formatNumber } from '../../kit/math/format.ts';

export interface Verdict {
  tone: 'good' | 'warning' | 'danger';
  head: string;
  /** Sentences, with TeX between dollar signs. */
  reasons: string[];
}

const breaks = (number: string, tex: string): string =>
  `it breaks the TVD paper’s (${number}), $${tex}$`;

const REASONS: Record<Condition, string> = {
  finite: 'the formula has no finite value, or cannot be integrated',
  mean: 'the jump does not move by c on average',
  '3.2a': breaks('3.2a', '1 - A^{0+} + A^{0-} \\ge 0'),
  '3.2b': breaks('3.2b', 'A^{i+} \\ge A^{(i+1)+}'),
  '3.2c': breaks('3.2c', 'A^{(i+1)-} \\ge A^{i-}'),
  '3.5a': breaks('3.5a', '2 - 2Q^0 + Q^{-1} + Q^1 \\ge 0'),
  '3.5b': breaks('3.5b', 'Q^0 - 2Q^{\\pm 1} + Q^{\\pm 2} \\ge \\pm c'),
  '3.5c': breaks('3.5c', 'Q^{\\pm i} - 2Q^{\\pm(i+1)} + Q^{\\pm(i+2)} \\ge 0'),
  diffusion: '$D(c) < 0$, so long waves grow',
  amplification: '$|g| > 1$, so some wavelengths grow',
};

const MOST_STRETCHES = 3;

/** "|c| from 1 to 3". Stretches that touch are one, and those that mirror each other are told once. */
function describeStretches(stretches: Stretch[], courant: number): string {
  const rounded = (c: number): string => formatNumber(Math.abs(c) < 2e-3 * courant ? 0 : c);
  const joined: Stretch[] = [];
  for (const [from, to] of stretches) {
    const last = joined.at(-1);
    if (last && rounded(last[1]) === rounded(from)) last[1] = to;
    else joined.push([from, to]);
  }
  const isEven = joined.every(
    ([from], i) => rounded(-from) === rounded(joined[joined.length - 1 - i][1]),
  );
  const parts = joined
    .filter(([, to]) => !isEven || to >= 0)
    .map(([from, to]) => [rounded(isEven ? Math.max(0, from) : from), rounded(to)])
    .map(([from, to]) => (from === to ? `at ${from}` : `from ${from} to ${to}`));
  const more = parts.length > MOST_STRETCHES ? [`in ${parts.length - MOST_STRETCHES} more`] : [];
  return `${isEven ? '|c|' : 'c'} ${listed([...parts.slice(0, MOST_STRETCHES), ...more])}`;
}

export function verdictsOn(faults: Fault[], courant: number): Verdict[] {
  const where = ({ family, stretches }: Fault): string =>
    describeStretches(stretches, courant) +
    (family === undefined ? '' : ` in family ${family + 1}`);
  const reasonsFor = (kind: RegExp): string[] =>
    [...new Set(faults.map(({ condition }) => condition))]
      .filter((condition) => kind.test(condition))
      .map((condition) => {
        const places = faults.filter((fault) => fault.condition === condition).map(where);
        return `For ${places.join(', ')}, ${REASONS[condition]}.`;
      });
  const verdict = (kind: RegExp, tone: Verdict['tone'], good: string, bad: string): Verdict => {
    const reasons = reasonsFor(kind);
    return reasons.length > 0
      ? { tone, head: bad, reasons }
      : { tone: 'good', head: good, reasons };
  };
  const basics = [
    verdict(/finite/, 'danger', '', 'Undefined'),
    verdict(/mean/, 'danger', 'Conservative', 'Not conservative'),
  ];
  // What is no scheme is neither TVD nor stable.
  if (basics.some(({ tone }) => tone !== 'good'))
    return basics.filter(({ tone }) => tone !== 'good');
  return [
    basics[1],
    verdict(/^3/, 'warning', 'TVD on a scalar law', 'Not TVD'),
    verdict(/diffusion|amplification/, 'danger', 'Stable', 'Unstable'),
  ];
}
