import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { compileFormula } from '../../../src/scenario/formula/index.ts';
import { FUNCTIONS } from '../../../src/scenario/formula/operations.ts';
import { parseNumber } from '../../../src/scenario/formula/parse-number.ts';
import { formulaToTex } from '../../../src/scenario/formula/tex.ts';
import { refusal } from '../support.ts';

const inX = (source) => compileFormula(source, ['x']);

test.each([
  ['-x^2', -9],
  ['2^3^2', 512],
  ['2^-x*8', 1],
  ['x**2', 9],
  ['1 - x - 1', -3],
  ['18/x/2', 3],
  ['2*-x', -6],
  ['−x × 2', -6],
  ['COS(PI*X)', -1],
  ['max(1, x, 2) + min(0,5)', 3],
  ['mod(-1, x) + step(x) + 1e-1', 3.1],
  [`${'('.repeat(64)}x${')'.repeat(64)}`, 3],
  [Array(500).fill('x').join('+'), 1500],
])('%s at x = 3', (source, value) => {
  expect(inX(source).evaluate(3)).toBeCloseTo(value, 12);
});

test.each([
  ['2 x', 2, /operator/],
  ['2x', 1, /operator/],
  ['1 + sni(x)', 4, /did you mean "sin"/],
  ['1 + sqr(x)', 4, /did you mean "sqrt"/],
  ['x + y', 4, /"y" is unknown/],
  ['sin(x', 5, /"\)" is missing/],
  ['x)', 1, /closes nothing/],
  ['x *', 3, /the end/],
  ['0,5*x', 1, /point/],
  ['x.y', 1, /does not belong/],
  ['x[0]', 1, /does not belong/],
  ['x ? 1 : 2', 2, /does not belong/],
  ['constructor(x)', 0, /unknown/],
  ['1 + min(x)', 4, /two arguments/],
  ['sin', 3, /expected "\("/],
  [`${'('.repeat(65)}x${')'.repeat(65)}`, 65, /64 deep/],
])('%s is refused at its place', async (source, index, reason) => {
  const error = await refusal(() => inX(source));
  expect(error.place.index).toBe(index);
  expect(error.reason).toMatch(reason);
});

test('a message has a caret under the place', async () => {
  expect((await refusal(() => inX('1 + y'))).message).toMatch(/\n {4}1 \+ y\n {8}\^$/);
});

describe('derivatives', () => {
  const calls = Object.entries(FUNCTIONS).map(([name, { partials }]) =>
    partials.length === 1 ? `${name}(x^2/2)` : `${name}(x^2, 1 - x/3)`,
  );
  test.each([...calls, 'x^2/(x^2 + (1-x)^2/2)', 'x^x', '-abs(x - 1)^3'])(
    'of %s agree with central differences',
    (source) => {
      const [h, formula] = [1e-5, inX(source)];
      for (const f of [formula, formula.derivative('x')]) {
        for (const x of [0.3, 1.2]) {
          const difference = (f.evaluate(x + h) - f.evaluate(x - h)) / (2 * h);
          expect(f.derivative('x').evaluate(x)).toBeCloseTo(difference, 6);
        }
      }
    },
  );

  test('have a value where the textbook rule meets 0·∞ or log 0', () => {
    for (const source of ['x^2', 'x*sqrt(x)', 'x*abs(x)', 'max(x - 1, 0)^0.5']) {
      expect(inX(source).derivative('x').evaluate(0)).toBe(0);
    }
    expect(inX('x^3').derivative('x').derivative('x').evaluate(-2)).toBe(-12);
  });

  test('know the variables that they use', () => {
    const slope = compileFormula('3*u + x*u', ['u', 'x']).derivative('u');
    expect([slope.uses('u'), slope.uses('x'), slope.evaluate(9, 2)]).toEqual([false, true, 5]);
  });

  test('of the longest product stay cheap', () => {
    const curvature = inX(Array(500).fill('x').join('*')).derivative('x').derivative('x');
    for (let k = 0; k < 100; k++) expect(curvature.evaluate(1)).toBe(500 * 499);
  });
});

describe('TeX', () => {
  test.each([
    ['-x^2', '-{x}^{2}'],
    ['(-x)^2', '{\\left(-x\\right)}^{2}'],
    ['1 - (x - 1)', '1 - \\left(x - 1\\right)'],
    ['2*pi*x', '2\\,\\pi\\,x'],
    ['x*2^x', 'x \\cdot {2}^{x}'],
    ['(x + 1)/2e6', '\\frac{x + 1}{2 \\cdot 10^{6}}'],
  ])('of %s', (source, tex) => expect(formulaToTex(source, ['x'])).toBe(tex));

  test('of every function can be typeset', () => {
    for (const [name, { partials }] of Object.entries(FUNCTIONS)) {
      const tex = formulaToTex(`${name}(${partials.map(() => 'x')})^2`, ['x']);
      expect(katex.renderToString(tex)).toContain('<mi>x</mi>');
    }
  });
});

test.each([
  ['0,5', 0.5],
  ['0,125', 0.125],
  ['1e5', 1e5],
  ['1/3', 1 / 3],
  ['−2', -2],
  [' - 2,5\u00a0', -2.5],
  ['100 000', 1e5],
  ['101,325.5', 101325.5],
  ['101.325,5', 101325.5],
  ['1.0D-3', 1e-3],
  ['2*pi', 2 * Math.PI],
  ...['', '1,500', '1 2', '1.2.3', '1/0', '1e999', '0x10', 'NaN', 'x'].map((text) => [text]),
])('the typed value %j', (text, value) => expect(parseNumber(text)).toBe(value));
