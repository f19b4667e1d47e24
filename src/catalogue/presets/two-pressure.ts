import { findLimiter } from '../../numerics/engine/limiters.ts';
import type { Run } from '../../scenario/format/types.ts';
import type { Preset } from './preset.ts';
import { type BareScenario, FAUCET, run } from './problems.ts';

const group = 'Two-pressure flow';
const paper = 'two-pressure';

/** Two-pressure paper, §4.1. */
export const STEAM_FAUCET: BareScenario = {
  ...FAUCET,
  model: { type: 'two-pressure', gravity: 9.81 },
  cells: 96,
  endTime: 0.75,
  boundary: {
    left: { type: 'given', values: { alphaG: 0.2, vG: 0, vL: 10 } },
    right: { type: 'given', values: { p: 100_000 } },
  },
};

/** The paper fixes Δt by the inflow's speed. Without a limiter, the run is first-order upwind. */
export function faucetRun(limiter?: string): Run {
  return { ...run('semi-implicit', 0.2, limiter ? { limiter } : {}), referenceSpeed: 10 };
}

/** Upwind and these donor schemes, with short labels, since nothing else sets them apart. */
function comparing(limiters: string[]): Run[] {
  return [undefined, ...limiters].map((limiter) => ({
    ...faucetRun(limiter),
    label: findLimiter(limiter)?.name ?? 'first-order upwind',
  }));
}

/** So short a relaxation time stands in for the six-equation model. */
export function onePressure(cells: number): Run {
  const model = { relaxationTime: 1e-9 };
  return { ...faucetRun(), cells, model, label: `One pressure, ${cells} cells` };
}

export function twoPressures(cells: number): Run {
  return { ...faucetRun(), cells, label: `Two pressures, ${cells} cells` };
}

/** By falling error in the paper's Table 3. */
export const TVD_LIMITERS = [
  'minmod',
  'van-albada',
  'ospre',
  'van-leer',
  'smart',
  'mc',
  'koren',
  'superbee',
];

const LINEAR_SCHEMES = ['central', 'quick', 'third-order', 'fromm', 'second-order'];

const FINE_GRIDS = [384, 576, 768];
const FINE_SOURCE =
  'Two-pressure paper, §4.1, on at most 768 cells where it has 1152. A relaxation time of 1e-9 s stands in for one pressure.';

