import type { Run } from '../../scenario/format/types.ts';
import type { Preset } from './preset.ts';
import { type BareScenario, onGrids, PERIODIC, run } from './problems.ts';

const group = 'Real-gas CO₂';
const paper = 'co2';

export const FORCE = run('force', 0.5);
export const MUSCL = run('force', 0.5, { limiter: 'van-leer' });

export const LARGE_STEPS: Run = { ...run('hllc', 8), softStart: true };

/** The paper's two schemes cannot follow the slider. */
const RIVALS = [{ ...FORCE, courant: 0.9 }, MUSCL].map((rival) => ({ ...rival, unlinked: true }));

function withEquations(equations: 4 | 5, base: Run): Run {
  return { ...base, model: { equations } };
}

const TF4 = { version: 1, model: { type: 'co2', equations: 4 } } as const;

/** Table 2. */
export const SHOCK_TUBE: BareScenario = {
  ...TF4,
  domain: [0, 100],
  cells: 1000,
  endTime: 0.15,
  initial: [
    { until: 50, p: 4e6, alphaG: 0.25, vG: 0, vL: 0 },
    { p: 3e6, alphaG: 0.1, vG: 0, vL: 0 },
  ],
};

/** Eq. (72) and Table 3. */
export const GAUSS_CURVE: BareScenario = {
  ...TF4,
  domain: [0, 12],
  cells: 250,
  endTime: 0.03,
  initial: [{ T: 270, alphaG: '(1 - 2e-7)*exp(-(x - 6)^2/(2*0.42^2)) + 1e-7', vG: 100, vL: 100 }],
  boundary: PERIODIC,
};

/** Table 6. */
export const MOVING_DISCONTINUITY: BareScenario = {
  ...TF4,
  domain: [0, 1],
  cells: 500,
  endTime: 0.00279,
  initial: [
    { until: 0.5, p: 1e6, alphaG: 1e-7, vG: 100, vL: 100 },
    { p: 1e6, alphaG: 0.9999999, vG: 100, vL: 100 },
  ],
};

/** Table 7, under three times the Earth's gravity. */
export const SEPARATION: BareScenario = {
  version: 1,
  model: { ...TF4.model, gravity: 29.43 },
  domain: [0, 7.5],
  cells: 200,
  endTime: 1,
  initial: [{ p: 1e6, alphaG: 0.5, vG: 0, vL: 0 }],
  boundary: { left: { type: 'wall' }, right: { type: 'wall' } },
};

/** Table 8. */
export const EXPANSION_TUBE: BareScenario = {
  ...TF4,
  domain: [0, 1],
  cells: 400,
  endTime: 0.03,
  initial: [
    { until: 0.5, p: 6e5, alphaG: 0.01, vG: -2, vL: -2 },
    { p: 6e5, alphaG: 0.01, vG: 2, vL: 2 },
  ],
};

/** Dense CO₂ beside its gas, at one temperature. */
export const PIPELINE: BareScenario = {
  version: 1,
  model: { type: 'co2-equilibrium' },
  domain: [0, 100],
  cells: 500,
  endTime: 0.1,
  initial: [
    { until: 50, p: 10e6, T: 300, u: 0 },
    { p: 3e6, T: 300, u: 0 },
  ],
};

const OURS = 'The large-step scheme is ours, and from no paper.';
const TUBE_SOURCE = 'CO₂ paper, §7.2. The membrane is in the middle.';
const TUBE_CHARTS = ['alphaG', 'p', 'vG', 'vL', 'T'];
const GAUSS_SOURCE = 'CO₂ paper, §7.3, on coarser grids. The tube is 12 m long.';
const DENSITY_CHARTS = ['alphaG', 'vG', 'vL', 'rho', 'p'];

