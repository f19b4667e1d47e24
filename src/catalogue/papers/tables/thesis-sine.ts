/** The thesis's Tables 2–7: one period of a sine wave under CD k̂ of orders 1, 2 and 3. */
import { run, SINE } from '../../presets/problems.ts';
import { error, errorOf, order } from '../checking/measures.ts';
import type { Check, Row, PrintedTable } from '../checking/printed-table.ts';

const COURANTS = [1.1, 2.25, 4.75];
const GRIDS = [50, 100, 200, 400, 800];

/** Laid out as printed: a line for each grid, with three widths for each Courant number. */
const PRINTED = [
  {
    order: 1,
    widths: [1, 2, 3],
    orders: [
      [0.95, 0.83, 0.65, 1.0, 0.93, 0.83, 0.99, 0.96, 0.91],
      [0.97, 0.91, 0.81, 1.0, 0.97, 0.92, 1.03, 1.01, 0.98],
      [0.98, 0.95, 0.9, 0.99, 0.98, 0.95, 1.01, 1.01, 0.99],
      [0.99, 0.98, 0.95, 1.0, 0.99, 0.98, 1.01, 1.0, 1.0],
    ],
    errors: [
      [1.1e-1, 2.7e-1, 4.4e-1, 5.5e-2, 1.5e-1, 2.8e-1, 2.7e-2, 7.8e-2, 1.5e-1],
      [5.5e-2, 1.5e-1, 2.8e-1, 2.8e-2, 8.0e-2, 1.6e-1, 1.4e-2, 4.0e-2, 8.2e-2],
      [2.8e-2, 8.0e-2, 1.6e-1, 1.4e-2, 4.1e-2, 8.3e-2, 6.7e-3, 2.0e-2, 4.1e-2],
      [1.4e-2, 4.2e-2, 8.4e-2, 7.0e-3, 2.1e-2, 4.3e-2, 3.3e-3, 1.0e-2, 2.1e-2],
      [7.1e-3, 2.1e-2, 4.4e-2, 3.5e-3, 1.0e-2, 2.1e-2, 1.7e-3, 5.0e-3, 1.0e-2],
    ],
  },
  {
    order: 2,
    widths: [1, 2, 3],
    orders: [
      [2.0, 2.38, 2.95, 2.0, 2.4, 2.95, 2.0, 2.41, 2.93],
      [2.0, 2.13, 2.78, 2.0, 2.14, 2.75, 1.93, 2.09, 2.76],
      [1.99, 2.03, 2.49, 2.0, 2.04, 2.43, 2.0, 2.04, 2.44],
      [1.99, 2.0, 2.19, 1.98, 1.99, 2.15, 2.0, 2.01, 2.16],
    ],
    errors: [
      [1.2e-3, 1.4e-3, 5.1e-3, 6.9e-4, 8.7e-4, 2.9e-3, 3.1e-4, 4.1e-4, 1.4e-3],
      [3.0e-4, 2.7e-4, 6.6e-4, 1.7e-4, 1.6e-4, 3.7e-4, 7.9e-5, 7.6e-5, 1.8e-4],
      [7.6e-5, 6.0e-5, 9.5e-5, 4.3e-5, 3.8e-5, 5.5e-5, 2.1e-5, 1.8e-5, 2.7e-5],
      [1.9e-5, 1.5e-5, 1.7e-5, 1.1e-5, 9.2e-6, 1.0e-5, 5.2e-6, 4.4e-6, 4.9e-6],
      [4.8e-6, 3.7e-6, 3.7e-6, 2.7e-6, 2.3e-6, 2.3e-6, 1.3e-6, 1.1e-6, 1.1e-6],
    ],
  },
  {
    order: 3,
    widths: [2, 3, 4],
    orders: [
      [3.01, 3.01, 2.99, 3.05, 3.03, 3.02, 3.01, 3.0, 2.99],
      [2.99, 3.0, 2.99, 3.01, 3.01, 3.01, 3.03, 3.03, 3.03],
      [3.0, 3.0, 3.0, 2.99, 3.0, 3.0, 3.03, 3.02, 3.02],
      [3.0, 3.0, 3.0, 3.0, 3.0, 3.0, 3.0, 3.01, 3.01],
    ],
    errors: [
      [1.0e-3, 5.0e-3, 1.5e-2, 6.5e-4, 2.8e-3, 8.3e-3, 3.1e-4, 1.3e-3, 4.0e-3],
      [1.3e-4, 6.2e-4, 1.9e-3, 7.9e-5, 3.4e-4, 1.0e-3, 3.9e-5, 1.7e-4, 5.0e-4],
      [1.6e-5, 7.7e-5, 2.4e-4, 9.8e-6, 4.3e-5, 1.3e-4, 4.6e-6, 2.1e-5, 6.1e-5],
      [2.0e-6, 9.7e-6, 3.0e-5, 1.2e-6, 5.3e-6, 1.6e-5, 5.8e-7, 2.5e-6, 7.6e-6],
      [2.5e-7, 1.2e-6, 3.8e-6, 1.5e-7, 6.7e-7, 2.0e-6, 7.3e-8, 3.2e-7, 9.4e-7],
    ],
  },
];