export const TWO_PRESSURE_PRESETS: readonly Preset[] = [
  {
    id: 'two-pressure-faucet',
    group,
    lookFor:
      'Water falls through steam and thins as it speeds up. Upwinding smears the front, and twice the cells help only a little. The History tab draws the three times together.',
    source:
      'Ransom’s water faucet, as in the two-pressure paper, §4.1. Its C is that of the inflow; the gas gets three times as fast.',
    figures: [
      { paper, number: '4', shows: 'Faucet: gas fraction at three times' },
      { paper, number: '5', shows: 'Faucet: liquid velocity at three times' },
    ],
    charted: ['alphaG', 'vL'],
    scenario: {
      ...STEAM_FAUCET,
      title: 'Steam faucet at three times',
      snapshots: [0.2, 0.5, 0.75],
      runs: [96, 192].map((cells) => ({ ...faucetRun(), cells, label: `Upwind, ${cells} cells` })),
    },
  },
  {
    id: 'two-pressure-linear',
    group,
    lookFor:
      'The linear schemes sharpen the front but oscillate, as Godunov’s theorem says they must. Fromm’s scheme dips ahead of it, and second-order upwind breaks down at 0.73 s.',
    source:
      'Two-pressure paper, §4.1. It draws all five at 0.75 s, which our second-order upwind does not reach.',
    figures: [{ paper, number: '9', shows: 'Faucet: the linear schemes' }],
    charted: ['alphaG'],
    scenario: {
      ...STEAM_FAUCET,
      title: 'Steam faucet: linear schemes',
      runs: comparing(LINEAR_SCHEMES),
    },
  },
  {
    id: 'two-pressure-limiters',
    group,
    lookFor:
      'Every limiter at least halves the error of upwinding, with no overshoot. Minmod gains least and superbee most, though it leaves small steps beside the front.',
    source:
      'Two-pressure paper, §4.1, where MC is “MUSCL” and van Leer is “Harmonic”. Six of our nine errors are within 2.5 % of its Table 3, SMART and Koren within 9 %, and superbee’s is 26 % larger.',
    figures: [
      { paper, number: '10', shows: 'Faucet: the eight limiters together' },
      { paper, number: '11', shows: 'Faucet: the limiters one by one' },
    ],
    charted: ['alphaG'],
    scenario: {
      ...STEAM_FAUCET,
      title: 'Steam faucet: limiters',
      runs: comparing(TVD_LIMITERS),
    },
  },
  {
    id: 'one-or-two-pressures',
    group,
    lookFor:
      'With one pressure the equations are ill-posed, and a fine grid shows it as a dip ahead of the front. A second pressure holds the dip back.',
    source: FINE_SOURCE,
    figures: [{ paper, number: '8', shows: 'Faucet: one pressure against two' }],
    charted: ['alphaG'],
    scenario: {
      ...STEAM_FAUCET,
      title: 'Steam faucet: one pressure or two',
      endTime: 0.5,
      runs: [twoPressures(768), onePressure(768)],
    },
  },
  {
    id: 'one-pressure-refined',
    group,
    lookFor:
      'With one pressure, the dip ahead of the front deepens quickly as the grid is refined.',
    source: FINE_SOURCE,
    figures: [{ paper, number: '6', shows: 'Faucet: one pressure on fine grids' }],
    charted: ['alphaG'],
    scenario: {
      ...STEAM_FAUCET,
      title: 'Steam faucet: one pressure, refined',
      endTime: 0.5,
      runs: FINE_GRIDS.map(onePressure),
    },
  },
  {
    id: 'two-pressure-refined',
    group,
    lookFor:
      'With two pressures, a finer grid sharpens the front, and the dip ahead stays shallow.',
    source: 'Two-pressure paper, §4.1, on at most 768 cells where it has 1152.',
    figures: [{ paper, number: '7', shows: 'Faucet: two pressures on fine grids' }],
    charted: ['alphaG'],
    scenario: {
      ...STEAM_FAUCET,
      title: 'Steam faucet: two pressures, refined',
      endTime: 0.5,
      runs: FINE_GRIDS.map(twoPressures),
    },
  },
  {
    id: 'bubbly-nozzle',
    group,
    lookFor:
      'The pressure drops in the throat. The light bubbles run ahead into it and fall behind after it, the more so the weaker the drag.',
    source: 'Our own case, for the varying cross-section and the drag of the two-pressure model.',
    scenario: {
      version: 1,
      title: 'Bubbles in a nozzle',
      model: { type: 'two-pressure', area: '1 - 0.4*exp(-((x - 6)/1.5)^2)', drag: 0.44 },
      domain: [0, 12],
      cells: 200,
      endTime: 4,
      initial: [{ p: 1e6, alphaG: 0.2, vG: 5, vL: 5 }],
      boundary: {
        left: { type: 'given', values: { alphaG: 0.2, vG: 5, vL: 5 } },
        right: { type: 'given', values: { p: 1e6 } },
      },
      runs: [
        { ...run('semi-implicit', 0.5), label: 'Small bubbles' },
        { ...run('semi-implicit', 0.5), label: 'Large bubbles', model: { interfacialArea: 10 } },
      ],
    },
  },
  {
    id: 'flashing-pipe',
    group,
    lookFor:
      'Water comes in 7 K above its boiling point. As it gives up that heat it makes steam, which drives the flow ever faster.',
    source: 'Our own case, for the heat transfer and the wall friction of the two-pressure model.',
    charted: ['alphaG', 'p', 'vL', 'TL'],
    scenario: {
      version: 1,
      title: 'Hot water flashing in a pipe',
      model: {
        type: 'two-pressure',
        heatTransferG: 1e4,
        heatTransferL: 3e4,
        drag: 0.44,
        wallFrictionG: 0.02,
        wallFrictionL: 0.02,
      },
      domain: [0, 12],
      cells: 200,
      endTime: 8,
      initial: [{ p: 1e5, alphaG: 0.2, vG: 2, vL: 2 }],
      boundary: {
        left: { type: 'given', values: { alphaG: 0.2, vG: 2, vL: 2, TL: 380 } },
        right: { type: 'given', values: { p: 1e5 } },
      },
      runs: [run('semi-implicit', 0.5)],
    },
  },
];
