import { StiffenedMixture } from '../../thermo/stiffened-mixture.ts';
import type { Model } from '../common/description.ts';
import { closedFormAveraging, generalAveraging } from './averaging.ts';
import { gasOf } from './components.ts';
import type { MixtureParameters } from './description.ts';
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
