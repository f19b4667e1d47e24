import type { RunResult } from '../../../scenario/format/result.ts';
import type { Run } from '../../../scenario/format/types.ts';
import {
  type BareScenario,
  DECAY,
  decayingInflow,
  FAUCET,
  faucetEnds,
  FINE_FAUCET,
  run,
  SUPERBEE_ROE,
  TWO_FLUID_GRIDS as GRIDS,
  TWO_FLUID_TUBE,
} from '../../presets/problems.ts';
import { errorOf, order, peak } from '../checking/measures.ts';
import type { Check, Row, PrintedTable } from '../checking/printed-table.ts';
import { distanceFromAnalytical, fineGasFraction, interfaceSpeed } from './faucet.ts';

const ROE = { type: 'roe' };

type Held = Record<'error' | 'order', (value: number, grid: number) => Check['printed']>;

function within(relative: number, absolute: number): Held {
  return { error: (value) => ({ value, relative }), order: (value) => ({ value, absolute }) };
}

const unchecked =
  'Our reference is the same scheme on only four times the finest grid, where the paper’s has fifteen. Its own error enters superbee’s, the smallest most, and a few per cent there move an order by 0.05.';

const NEAR_REFERENCE: Held = {
  error: (value, grid) => (GRIDS[grid] < 800 ? { value, relative: 0.03 } : { value, unchecked }),
  order: (value) => ({ value, unchecked }),
};

/** A column of Table 1 or 2. */
interface Column {
  label: string;
  scheme: Run['scheme'];
  steps: number[];
  errors: number[];
  orders: number[];
  /** What each printed error and order is held to, by its grid. */
  held: Held;
  slow?: boolean;
}

function convergenceRow(
  problem: BareScenario,
  errorIn: (run: RunResult) => number,
  column: Column,
): Row {
  const { label, scheme, steps, errors, orders, held, slow } = column;
  return {
    label,
    slow,
    scenario: {
      ...problem,
      runs: GRIDS.map((cells, grid) => ({ scheme, cells, steps: steps[grid] })),
    },
    checks: [
      ...errors.map((value, grid) => ({
        quantity: `Error, ${GRIDS[grid]} cells`,
        printed: held.error(value, grid),
        measure: (runs: readonly RunResult[]) => errorIn(runs[grid]),
      })),
      ...orders.map((value, grid) => ({
        quantity: `Order, ${GRIDS[grid]} to ${GRIDS[grid + 1]} cells`,
        printed: held.order(value, grid),
        measure: order(errorIn, grid),
      })),
    ],
  };
}

function tubeRow(
  label: string,
  steps: number[],
  errors: number[],
  orders: number[],
  scheme = ROE,
): Row {
  const column = {
    label,
    scheme,
    steps,
    errors,
    orders,
    held: within(0.01, 0.001),
    slow: scheme !== ROE,
  };
  return convergenceRow(TWO_FLUID_TUBE, (run) => errorOf(run, 'p') / 1000, column);
}

function faucetRow(
  courant: number,
  held: Held,
  errors: number[],
  orders: number[],
  scheme = ROE,
): Row {
  const label = `${scheme === ROE ? '' : 'Superbee, '}C ≈ ${courant}`;
  const steps = GRIDS.map((cells) => Math.ceil((343 * cells) / (20 * courant)));
  const column = { label, scheme, steps, errors, orders, held, slow: courant < 20 };
  return convergenceRow(FINE_FAUCET, (run) => 100 * errorOf(run, 'alphaG'), column);
}

function interfaceRow(courant: number, steps: number, start: number, end: number): Row {
  const ratio = FAUCET.endTime / steps / 0.12;
  const scenario = {
    ...FAUCET,
    boundary: faucetEnds('steady'),
    runs: [{ scheme: ROE, steps, source: 'upwind' as const }],
  };
  return {
    label: `C ≈ ${courant}`,
    scenario,
    slow: courant === 1,
    checks: [
      {
        quantity: 'At the start',
        printed: { value: start, relative: 0.01 },
        measure: async () => ratio * (await interfaceSpeed()),
      },
      {
        quantity: 'At the end',
        printed: { value: end, relative: 0.01 },
        measure: async ([run]) => ratio * (await interfaceSpeed(run)),
      },
    ],
  };
}

function decayRow(label: string, run: Run, values: number[]): Row {
  return {
    label,
    scenario: { ...DECAY, runs: [run] },
    checks: values.map((value, cell) => ({
      quantity: `Cell ${cell + 1}`,
      trial: { value, absolute: 1e-12 },
      measure: ([{ fields }]) => fields.u[cell],
    })),
  };
}

function sourceRow(courant: number, steps: number, peaks: number[], ranking?: Partial<Check>): Row {
  const sources = ['unsplit', 'central', 'upwind'] as const;
  return {
    label: `C ≈ ${courant}`,
    scenario: {
      ...FINE_FAUCET,
      runs: sources.map((source) => ({
        scheme: ROE,
        steps,
        source,
        boundary: faucetEnds('steady'),
      })),
    },
    checks: [
      ...sources.map((source, index) => ({
        quantity: `Peak, ${source}`,
        trial: { value: peaks[index], absolute: 0.002 },
        measure: peak('alphaG', index),
      })),
      {
        quantity: 'Error, upwind over central',
        stated: { atMost: 1 },
        measure: ([, central, upwind]) => errorOf(upwind, 'alphaG') / errorOf(central, 'alphaG'),
        ...ranking,
      },
    ],
  };
}

