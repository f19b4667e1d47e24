import type { Section } from '../../numerics/core/description.ts';
import { substitute } from './derivative.ts';
import { formulaOf, inOrder } from './index.ts';
import { FUNCTIONS, isApplication, type Operation, OPERATORS, type Term } from './operations.ts';
import { parseFormula } from './parse.ts';

/** How a term depends on a variable, between its seams. */
const [CONSTANT, LINEAR, CURVED] = [0, 1, 2];

const { abs, sign, step, floor, ceil, round, mod, min, max } = FUNCTIONS;

/** Where each function jumps or kinks: at a zero of the level, or at each of its whole values. */
const SEAMS = new Map<Operation, { level: string; repeats?: true }>([
  [abs, { level: 'a' }],
  [sign, { level: 'a' }],
  [step, { level: 'a' }],
  [min, { level: 'a - b' }],
  [max, { level: 'a - b' }],
  [floor, { level: 'a', repeats: true }],
  [ceil, { level: 'a', repeats: true }],
  [round, { level: 'a + 0.5', repeats: true }],
  [mod, { level: 'a/b', repeats: true }],
]);

const STAIRS = [sign, step, floor, ceil, round];
const SUMS = [OPERATORS['+'], OPERATORS['-'], OPERATORS.negate, abs, min, max];

function degreeOf(term: Term, variable: string): number {
  if (typeof term === 'number') return CONSTANT;
  if (!isApplication(term)) return term.variable === variable ? LINEAR : CONSTANT;
  const { operation, operands } = term;
  if (STAIRS.includes(operation)) return CONSTANT;
  const [a, b = CONSTANT] = operands.map((operand) => degreeOf(operand, variable));
  if (SUMS.includes(operation)) return Math.max(a, b);
  if (operation === OPERATORS['*']) return Math.min(CURVED, a + b);
  if (b !== CONSTANT) return CURVED;
  return a === CONSTANT || operation === OPERATORS['/'] || operation === mod ? a : CURVED;
}

/** The formula in the `free` variables, with the others at these values. */
export function sectionOf(
  whole: Term,
  free: readonly string[],
  values: Record<string, number>,
): Section {
  const root = substitute(whole, values);
  const seams = inOrder(root)
    .filter(isApplication)
    .flatMap(({ operation, operands: [a, b] }) => {
      const seam = SEAMS.get(operation);
      if (!seam) return [];
      const level = substitute(parseFormula(seam.level, ['a', 'b']), { a, b });
      const degree = degreeOf(level, free[0]);
      if (degree === CONSTANT) return [];
      const repeats = seam.repeats ?? false;
      return { level: formulaOf(level, free), repeats, isLinear: degree === LINEAR };
    });
  const isLinear = degreeOf(root, free[0]) !== CURVED && seams.every((seam) => seam.isLinear);
  return { ...formulaOf(root, free), seams, isLinear };
}
