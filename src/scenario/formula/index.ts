import type { Formula } from '../../numerics/core/description.ts';
import { differentiate } from './derivative.ts';
import { isApplication, type Operation, OPERATORS, type Term } from './operations.ts';
import { parseFormula } from './parse.ts';

/** Throws a `ScenarioError` that points at the place of a mistake. */
export function compileFormula(source: number | string, variables: readonly string[]): Formula {
  return formulaOf(parseFormula(source, variables), variables);
}

const ARGUMENTS = 3;

/**
 * Turns a tree into a row of closures over one array of registers, whose first ones hold the
 * arguments. So no text is ever run as code, and a shared branch is evaluated once.
 */
export function formulaOf(root: Term, variables: readonly string[]): Formula {
  const terms = inOrder(root);
  const inputs = Math.max(ARGUMENTS, variables.length);
  const registers = new Float64Array(inputs + terms.length).fill(NaN);
  const places = new Map<Term, number>();
  const steps: (() => void)[] = [];
  const used = new Set<string>();
  let result = 0;
  terms.forEach((term, index) => {
    result = inputs + index;
    if (typeof term === 'number') registers[result] = term;
    else if (isApplication(term)) {
      const [a, b = a] = term.operands.map((operand) => places.get(operand) ?? 0);
      const isSquare = term.operation === OPERATORS['^'] && term.operands[1] === 2;
      if (isSquare) steps.push(step(OPERATORS['*'], registers, result, a, a));
      else steps.push(step(term.operation, registers, result, a, b));
    } else {
      result = variables.indexOf(term.variable);
      used.add(term.variable);
    }
    places.set(term, result);
  });

  return {
    evaluate(first = NaN, second = NaN, third = NaN) {
      registers[0] = first;
      registers[1] = second;
      registers[2] = third;
      for (let k = 0; k < steps.length; k++) steps[k]();
      return registers[result];
    },
    evaluateAt(values) {
      for (let k = 0; k < variables.length; k++) registers[k] = values[k];
      for (let k = 0; k < steps.length; k++) steps[k]();
      return registers[result];
    },
    derivative: (variable) => formulaOf(differentiate(root, variable), variables),
    uses: (variable) => used.has(variable),
  };
}

/** Each term once, after its operands. */
export function inOrder(root: Term): Term[] {
  const terms = new Set<Term>();
  const visit = (term: Term): void => {
    if (terms.has(term)) return;
    if (isApplication(term)) term.operands.forEach(visit);
    terms.add(term);
  };
  visit(root);
  return [...terms];
}

/** Arithmetic has closures of its own, which the compiler keeps free of calls. */
function step(operation: Operation, r: Float64Array, to: number, a: number, b: number): () => void {
  if (operation === OPERATORS['+']) return () => void (r[to] = r[a] + r[b]);
  if (operation === OPERATORS['-']) return () => void (r[to] = r[a] - r[b]);
  if (operation === OPERATORS['*']) return () => void (r[to] = r[a] * r[b]);
  if (operation === OPERATORS['/']) return () => void (r[to] = r[a] / r[b]);
  const { evaluate } = operation;
  return () => void (r[to] = evaluate(r[a], r[b]));
}
