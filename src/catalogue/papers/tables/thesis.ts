import type { RunResult } from '../../../scenario/format/result.ts';
import { gaussian, run, SINE, SOD } from '../../presets/problems.ts';
import { error, order, sum } from '../checking/measures.ts';
import type { Check, Row, PrintedTable } from '../checking/printed-table.ts';
import { SINE_TABLES } from './thesis-sine.ts';

/** The variance of a profile whose sum is 1, in cells². */
function variance({ fields: { u } }: RunResult): number {
  const mean = sum(u.map((share, cell) => share * cell));
  return sum(u.map((share, cell) => share * (cell - mean) ** 2));
}

const DIFFUSION: PrintedTable = {
  id: 'thesis-1',
  paper: 'thesis',
  place: 'Table 1',
  title: 'The diffusion coefficient of CD k̂',
  method: 'The variance, in cells², to which one step at C = 2.3 spreads a single full cell.',
  rows: [1 / 2, 3 / 2, 19 / 6, 11 / 2, 17 / 2].map((value, index) => ({
    label: `k̂ = ${index + 1}`,
    scenario: {
      ...SINE,
      domain: [0, 24],
      cells: 24,
      endTime: 2.3,
      initial: [{ until: 9, u: 0 }, { until: 10, u: 1 }, { u: 0 }],
      runs: [run('cd', 2.3, { width: index + 1 })],
    },
    checks: [
      { quantity: 'σ', printed: { value, absolute: 1e-12 }, measure: ([run]) => variance(run) },
    ],
  })),
};

/** The L1 distance from the thesis's eq. (159). */
function gaussianError({ x, fields, time }: RunResult, viscosity: number): number {
  const spread = 1 + 4 * viscosity * time;
  const exact = (x: number): number =>
    (2 / Math.sqrt(Math.PI * spread)) * Math.exp(-((x - time) ** 2) / spread);
  return (x[1] - x[0]) * sum(x.map((at, cell) => Math.abs(fields.u[cell] - exact(at))));
}

const NOT_GIVEN =
  'The thesis gives neither the starting width nor Δt, on which the order on each grid depends. Ours equal those of its stencil sum, and tend to 2 as its own do.';

/** The `trial` orders are those of the literal stencil sum, with our starting width and Δt. */
function gaussianRow(width: number, ratio: number, printed: number[], trial: number[]): Row {
  const viscosity = 1 / ratio;
  const problem = gaussian(viscosity);
  // The fewest steps with 2νΔt/Δx² ≤ k̂²/2 at Δx = 0.02.
  const steps = Math.ceil((4 * viscosity * problem.endTime) / (0.02 * width) ** 2);
  const scheme = { type: 'cd', width, order: 2 };
  const observed = (grid: number): Check['measure'] =>
    order((run) => gaussianError(run, viscosity), grid);
  return {
    label: `k̂ = ${width}, r = ${ratio}`,
    slow: true,
    scenario: {
      ...problem,
      runs: [1, 2, 4, 8].map((n) => ({ scheme, cells: 1000 * n, steps: steps * n * n })),
    },
    checks: [
      ...printed.map((value, grid) => ({
        quantity: `Order, ${1000 * 2 ** grid} to ${2000 * 2 ** grid} cells`,
        printed: { value, unchecked: NOT_GIVEN },
        trial: { value: trial[grid], absolute: 1e-4 },
        measure: observed(grid),
      })),
      {
        quantity: 'Order in the limit',
        stated: { value: 2, absolute: 0.01 },
        measure: async (runs) => 2 * (await observed(2)(runs)) - (await observed(1)(runs)),
      },
    ],
  };
}

const GAUSSIAN: PrintedTable = {
  id: 'thesis-8',
  paper: 'thesis',
  place: 'Table 8',
  title: 'Convergence for convection and diffusion',
  method:
    'The observed order for a Gaussian under second-order CD k̂, with r = a/ν. Our bell starts one unit wide, and our Δt falls with Δx², near half its limit. The limit is extrapolated from the last two orders, linearly in Δx.',
  rows: [
    gaussianRow(2, 5, [2.01, 2.01, 2.0], [1.9525, 1.9749, 1.9873]),
    gaussianRow(2, 10, [2.11, 2.0, 2.0], [1.9261, 1.9597, 1.9796]),
    gaussianRow(2, 20, [2.09, 2.03, 2.02], [1.9306, 1.9586, 1.9811]),
    gaussianRow(20, 0.1, [2.11, 1.99, 2.01], [2.0453, 2.0106, 2.0025]),
    gaussianRow(20, 0.5, [2.43, 1.99, 2.0], [2.0671, 2.0162, 2.0042]),
    gaussianRow(10, 1, [2.13, 2.07, 2.02], [2.0221, 2.0033, 1.9998]),
  ],
};

const SOD_ERRORS: PrintedTable = {
  id: 'thesis-sod',
  paper: 'thesis',
  place: '§5.1.3',
  title: 'CD k̂ on Sod’s tube',
  method: 'The runs of Figures 16, 17 and 21, on 200 cells. The thesis prints no errors for them.',
  rows: [
    { width: 3, order: 1, courant: 8, value: 1.7146e-2 },
    { width: 6, order: 1, courant: 16, value: 3.1974e-2 },
    { width: 2, order: 2, courant: 2, value: 4.7051e-3 },
  ].map(({ width, order, courant, value }) => ({
    label: `CD ${width} of order ${order}, C = ${courant}`,
    scenario: { ...SOD, runs: [run('cd', courant, { width, order })] },
    checks: [
      { quantity: 'L1 error of ρ', trial: { value, relative: 1e-3 }, measure: error('rho') },
    ],
  })),
};

export const THESIS_TABLES: readonly PrintedTable[] = [
  DIFFUSION,
  ...SINE_TABLES,
  GAUSSIAN,
  SOD_ERRORS,
];