export const CO2_PRESETS: readonly Preset[] = [
  {
    id: 'co2-pipeline',
    group,
    lookFor:
      'Dense CO₂ decompresses. A fast fan brings it to 5.75 MPa, where it starts to boil and its sound speed drops, so the pressure waits on a plateau for a second, slow fan. Large steps are sharper than FORCE, in a sixth of the steps.',
    source: `A standard test of pipeline safety, with our own data. ${OURS}`,
    scenario: { ...PIPELINE, title: 'CO₂ pipeline decompression', runs: [LARGE_STEPS, RIVALS[0]] },
  },
  {
    id: 'co2-large-steps',
    group,
    lookFor:
      'LTS-HLLC gives the two slow interface waves their own speeds. It stays nearer to MUSCL than FORCE does, in an eighth of MUSCL’s steps.',
    source: `CO₂ paper, §7.2. ${OURS}`,
    charted: ['alphaG', 'p', 'vG', 'vL'],
    scenario: {
      ...SHOCK_TUBE,
      title: 'CO₂ shock tube in large steps',
      cells: 500,
      runs: [LARGE_STEPS, ...RIVALS],
    },
  },
  {
    id: 'co2-gauss-large-steps',
    group,
    lookFor:
      'The bubble is averaged once in each step, so larger steps keep more of it. At C = 8 this first-order scheme comes close to MUSCL in a tenth of the steps, and FORCE is far behind.',
    source: `${GAUSS_SOURCE} ${OURS}`,
    charted: ['alphaG', 'rho'],
    scenario: {
      ...GAUSS_CURVE,
      title: 'CO₂ Gauss curve in large steps',
      runs: [LARGE_STEPS, ...RIVALS],
    },
  },
  {
    id: 'co2-shock-tube',
    group,
    lookFor:
      'Two pressure waves run outwards and two slow interface waves follow, with the light gas rushing far ahead of the liquid between them. The temperature follows the pressure along the saturation line.',
    source: TUBE_SOURCE,
    figures: [
      { paper, number: '1', shows: 'The phase diagram, among the model’s diagrams' },
      { paper, number: '2', shows: 'The sound speeds, among the model’s diagrams' },
      { paper, number: '4', shows: 'The shock tube with four equations' },
    ],
    charted: TUBE_CHARTS,
    scenario: { ...SHOCK_TUBE, title: 'CO₂ shock tube', runs: onGrids([1000, 250], [FORCE]) },
  },
  {
    id: 'co2-shock-tube-five',
    group,
    lookFor:
      'Instant phase change removes one of the five waves, and the other four are nearly those of four equations. The model’s faster sound speed costs more steps, and each step smears.',
    source: TUBE_SOURCE,
    figures: [{ paper, number: '5', shows: 'The shock tube with five equations' }],
    charted: TUBE_CHARTS,
    scenario: {
      ...SHOCK_TUBE,
      title: 'CO₂ shock tube, five equations against four',
      cells: 800,
      runs: [withEquations(5, FORCE), withEquations(4, FORCE)],
    },
  },
  {
    id: 'co2-gauss-curve',
    group,
    lookFor:
      'A bubble of gas drifts with the liquid. Coarse grids wear down its peak, and each doubling of the cells cuts the error about four times.',
    source: GAUSS_SOURCE,
    figures: [{ paper, number: '6', shows: 'The moving Gauss curve under refinement' }],
    charted: ['alphaG', 'rho'],
    scenario: { ...GAUSS_CURVE, title: 'CO₂ Gauss curve', runs: onGrids([125, 250, 500], [MUSCL]) },
  },
  {
    id: 'co2-gauss-efficiency',
    group,
    lookFor:
      'Four equations have the lower sound speed, so they take fewer steps at the same Courant number, and end nearer to the exact curve.',
    source: GAUSS_SOURCE,
    figures: [{ paper, number: '7', shows: 'Error against computing time', study: 'efficiency' }],
    charted: ['alphaG', 'c'],
    scenario: {
      ...GAUSS_CURVE,
      title: 'CO₂ Gauss curve, four equations against five',
      runs: [withEquations(4, MUSCL), withEquations(5, MUSCL)],
    },
  },
  {
    id: 'co2-moving-discontinuity',
    group,
    lookFor:
      'The density falls forty-fold across the front, yet the pressure and both velocities stay uniform to rounding, which schemes with a real equation of state seldom manage.',
    source: 'CO₂ paper, §7.4.',
    figures: [{ paper, number: '8', shows: 'The moving discontinuity' }],
    charted: DENSITY_CHARTS,
    scenario: { ...MOVING_DISCONTINUITY, title: 'CO₂ moving discontinuity', runs: [MUSCL] },
  },
  {
    id: 'co2-separation',
    group,
    lookFor:
      'Liquid falls to the bottom, on the right, and is pure there from about 0.2 s. Its sound speed then jumps, the steps shrink, and on the phase diagram it leaves the saturation line. The last bubbles above it slip faster than the model can hold, and the run warns of that.',
    source:
      'CO₂ paper, §7.5, on 180 cells for its 4000, so no pure gas forms at the top. The length of 7.5 m and the times drawn are ours.',
    figures: [
      { paper, number: '10', shows: 'The gas fraction at seven times' },
      { paper, number: '11', shows: 'The last state on the phase diagram' },
    ],
    charted: ['alphaG', 'p', 'T', 'c'],
    scenario: {
      ...SEPARATION,
      title: 'CO₂ separating under gravity',
      cells: 180,
      snapshots: [0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 1],
      runs: [FORCE],
    },
  },
  {
    id: 'co2-expansion-tube',
    group,
    lookFor:
      'The liquid is pulled apart: two rarefactions run ahead, two slower evaporation fronts follow, and a pocket of gas opens in the middle. Five equations smear it more than four.',
    source: 'CO₂ paper, §7.6, on 240 cells for its 400.',
    figures: [{ paper, number: '12', shows: 'The expansion tube with both models' }],
    charted: DENSITY_CHARTS,
    scenario: {
      ...EXPANSION_TUBE,
      title: 'CO₂ expansion tube',
      cells: 240,
      runs: [withEquations(4, MUSCL), withEquations(5, MUSCL)],
    },
  },
];
