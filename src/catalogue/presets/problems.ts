/** The test problems that the presets and the papers' tables share. */
import type { Boundaries, InitialPiece, Run, Scenario } from '../../scenario/format/types.ts';

/** A scenario that still lacks its runs. */
export type BareScenario = Omit<Scenario, 'runs'>;

export const PERIODIC: Boundaries = { left: { type: 'periodic' }, right: { type: 'periodic' } };

export const SINE: BareScenario = {
  version: 1,
  model: { type: 'advection', speed: 1 },
  domain: [0, 1],
  cells: 100,
  endTime: 1,
  initial: [{ u: 'sin(2*pi*x)' }],
  boundary: PERIODIC,
};

/** Thesis, eq. (158), which gives no t₁: ours is 1/(4ν), so that the bell is one unit wide. */
export function gaussian(viscosity: number): BareScenario {
  return {
    version: 1,
    model: { type: 'advection', speed: 1, viscosity },
    domain: [-10, 10],
    cells: 1000,
    endTime: 0.025,
    initial: [{ u: '2/sqrt(pi)*exp(-x^2)' }],
  };
}

/** Two-fluid paper, eqs. (4.11)–(4.12). */
export function decayingInflow(ghosts: 'copy' | 'steady'): Boundaries {
  return { left: { type: 'given', values: { u: 1 }, ghosts }, right: { type: 'open' } };
}

export const DECAY: BareScenario = {
  version: 1,
  model: { type: 'advection', speed: 1, source: '-0.1*u' },
  domain: [0, 8],
  cells: 8,
  endTime: 3,
  initial: [{ u: 1 }],
  boundary: decayingInflow('copy'),
};

/** TVD paper, eq. (5.2). */
export const SQUARE_PULSE: BareScenario = {
  version: 1,
  model: { type: 'burgers' },
  domain: [0, 1],
  cells: 800,
  endTime: 0.2,
  initial: [{ until: 0.3, u: 0 }, { until: 0.7, u: 1 }, { u: 0 }],
};

/** TVD paper, eq. (5.3). */
export const TRANSONIC: BareScenario = {
  ...SQUARE_PULSE,
  initial: [{ until: 0.25, u: 0 }, { until: 0.5, u: -1 }, { until: 0.75, u: 1 }, { u: 0 }],
};

/** Density, velocity and pressure. */
type Gas = readonly [number, number, number];

function gas([rho, u, p]: Gas): InitialPiece {
  return { rho, u, p };
}

export function shockTube(left: Gas, right: Gas, membrane: number, endTime: number): BareScenario {
  return {
    version: 1,
    model: { type: 'euler', gamma: 1.4 },
    domain: [0, 1],
    cells: 200,
    endTime,
    initial: [{ until: membrane, ...gas(left) }, gas(right)],
  };
}

const SOD_STATES = [
  [1, 0, 1],
  [0.125, 0, 0.1],
] as const;

export const SOD = shockTube(...SOD_STATES, 0.5, 0.25);

/** HLL paper, §6.1, which gives no domain. */
export const WIDE_SOD: BareScenario = {
  ...shockTube(...SOD_STATES, 0, 0.4),
  domain: [-1, 1],
  cells: 100,
};

/** The grids of the HLL paper's Figures 5 and 7. */
export const HLL_GRIDS = [100, 200, 400, 800, 1600, 3200];

export const TORO_2 = shockTube([1, -2, 0.4], [1, 2, 0.4], 0.5, 0.15);

export const SUPERBEE_ROE = { type: 'roe', limiter: 'superbee' };

/** HLL paper, eq. (6.4). */
export const BLAST_WAVE: BareScenario = {
  version: 1,
  model: { type: 'euler', gamma: 1.4 },
  domain: [0, 1],
  cells: 500,
  endTime: 0.038,
  initial: [
    { until: 0.1, ...gas([1, 0, 1000]) },
    { until: 0.9, ...gas([1, 0, 0.01]) },
    gas([1, 0, 100]),
  ],
  boundary: { left: { type: 'wall' }, right: { type: 'wall' } },
  reference: { scheme: SUPERBEE_ROE, courant: 0.9, cells: 16_000 },
};

/** Ritter's dam break. */
export const DRY_BED: BareScenario = {
  version: 1,
  model: { type: 'shallow-water', gravity: 9.81 },
  domain: [0, 10],
  cells: 400,
  endTime: 0.6,
  initial: [
    { until: 5, h: 1, u: 0 },
    { h: 0, u: 0 },
  ],
};

/** The grids of the two-fluid paper's tables and of its Figure 8. */
export const TWO_FLUID_GRIDS = [100, 200, 400, 800];

/** Two-fluid paper, eq. (4.16). */
export const TWO_FLUID_TUBE: BareScenario = {
  version: 1,
  model: { type: 'two-fluid' },
  domain: [0, 100],
  cells: 100,
  endTime: 0.1,
  initial: [
    { until: 50, p: 265_000, alphaG: 0.29, vG: 65, vL: 1 },
    { p: 265_000, alphaG: 0.3, vG: 50, vL: 1 },
  ],
  reference: { scheme: SUPERBEE_ROE, steps: 4584, cells: 12_000 },
};

/** Two-fluid paper, eq. (4.19). */
export function faucetEnds(ghosts: 'copy' | 'steady'): Boundaries {
  return {
    left: { type: 'given', values: { alphaG: 0.2, vG: 0, vL: 10 }, ghosts },
    right: { type: 'given', values: { p: 100_000 }, ghosts },
  };
}

/** Two-fluid paper, eq. (4.17). Its errors are against the analytical solution. */
export const FAUCET: BareScenario = {
  version: 1,
  model: { type: 'two-fluid', gravity: 9.81 },
  domain: [0, 12],
  cells: 100,
  endTime: 0.6,
  initial: [{ p: 100_000, alphaG: 0.2, vG: 0, vL: 10 }],
  boundary: faucetEnds('copy'),
};

/** The faucet with errors against a fine grid, as the paper takes them (there on 12,000 cells). */
export const FINE_FAUCET: BareScenario = {
  ...FAUCET,
  reference: { scheme: SUPERBEE_ROE, steps: 54_880, cells: 3200 },
};

/** A run of a scheme at a Courant number. */
export function run(type: string, courant: number, options: object = {}): Run {
  return { scheme: { type, ...options }, courant };
}

/** LTS-Roe*: TVD paper, Definition 4, with the δ of its §5.1. */
export function roeStar(courant: number): Run {
  return { ...run('roe', courant, { harten: 0.5 }), jitter: true };
}

/** The run with our soft start and safeguard. */
export function aided(plain: Run): Run {
  return { ...plain, softStart: true, safeguard: true };
}

/** Each run on each of these numbers of cells. */
export function onGrids(grids: number[], runs: Run[]): Run[] {
  return runs.flatMap((run) => grids.map((cells) => ({ ...run, cells })));
}

/** Runs at several Courant numbers. The slider moves those at one of them. */
export function withSliderAt(courant: number, runs: Run[]): Run[] {
  return runs.map((run) => (run.courant === courant ? run : { ...run, unlinked: true }));
}
