import type { Formula, FormulaParameter, Variable } from '../../core/description.ts';
import { ROE_BASED_SCHEMES } from '../../schemes/common/scheme.ts';
import { refusePressureSpeeds } from '../../schemes/hll.ts';
import type { ModelDescription } from '../common/description.ts';
import type { PhasePlane } from '../common/phase-plane.ts';
import { unlessZero } from '../common/source.ts';

const VARIABLES: readonly Variable[] = [
  { key: 'u', name: 'Solution', symbol: 'u', unit: '', input: {}, charted: true },
  { key: 'entropy', name: 'Entropy density', symbol: 'η', unit: '', charted: false },
];

const SOURCE: FormulaParameter = {
  kind: 'formula',
  key: 'source',
  name: 'Source',
  symbol: 'q',
  unit: '',
  help: 'The rate at which u is produced.',
  variables: ['u', 'x', 't'],
  isSource: true,
};

const SHARED = {
  variables: () => VARIABLES,
  families: ['wave'],
  schemes: [...ROE_BASED_SCHEMES, 'godunov'],
  // A wall is a mirror, and these equations are not their own mirror image.
  boundaries: ['open', 'periodic', 'given'],
  conflict: refusePressureSpeeds,
} satisfies Partial<ModelDescription>;

async function planeOf(flux: (u: number) => number): Promise<PhasePlane> {
  return (await import('./flux-plane.ts')).fluxPlane(flux);
}

export const advection: ModelDescription<{ speed: number; viscosity: number; source?: Formula }> = {
  ...SHARED,
  type: 'advection',
  name: 'Advection',
  equations: String.raw`u_t + a\,u_x = \nu\,u_{xx} + q(u, x, t)`,
  parameters: [
    {
      kind: 'number',
      key: 'speed',
      name: 'Speed',
      symbol: 'a',
      unit: 'm/s',
      help: 'The profile moves to the right at this speed.',
      default: 1,
      range: {},
    },
    {
      kind: 'number',
      key: 'viscosity',
      name: 'Viscosity',
      symbol: 'ν',
      unit: 'm²/s',
      help: 'Physical diffusion, which only the LTS-CD scheme can follow.',
      default: 0,
      range: { min: 0 },
    },
    SOURCE,
  ],
  conflict(parameters, scheme) {
    if (!(Number(parameters.viscosity) > 0) || scheme.type === 'cd') {
      return refusePressureSpeeds(parameters, scheme);
    }
    return {
      path: ['scheme', 'type'],
      message: 'Only the scheme "cd" can follow a viscosity. Use it, or set the viscosity to 0.',
    };
  },
  phasePlane: ({ speed }) => planeOf((u) => speed * u),
  create: async ({ speed, viscosity, source }) =>
    (await import('./model.ts')).advectionModel(
      speed,
      viscosity,
      unlessZero(source, SOURCE.variables),
    ),
};

export const burgers: ModelDescription<{ source?: Formula }> = {
  ...SHARED,
  type: 'burgers',
  name: "Burgers' equation",
  equations: String.raw`u_t + \left(\tfrac12 u^2\right)_x = q(u, x, t)`,
  parameters: [SOURCE],
  boundaries: ['open', 'periodic', 'wall', 'given'],
  phasePlane: () => planeOf((u) => (u * u) / 2),
  create: async ({ source }) =>
    (await import('./model.ts')).burgersModel(unlessZero(source, SOURCE.variables)),
};

export const scalar: ModelDescription<{ flux: Formula; source?: Formula }> = {
  ...SHARED,
  type: 'scalar',
  name: 'Scalar law with any flux',
  equations: String.raw`u_t + f(u)_x = q(u, x, t)`,
  parameters: [
    {
      kind: 'formula',
      key: 'flux',
      name: 'Flux',
      symbol: 'f',
      unit: '',
      help: 'A formula in u, convex or not.',
      variables: ['u'],
      suggested: 'u*(1 - u)',
      examples: [
        { value: 'u*(1 - u)', name: 'Traffic' },
        { value: 'u^2/(u^2 + 0.5*(1 - u)^2)', name: 'Buckley–Leverett' },
        { value: 'u^3', name: 'Cubic' },
      ],
    },
    SOURCE,
  ],
  phasePlane: ({ flux }) => planeOf((u) => flux.evaluate(u)),
  create: async ({ flux, source }) =>
    (await import('./model.ts')).formulaModel(flux, unlessZero(source, SOURCE.variables)),
};
