import type { RunResult } from '../../../scenario/format/result.ts';
import type { Run } from '../../../scenario/format/types.ts';
import {
  type BareScenario,
  roeStar,
  run,
  SOD,
  SQUARE_PULSE,
  TRANSONIC,
} from '../../presets/problems.ts';
import { error, sum } from '../checking/measures.ts';
import type { Row, PrintedTable, Target } from '../checking/printed-table.ts';

const ROE_LXF = run('roe-lxf', 5, { beta: 0.2 });
const HARTEN = run('roe', 5, { harten: 0.5 });
const JITTERED = { ...run('roe', 5), jitter: true };

function errorRow(label: string, problem: BareScenario, run: Run, value: number): Row {
  return {
    label,
    scenario: { ...problem, runs: [run] },
    checks: [{ quantity: 'L1 error', trial: { value, relative: 1e-3 }, measure: error('u') }],
  };
}

const BURGERS: PrintedTable = {
  id: 'tvd-burgers',
  paper: 'tvd',
  place: '§5.1',
  title: 'Burgers’ equation at C = 5',
  method: 'The cases of Figures 1 and 2, on 800 cells. The paper prints no errors for them.',
  rows: [
    errorRow('Square pulse, Roe', SQUARE_PULSE, run('roe', 5), 1.3653e-2),
    errorRow('Square pulse, Godunov', SQUARE_PULSE, run('godunov', 5), 1.725e-3),
    errorRow('Square pulse, LxF', SQUARE_PULSE, run('lxf', 5), 1.9019e-2),
    errorRow('Square pulse, RoeLxF(0.2)', SQUARE_PULSE, ROE_LXF, 5.0997e-3),
    errorRow('Square pulse, CD 1', SQUARE_PULSE, run('cd', 5, { width: 1 }), 1.5979e-3),
    errorRow('Transonic, Roe', TRANSONIC, run('roe', 5), 2.015e-1),
    errorRow('Transonic, Godunov', TRANSONIC, run('godunov', 5), 3.45e-3),
    errorRow('Transonic, RoeLxF(0.2)', TRANSONIC, ROE_LXF, 8.9012e-3),
    errorRow('Transonic, Roe with Harten’s fix', TRANSONIC, HARTEN, 1.3652e-2),
  ],
};

/** The largest rise of u at a face, each held to the rise between the means on its two sides. */
function largestRise({ fields: { u } }: RunResult, courant: number): number {
  const reach = 2 * Math.ceil(courant) + 2;
  let largest = 0;
  for (let face = reach; face <= u.length - reach; face++) {
    const wide = (sum(u.slice(face, face + reach)) - sum(u.slice(face - reach, face))) / reach;
    largest = Math.max(largest, Math.min(u[face] - u[face - 1], wide));
  }
  return largest / (Math.max(...u) - Math.min(...u));
}

/** A number is a trial value, to its three decimals. */
function riseRow(
  label: string,
  problem: BareScenario,
  run: Run,
  ...rises: (number | Target)[]
): Row {
  const grids = [1600, 6400];
  return {
    label: `${label}, C = ${run.courant}`,
    slow: true,
    scenario: { ...problem, runs: grids.map((cells) => ({ ...run, cells })) },
    checks: rises.map((rise, grid) => ({
      quantity: `Rise, ${grids[grid]} cells`,
      trial: typeof rise === 'number' ? { value: rise, absolute: 0.001 } : rise,
      measure: (runs) => largestRise(runs[grid], run.courant ?? NaN),
    })),
  };
}

/** A jittered run depends on its random numbers, so it is held only to having no expansion shock. */
const SMOOTH = [{ atMost: 0.02 }, { atMost: 0.01 }];

const EXPANSION_SHOCKS: PrintedTable = {
  id: 'tvd-expansion-shocks',
  paper: 'tvd',
  place: '§5',
  title: 'Expansion shocks under refinement',
  method:
    'The largest rise of u across a face, over the range of u, and at most the rise between the means of the 2⌈C⌉ + 2 cells on either side. An expansion shock keeps its size on a finer grid; a harmless step shrinks.',
  rows: [
    riseRow('Square pulse, Roe', SQUARE_PULSE, run('roe', 5), 0.35, 0.35),
    riseRow('Square pulse, Roe', SQUARE_PULSE, run('roe', 4.5), 0.303, 0.346),
    riseRow('Square pulse, Roe', SQUARE_PULSE, run('roe', 1.3), 0.391, 0.284),
    riseRow('Square pulse, Roe', SQUARE_PULSE, run('roe', 0.9), 0.006, 0.002),
    riseRow('Square pulse, jittered Roe', SQUARE_PULSE, JITTERED, ...SMOOTH),
    riseRow('Square pulse, Godunov', SQUARE_PULSE, run('godunov', 5), 0.011, 0.003),
    riseRow('Square pulse, RoeLxF(0.2)', SQUARE_PULSE, ROE_LXF, 0.007, 0.002),
    riseRow('Square pulse, LxF', SQUARE_PULSE, run('lxf', 5), 0.056, 0.015),
    riseRow('Square pulse, LxF', SQUARE_PULSE, run('lxf', 16), 0.154, 0.046),
    riseRow('Transonic, Roe', TRANSONIC, run('roe', 5), 1, 1),
    riseRow('Transonic, Roe', TRANSONIC, run('roe', 0.9), 1, 1),
    riseRow('Transonic, jittered Roe', TRANSONIC, JITTERED, 1, 1),
    riseRow('Transonic, Roe with Harten’s fix', TRANSONIC, HARTEN, 0.05, 0.05),
    riseRow('Transonic, Roe*', TRANSONIC, roeStar(5), ...SMOOTH),
    riseRow('Sod, Roe', SOD, run('roe', 2), 0.119, 0.078),
    riseRow('Sod, Roe', SOD, run('roe', 3), 0.179, 0.144),
    riseRow('Sod, Roe', SOD, run('roe', 6), 0.015, 0.011),
    riseRow('Sod, HLLC', SOD, run('hllc', 3), 0.005, 0.001),
    riseRow('Sod, HLLC', SOD, run('hllc', 8), 0.004, 0.002),
  ],
};

export const TVD_TABLES: readonly PrintedTable[] = [BURGERS, EXPANSION_SHOCKS];
