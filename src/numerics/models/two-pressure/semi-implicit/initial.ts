import { forEachPart, type Problem, valuesAt } from '../../../core/problem.ts';
import { saturationTemperature } from '../../../thermo/if97/saturation.ts';
import type { Pipe } from './pipe.ts';
import { GAS, State, SUFFIX } from './state.ts';

/** A cut cell takes the mean of its parts' masses, momenta, internal energies and pressures. */
export function initialState(problem: Problem, pipe: Pipe): State {
  const state = new State(pipe.size);
  const momenta = state.phases.map(() => new Float64Array(pipe.size));
  let cell = pipe.first;
  try {
    forEachPart(problem, (index, share, x, piece) => {
      cell = pipe.first + index;
      const values = valuesAt(problem.initial[piece], x);
      state.phases.forEach((phase, k) => {
        const { fluid } = phase;
        fluid.setTemperature(values.p, values[`T${SUFFIX[k]}`] ?? saturationTemperature(values.p));
        const mass = share * (k === GAS ? values.alphaG : 1 - values.alphaG) * fluid.rho;
        phase.mass[cell] += mass;
        phase.energy[cell] += mass * fluid.u;
        phase.p[cell] += share * values.p;
        phase.T[cell] += share * fluid.T;
        momenta[k][cell] += mass * values[`v${SUFFIX[k]}`];
      });
    });
    for (cell = pipe.first; cell < pipe.end; cell++) state.settle(cell);
  } catch (error) {
    throw pipe.located(error, cell);
  }

  const inside = (index: number): number =>
    pipe.periodic ? pipe.wrapped(index) : Math.max(pipe.first, Math.min(pipe.end - 1, index));
  state.phases.forEach(({ mass, velocity }, k) => {
    for (let face = pipe.first; face <= pipe.end; face++) {
      const [left, right] = [inside(face - 1), inside(face)];
      velocity[face] = (momenta[k][left] + momenta[k][right]) / (mass[left] + mass[right]);
    }
  });
  return state;
}
