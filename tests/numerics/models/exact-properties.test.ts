// Over random fluxes, data, boundaries and scales: whatever is called exact conserves what the
// boundaries allow, and Godunov's scheme tends to it.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileFormula } from '../../../src/scenario/formula/index.ts';
import { solve } from '../../../src/scenario/solving/solve.ts';
import { both, given, scenarioOf, solutionOf } from '../oracle/known.ts';
import { range, total } from '../oracle/vectors.ts';

const between = (least, most) =>
  fc.integer({ min: 0, max: 20 }).map((n) => least + ((most - least) * n) / 20);
const powerOfTen = (most) =>
  fc.oneof(
    fc.constant(1),
    fc.integer({ min: -most, max: most }).map((n) => 10 ** n),
  );

/** Up to three states, and the ends. `walls` says whether the model takes them. */
function layout(state, walls) {
  const side = fc.oneof(
    fc.constant({ type: 'open' }),
    state.map(given),
    ...(walls ? [fc.constant({ type: 'wall' })] : []),
  );
  const sides = fc.record({ left: side, right: side });
  return fc.record({
    initial: fc
      .array(state, { minLength: 1, maxLength: 3 })
      .map((states) =>
        states.map((values, k) =>
          k + 1 < states.length ? { ...values, until: (k + 1) / states.length } : values,
        ),
      ),
    boundary: fc.oneof(fc.constant(both('periodic')), sides, sides),
  });
}

// A case is a problem, `conserved` and `flux` of a state, and each variable's `sizes`.

const level = between(-1, 1).map((u) => u.toFixed(1));
const term = fc.oneof(
  fc.constantFrom('v^2', 'v^3', 'sin(4*v)/3', 'v^2/(v^2 + 0.5*(1 - v)^2)/2', '1 - cos(v)'),
  fc.constantFrom('(v + 1)^1.5', 'sqrt(v^2 - 0.04)/9', 'exp(v) - 1', 'v*abs(v)'),
  level.chain((at) =>
    fc.constantFrom(`abs(v - ${at})`, `max(v, ${at})^2`, `step(v - ${at})/3`, `0.01/(v - ${at})`),
  ),
);
const typedFlux = fc
  .array(fc.tuple(fc.constantFrom(-1, -0.5, 0.5, 1), term), { minLength: 1, maxLength: 2 })
  .map((terms) => terms.map(([factor, text]) => `${factor}*(${text})`).join(' + '));
const profile = fc.oneof(
  { arbitrary: level, weight: 3 },
  fc.constantFrom('sin(2*pi*x)', '0.5 - x', '0.3 + 0.5*cos(7*x)', 'step(x - 0.41) - 0.4'),
);

/** `modelOf` gives the model and its flux in v = u/size, for the speed and the size of u. */
function scalarCases(modelOf, walls = false) {
  return fc
    .tuple(powerOfTen(90), powerOfTen(30), typedFlux, fc.constantFrom(0.03, 0.2, 1.5))
    .chain(([size, pace, typed, time]) => {
      const { model, shape, speed = pace } = modelOf(size, pace, typed);
      const f = compileFormula(shape, ['v']);
      const state = (value) => value.map((v) => ({ u: `${size}*(${v})` }));
      return fc.tuple(layout(state(profile), walls), layout(state(level), walls)).map(([a, b]) => ({
        problem: { model, initial: a.initial, boundary: b.boundary, endTime: time / speed },
        conserved: ({ u }) => [u / size],
        flux: ({ u }) => [speed * f.evaluate(u / size)],
        sizes: { u: size },
      }));
    });
}

/** `caseOf` gives the arbitrary state and the rest of a case, for a size and a speed. */
function systemCases(sizes, speeds, caseOf) {
  return fc.tuple(sizes, speeds, fc.constantFrom(0.04, 0.07)).chain(([size, speed, time]) => {
    const { model, state, ...rest } = caseOf(size, speed);
    return layout(state, true).map((data) => ({
      problem: { model, ...data, endTime: time / speed },
      ...rest,
    }));
  });
}

function gasCase(model, gamma, size, speed, inputs) {
  const pressure = size * speed * speed;
  const energy = ({ rho, u, p }) =>
    p / pressure / (gamma - 1) + ((rho / size) * (u / speed) ** 2) / 2;
  const conserved = (gas) => [gas.rho / size, ((gas.rho / size) * gas.u) / speed, energy(gas)];
  return {
    model,
    state: fc
      .tuple(between(0.2, 2), between(-2, 2), between(0.1, 2))
      .map(([rho, u, p]) => inputs({ rho: rho * size, u: u * speed, p: p * pressure })),
    conserved,
    flux(gas) {
      const work = [0, speed, gas.u].map((factor) => (factor * gas.p) / pressure);
      return conserved(gas).map((value, k) => value * gas.u + work[k]);
    },
    sizes: { rho: 3 * size, u: 3 * speed, p: 6 * pressure },
  };
}

const AIR = { name: 'air', gamma: 1.4, pInf: 0, cp: 1000 };

