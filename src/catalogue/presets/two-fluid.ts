import type { Run } from '../../scenario/format/types.ts';
import type { Preset } from './preset.ts';
import {
  FAUCET,
  faucetEnds,
  FINE_FAUCET,
  run,
  TWO_FLUID_GRIDS,
  TWO_FLUID_TUBE,
  withSliderAt,
} from './problems.ts';

const group = 'Two-fluid flow';

const PRESSURE_FIRST = ['p', 'alphaG', 'vG', 'vL'];

// The paper fixes Δt by the fastest speed of the whole run, eq. (4.15).
function inTube(courant: number): Run {
  return { ...run('roe', courant), referenceSpeed: 382 };
}

function inFaucet(courant: number, options?: object): Run {
  return { ...run('roe', courant, options), referenceSpeed: 343 };
}

function steady(run: Run): Run {
  return { ...run, boundary: faucetEnds('steady') };
}

function sourceTreatments(courant: number): Run[] {
  const sources = ['unsplit', 'central', 'upwind'] as const;
  return withSliderAt(courant, [
    ...sources.map((source) => steady({ ...inFaucet(courant), source })),
    inFaucet(1),
    inFaucet(1, { limiter: 'superbee' }),
  ]);
}

export const TWO_FLUID_PRESETS: readonly Preset[] = [
  {
    id: 'two-fluid-shock-tube',
    group,
    lookFor:
      'Two fast pressure waves leave two slow volume-fraction waves behind. Eight large steps, or even one, give sharper fronts than 39 small ones.',
    source: 'Cortes, Debussche and Toumi (1998), as in the two-fluid paper, §4.4.',
    figures: [
      { paper: 'two-fluid', number: '3', shows: 'Shock tube at C ≈ 1, 5 and 39' },
      {
        paper: 'two-fluid',
        number: '8a',
        shows: 'Shock tube: error against time',
        study: 'efficiency',
        grids: TWO_FLUID_GRIDS,
      },
    ],
    charted: PRESSURE_FIRST,
    scenario: {
      ...TWO_FLUID_TUBE,
      title: 'Two-fluid shock tube',
      runs: withSliderAt(5, [5, 1, 39].map(inTube)),
    },
  },
  {
    id: 'faucet',
    group,
    lookFor:
      'Gravity thins a falling jet. Its front moves 20 times slower than sound, so an acoustic C of 20 keeps it far sharper than C = 1.',
    source:
      'Ransom (1987), as in the two-fluid paper, §4.5. The analytical solution ignores the gas.',
    scenario: {
      ...FAUCET,
      title: 'Water faucet',
      boundary: faucetEnds('steady'),
      runs: withSliderAt(20, [inFaucet(20), inFaucet(1)]),
    },
  },
  {
    id: 'faucet-boundaries',
    group,
    lookFor:
      'Copied ghost cells (EBC) leave steps in the pressure that grow with C. Steady ones (SSBC) give a smoother and higher pressure.',
    source: 'Two-fluid paper, §4.5.1.',
    figures: [{ paper: 'two-fluid', number: '4', shows: 'Faucet: EBC and SSBC as the step grows' }],
    charted: PRESSURE_FIRST,
    scenario: {
      ...FINE_FAUCET,
      title: 'Water faucet: EBC and SSBC',
      runs: withSliderAt(10, [
        ...[10, 5].flatMap((courant) => [inFaucet(courant), steady(inFaucet(courant))]),
        inFaucet(1),
      ]),
    },
  },
  {
    id: 'faucet-refined',
    group,
    lookFor:
      'EBC and SSBC draw together as the grid is refined, and the gas fraction and the velocities near the reference. The pressure does not: it is about as far off on 400 cells as on 100.',
    source: 'Two-fluid paper, §4.5.2, which reads its Figure 5 as convergence.',
    figures: [{ paper: 'two-fluid', number: '5', shows: 'Faucet: EBC and SSBC on finer grids' }],
    charted: PRESSURE_FIRST,
    scenario: {
      ...FINE_FAUCET,
      title: 'Water faucet: refining the grid',
      runs: [100, 200, 400].flatMap((cells) => [
        { ...inFaucet(5), cells },
        steady({ ...inFaucet(5), cells }),
      ]),
    },
  },
  {
    id: 'faucet-30',
    group,
    lookFor:
      'Now the slow waves cross a cell a step too. The unsplit source overshoots behind the front; a source carried by the waves hardly does.',
    source:
      'Two-fluid paper, §5.5.2, which finds the upwind source best. Here the central one has the smaller L1 error.',
    figures: [{ paper: 'two-fluid', number: '6', shows: 'Faucet: three sources at C ≈ 30' }],
    scenario: {
      ...FINE_FAUCET,
      title: 'Water faucet: sources at C = 30',
      runs: sourceTreatments(30),
    },
  },
  {
    id: 'faucet-49',
    group,
    lookFor:
      'In 35 steps only the upwind source keeps the peak of the gas fraction near the reference’s 0.49. The pressure is poor under all three.',
    source: 'Two-fluid paper, §5.5.3.',
    figures: [{ paper: 'two-fluid', number: '7', shows: 'Faucet: three sources at C ≈ 49' }],
    scenario: {
      ...FINE_FAUCET,
      title: 'Water faucet: sources at C = 49',
      runs: sourceTreatments(49),
    },
  },
  {
    id: 'faucet-efficiency',
    group,
    lookFor:
      'Each larger step costs less, and gives a smaller error in the gas fraction. Studies draws the one against the other.',
    source: 'Two-fluid paper, §6, with SSBC and the upwind source. The Courant numbers are ours.',
    figures: [
      {
        paper: 'two-fluid',
        number: '8b',
        shows: 'Faucet: error against time',
        study: 'efficiency',
        grids: TWO_FLUID_GRIDS,
      },
    ],
    scenario: {
      ...FINE_FAUCET,
      title: 'Water faucet: error against cost',
      runs: withSliderAt(
        30,
        [30, 10, 1].map((courant) => steady({ ...inFaucet(courant), source: 'upwind' })),
      ),
    },
  },
];
