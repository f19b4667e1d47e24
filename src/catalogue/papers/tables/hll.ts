import {
  BLAST_WAVE,
  type BareScenario,
  run,
  SINE,
  TORO_2,
  WIDE_SOD,
} from '../../presets/problems.ts';
import { error, errorOf, order, peak, sum } from '../checking/measures.ts';
import type { Row, PrintedTable } from '../checking/printed-table.ts';

const NAMES = { roe: 'Roe', hll: 'HLL', hllc: 'HLLC', godunov: 'Godunov' };
type Solver = keyof typeof NAMES;

function sodRow(courant: number, errors: Record<Solver, number>): Row {
  const solvers = Object.keys(NAMES) as Solver[];
  return {
    label: `C = ${courant}`,
    scenario: { ...WIDE_SOD, runs: solvers.map((type) => run(type, courant)) },
    checks: solvers.map((type, index) => ({
      quantity: NAMES[type],
      trial: { value: errors[type], relative: 1e-3 },
      measure: error('rho', index),
    })),
  };
}

function blastRow(type: Solver, courant: number, steps: number, density: number): Row {
  return {
    label: `${NAMES[type]}, C = ${courant}`,
    scenario: { ...BLAST_WAVE, runs: [run(type, courant)] },
    checks: [
      { quantity: 'Steps', trial: { value: steps, absolute: 0 }, measure: ([run]) => run.steps },
      { quantity: 'Peak density', trial: { value: density, relative: 1e-3 }, measure: peak('rho') },
      {
        quantity: 'Change of mass',
        trial: { atMost: 1e-14 },
        measure: ([{ fields }]) =>
          Math.abs(sum(fields.rho.map((rho) => rho - 1))) / fields.rho.length,
      },
    ],
  };
}

function breakdownRow(
  name: string,
  problem: BareScenario,
  type: Solver,
  courant: number,
  step: number,
): Row {
  return {
    label: `${name}, ${NAMES[type]}, C = ${courant}`,
    scenario: { ...problem, runs: [run(type, courant)] },
    breaksDown: true,
    checks: [
      {
        quantity: 'The step that fails',
        trial: { value: step, absolute: 0 },
        measure: ([run]) => (run.failure ? run.steps + 1 : NaN),
      },
    ],
  };
}

function limiterRow(courant: number, value: number): Row {
  const limited = run('roe', courant, { limiter: 'mc' });
  return {
    label: `C = ${courant}`,
    scenario: {
      ...SINE,
      model: { type: 'burgers' },
      endTime: 0.2,
      initial: [{ u: '1 + 0.25*sin(2*pi*x)' }],
      runs: [400, 800].map((cells) => ({ ...limited, cells })),
    },
    checks: [
      {
        quantity: 'Order, 400 to 800 cells',
        trial: { value, absolute: 0.15 },
        measure: order((run) => errorOf(run, 'u'), 0),
      },
    ],
  };
}

export const HLL_TABLES: readonly PrintedTable[] = [
  {
    id: 'hll-sod',
    paper: 'hll',
    place: '§6.1',
    title: 'Sod’s tube',
    method: 'The L1 error of ρ for the case of Figures 3 and 4. The paper prints no values.',
    rows: [
      sodRow(1, { roe: 2.6095e-2, hll: 3.0499e-2, hllc: 2.7744e-2, godunov: 2.5734e-2 }),
      sodRow(3, { roe: 3.1014e-2, hll: 3.9195e-2, hllc: 2.6186e-2, godunov: 1.1906e-2 }),
    ],
  },
  {
    id: 'hll-blast-wave',
    paper: 'hll',
    place: '§6.2',
    title: 'Woodward–Colella blast waves',
    method: 'The runs of Figure 6, on 500 cells. The paper prints no values.',
    rows: [
      blastRow('hllc', 1, 754, 4.802),
      blastRow('hllc', 5, 158, 5.482),
      blastRow('hll', 5, 137, 4.438),
      blastRow('roe', 5, 161, 5.353),
    ],
  },
  {
    id: 'hll-positivity',
    paper: 'hll',
    place: '§7',
    title: 'Where positivity is lost',
    method: 'The paper leaves positivity open. These runs break down, as the schemes truly do.',
    rows: [
      breakdownRow('Blast waves', BLAST_WAVE, 'hllc', 10, 3),
      ...[0.9, 3, 8].map((courant) => breakdownRow('Toro 2', TORO_2, 'roe', courant, 1)),
    ],
  },
  {
    id: 'hll-limiter',
    paper: 'hll',
    place: 'Beyond the paper',
    title: 'A limiter at large steps',
    method:
      'The paper leaves higher order open. This is LTS-Roe with the MC limiter on Burgers’ equation, before its shock forms. The second implementation had other smooth data.',
    rows: [limiterRow(2.5, 2), limiterRow(6.3, 1.9)],
  },
];
