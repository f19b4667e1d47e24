import type { Run } from '../../scenario/format/types.ts';
import type { Preset } from './preset.ts';
import { type BareScenario, onGrids, run, withSliderAt } from './problems.ts';

const group = 'CO₂ mixtures';
const paper = 'mixture';

const THREE_COMPONENTS = { type: 'mixture', components: ['co2', 'water', 'methane'] };

/** Morin et al., Table 2. */
export const MOVING_DISCONTINUITY: BareScenario = {
  version: 1,
  model: { type: 'mixture', components: ['co2', 'water'] },
  domain: [0, 100],
  cells: 100,
  endTime: 1.5,
  initial: [
    { until: 50, p: 10e6, T: 310, u: 10, alpha1: 0.8 },
    { p: 10e6, T: 310, u: 10, alpha1: 0.2 },
  ],
};

/** Table 3. */
export const SHOCK_TUBE: BareScenario = {
  version: 1,
  model: THREE_COMPONENTS,
  domain: [0, 100],
  cells: 100,
  endTime: 0.1,
  initial: [
    { until: 50, p: 1.5e6, T: 310, u: 0, alpha1: 0.9, alpha2: 0.04 },
    { p: 0.9e6, T: 310, u: 0, alpha1: 0.9, alpha2: 0.04 },
  ],
};

/** §4.3. */
export const DEPRESSURISATION: BareScenario = {
  version: 1,
  model: THREE_COMPONENTS,
  domain: [0, 1000],
  cells: 100,
  endTime: 6.5,
  initial: [{ p: 10e6, T: 300, u: 0, alpha1: 0.9, alpha2: 0.09 }],
  boundary: {
    left: { type: 'open' },
    right: { type: 'given', values: { p: [{ until: 2, value: 1e6 }, { value: 10e6 }] } },
  },
  probes: [550],
};

const TUBE = 'It gives no length: ours is 100 m.';
const PROBE =
  'Its text puts the probe 450 m from the outlet, at x = 550 m, and its captions at x = 450 m. We follow the text; MUSTA’s loss of 9.5 % fits the captions.';

function superbee(courant: number): Run {
  return run('roe', courant, { limiter: 'superbee' });
}

/** The paper's reference has 1000 cells, and it does not name the scheme. */
const FINE_SUPERBEE: Run = { ...superbee(0.9), cells: 1000, unlinked: true };

