import type { Model } from '../../engine/setup.ts';
import { StiffenedMixture } from '../../thermo/stiffened-mixture.ts';
import { closedFormAveraging, generalAveraging } from './averaging.ts';
import { type Component, gasOf } from './components.ts';
import { mixtureLaw } from './equations.ts';
import { mixtureSolution } from './exact.ts';

export function createMixture({ components, averaging }: MixtureParameters): Model {
  const gases = new StiffenedMixture(components.map(gasOf));
  const average = averaging === 'general' ? generalAveraging : closedFormAveraging;
  return {
    law: mixtureLaw(gases, average(gases)),
    solution: (problem) => mixtureSolution(problem, gases),
  };
}

export interface MixtureParameters {
  components: readonly Component[];
  averaging: 'closed-form' | 'general';
}
