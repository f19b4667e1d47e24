/** What a step costs with each solver, rule and model, over the one-pass Roe loop. */
import { onePassCost } from './one-pass-roe.ts';
import { GAS, MIXTURE, PIPE, smooth, WATER } from './smooth.ts';
import { costOf, leastOf } from './timing.ts';

const CASES = [
  ['Euler, Roe', GAS, { type: 'roe' }, 1.8],
  ['Euler, Roe with MC', GAS, { type: 'roe', limiter: 'mc' }, 2.4],
  ['Euler, HLLC', GAS, { type: 'hllc' }, 1.9],
  ['Euler, HLLC with MC', GAS, { type: 'hllc', limiter: 'mc' }, 2.5],
  ['Euler, HLL', GAS, { type: 'hll' }],
  ['Shallow water, Roe', WATER, { type: 'roe' }, 1.5],
  ['Euler, LxF', GAS, { type: 'lxf' }, 6],
  ['Euler, CD', GAS, { type: 'cd', width: 1 }, 8],
  ['Euler, Godunov', GAS, { type: 'godunov' }, 20],
  ['Two-fluid, Roe', PIPE, { type: 'roe' }, 12],
  ['Mixture, Roe', MIXTURE, { type: 'roe' }, 12],
];

export default async function () {
  const costs = CASES.map(([, data, scheme]) => costOf(smooth(data, scheme, 0.9, 4000, 60)));
  const [onePass, ...ours] = await leastOf(30, [() => onePassCost(4000, 100), ...costs]);
  return [
    { name: 'The one-pass Roe loop, a cell and step', value: onePass, unit: 'ns' },
    ...CASES.map(([name, , , atMost], i) => ({ name, value: ours[i] / onePass, atMost })),
  ];
}
