import type { RunResult } from '../../../scenario/format/result.ts';
import type { Run } from '../../../scenario/format/types.ts';
import { DEPRESSURISATION, MOVING_DISCONTINUITY, SHOCK_TUBE } from '../../presets/mixture.ts';
import { type BareScenario, run } from '../../presets/problems.ts';
import { error, errorOf, valueAt } from '../checking/measures.ts';
import type { Check, Row, PrintedTable } from '../checking/printed-table.ts';

const paper = 'mixture';

const SCHEMES = {
  MUSTA: run('musta', 0.9),
  Roe: run('roe', 0.9),
  'Roe, general averaging': { ...run('roe', 0.9), model: { averaging: 'general' } },
  minmod: run('roe', 0.9, { limiter: 'minmod' }),
  MC: run('roe', 0.9, { limiter: 'mc' }),
  superbee: run('roe', 0.9, { limiter: 'superbee' }),
} satisfies Record<string, Run>;

function row(label: string, problem: BareScenario, scheme: Run, checks: Check[]): Row {
  return { label, scenario: { ...problem, runs: [scheme] }, checks };
}

function leastPressure({ probes }: RunResult, probe = 0): number {
  return probes ? Math.min(...probes[probe].fields.p) / 1e6 : NaN;
}

const UNIFORM_PRESSURE: Check = {
  quantity: 'Largest change of p (Pa)',
  trial: { atMost: 0.01 },
  measure: ([{ fields }]) => Math.max(...fields.p.map((p) => Math.abs(p - 10e6))),
};

function discontinuity(label: string, scheme: Run, value: number): Row {
  return row(label, MOVING_DISCONTINUITY, scheme, [
    { quantity: 'L1 error of α₁ (m)', trial: { value, relative: 0.03 }, measure: error('alpha1') },
    UNIFORM_PRESSURE,
  ]);
}

const STAR_PRESSURE = 1_197_158;

function exact(quantity: string, key: string, x: number, value: number, absolute: number): Check {
  return {
    quantity,
    trial: { value, absolute },
    measure: ([result]) => valueAt(result, result.reference?.fields[key], x),
  };
}

function plateau(x: number): Check {
  return {
    quantity: `p at x = ${x} m (Pa)`,
    trial: { value: STAR_PRESSURE, absolute: 200 },
    measure: ([result]) => valueAt(result, result.fields.p, x),
  };
}

function depressurisation(label: keyof typeof SCHEMES, value: number): Row {
  return row(label, DEPRESSURISATION, SCHEMES[label], [
    {
      quantity: 'Least pressure (MPa)',
      trial: { value, absolute: 0.04 },
      measure: ([result]) => leastPressure(result),
    },
  ]);
}

/** The point is a face of the grid, so this is the mean of the two cells that meet there. */
function lostAmplitude(x: number, targets: Pick<Check, 'printed' | 'trial'>): Row {
  const probes = [x - 5, x + 5];
  return row(`MUSTA, x = ${x} m`, { ...DEPRESSURISATION, probes }, SCHEMES.MUSTA, [
    {
      quantity: 'Loss of amplitude (%)',
      ...targets,
      measure([result]) {
        const least = (leastPressure(result, 0) + leastPressure(result, 1)) / 2;
        return (100 * (least - 1)) / 9;
      },
    },
  ]);
}

function largeStep(courant: number, value: number): Row {
  return row(`Shock tube, C = ${courant}`, SHOCK_TUBE, run('roe', courant), [
    {
      quantity: 'Mean error of p (kPa)',
      trial: { value, relative: 0.03 },
      measure: ([result]) => errorOf(result, 'p') / SHOCK_TUBE.domain[1] / 1e3,
    },
  ]);
}

function reachesEnd(name: string, problem: BareScenario): Row[] {
  return [2, 4, 8].map((courant) =>
    row(`${name}, C = ${courant}`, problem, run('roe', courant), [
      {
        quantity: 'Time reached (s)',
        trial: { atLeast: problem.endTime },
        measure: ([{ time }]) => time,
      },
    ]),
  );
}

export const MIXTURE_TABLES: readonly PrintedTable[] = [
  {
    id: 'mixture-discontinuity',
    paper,
    place: '§4.1',
    title: 'Moving discontinuity',
    method: 'C = 0.9 on 100 cells of a 100 m tube, against the exact solution at t = 1.5 s.',
    rows: [
      discontinuity('Roe', SCHEMES.Roe, 1.821),
      discontinuity('Roe, general averaging', SCHEMES['Roe, general averaging'], 1.821),
      discontinuity('MUSTA', SCHEMES.MUSTA, 4.949),
      { ...discontinuity('MUSTA, 800 cells', { ...SCHEMES.MUSTA, cells: 800 }, 1.748), slow: true },
      discontinuity('minmod', SCHEMES.minmod, 0.955),
      discontinuity('MC', SCHEMES.MC, 0.648),
      discontinuity('superbee', SCHEMES.superbee, 0.471),
    ],
  },
  {
    id: 'mixture-shock-tube',
    paper,
    place: '§4.2',
    title: 'Shock tube',
    method:
      'The states beside the contact at t = 0.1 s: exact, and by each scheme at C = 0.9 on 100 cells of a 100 m tube.',
    rows: [
      row('Exact', SHOCK_TUBE, SCHEMES.Roe, [
        exact('p* (Pa)', 'p', 42, STAR_PRESSURE, 0.5),
        exact('u* (m/s)', 'u', 42, 3.70855, 5e-6),
        exact('T on the left (K)', 'T', 42, 309.817, 5e-4),
        exact('T on the right (K)', 'T', 60, 310.183, 5e-4),
      ]),
      ...Object.entries(SCHEMES).map(([label, scheme]) =>
        row(label, SHOCK_TUBE, scheme, [plateau(42), plateau(60)]),
      ),
    ],
  },
  {
    id: 'mixture-depressurisation',
    paper,
    place: '§4.3',
    title: 'Depressurisation',
    method:
      'The least pressure over 6.5 s at x = 550 m, at C = 0.9 on 100 cells. The exact one is 1 MPa, which is 9 MPa below the start. The paper’s text has its probe there, but its loss of 9.5 % fits the x = 450 m of its captions. We allow that figure ±0.6, or 0.05 MPa, as for a reading from its plot.',
    rows: [
      depressurisation('MUSTA', 1.547),
      depressurisation('Roe', 1.543),
      depressurisation('minmod', 1.132),
      depressurisation('MC', 1.025),
      depressurisation('superbee', 1.002),
      // The second implementation's tolerance is the same 0.04 MPa, of a pulse of 9 MPa.
      lostAmplitude(550, { trial: { value: 6.1, absolute: 4 / 9 } }),
      lostAmplitude(450, {
        printed: { value: 9.5, absolute: 0.6 },
        trial: { value: 9.1, absolute: 4 / 9 },
      }),
    ],
  },
  {
    id: 'mixture-large-steps',
    paper,
    place: 'Beyond §4',
    title: 'LTS-Roe on the three cases',
    method:
      'On 100 cells; the paper takes no large steps. In the depressurisation the fan stays a staircase, and does not converge pointwise.',
    rows: [
      largeStep(0.9, 7.38),
      largeStep(2, 3.43),
      largeStep(4, 3.16),
      largeStep(8, 2.89),
      ...reachesEnd('Moving discontinuity', MOVING_DISCONTINUITY),
      ...reachesEnd('Depressurisation', DEPRESSURISATION),
    ],
  },
];
