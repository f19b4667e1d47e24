// Seeded random steps, each of which can be taken by the product and by the oracle.

import { MODELS } from '../../../src/numerics/models/index.ts';
import { compileScenario, withProblem } from '../../../src/scenario/solving/compile.ts';
import { advection, burgers, cubic, euler, shallowWater, twoFluid } from './laws.ts';
import { range, seeded } from './vectors.ts';

export const LAWS = {
  advection: advection(-0.7),
  burgers,
  'a non-convex flux': cubic,
  euler: euler(1.4),
  'shallow water': shallowWater(9.81),
  'two-fluid': twoFluid(0),
};

const SCHEMES = [
  { type: 'roe' },
  { type: 'roe', harten: 0.5 },
  { type: 'godunov' },
  { type: 'hll' },
  { type: 'hll', speeds: 'davis' },
  { type: 'hll', widen: 0.4 },
  { type: 'hllc' },
  { type: 'hllc', speeds: 'davis', widen: 0.3 },
  { type: 'hllc', speeds: 'pressure' },
  { type: 'lxf' },
  { type: 'lxf', width: 45 },
  { type: 'roe-lxf', beta: 0.2 },
  { type: 'cd', width: 1 },
  { type: 'cd', width: 7 },
  { type: 'cd', width: 2.5 },
  { type: 'cd', width: 3, diffusion: 4.5 },
  { type: 'cd', width: 2, order: 2 },
  { type: 'cd', width: 4, order: 3 },
  { type: 'roe', limiter: 'superbee' },
  { type: 'roe', limiter: 'central' },
  { type: 'hll', limiter: 'van-leer' },
  { type: 'hllc', limiter: 'minmod' },
];

const descriptionOf = (law) => MODELS.find(({ type }) => type === law.model.type);

export const schemesOf = (law) =>
  SCHEMES.filter(({ type }) => descriptionOf(law).schemes.includes(type));

/** Every pair of boundaries that the model takes. */
export function boundariesOf(law) {
  const types = descriptionOf(law).boundaries.filter((type) => type !== 'periodic');
  return [
    ['periodic', 'periodic'],
    ...types.flatMap((left) => types.map((right) => [left, right])),
  ];
}

/** Random cells on [0, 1], some of them equal to their neighbour, and a Δt of about this C. */
export function randomStep(law, scheme, [left, right], courant, cells, seed = 1) {
  const next = seeded(seed);
  const values = [];
  for (const cell of range(0, cells)) {
    values.push(cell > 0 && next() < 0.2 ? values[cell - 1] : law.random(next));
  }
  const side = (type) => {
    const imposed = type === 'given' ? law.random(next) : undefined;
    return { type, values: imposed, state: imposed && law.conserve(imposed) };
  };
  const boundary = { left: side(left), right: side(right) };
  const states = values.map(law.conserve);
  const fastest = [...states.slice(0, 200), boundary.left.state, boundary.right.state]
    .filter(Boolean)
    .reduce((most, state) => Math.max(most, ...law.speeds(state).map(Math.abs)), 0);
  return { law, scheme, values, states, boundary, courant, ratio: courant / fastest };
}

/** The product's stepper on these cells. */
export async function stepperFor({ law, scheme, values, boundary, source, ghosts }) {
  const side = ({ type, values }) => (type === 'given' ? { type, values, ghosts } : { type });
  const { runs } = await compileScenario({
    version: 1,
    model: law.model,
    domain: [0, 1],
    cells: values.length,
    endTime: 1,
    initial: [values[0]],
    boundary: { left: side(boundary.left), right: side(boundary.right) },
    runs: [{ scheme, steps: 1, source }],
  });
  const { problem } = runs[0].plan;
  const lookUp = (key) => ({
    evaluate: (x) => values[problem.grid.cellAt(x)][key],
    uses: () => true,
  });
  const data = Object.fromEntries(Object.keys(values[0]).map((key) => [key, lookUp(key)]));
  const initial = [{ until: 1, values: data }];
  return withProblem(runs[0], { ...problem, initial }).plan.createStepper();
}

export function advance(stepper, { ratio, courant, values }) {
  stepper.fastestSpeed(0);
  stepper.advance({ dt: ratio / values.length, courant });
}

export function statesOf(stepper, { law, values }) {
  const fields = stepper.fields();
  const state = { ...values[0] };
  return values.map((_, cell) => {
    for (const key in state) state[key] = fields[key][cell];
    return law.conserve(state);
  });
}

/** The states after the product has taken the step. */
export async function engineStep(step) {
  const stepper = await stepperFor(step);
  advance(stepper, step);
  return statesOf(stepper, step);
}
