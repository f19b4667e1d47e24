import type { Preset } from './preset.ts';
import {
  aided,
  BLAST_WAVE,
  type BareScenario,
  HLL_GRIDS,
  run,
  shockTube,
  SOD,
  TORO_2,
  withSliderAt,
} from './problems.ts';

const group = 'Euler equations';

const TORO = 'Toro, Riemann Solvers and Numerical Methods for Fluid Dynamics, ch. 10';

/** Thesis, eq. (154). */
const DOUBLE_RIEMANN: BareScenario = {
  ...SOD,
  endTime: 0.15,
  initial: [
    { until: 0.6, rho: 0.265574, u: 0.927453, p: 0.30313 },
    { until: 0.65, rho: 0.125, u: 0, p: 0.1 },
    { rho: 0.516633, u: -2.66908, p: 1.27472 },
  ],
  reference: { ...run('roe', 0.875), cells: 10_000 },
};

const DOUBLE_RIEMANN_SOURCE =
  'LeVeque (1985), as in the thesis, §5.1.3, which gives no end time. Ours is 0.15.';

const DOUBLE_RIEMANN_RUNS = withSliderAt(
  7,
  [7, 3.5, 10.5, 14].map((courant) => run('cd', courant, { width: 'ceil(C/1.75)' })),
);

