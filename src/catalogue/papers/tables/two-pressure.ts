import type { RunResult } from '../../../scenario/format/result.ts';
import type { Run } from '../../../scenario/format/types.ts';
import {
  faucetRun,
  onePressure,
  STEAM_FAUCET,
  TVD_LIMITERS,
  twoPressures,
} from '../../presets/two-pressure.ts';
import { errorOf } from '../checking/measures.ts';
import type { Check, Row, PrintedTable } from '../checking/printed-table.ts';

/** How many per cent ours lies above a printed error, to the nearest one, and what we know of it. */
type Excess = [percent: number, reason: string];

const STEPS =
  'This limiter leaves small steps beside the front; we do not know if the paper’s did.';
const UNKNOWN = 'It is the least of the nine, as in the paper. We have not found the cause.';

/** The analytical gas fraction at 0.75 s, ahead of the front and just behind it. */
const [LEAST_ALPHA, PEAK_ALPHA] = [0.2, 0.539];

/** Eq. (28). */
function meanError(run: RunResult): number {
  return errorOf(run, 'alphaG') / (STEAM_FAUCET.domain[1] - STEAM_FAUCET.domain[0]);
}

function errorRow(
  label: string,
  limiter: string | undefined,
  printed: number,
  excess?: Excess,
): Row {
  return {
    label,
    scenario: { ...STEAM_FAUCET, runs: [faucetRun(limiter)] },
    checks: [
      {
        quantity: 'Mean error of the gas fraction',
        printed: { value: printed, relative: 0.025 },
        ...(excess && {
          disagreement: `${label}: ours is ${excess[0]} % larger. ${excess[1]}`,
          recorded: { value: printed * (1 + excess[0] / 100), absolute: printed / 200 },
        }),
        measure: ([run]) => meanError(run),
      },
    ],
  };
}

const LAST_TIME = {
  quantity: 'Time of the last step tried, s',
  measure: ([result]) => result.failure?.time ?? result.time,
} satisfies Check;

const REACHES_END: Check = { ...LAST_TIME, stated: { atLeast: STEAM_FAUCET.endTime } };

function overshootRow(label: string, limiter: string): Row {
  return {
    label,
    scenario: { ...STEAM_FAUCET, runs: [faucetRun(limiter)] },
    checks: [
      REACHES_END,
      {
        quantity: 'Gas fraction beyond the analytical range',
        stated: { atLeast: 0.01 },
        measure: ([{ fields }]) =>
          Math.max(
            ...fields.alphaG.map((alpha) => Math.max(alpha - PEAK_ALPHA, LEAST_ALPHA - alpha)),
          ),
      },
    ],
  };
}

function breakdownRow(label: string, run: Run, check: Check): Row {
  return {
    label,
    scenario: { ...STEAM_FAUCET, runs: [run] },
    breaksDown: true,
    slow: run.cells !== undefined,
    checks: [check],
  };
}

function dipRow(label: string, run: Run, value: number): Row {
  return {
    label,
    scenario: { ...STEAM_FAUCET, endTime: 0.5, runs: [run] },
    slow: true,
    checks: [
      {
        quantity: 'Least gas fraction at 0.5 s',
        trial: { value, relative: 0.02 },
        measure: ([{ fields }]) => Math.min(...fields.alphaG),
      },
    ],
  };
}

export const TWO_PRESSURE_TABLES: readonly PrintedTable[] = [
  {
    id: 'two-pressure-3',
    paper: 'two-pressure',
    place: 'Table 3',
    title: 'The limiters on the water faucet',
    method:
      'The mean distance from the analytical gas fraction at 0.75 s, on 96 cells in 300 steps.',
    rows: [
      errorRow('Superbee', 'superbee', 0.00605, [26, UNKNOWN]),
      errorRow('Koren', 'koren', 0.007609, [8, STEPS]),
      errorRow('MUSCL (MC)', 'mc', 0.008085),
      errorRow('SMART', 'smart', 0.008143, [9, STEPS]),
      errorRow('Harmonic (van Leer)', 'van-leer', 0.009161),
      errorRow('OSPRE', 'ospre', 0.00948),
      errorRow('Van Albada', 'van-albada', 0.009977),
      errorRow('Minmod', 'minmod', 0.011765),
      errorRow('First-order upwind', undefined, 0.02383),
      {
        label: 'The eight limiters',
        scenario: { ...STEAM_FAUCET, runs: TVD_LIMITERS.map((limiter) => faucetRun(limiter)) },
        checks: [
          {
            quantity: 'Limiters worse than minmod or better than superbee',
            stated: { atMost: 0 },
            measure(runs) {
              const errors = runs.map(meanError);
              const [minmod, superbee] = [errors[0], errors[errors.length - 1]];
              return errors.filter((error) => !(error <= minmod && error >= superbee)).length;
            },
          },
        ],
      },
    ],
  },
  {
    id: 'two-pressure-linear',
    paper: 'two-pressure',
    place: 'Figure 9',
    title: 'The linear schemes overshoot',
    method:
      'The faucet to 0.75 s on 96 cells. The analytical gas fraction lies between 0.2 and 0.539. The paper says that these schemes oscillate, which we take as leaving that range by 0.01.',
    rows: [
      overshootRow('Central', 'central'),
      overshootRow('QUICK', 'quick'),
      overshootRow('Third-order upwind', 'third-order'),
      overshootRow('Fromm', 'fromm'),
      breakdownRow('Second-order upwind', faucetRun('second-order'), {
        ...REACHES_END,
        disagreement:
          'The paper draws this run at 0.75 s. Ours swings ever more, and breaks down at 0.73 s.',
        recorded: { value: 0.73, absolute: 0.005 },
      }),
    ],
  },
  {
    id: 'two-pressure-fine',
    paper: 'two-pressure',
    place: 'Figure 8',
    title: 'One pressure against two',
    method:
      'First-order upwind on 1152 cells, where a dip below 0.2 grows ahead of the front. Past the paper’s 0.5 s it ends both runs, the one with one pressure first.',
    rows: [
      dipRow('Two pressures', twoPressures(1152), 0.192),
      dipRow('One pressure', onePressure(1152), 0.136),
      breakdownRow('Two pressures, run on', twoPressures(1152), {
        ...LAST_TIME,
        trial: { value: 0.689, relative: 0.02 },
      }),
    ],
  },
];