const CASES = {
  advection: scalarCases((_, pace, typed) => {
    const sign = typed.startsWith('-') ? -1 : 1;
    return { model: { type: 'advection', speed: sign * pace }, shape: `${sign}*v` };
  }),
  burgers: scalarCases(
    (size) => ({ model: { type: 'burgers' }, shape: 'v^2/2', speed: size }),
    true,
  ),
  scalar: scalarCases((size, pace, shape) => ({
    model: { type: 'scalar', flux: `${size * pace}*(${shape.replaceAll('v', `(u/${size})`)})` },
    shape,
  })),
  'shallow-water': systemCases(powerOfTen(100), powerOfTen(40), (size, speed) => ({
    model: { type: 'shallow-water', gravity: (speed * speed) / size },
    state: fc.record({ h: between(0.1 * size, 2 * size), u: between(-2 * speed, 2 * speed) }),
    conserved: ({ h, u }) => [h / size, ((h / size) * u) / speed],
    flux: ({ h, u }) => [(h / size) * u, speed * (h / size) * ((u / speed) ** 2 + h / size / 2)],
    sizes: { h: 3 * size, u: 3 * speed },
  })),
  euler: fc
    .constantFrom(1.2, 1.4, 3)
    .chain((gamma) =>
      systemCases(powerOfTen(220), powerOfTen(20), (size, speed) =>
        gasCase({ type: 'euler', gamma }, gamma, size, speed, (gas) => gas),
      ),
    ),
  // Two components that are one ideal gas, so that its energy is known here.
  mixture: systemCases(powerOfTen(220), powerOfTen(20), (size, speed) => {
    const model = { type: 'mixture', components: [AIR, { ...AIR, name: 'twin' }] };
    const inputs = ({ rho, u, p }) => ({ p, u, T: p / rho / (1000 - 1000 / 1.4), alpha1: 0.3 });
    return gasCase(model, 1.4, size, speed, inputs);
  }),
};

const midpoints = (count) => Float64Array.from(range(0, count), (k) => (k + 0.5) / count);

function statesAt(solution, x, time) {
  const fields = Object.entries(solution.at(x, time));
  return Array.from(x, (_, j) => Object.fromEntries(fields.map(([key, row]) => [key, row[j]])));
}

const mean = (rows) => rows[0].map((_, k) => total(rows.map((row) => row[k])) / rows.length);
const variation = (values) => total(values.slice(1).map((value, j) => Math.abs(value - values[j])));

function expectConservation(solution, { problem: { endTime, boundary }, conserved, flux }) {
  const contents = (time) => statesAt(solution, midpoints(600), time).map(conserved);
  const ends = Float64Array.of(1e-12, 1 - 1e-12);
  const inflows = Array.from(midpoints(48), (share) => {
    const [left, right] = statesAt(solution, ends, share * endTime).map(flux);
    return left.map((value, k) => endTime * (value - right[k]));
  });
  const isRing = boundary.left.type === 'periodic';
  const parts = [contents(endTime), contents(0), ...(isRing ? [] : [inflows])];
  const [after, before, entered] = parts.map(mean);
  after.forEach((value, k) => {
    // The midpoint rule misses at most one sample's share of the variation.
    const slack = total(parts.map((rows) => variation(rows.map((row) => row[k])) / rows.length));
    expect(Math.abs(value - before[k] - (entered?.[k] ?? 0))).toBeLessThan(slack + 2e-3);
  });
}

/** Godunov's L1 error over the variables' sizes, or nothing if the run says why it failed. */
async function gapOn(cells, { problem, sizes }) {
  const runs = [{ scheme: { type: 'godunov' }, courant: 0.95 }];
  const [{ error, failure }] = (await solve(scenarioOf({ ...problem, cells, runs }))).runs;
  if (failure) return undefined;
  return Math.max(...Object.keys(sizes).map((key) => error[key] / sizes[key]));
}

/** Whether there was anything to compare. */
async function check(sample) {
  const { problem } = sample;
  const solution = await solutionOf(problem);
  if (!solution?.at(midpoints(120), problem.endTime)) return false;
  // An open end may outlast the solution's end at other points, but never at its own.
  if (solution.at(Float64Array.of(0, 1), problem.endTime)) expectConservation(solution, sample);
  const coarse = await gapOn(120, sample);
  if (coarse === undefined) return false;
  // Even a smeared contact's error halves on four times the cells. Less than one cell's share
  // depends only on where the jumps fall.
  const fine = coarse > 1 / 120 ? await gapOn(480, sample) : undefined;
  if (fine !== undefined) expect(fine).toBeLessThan(0.8 * coarse);
  return true;
}

describe('an exact solution conserves, and Godunov’s scheme tends to it', () => {
  it.each(Object.keys(CASES))('%s', async (name) => {
    const trials = { scalar: 30, mixture: 3 }[name] ?? 12;
    let compared = 0;
    for (const sample of fc.sample(CASES[name], { seed: 10, numRuns: trials, unbiased: true })) {
      try {
        if (await check(sample)) compared++;
      } catch (cause) {
        throw new Error(JSON.stringify(sample.problem), { cause });
      }
    }
    expect(compared).toBeGreaterThan(trials / 4);
  });
});

it('Godunov’s scheme gains what flows in under any flux, or says what is wrong with it', async () => {
  const property = fc.asyncProperty(typedFlux, level, level, async (shape, left, right) => {
    const problem = {
      model: { type: 'scalar', flux: shape.replaceAll('v', 'u') },
      initial: [{ u: `${left} + 0.013`, until: 0.5 }, { u: `${right} + 0.027` }],
      cells: 200,
      endTime: 1e-3,
      runs: [{ scheme: { type: 'godunov' }, steps: 3 }],
    };
    const f = compileFormula(shape, ['v']);
    const [uL, uR] = [Number(left) + 0.013, Number(right) + 0.027];
    fc.pre(Number.isFinite(f.evaluate(uL) + f.evaluate(uR)));
    // A pole's speed is refused before the run starts, as too large a Courant number.
    fc.pre(!shape.includes('0.01/'));
    const [{ failure, fields }] = (await solve(scenarioOf(problem))).runs;
    if (failure) return void expect(failure.reason).toMatch(/The flux jumps/);
    const expected = (uL + uR) / 2 + 1e-3 * (f.evaluate(uL) - f.evaluate(uR));
    expect(total(fields.u) / 200).toBeCloseTo(expected, 11);
  });
  await fc.assert(property, { seed: 10, numRuns: 60 });
});
