import type { Preset } from './preset.ts';
import { type BareScenario, PERIODIC, roeStar, run, SQUARE_PULSE, TRANSONIC } from './problems.ts';

const group = 'Burgers’ equation';

/** Thesis, eq. (149). */
const SHORT_PULSE: BareScenario = {
  ...SQUARE_PULSE,
  cells: 100,
  initial: [{ until: 0.3, u: 0 }, { until: 0.6, u: 1 }, { u: 0 }],
  boundary: PERIODIC,
};

const SHORT_PULSE_SOURCE = 'Thesis, §5.1.2, at the t = 0.2 of its captions; its text says 2.';

export const BURGERS_PRESETS: readonly Preset[] = [
  {
    id: 'square-pulse',
    group,
    lookFor:
      'LTS-Roe splits the rarefaction into expansion shocks, one for each whole local Courant number, where its D(c) is zero. The others follow the fan.',
    source: 'TVD paper, §5.1.1. Its text names only two of the schemes; the others are our choice.',
    figures: [{ paper: 'tvd', number: '1a', shows: 'Square pulse under five schemes' }],
    scenario: {
      ...SQUARE_PULSE,
      title: 'Square pulse',
      runs: [
        run('roe', 5),
        roeStar(5),
        run('godunov', 5),
        run('lxf', 5),
        run('roe-lxf', 5, { beta: 0.2 }),
      ],
    },
  },
  {
    id: 'square-pulse-beta',
    group,
    lookFor:
      'A little Lax–Friedrichs lifts D(c) off zero and melts the staircase. More of it smears the corners and the shock.',
    source: 'TVD paper, §5.1.1. The values of β are ours.',
    figures: [{ paper: 'tvd', number: '1b', shows: 'Square pulse for several β' }],
    scenario: {
      ...SQUARE_PULSE,
      title: 'Square pulse: from Roe to Lax–Friedrichs',
      runs: [0, 0.05, 0.2, 0.5, 1].map((beta) => run('roe-lxf', 5, { beta })),
    },
  },
  {
    id: 'transonic',
    group,
    lookFor:
      'The jump in the middle should open into a fan, but LTS-Roe leaves it standing. Which of the cures under the D(c) chart open it?',
    source: 'TVD paper, §5.1.2.',
    scenario: { ...TRANSONIC, title: 'Transonic rarefaction', runs: [run('roe', 5)] },
  },
  {
    id: 'transonic-fixes',
    group,
    lookFor:
      'LTS-Roe leaves the middle jump standing, jittered or not. Harten’s fix opens it, but into a staircase. It takes both, which is LTS-Roe*.',
    source: 'TVD paper, §5.1.2.',
    figures: [{ paper: 'tvd', number: '2a', shows: 'Transonic rarefaction under each fix alone' }],
    scenario: {
      ...TRANSONIC,
      title: 'Transonic rarefaction: each fix alone',
      runs: [
        run('roe', 5),
        { ...run('roe', 5), jitter: true },
        run('roe', 5, { harten: 0.5 }),
        roeStar(5),
      ],
    },
  },
  {
    id: 'transonic-cured',
    group,
    lookFor: 'LTS-Roe* and LTS-RoeLxF(0.2) open the fan as LTS-Godunov does.',
    source: 'TVD paper, §5.1.2.',
    figures: [{ paper: 'tvd', number: '2b', shows: 'Transonic rarefaction, resolved' }],
    scenario: {
      ...TRANSONIC,
      title: 'Transonic rarefaction: three cures',
      runs: [roeStar(5), run('roe-lxf', 5, { beta: 0.2 }), run('godunov', 5)],
    },
  },
  {
    id: 'short-pulse',
    group,
    lookFor:
      'In only four steps, CD 1 gives a smooth fan, where the other three leave steps in it.',
    source: SHORT_PULSE_SOURCE,
    figures: [{ paper: 'thesis', number: '14', shows: 'Square pulse: CD 1 and the older schemes' }],
    scenario: {
      ...SHORT_PULSE,
      title: 'Coarse pulse: CD 1 and the older schemes',
      runs: [
        run('cd', 5, { width: 1 }),
        run('roe', 5),
        run('lxf', 5),
        run('roe-lxf', 5, { beta: 0.05 }),
      ],
    },
  },
  {
    id: 'short-pulse-widths',
    group,
    lookFor: 'Each D(c) is a level line at (2k̂² + 1)/6, and the smearing grows with it.',
    source: SHORT_PULSE_SOURCE,
    figures: [{ paper: 'thesis', number: '15', shows: 'Square pulse for k̂ = 1 to 4' }],
    scenario: {
      ...SHORT_PULSE,
      title: 'Coarse pulse: CD 1 to CD 4',
      runs: [1, 2, 3, 4].map((width) => run('cd', 5, { width })),
    },
  },
];
