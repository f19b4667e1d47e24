import type { Formula } from '../../core/description.ts';
import type { Model } from '../../engine/setup.ts';
import { StiffenedMixture } from '../../thermo/stiffened-mixture.ts';
import { closedFormAveraging, generalAveraging } from './averaging.ts';
import { type Component, gasOf } from './components.ts';
import { mixtureLaw } from './equations.ts';
import { mixtureSolution } from './exact.ts';
import { mixtureSources } from './sources.ts';

export function createMixture(parameters: MixtureParameters): Model {
  const { components, averaging, momentumSource, energySource } = parameters;
  const gases = new StiffenedMixture(components.map(gasOf));
  const average = averaging === 'general' ? generalAveraging : closedFormAveraging;
  const sources = mixtureSources(gases.count, momentumSource, energySource);
  return {
    law: { ...mixtureLaw(gases, average(gases)), ...sources },
    solution: (problem) => (sources.source ? undefined : mixtureSolution(problem, gases)),
  };
}

export interface MixtureParameters {
  components: readonly Component[];
  averaging: 'closed-form' | 'general';
  momentumSource?: Formula;
  energySource?: Formula;
}
