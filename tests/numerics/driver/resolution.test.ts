import { expect, test } from 'vitest';
import { solve } from '../../../src/index.ts';

async function kinds(model, piece, cells) {
  const runs = [{ scheme: { type: 'roe' }, courant: 2 }];
  const scenario = {
    version: 1,
    model,
    domain: [0, 1],
    cells,
    endTime: 0.01,
    initial: [piece],
    runs,
  };
  return (await solve(scenario)).runs[0].warnings.map(({ kind }) => kind);
}

test.each([
  ['a pulse between two centres', 'exp(-((x - 0.5)/0.002)^2)', true],
  ['a thin pulse on a centre', 'exp(-((x - 0.51)/0.002)^2)', true],
  ['a wave of one cell', 'sin(100*pi*x + 1)', true],
  ['a wave that looks like a long one', 'sin(104*pi*x)', true],
  ['the shortest wave that the grid holds', 'sin(50*pi*x)', false],
  ['a pulse of a few cells', 'exp(-((x - 0.5)/0.02)^2)', false],
  ['a jump within a cell', 'step(x - 0.507)', false],
  ['a constant with rounding', 'sin(x)^2 + cos(x)^2', false],
])('%s on 50 cells', async (_, shape, isMistaken) => {
  const expected = isMistaken ? ['coarse-grid'] : [];
  expect(await kinds({ type: 'advection' }, { u: shape }, 50)).toEqual(expected);
  const gas = { rho: 1, u: 0, p: `1e5 + 1e3*(${shape})` };
  expect(await kinds({ type: 'euler' }, gas, 50)).toEqual(expected);
  expect(await kinds({ type: 'advection' }, { u: shape }, 800)).toEqual([]);
});
