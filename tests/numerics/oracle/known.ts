import { compileScenario } from '../../../src/scenario/solving/compile.ts';
import { solve } from '../../../src/scenario/solving/solve.ts';

export const both = (type) => ({ left: { type }, right: { type } });
export const given = (values) => ({ type: 'given', values });

/** A whole scenario on [0, 1], from the keys that matter to a test. */
export function scenarioOf({ initial, ...problem }) {
  const scheme = problem.model.viscosity ? { type: 'cd', width: 1 } : { type: 'roe' };
  return {
    version: 1,
    domain: [0, 1],
    cells: 300,
    endTime: 1,
    initial: JSON.parse(JSON.stringify(initial)),
    runs: [{ scheme, courant: 1 }],
    ...problem,
  };
}

export async function solutionOf(problem) {
  const [{ model, plan }] = (await compileScenario(scenarioOf(problem))).runs;
  return model.solution(plan.problem);
}

export async function exactly(problem, points, time) {
  const solution = await solutionOf({ ...problem, endTime: time });
  return solution.at(Float64Array.from(points), time);
}

/** The largest L1 error of Godunov's scheme in any field, if there is an exact solution. */
export async function meanGapToScheme(problem) {
  const runs = [{ scheme: { type: 'godunov' }, courant: 0.95 }];
  const [{ error }] = (await solve(scenarioOf({ ...problem, runs }))).runs;
  return error && Math.max(...Object.values(error));
}