export const EULER_PRESETS: readonly Preset[] = [
  {
    id: 'sod',
    group,
    lookFor:
      'LTS-Roe leaves a false step in the rarefaction, where its D(c) is zero; LTS-HLLC does not. Drag C below 1 and the step goes.',
    source: 'Sod (1978).',
    scenario: { ...SOD, title: 'Sod shock tube', runs: [run('roe', 3), run('hllc', 3)] },
  },
  {
    id: 'soft-start',
    group,
    lookFor:
      'With a limiter, much of a large step’s error is made in the first few steps. Starting with small ones avoids it, and comes near the error of C = 0.9 in about a third of the steps.',
    source: 'Ours; in none of the papers.',
    scenario: {
      ...SOD,
      title: 'Sod with a soft start (our scheme)',
      cells: 400,
      runs: withSliderAt(2.9, [
        { ...run('roe', 2.9, { limiter: 'mc' }), softStart: true },
        run('roe', 2.9, { limiter: 'mc' }),
        run('roe', 0.9, { limiter: 'mc' }),
      ]),
    },
  },
  {
    id: 'toro-1',
    group,
    lookFor:
      'The rarefaction has a sonic point at x = 0.3. Roe’s scheme leaves a jump there even at C = 0.9, since its D(0) is zero.',
    source: `${TORO}, test 1.`,
    scenario: {
      ...shockTube([1, 0.75, 1], [0.125, 0, 0.1], 0.3, 0.2),
      title: 'Toro 1: sonic rarefaction',
      runs: withSliderAt(3, [run('hllc', 3), run('godunov', 3), run('roe', 0.9)]),
    },
  },
  {
    id: 'toro-2',
    group,
    lookFor:
      'Two rarefactions leave a near vacuum. Roe’s linearisation loses positivity in its first step, while LTS-HLL and LTS-HLLC finish.',
    source: `${TORO}, test 2.`,
    scenario: {
      ...TORO_2,
      title: 'Toro 2: near vacuum',
      runs: [run('hllc', 3), run('hll', 3), run('roe', 3)],
    },
  },
  {
    id: 'toro-3',
    group,
    lookFor:
      'A pressure ratio of 100,000 packs the gas into a thin shell between contact and shock. LTS-HLL smears the contact across the whole shell.',
    source: `${TORO}, test 3.`,
    scenario: {
      ...shockTube([1, 0, 1000], [1, 0, 0.01], 0.5, 0.012),
      title: 'Toro 3: strong shock',
      cells: 400,
      runs: [run('hllc', 3), run('hll', 3)],
    },
  },
  {
    id: 'toro-4',
    group,
    lookFor:
      'Two strong shocks have collided, and all three waves move right. LTS-HLLC and LTS-Roe ripple behind the right shock; LTS-HLL is smooth, but smears the contact.',
    source: `${TORO}, test 4.`,
    scenario: {
      ...shockTube([5.99924, 19.5975, 460.894], [5.99242, -6.19633, 46.095], 0.4, 0.035),
      title: 'Toro 4: colliding shocks',
      runs: [run('hllc', 3), run('hll', 3), run('roe', 3)],
    },
  },
  {
    id: 'toro-5',
    group,
    lookFor:
      'Test 3, seen from its contact, which now stands at x = 0.8. LTS-HLLC keeps it sharp; LTS-HLL has no wave for it.',
    source: `${TORO}, test 5.`,
    scenario: {
      ...shockTube([1, -19.59745, 1000], [1, -19.59745, 0.01], 0.8, 0.012),
      title: 'Toro 5: standing contact',
      cells: 400,
      runs: [run('hllc', 3), run('hll', 3)],
    },
  },
  {
    id: 'blast-wave',
    group,
    lookFor:
      'At C = 5, LTS-HLLC and LTS-Roe come nearer the density peak than HLLC at C = 1, in a fifth of the steps. At C = 10 LTS-HLLC loses positivity.',
    source: 'Woodward and Colella (1984), as in the HLL paper, §6.2.',
    figures: [
      { paper: 'hll', number: '6', shows: 'Blast waves at C = 1 and 5' },
      {
        paper: 'hll',
        number: '7',
        shows: 'Blast waves: error against time',
        study: 'efficiency',
        grids: HLL_GRIDS,
      },
    ],
    scenario: {
      ...BLAST_WAVE,
      title: 'Woodward–Colella blast waves',
      runs: withSliderAt(5, [run('hllc', 5), run('hll', 5), run('roe', 5), run('hllc', 1)]),
    },
  },
  {
    id: 'blast-wave-aided',
    group,
    lookFor:
      'With a soft start and the safeguard, and Roe’s scheme kept positive, the blast waves finish anywhere on the slider. At C = 16 both err less than HLLC at C = 1, in a tenth of the steps. From C = 32 they are spiky: to finish is not to be right.',
    source: 'Woodward and Colella (1984). The aids are ours, and in none of the papers.',
    scenario: {
      ...BLAST_WAVE,
      title: 'Blast waves at any step (our aids)',
      runs: withSliderAt(16, [
        aided(run('hllc', 16)),
        aided(run('roe', 16, { positive: true })),
        run('hllc', 1),
      ]),
    },
  },
  {
    id: 'shu-osher',
    group,
    lookFor:
      'A Mach 3 shock runs into a density wave and leaves short waves behind. A large step keeps more of them than a small one, and a limiter more still.',
    source: 'Shu and Osher (1989).',
    scenario: {
      ...SOD,
      title: 'Shu–Osher',
      domain: [-5, 5],
      cells: 800,
      endTime: 1.8,
      initial: [
        { until: -4, rho: 3.857143, u: 2.629369, p: 10.33333 },
        { rho: '1 + 0.2*sin(5*x)', u: 0, p: 1 },
      ],
      reference: { ...run('roe', 0.9, { limiter: 'mc' }), cells: 12_800 },
      runs: withSliderAt(3, [
        run('hllc', 3),
        run('hllc', 0.9),
        run('hllc', 0.9, { limiter: 'mc' }),
      ]),
    },
  },
  {
    id: 'double-riemann',
    group,
    lookFor:
      'Two shocks collide, which a large step treats as if they passed through each other. CD k̂ with k̂ = C/1.75 stays smooth, at the price of smearing.',
    source: DOUBLE_RIEMANN_SOURCE,
    figures: [{ paper: 'thesis', number: '22', shows: 'LeVeque’s problem on 400 cells' }],
    scenario: {
      ...DOUBLE_RIEMANN,
      title: 'LeVeque’s double Riemann problem',
      cells: 400,
      runs: DOUBLE_RIEMANN_RUNS,
    },
  },
  {
    id: 'double-riemann-fine',
    group,
    lookFor: 'On five times the cells, every run closes in on the reference.',
    source: DOUBLE_RIEMANN_SOURCE,
    figures: [{ paper: 'thesis', number: '23', shows: 'LeVeque’s problem on 2000 cells' }],
    scenario: {
      ...DOUBLE_RIEMANN,
      title: 'LeVeque’s double Riemann problem, refined',
      cells: 2000,
      runs: DOUBLE_RIEMANN_RUNS,
    },
  },
];
