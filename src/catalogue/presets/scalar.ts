import type { Preset } from './preset.ts';
import {
  aided,
  DECAY,
  decayingInflow,
  DRY_BED,
  gaussian,
  run,
  SINE,
  withSliderAt,
} from './problems.ts';

export const ADVECTION_PRESETS: readonly Preset[] = [
  {
    id: 'sine',
    group: 'Advection and diffusion',
    lookFor:
      'The wave loses height by numerical diffusion, and less of it at a larger step. At a whole Courant number LTS-Roe loses none.',
    source: 'Thesis, §5.1.1.',
    scenario: {
      ...SINE,
      title: 'Sine wave',
      runs: [run('roe', 2.25), run('lxf', 2.25), run('cd', 2.25, { width: 1 })],
    },
  },
  {
    id: 'sine-orders',
    group: 'Advection and diffusion',
    lookFor:
      'Orders 2 and 3 keep the height that order 1 loses. Double the cells, and the errors fall by about 2, 4 and 8.',
    source: 'Thesis, §5.1.1 and Tables 2–7.',
    scenario: {
      ...SINE,
      title: 'Sine wave: CD k̂ of orders 1, 2 and 3',
      cells: 200,
      runs: [1, 2, 3].map((order) => run('cd', 4.75, { width: 2, order })),
    },
  },
  {
    id: 'square-wave',
    group: 'Advection and diffusion',
    lookFor:
      'The TVD schemes smear the jumps and never overshoot. Second-order CD k̂ is sharper and rings; a limiter is sharper and does not.',
    source:
      'A standard test: LeVeque, Finite Volume Methods for Hyperbolic Problems (2002), ch. 6.',
    scenario: {
      ...SINE,
      title: 'Square wave',
      cells: 200,
      initial: [{ until: 0.3, u: 0 }, { until: 0.6, u: 1 }, { u: 0 }],
      runs: [
        run('roe', 2.5),
        run('lxf', 2.5),
        run('cd', 2.5, { width: 2, order: 2 }),
        run('roe', 2.5, { limiter: 'mc' }),
      ],
    },
  },
  {
    id: 'gaussian',
    group: 'Advection and diffusion',
    lookFor:
      'The scheme’s own diffusion is set to the physical one. A step may be k̂² times the usual limit Δx²/2ν, so k̂ = 20 takes 7 steps where k̂ = 2 is held to 313.',
    source: 'Thesis, §5.2.1, with r = 0.1. It gives no starting width: ours is 1.',
    scenario: {
      ...gaussian(10),
      title: 'Diffusing Gaussian',
      runs: [20, 2].map((width) => run('cd', 0.2, { width, order: 2 })),
    },
  },
  {
    id: 'decaying-inflow',
    group: 'Advection and diffusion',
    lookFor:
      'Small steps let the inflow decay as it travels. One large step with copied ghost cells (EBC) misses that slope, and steady ones (SSBC) restore it.',
    source: 'Two-fluid paper, §4.3.',
    figures: [{ paper: 'two-fluid', number: '2', shows: 'A source beside a boundary' }],
    scenario: {
      ...DECAY,
      title: 'Decaying inflow: EBC and SSBC',
      runs: withSliderAt(3, [
        run('roe', 3),
        { ...run('roe', 3), boundary: decayingInflow('steady') },
        run('roe', 1),
      ]),
    },
  },
];

export const OTHER_PRESETS: readonly Preset[] = [
  {
    id: 'traffic-light',
    group: 'Other conservation laws',
    lookFor:
      'The light turns green, and the queue (u is the density of cars) should fan out. Under LTS-Roe no car ever moves.',
    source: 'The traffic model of Lighthill and Whitham (1955) and Richards (1956).',
    scenario: {
      version: 1,
      title: 'Traffic light',
      model: { type: 'scalar', flux: 'u*(1-u)' },
      domain: [-1, 1],
      cells: 200,
      endTime: 0.6,
      initial: [{ until: 0, u: 1 }, { u: 0 }],
      runs: [run('godunov', 4), run('roe', 4), run('cd', 4, { width: 2 })],
    },
  },
  {
    id: 'buckley-leverett',
    group: 'Other conservation laws',
    lookFor:
      'Water drives out oil. The flux is not convex, so the front is a shock with a fan attached. LTS-Godunov finds it; LTS-Roe breaks the fan into steps, and its front lags.',
    source: 'Buckley and Leverett (1942), with a viscosity ratio of ½.',
    scenario: {
      version: 1,
      title: 'Buckley–Leverett',
      model: { type: 'scalar', flux: 'u^2/(u^2 + 0.5*(1-u)^2)' },
      domain: [0, 1],
      cells: 200,
      endTime: 0.5,
      initial: [{ until: 0.1, u: 1 }, { u: 0 }],
      runs: [run('godunov', 4), run('roe', 4)],
    },
  },
  {
    id: 'acoustic-pulse',
    group: 'Other conservation laws',
    lookFor:
      'A pulse of pressure splits in two, and the left half comes back from the wall. At a whole Courant number LTS-Roe is exact; at any other it smears the edges, the less the larger C is.',
    source: 'After LeVeque, Finite Volume Methods for Hyperbolic Problems (2002), ch. 3.',
    scenario: {
      version: 1,
      title: 'Acoustic pulse between walls',
      model: { type: 'acoustics' },
      domain: [0, 1],
      cells: 200,
      endTime: 0.48,
      initial: [
        { until: 0.2, p: 0, u: 0 },
        { until: 0.35, p: 1, u: 0 },
        { p: 0, u: 0 },
      ],
      boundary: { left: { type: 'wall' }, right: { type: 'wall' } },
      runs: withSliderAt(4, [run('roe', 4), run('roe', 4.5), run('roe', 0.5)]),
    },
  },
  {
    id: 'dam-break',
    group: 'Other conservation laws',
    lookFor:
      'A bore runs downstream and a rarefaction upstream. LTS-Roe puts steps in the rarefaction, which LTS-HLL and LTS-Godunov keep smooth.',
    source: 'Stoker, Water Waves (1957).',
    scenario: {
      version: 1,
      title: 'Dam break',
      model: { type: 'shallow-water', gravity: 9.81 },
      domain: [-5, 5],
      cells: 400,
      endTime: 0.7,
      initial: [
        { until: 0, h: 3, u: 0 },
        { h: 1, u: 0 },
      ],
      runs: [run('roe', 4), run('hll', 4), run('godunov', 4)],
    },
  },
  {
    id: 'dry-bed',
    group: 'Other conservation laws',
    lookFor:
      'No bore forms on dry ground: the water thins out along a parabola, with 4/9 of its depth at the dam. LTS-HLL’s first large step leaves a staircase, which a soft start avoids. Its front lags, as the velocity shows; LTS-Godunov’s keeps up.',
    source: 'Ritter (1892). The treatment of dry cells is ours.',
    scenario: {
      ...DRY_BED,
      title: 'Dam break on a dry bed',
      runs: [run('hll', 16), aided(run('hll', 16)), run('godunov', 16)],
    },
  },
];