/** Two entries of the third-order tables that are off in their last digit. */
const CORRECTIONS: Record<string, Partial<Check>> = {
  'Order 3; C = 1.1, k̂ = 2; Order, 50 to 100 cells': {
    trial: { value: 3.029, absolute: 0.0005 },
    disagreement:
      'The printed 3.01 seems a misprint: the scheme’s amplification factor gives 3.029, and the two errors in Table 7 agree with ours.',
  },
  'Order 3; C = 4.75, k̂ = 2; Error, 200 cells': { trial: { value: 4.76e-6, absolute: 5e-9 } },
};

function tablesOf({ order: p, widths, orders, errors }: (typeof PRINTED)[number]): PrintedTable[] {
  const columns = COURANTS.flatMap((courant) =>
    widths.map((width) => ({
      label: `C = ${courant}, k̂ = ${width}`,
      slow: courant < (p === 1 ? 2 : 4),
      scenario: {
        ...SINE,
        runs: GRIDS.map((cells) => ({ ...run('cd', courant, { width, order: p }), cells })),
      },
    })),
  );
  const rows = (printed: number[][], check: (value: number, grid: number) => Check): Row[] =>
    columns.map((column, index) => ({
      ...column,
      checks: printed
        .map((line, grid) => check(line[index], grid))
        .map((entry) => ({
          ...entry,
          ...CORRECTIONS[`Order ${p}; ${column.label}; ${entry.quantity}`],
        })),
    }));
  return [
    {
      id: `thesis-${2 * p}`,
      paper: 'thesis',
      place: `Table ${2 * p}`,
      title: `Convergence of CD k̂ of order ${p}`,
      method: 'The observed order of the L1 error between two grids, after one period of a sine.',
      rows: rows(orders, (value, grid) => ({
        quantity: `Order, ${GRIDS[grid]} to ${GRIDS[grid + 1]} cells`,
        printed: { value, absolute: 0.01 },
        measure: order((run) => errorOf(run, 'u'), grid),
      })),
    },
    {
      id: `thesis-${2 * p + 1}`,
      paper: 'thesis',
      place: `Table ${2 * p + 1}`,
      title: `Errors of CD k̂ of order ${p}`,
      method:
        'The L1 error at the cell centres after one period of a sine, its last step shortened.',
      rows: rows(errors, (value, grid) => ({
        quantity: `Error, ${GRIDS[grid]} cells`,
        printed: { value, relative: 0.05 },
        measure: error('u', grid),
      })),
    },
  ];
}

export const SINE_TABLES: readonly PrintedTable[] = PRINTED.flatMap(tablesOf);
