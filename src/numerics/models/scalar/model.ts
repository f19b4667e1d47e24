import type { Formula } from '../../core/description.ts';
import type { Model } from '../../engine/setup.ts';
import { advectionSolution } from '../common/translation.ts';
import { burgersSolution } from './burgers-exact.ts';
import { formulaLaw, quadraticLaw } from './equations.ts';
import { scalarSolution } from './exact.ts';
import { burgersGodunov } from './godunov.ts';

export function advectionModel(speed: number, viscosity: number, source?: Formula): Model {
  const law = quadraticLaw(speed, 0, source);
  return {
    law: { ...law, viscosity, godunov: law.roe },
    solution: (problem) => (source ? undefined : advectionSolution(problem, speed, viscosity)),
  };
}

export function burgersModel(source?: Formula): Model {
  return {
    law: { ...quadraticLaw(0, 1, source), mirror: [-1], godunov: burgersGodunov },
    solution: (problem) => (source ? undefined : burgersSolution(problem)),
  };
}

export function formulaModel(flux: Formula, source?: Formula): Model {
  return {
    law: formulaLaw(flux, source),
    solution: (problem) => (source ? undefined : scalarSolution(problem, flux)),
  };
}