export const MIXTURE_PRESETS: readonly Preset[] = [
  {
    id: 'mixture-discontinuity',
    group,
    lookFor:
      'The front moves at a twentieth of the speed of sound. MUSTA smears it as if it were fast, and needs 800 cells to match Roe on 100.',
    source: `Morin et al., §4.1. ${TUBE}`,
    figures: [{ paper, number: '1', shows: 'Moving discontinuity: MUSTA and Roe' }],
    charted: ['alpha1', 'rho'],
    scenario: {
      ...MOVING_DISCONTINUITY,
      title: 'Mixture: moving discontinuity',
      runs: [run('roe', 0.9), ...onGrids([100, 800], [run('musta', 0.9)])],
    },
  },
  {
    id: 'mixture-shock-tube',
    group,
    lookFor:
      'Roe’s scheme closes in on the exact solution without oscillations. The contact hardly shows but in the temperature.',
    source: `Morin et al., §4.2. ${TUBE} The exact solution stands in for its MUSTA run on 20,000 cells.`,
    figures: [{ paper, number: '3', shows: 'Shock tube: pressure, velocity and temperature' }],
    charted: ['p', 'u', 'T'],
    scenario: {
      ...SHOCK_TUBE,
      title: 'Mixture: shock tube',
      runs: onGrids([100, 400, 1600], [run('roe', 0.9)]),
    },
  },
  {
    id: 'mixture-shock-tube-fractions',
    group,
    lookFor:
      'The mass fractions hold across each sound wave, but the volume fractions do not: water is far stiffer than the other two.',
    source: `Morin et al., §4.2. ${TUBE}`,
    figures: [{ paper, number: '2', shows: 'Shock tube: volume fractions' }],
    charted: ['alpha1', 'alpha2', 'alpha3'],
    scenario: {
      ...SHOCK_TUBE,
      title: 'Mixture: shock tube, volume fractions',
      runs: onGrids([100, 400, 1600], [run('roe', 0.9)]),
    },
  },
  {
    id: 'mixture-large-steps',
    group,
    lookFor:
      'At C = 4 LTS-Roe takes a quarter of the steps, and has less than half the pressure error. MUSTA cannot follow it past C = 1.',
    source: 'The shock tube of Morin et al., §4.2, who take no large steps.',
    charted: ['p', 'u', 'T'],
    scenario: {
      ...SHOCK_TUBE,
      title: 'Mixture: shock tube at large steps',
      runs: withSliderAt(4, [run('roe', 4), run('hllc', 4), run('roe', 0.9), run('musta', 0.9)]),
    },
  },
  {
    id: 'mixture-depressurisation',
    group,
    lookFor:
      'The outlet drops to 1 MPa for two seconds. In the probe’s history both first-order schemes miss the bottom of the pulse by half a megapascal.',
    source: `Morin et al., §4.3. ${PROBE}`,
    figures: [{ paper, number: '4', shows: 'Depressurisation: pressure history, first order' }],
    charted: ['p', 'T'],
    view: 'history',
    scenario: {
      ...DEPRESSURISATION,
      title: 'Mixture: depressurisation',
      runs: [run('roe', 0.9), run('musta', 0.9), FINE_SUPERBEE],
    },
  },
  {
    id: 'mixture-limiters',
    group,
    lookFor:
      'In the probe’s history each limiter keeps more of the pulse than the one before, and superbee reaches the true 1 MPa.',
    source: `Morin et al., §4.3. ${PROBE}`,
    figures: [{ paper, number: '5a', shows: 'Depressurisation: pressure history by limiter' }],
    charted: ['p'],
    view: 'history',
    scenario: {
      ...DEPRESSURISATION,
      title: 'Mixture: depressurisation with limiters',
      runs: [
        run('roe', 0.5),
        ...['minmod', 'mc', 'superbee'].map((limiter) => run('roe', 0.5, { limiter })),
        FINE_SUPERBEE,
      ],
    },
  },
  {
    id: 'mixture-courant',
    group,
    lookFor:
      'In the probe’s history the first-order pulse fades as the Courant number falls, while superbee’s hardly changes.',
    source: `Morin et al., §4.3. ${PROBE}`,
    figures: [
      { paper, number: '5b', shows: 'Depressurisation: pressure history by Courant number' },
    ],
    charted: ['p'],
    view: 'history',
    scenario: {
      ...DEPRESSURISATION,
      title: 'Mixture: depressurisation by Courant number',
      runs: [
        ...withSliderAt(
          0.9,
          [0.9, 0.5, 0.1].flatMap((courant) => [run('roe', courant), superbee(courant)]),
        ),
        FINE_SUPERBEE,
      ],
    },
  },
  {
    id: 'mixture-refinement',
    group,
    lookFor:
      'The pulse has a fan in front and a shock behind. With superbee that shock is sharp on 100 cells already.',
    source: 'Morin et al., §4.3.',
    figures: [{ paper, number: '6', shows: 'Depressurisation: pressure at 4.9 s on finer grids' }],
    charted: ['p'],
    scenario: {
      ...DEPRESSURISATION,
      title: 'Mixture: depressurisation on finer grids',
      endTime: 4.9,
      runs: onGrids([50, 100, 200, 1000], [superbee(0.5)]),
    },
  },
  {
    id: 'mixture-friction',
    group,
    lookFor:
      'The inlet’s pressure builds up until it balances the wall’s friction. Along the pipe it then falls in a straight line, by Darcy’s f·(L/D)·ρu²/2 = 0.4 MPa, also at a large step.',
    source:
      'Our own case, for the sources of Morin et al., (2.3) and (2.4). The pipe is 0.2 m wide, with f = 0.02.',
    charted: ['p', 'u'],
    scenario: {
      version: 1,
      title: 'Mixture: a pipeline with friction',
      model: {
        type: 'mixture',
        components: ['co2', 'water'],
        momentumSource: '-0.02/(2*0.2)*rho*u*abs(u)',
      },
      domain: [0, 1000],
      cells: 100,
      endTime: 40,
      initial: [{ p: 10e6, T: 300, u: 3.3, alpha1: 0.9 }],
      boundary: {
        left: { type: 'given', values: { T: 300, u: 3.3, alpha1: 0.9 }, ghosts: 'steady' },
        right: { type: 'given', values: { p: 10e6 }, ghosts: 'steady' },
      },
      probes: [5],
      runs: withSliderAt(
        8,
        [8, 0.9].map((courant) => ({ ...run('roe', courant), source: 'central' })),
      ),
    },
  },
];
