import { isApplication, OPERATORS, type Term } from './operations.ts';
import { parseFormula } from './parse.ts';

/** The formula as it was understood. It is built from the tree, so no typed text reaches TeX. */
export function formulaToTex(source: number | string, variables: readonly string[]): string {
  return toTex(parseFormula(source, variables));
}

const [SUM, SIGNED, PRODUCT, POWER, ATOM] = [1, 2, 3, 4, 5];

function toTex(term: Term): string {
  if (typeof term === 'number') return numberToTex(term);
  if (!isApplication(term)) {
    if (term.variable === 'dx') return '\\Delta x';
    if (term.variable === 'rho') return '\\rho';
    if (term.variable === 'z') return '\\zeta';
    return term.variable.length > 1 ? `\\mathrm{${term.variable}}` : term.variable;
  }
  const { operation, operands } = term;
  const least = BINDING.get(operation)?.operands ?? [];
  const parts = operands.map((operand, k) =>
    bindingOf(operand) < (least[k] ?? 0) ? `\\left(${toTex(operand)}\\right)` : toTex(operand),
  );
  const needsNoDot = operation === OPERATORS['*'] && !/^(\{*[\d.]|\\frac)/.test(parts[1]);
  if (needsNoDot) return parts.join('\\,');
  return operation.tex.replace(/#(\d)/g, (_, k: string) => parts[Number(k) - 1]);
}

/** How tightly each operator binds, and how tightly its operands must, to need no brackets. */
const BINDING = new Map<unknown, { own: number; operands: number[] }>([
  [OPERATORS['+'], { own: SUM, operands: [SUM, PRODUCT] }],
  [OPERATORS['-'], { own: SUM, operands: [SUM, PRODUCT] }],
  [OPERATORS.negate, { own: SIGNED, operands: [PRODUCT] }],
  [OPERATORS['*'], { own: PRODUCT, operands: [SIGNED, PRODUCT] }],
  [OPERATORS['/'], { own: POWER, operands: [] }],
  [OPERATORS['^'], { own: POWER, operands: [ATOM] }],
]);

function bindingOf(term: Term): number {
  if (typeof term === 'number') return numberToTex(term).includes('^') ? PRODUCT : ATOM;
  if (!isApplication(term)) return ATOM;
  // A product that starts with a sign needs brackets wherever the sign would.
  if (term.operation === OPERATORS['*'] && bindingOf(term.operands[0]) === SIGNED) return SIGNED;
  return BINDING.get(term.operation)?.own ?? ATOM;
}

function numberToTex(value: number): string {
  if (value === Math.PI) return '\\pi';
  if (value === Math.E) return '\\mathrm{e}';
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-4 && size < 1e5)) return String(value);
  const [digits, exponent] = value.toExponential().split('e');
  return `${digits === '1' ? '' : `${digits} \\cdot `}10^{${Number(exponent)}}`;
}