export const TWO_FLUID_TABLES: readonly PrintedTable[] = [
  {
    id: 'two-fluid-1',
    paper: 'two-fluid',
    place: 'Table 1',
    title: 'Shock tube',
    method:
      'The L1 error of the pressure, in kPa·m, against the cell averages of superbee on 12,000 cells.',
    rows: [
      tubeRow('C ≈ 1', [39, 77, 153, 306], [15.5, 11.1, 7.16, 4.9], [0.482, 0.633, 0.546]),
      tubeRow(
        'Superbee, C ≈ 1',
        [39, 77, 153, 306],
        [4.12, 2.58, 1.04, 0.52],
        [0.676, 1.311, 0.986],
        SUPERBEE_ROE,
      ),
      tubeRow('C ≈ 5', [8, 16, 32, 64], [8.27, 6.31, 4.01, 2.64], [0.39, 0.654, 0.605]),
      tubeRow('C ≈ 10', [4, 8, 16, 32], [6.41, 4.85, 2.84, 1.75], [0.401, 0.775, 0.7]),
      tubeRow('C ≈ 39', [1, 2, 4, 8], [11.2, 6.54, 3.25, 1.59], [0.777, 1.009, 1.031]),
    ],
  },
  {
    id: 'two-fluid-2',
    paper: 'two-fluid',
    place: 'Table 2',
    title: 'Water faucet',
    method:
      'The L1 error of the gas fraction, in cm, with the unsplit source. Our reference is superbee on 3200 cells, and the paper’s on 12,000, so the smallest errors agree least.',
    rows: [
      faucetRow(1, within(0.01, 0.01), [20.99, 13.82, 8.87, 5.5], [0.603, 0.641, 0.689]),
      faucetRow(1, NEAR_REFERENCE, [1.55, 0.85, 0.5, 0.28], [0.867, 0.751, 0.847], SUPERBEE_ROE),
      faucetRow(5, within(0.01, 0.01), [18.76, 12.26, 7.78, 4.76], [0.614, 0.655, 0.707]),
      faucetRow(10, within(0.01, 0.01), [15.64, 10.05, 6.26, 3.75], [0.637, 0.683, 0.741]),
      faucetRow(20, within(0.03, 0.015), [7.12, 4.01, 2.1, 1.1], [0.827, 0.932, 0.934]),
    ],
  },
  {
    id: 'two-fluid-3',
    paper: 'two-fluid',
    place: 'Table 3',
    title: 'The Courant number of the interface waves',
    method: 'The faucet’s fastest interface wave, on 100 cells.',
    rows: [
      interfaceRow(1, 1715, 0.03, 0.049),
      interfaceRow(10, 172, 0.3, 0.49),
      interfaceRow(30, 58, 0.879, 1.444),
      interfaceRow(49, 35, 1.459, 2.398),
    ],
  },
  {
    id: 'two-fluid-boundary',
    paper: 'two-fluid',
    place: '§4.3',
    title: 'A source beside a boundary',
    method: 'The first four cells of Figure 2, at t = 3.',
    rows: [
      decayRow('Three small steps', run('roe', 1), [0.909, 0.829, 0.729, 0.729]),
      decayRow('One step, EBC', run('roe', 3), [0.7, 0.7, 0.7, 0.7]),
      decayRow(
        'One step, SSBC',
        { ...run('roe', 3), boundary: decayingInflow('steady') },
        [0.9, 0.8, 0.7, 0.7],
      ),
    ],
  },
  {
    id: 'two-fluid-sources',
    paper: 'two-fluid',
    place: '§5.5',
    title: 'Sources at very large steps',
    method:
      'The gas fraction of Figures 6 and 7, on 100 cells with SSBC: its peak, and its L1 error.',
    rows: [
      sourceRow(30, 58, [0.558, 0.502, 0.478], {
        recorded: { value: 1.26, absolute: 0.005 },
        disagreement:
          'The paper ranks the upwind source first from its plots. At C ≈ 30 it alone has no overshoot, but it lowers the peak, and its L1 error is 1.26 times the central one’s.',
      }),
      sourceRow(49, 35, [0.647, 0.536, 0.49]),
    ],
  },
  {
    id: 'two-fluid-reference',
    paper: 'two-fluid',
    place: '§4.5',
    title: 'The faucet’s two references',
    method:
      'The analytical solution ignores the gas and the interface pressure, so the fine grid does not converge to it. Table 2 fits errors against the fine grid only.',
    rows: [
      {
        label: 'Superbee on 3200 cells',
        checks: [
          {
            quantity: 'Peak gas fraction',
            trial: { value: 0.493, absolute: 0.001 },
            measure: async () => Math.max(...(await fineGasFraction())),
          },
          {
            quantity: 'L1 distance from the analytical one',
            trial: { value: 0.04, absolute: 0.001 },
            measure: distanceFromAnalytical,
          },
        ],
      },
    ],
  },
];
