/** The papers' figures of Sod's shock tube. */
import type { Run } from '../../scenario/format/types.ts';
import type { Preset } from './preset.ts';
import { HLL_GRIDS, onGrids, roeStar, run, SOD, WIDE_SOD, withSliderAt } from './problems.ts';

const group = 'Sod’s tube in the papers';

const HLL_SOURCE = 'HLL paper, §6.1, which gives no domain. Ours is [−1, 1].';

/** The TVD paper's step is fixed by the fastest speed at any time: u + c behind the shock. */
function fixedStep(run: Run): Run {
  return { ...run, referenceSpeed: 2.1916 };
}

/** TVD paper, eq. (5.4). */
function gridBeta(courant: number): Run {
  return run('roe-lxf', courant, { beta: 'min(1, 30*dx/L)' });
}

function againstOlderSchemes(courant: number, width: number): Run[] {
  return [
    run('cd', courant, { width }),
    run('roe', courant),
    run('lxf', courant),
    gridBeta(courant),
  ];
}

export const SOD_PRESETS: readonly Preset[] = [
  {
    id: 'sod-hll',
    group,
    lookFor:
      'From C = 1 to 3, LTS-HLL sharpens the shock but smears the contact further. LTS-HLLC has a wave for the contact, and sharpens both.',
    source: HLL_SOURCE,
    figures: [
      { paper: 'hll', number: '3', shows: 'Sod: HLL and HLLC at C = 1 and 3' },
      {
        paper: 'hll',
        number: '5',
        shows: 'Sod: error against time',
        study: 'efficiency',
        grids: HLL_GRIDS,
      },
    ],
    scenario: {
      ...WIDE_SOD,
      title: 'Sod: HLL and HLLC, small steps and large',
      runs: withSliderAt(3, [run('hll', 3), run('hllc', 3), run('hll', 1), run('hllc', 1)]),
    },
  },
  {
    id: 'sod-solvers',
    group,
    lookFor:
      'LTS-Roe violates the entropy condition, though the rarefaction has no sonic point. LTS-HLL and LTS-HLLC do not.',
    source: HLL_SOURCE,
    figures: [{ paper: 'hll', number: '4', shows: 'Sod: three solvers at C = 3' }],
    charted: ['rho', 'e'],
    scenario: {
      ...WIDE_SOD,
      title: 'Sod: Roe, HLL and HLLC',
      runs: [run('roe', 3), run('hll', 3), run('hllc', 3)],
    },
  },
  {
    id: 'sod-widened',
    group,
    lookFor:
      'As its two wave speeds move apart, the D(c) of LTS-HLL climbs through the TVD band to Lax–Friedrichs’. The Scheme view shows it for each wave family.',
    source: 'HLL paper, §5.2. Its figure takes the wave speeds −0.5, 0.25 and 1, and not Sod’s.',
    figures: [{ paper: 'hll', number: '2', shows: 'The range of HLL’s diffusion' }],
    view: 'scheme',
    charted: ['rho'],
    scenario: {
      ...SOD,
      title: 'Sod: widening HLL’s waves',
      runs: [run('hll', 3), run('hll', 3, { widen: 0.5 }), run('lxf', 3), run('roe', 3)],
    },
  },
  {
    id: 'sod-roe-star',
    group,
    lookFor:
      'With a fixed step, LTS-Roe keeps expansion shocks from C = 2 up, even on 1800 cells. The jittered step of LTS-Roe* removes them.',
    source: 'TVD paper, §5.2. The Courant numbers are ours.',
    figures: [{ paper: 'tvd', number: '3', shows: 'Sod: LTS-Roe and LTS-Roe*' }],
    charted: ['rho'],
    scenario: {
      ...SOD,
      title: 'Sod: LTS-Roe and LTS-Roe*',
      cells: 1800,
      runs: withSliderAt(
        6,
        [6, 3].flatMap((courant) => [run('roe', courant), roeStar(courant)]).map(fixedStep),
      ),
    },
  },
  {
    id: 'sod-refined',
    group,
    lookFor:
      'The oscillations of LTS-Roe* narrow as the grid is refined. LTS-RoeLxF with β = 30Δx damps them, and smears more.',
    source: 'TVD paper, §5.2. The grids are ours.',
    figures: [{ paper: 'tvd', number: '4', shows: 'Sod at C = 6 on finer grids' }],
    charted: ['rho'],
    scenario: {
      ...SOD,
      title: 'Sod: LTS-Roe* and LTS-RoeLxF, refined',
      runs: onGrids([200, 600, 1800], [roeStar(6), gridBeta(6)].map(fixedStep)),
    },
  },
  {
    id: 'sod-cd3',
    group,
    lookFor:
      'At C = 8, LTS-Roe has a false step and a spike, and LTS-LxF is a staircase. CD 3 is smooth.',
    source: 'Thesis, §5.1.3.',
    figures: [{ paper: 'thesis', number: '16', shows: 'Sod at C = 8' }],
    charted: ['rho'],
    scenario: { ...SOD, title: 'Sod: CD 3 at C = 8', runs: againstOlderSchemes(8, 3) },
  },
  {
    id: 'sod-cd6',
    group,
    lookFor: 'At twice the step, twice the width keeps CD k̂ smooth, while the others get worse.',
    source: 'Thesis, §5.1.3.',
    figures: [{ paper: 'thesis', number: '17', shows: 'Sod at C = 16' }],
    charted: ['rho'],
    scenario: { ...SOD, title: 'Sod: CD 6 at C = 16', runs: againstOlderSchemes(16, 6) },
  },
  {
    id: 'sod-cd6-refined',
    group,
    lookFor: 'CD 6 converges smoothly. LTS-RoeLxF keeps wiggles, since its β shrinks with Δx.',
    source: 'Thesis, §5.1.3.',
    figures: [{ paper: 'thesis', number: '18', shows: 'Sod at C = 16 on finer grids' }],
    charted: ['rho'],
    scenario: {
      ...SOD,
      title: 'Sod: CD 6 and LTS-RoeLxF, refined',
      runs: onGrids([400, 800, 1600], [run('cd', 16, { width: 6 }), gridBeta(16)]),
    },
  },
  {
    id: 'sod-widths',
    group,
    lookFor:
      'Too small a k̂ leaves a spike by the contact, and too large a one smears everything. The thesis settles on k/k̂ = 3. Its figure has C = 6, 9, 12 and 15.',
    source: 'Thesis, §5.1.3. The other ratios are ours.',
    figures: [{ paper: 'thesis', number: '19', shows: 'Sod with more and less diffusion' }],
    charted: ['rho'],
    scenario: {
      ...SOD,
      title: 'Sod: choosing k̂',
      runs: [9, 3, 1.5].map((ratio) => run('cd', 9, { width: `ceil(C/${ratio})` })),
    },
  },
  {
    id: 'sod-giant-steps',
    group,
    lookFor:
      'With k̂ = C/3 the solution stays smooth even at C = 120. The smearing is great, and a finer grid takes it back.',
    source: 'Thesis, §5.1.3. The grids are ours.',
    figures: [{ paper: 'thesis', number: '20', shows: 'Sod at C = 30 to 120' }],
    charted: ['rho'],
    scenario: {
      ...SOD,
      title: 'Sod: up to C = 120',
      runs: withSliderAt(
        120,
        onGrids(
          [800, 4000],
          [120, 90, 60, 30].map((courant) => run('cd', courant, { width: 'ceil(C/3)' })),
        ),
      ),
    },
  },
  {
    id: 'sod-second-order',
    group,
    lookFor:
      'Second-order CD k̂, with k̂ = k, is sharp, and oscillates at the jumps as unlimited second-order schemes do.',
    source: 'Thesis, §5.1.3.',
    figures: [{ paper: 'thesis', number: '21', shows: 'Sod at second order' }],
    charted: ['rho'],
    scenario: {
      ...SOD,
      title: 'Sod: second-order CD k̂',
      runs: withSliderAt(
        2,
        [2, 1, 3, 10].map((courant) => run('cd', courant, { width: 'ceil(C)', order: 2 })),
      ),
    },
  },
];
