import { FUNCTIONS, isApplication, type Operation, OPERATORS, type Term } from './operations.ts';
import { parseFormula } from './parse.ts';

/** The chain rule's product. Zero wins over infinity, so that u·√u has the slope 0 at u = 0. */
const CHAIN: Operation = {
  ...OPERATORS['*'],
  evaluate: (a, b) => (a === 0 || b === 0 ? 0 : a * b),
};

export function differentiate(root: Term, variable: string): Term {
  // Each shared branch is done once, or a long product's second derivative would grow as its cube.
  const done = new Map<Term, Term>();

  function slopeOf(term: Term): Term {
    if (typeof term === 'number') return 0;
    if (!isApplication(term)) return term.variable === variable ? 1 : 0;
    const { operation, operands } = term;
    const slope =
      done.get(term) ??
      operands
        .map((operand, k) => apply(CHAIN, partial(operation, k, operands), slopeOf(operand)))
        .reduce((sum, part) => apply(OPERATORS['+'], sum, part));
    done.set(term, slope);
    return slope;
  }

  return slopeOf(root);
}

/**
 * A running error bound: each operation rounds its result, and passes on its operands' errors by
 * its partial derivatives. Higham, Accuracy and Stability of Numerical Algorithms, §3.3.
 */
export function roundOffOf(term: Term): Term {
  if (typeof term === 'number') return 0;
  const own = apply(OPERATORS['*'], Number.EPSILON, apply(FUNCTIONS.abs, term));
  if (!isApplication(term)) return own;
  const { operation, operands } = term;
  return operands
    .map((operand, k) =>
      apply(CHAIN, apply(FUNCTIONS.abs, partial(operation, k, operands)), roundOffOf(operand)),
    )
    .reduce((sum, part) => apply(OPERATORS['+'], sum, part), own);
}

function partial(operation: Operation, index: number, operands: readonly Term[]): Term {
  const rule = operation.partials[index];
  if (typeof rule !== 'string') return apply(rule, ...operands);
  return substitute(parseFormula(rule, ['a', 'b']), { a: operands[0], b: operands[1] });
}

export function substitute(term: Term, values: Record<string, Term>): Term {
  if (typeof term === 'number') return term;
  if (!isApplication(term)) return values[term.variable] ?? term;
  return apply(term.operation, ...term.operands.map((operand) => substitute(operand, values)));
}

/** Applies an operation, and drops what a 0 or a 1 makes needless. */
function apply(operation: Operation, ...operands: Term[]): Term {
  const [a, b = 0] = operands;
  if (typeof a === 'number' && typeof b === 'number') return operation.evaluate(a, b);
  if (operation === OPERATORS['+'] && (a === 0 || b === 0)) return a === 0 ? b : a;
  if (operation === OPERATORS['^'] && (b === 0 || b === 1)) return b === 0 ? 1 : a;
  if (operation === OPERATORS['*'] || operation === CHAIN) {
    if (a === 0 || b === 0) return 0;
    if (a === 1 || b === 1) return a === 1 ? b : a;
  }
  return { operation, operands };
}
