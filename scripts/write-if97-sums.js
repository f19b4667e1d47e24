/**
 * Writes out IF97's sums term by term, from its tables: `npx tsx scripts/write-if97-sums.js`.
 * A loop over the tables takes three times as long, and was a third of a two-pressure step.
 */
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import * as tables from '../src/numerics/thermo/if97/coefficients.ts';

const FILE = 'src/numerics/thermo/if97/sums.ts';

/** The name of a power, such as `y7` or `perY7`. What it takes to compute it is added to `lines`. */
function power(base, exponent, lines) {
  if (exponent === 0) return 1;
  const root = exponent > 0 ? base : `per${base.toUpperCase()}`;
  const size = Math.abs(exponent);
  if (size === 1) return root;
  const isKnown = (k) => k === 1 || lines.has(root + k);
  if (!isKnown(size)) {
    let part = size >> 1;
    while (part > 0 && !(isKnown(part) && isKnown(size - part))) part--;
    part ||= size >> 1;
    const [a, b] = [part, size - part].map((k) => power(base, Math.sign(exponent) * k, lines));
    lines.set(root + size, `const ${root}${size} = ${a} * ${b};`);
  }
  return root + size;
}

const product = (...factors) =>
  factors.includes(0) ? 0 : factors.filter((factor) => factor !== 1).join(' * ') || 1;
const sum = (terms) => terms.filter(Boolean).join(' + ').replaceAll('+ -', '- ') || 0;

/** The terms that share an I make a row, which is summed before xᴵ is applied. */
function written(name, terms) {
  const lines = new Map();
  const exponents = terms.map(([, J]) => J).sort((a, b) => Math.abs(a) - Math.abs(b));
  for (const J of exponents) power('y', J, lines);
  const rows = [...new Set(terms.map(([I]) => I))].map((I) => {
    const row = terms.filter(([own]) => own === I);
    const x = power('x', I, lines);
    const weighted = (label, weight) => {
      const total = sum(row.map(([, J, n]) => product(weight(J) * n, power('y', J, lines))));
      if (total) lines.set(label + I, `const ${label}${I} = ${product(x, `(${total})`)};`);
      return total && label + I;
    };
    const [plain, byY] = [weighted('a', () => Number(I > 0)), weighted('b', (J) => J)];
    return { I, plain, byY, byYY: weighted('c', (J) => J * (J - 1)) };
  });
  const over = (term) => sum(rows.map(term));
  const derivatives = {
    x: [over(({ I, plain }) => product(I, plain)), 'perX'],
    y: [over(({ byY }) => byY), 'perY'],
    xx: [over(({ I, plain }) => product(I * (I - 1), plain)), 'perX * perX'],
    xy: [over(({ I, byY }) => product(I, byY)), 'perX * perY'],
    yy: [over(({ byYY }) => byYY), 'perY * perY'],
  };
  const results = Object.entries(derivatives).map(
    ([key, [total, scale]]) => `out.${key} = ${total && `(${total}) * ${scale}`};`,
  );
  const hasX = rows.some(({ I }) => I > 0);
  return `export function ${name}(${hasX ? 'x: number, ' : ''}y: number, out: Derivatives): void {
    ${hasX ? 'const perX = 1 / x;' : ''}
    const perY = 1 / y;
    ${[...lines.values(), ...results].join('\n')}
  }`;
}

const source = `// Written by scripts/write-if97-sums.js from coefficients.ts. Change those, and not this file.

/** The partial derivatives of a sum of terms n·xᴵ·yᴶ. */
export class Derivatives { x = NaN; y = NaN; xx = NaN; xy = NaN; yy = NaN; }

// Below, aI is the sum of the terms with xᴵ; in bI each is weighted by J, and in cI by J·(J − 1).

${written('sumRegion1', tables.REGION_1)}

${written('sumRegion2Ideal', tables.REGION_2_IDEAL)}

${written('sumRegion2Residual', tables.REGION_2_RESIDUAL)}
`;
writeFileSync(FILE, await format(source, { ...(await resolveConfig(FILE)), filepath: FILE }));
