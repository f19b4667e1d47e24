import jsep from 'jsep';
import { ambiguity, hasAmbiguousComma, MINUS, parseDecimal } from '../format/decimal.ts';
import { quote, ScenarioError } from '../format/error.ts';
import { LIMITS } from '../format/limits.ts';
import { didYouMean, listed, matchName } from '../format/names.ts';
import { CONSTANTS, FUNCTIONS, OPERATORS, type Term } from './operations.ts';

/** jsep's parser, which its typings leave out, with what one formula adds to it. */
interface Parser extends jsep.HookScope {
  variables: readonly string[];
  depth: number;
}
const { Jsep } = jsep as unknown as { Jsep: new (text: string) => Parser };

// jsep orders sums and products. The operands are read here, since its own reading makes (−u)² of
// -u^2, lets through strings, members and lists, and keeps no positions.
jsep.removeAllBinaryOps();
for (const operator of '+-') jsep.addBinaryOp(operator, 1);
for (const operator of '*/') jsep.addBinaryOp(operator, 2);
jsep.hooks.add('gobble-token', function (env) {
  env.node = { type: 'Operand', term: readPower(this as Parser) };
});

export function parseFormula(source: number | string, variables: readonly string[]): Term {
  if (typeof source === 'number') return source;
  if (source.length > LIMITS.formulaLength) {
    const reason = `A formula has at most ${LIMITS.formulaLength} characters, not ${source.length}.`;
    throw new ScenarioError([], reason);
  }
  if (source.trim() === '') throw new ScenarioError([], 'Give a number or a formula.');
  if (hasAmbiguousComma(source)) {
    throw new ScenarioError([], ambiguity(source));
  }
  return parseDecimal(source) ?? parseText(source, variables);
}

function parseText(text: string, variables: readonly string[]): Term {
  const parser = Object.assign(new Jsep(plainSigns(text)), { variables, depth: 0 });
  try {
    const term = readSum(parser);
    if (parser.char !== '') refuse(parser);
    return term;
  } catch (error) {
    if (!(error instanceof Error && 'description' in error)) throw error;
    const index = Math.min(parser.index, text.length);
    const reason = `At character ${index + 1}: ${error.description}.`;
    throw new ScenarioError([], reason, { text, index });
  }
}

/** Each character keeps its place. */
function plainSigns(text: string): string {
  return text
    .replace(MINUS, '-')
    .replace(/[×·⋅]/g, '*')
    .replace(/÷/g, '/')
    .replace(/ζ/g, 'z')
    .replace(/\*\*/g, '^ ')
    .replace(/[\s\u200b]/g, ' ');
}

function readSum(parser: Parser): Term {
  return toTerm(parser.gobbleExpression());
}

function toTerm(node: jsep.Expression): Term {
  if (node.type === 'Operand') return node.term as Term;
  if (node.type !== 'BinaryExpression') throw new Error(`jsep gave a ${node.type}.`);
  const { operator, left, right } = node as jsep.BinaryExpression;
  const operation = OPERATORS[operator as keyof typeof OPERATORS];
  return { operation, operands: [toTerm(left), toTerm(right)] };
}

/** A power binds more tightly than the sign before it, and to the right. */
function readPower(parser: Parser): Term {
  if (parser.depth++ > LIMITS.formulaDepth) {
    parser.throwError(`a formula is nested at most ${LIMITS.formulaDepth} deep`);
  }
  let term: Term;
  if (take(parser, '-')) term = { operation: OPERATORS.negate, operands: [readPower(parser)] };
  else if (take(parser, '+')) term = readPower(parser);
  else {
    term = readOperand(parser);
    if (take(parser, '^'))
      term = { operation: OPERATORS['^'], operands: [term, readPower(parser)] };
    if (parser.char === '?') refuse(parser);
  }
  parser.depth--;
  return term;
}

function readOperand(parser: Parser): Term {
  if (take(parser, '(')) return closed(parser, readSum(parser));
  if (take(parser, 'π')) return Math.PI;
  if (/[a-z]/i.test(parser.char)) return readName(parser);
  const numeral = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i.exec(parser.expr.slice(parser.index))?.[0];
  if (numeral === undefined) {
    const found = parser.char === '' ? 'the end' : quote(parser.char);
    parser.throwError(`expected a number, a name or "(", but found ${found}`);
  }
  if (Number(numeral) === Infinity) parser.throwError('this number is too large');
  parser.index += numeral.length;
  return Number(numeral);
}

function readName(parser: Parser): Term {
  const start = parser.index;
  const written = /^\w+/.exec(parser.expr.slice(start))?.[0] ?? '';
  const known = [...parser.variables, ...Object.keys(CONSTANTS), ...Object.keys(FUNCTIONS)];
  // T is a temperature, so it is not taken for the time.
  const name = written === 'T' && !known.includes('T') ? undefined : matchName(written, known);
  if (name === undefined) {
    const allowed = parser.variables.length > 0 ? `in ${listed(parser.variables)}` : 'a constant';
    const hint = didYouMean(written, known).replace(/^ Did(.*)$/, ' (did$1)');
    parser.throwError(`${quote(written)} is unknown${hint}; this formula is ${allowed}`);
  }
  parser.index += written.length;
  if (parser.variables.includes(name)) return { variable: name };
  return CONSTANTS[name] ?? readCall(parser, name, start);
}

function readCall(parser: Parser, name: string, start: number): Term {
  if (!take(parser, '(')) parser.throwError(`expected "(" after ${name}`);
  const operands = [readSum(parser)];
  while (take(parser, ',')) operands.push(readSum(parser));
  closed(parser, operands);
  const operation = FUNCTIONS[name];
  if ((name === 'min' || name === 'max') && operands.length > 2) {
    return operands.reduce((first, next) => ({ operation, operands: [first, next] }));
  }
  const count = operation.partials.length;
  if (operands.length !== count) {
    parser.index = start;
    parser.throwError(`${name} takes ${count === 1 ? 'one argument' : 'two arguments'}`);
  }
  return { operation, operands };
}

function take(parser: Parser, sign: string): boolean {
  parser.gobbleSpaces();
  if (parser.char !== sign) return false;
  parser.index++;
  return true;
}

function closed<Inside>(parser: Parser, inside: Inside): Inside {
  return take(parser, ')') ? inside : refuse(parser);
}

/** Says what is wrong with the character after an operand. */
function refuse(parser: Parser): never {
  const { char } = parser;
  if (char === '') parser.throwError('a ")" is missing');
  if (char === ')') parser.throwError('this ")" closes nothing');
  if (char === ',') parser.throwError('in a formula, write decimals with a point');
  if (/[<>]/.test(char)) parser.throwError('there are no comparisons; use pieces, or step(…)');
  if (/[\w(π]/.test(char)) parser.throwError('an operator such as "*" is missing');
  parser.throwError(`${quote(char)} does not belong here`);
}
