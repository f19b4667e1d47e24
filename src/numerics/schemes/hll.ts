import type { Conflict, Written } from '../core/description.ts';
import type { ConservationLaw, SpeedEstimate } from '../engine/conservation-law.ts';
import { findLimiter, LIMITER_OPTION } from '../engine/limiters.ts';
import { stencilFor, type WaveMethod } from '../engine/method.ts';
import { lawOf } from '../engine/setup.ts';
import { roeRule } from '../engine/shape.ts';
import type { RiemannSolver } from '../engine/waves.ts';
import { hllSolver } from '../riemann/hll.ts';
import { davisSpeeds, einfeldtSpeeds, widened } from '../riemann/speed-estimates.ts';
import { labelWith, limiterName } from './common/labels.ts';
import type { SchemeDescription } from './common/scheme.ts';
import { waveStepper } from './common/wave-stepper.ts';

interface Options {
  speeds: 'einfeldt' | 'davis' | 'pressure';
  widen: number;
  limiter?: string;
}

const ESTIMATES = [
  { value: 'einfeldt', name: 'Einfeldt' },
  { value: 'davis', name: 'Davis' },
  { value: 'pressure', name: 'pressure-based' },
];

const OPTIONS: SchemeDescription['options'] = [
  {
    kind: 'choice',
    key: 'speeds',
    name: 'Speed estimate',
    symbol: 'S',
    unit: '',
    help: 'How the slowest and the fastest wave speed of a face are guessed.',
    default: 'einfeldt',
    choices: ESTIMATES,
  },
  {
    kind: 'number',
    key: 'widen',
    name: 'Widening',
    symbol: 'w',
    unit: '',
    help: "Moves the two speeds this share of the way to the stencil's ends, which adds diffusion.",
    default: 0,
    range: { min: 0, max: 1 },
  },
  LIMITER_OPTION,
];

function describe(
  identity: Pick<SchemeDescription, 'type' | 'name' | 'help' | 'source'>,
  solverFor: (law: ConservationLaw, estimate: SpeedEstimate) => RiemannSolver | undefined,
): SchemeDescription<Options> {
  return {
    ...identity,
    cites: ['hll'],
    options: OPTIONS,
    label({ speeds, widen, limiter }, { jitter }) {
      const estimate = ESTIMATES.slice(1).find(({ value }) => value === speeds)?.name;
      const widening = Number(widen) > 0 && `widened ${widen}`;
      return labelWith(identity.name, jitter, estimate, widening, limiterName(limiter));
    },
    createStepper({ speeds, widen, limiter }, setup) {
      const law = lawOf(setup.model);
      const estimate = {
        einfeldt: law.safeSpeeds ?? einfeldtSpeeds(law),
        davis: davisSpeeds,
        pressure: law.pressureSpeeds,
      }[speeds];
      const plain = estimate && solverFor(law, estimate);
      if (!plain) throw new Error(`This model has no ${identity.name} with these speeds.`);
      const recipe: WaveMethod['recipe'] = ({ courant, dt }, { dx }) => {
        if (widen === 0) return { solver: plain, rule: roeRule };
        const wider = widened(estimate, widen, (stencilFor(courant) * dx) / dt);
        return { solver: solverFor(law, wider) ?? plain, rule: roeRule };
      };
      return waveStepper({ recipe, limiter: findLimiter(limiter) }, setup);
    },
  };
}

export const hll = describe(
  {
    type: 'hll',
    name: 'LTS-HLL',
    help: 'Two waves around one mean state: robust, but it smears contacts.',
    source: 'Prebeg, Flåtten and Müller, Large Time Step HLL and HLLC schemes, §3',
  },
  hllSolver,
);

export const hllc = describe(
  {
    type: 'hllc',
    name: 'LTS-HLLC',
    help: "HLL's two waves, with the contact restored between them.",
    source: 'Prebeg, Flåtten and Müller, Large Time Step HLL and HLLC schemes, §4',
  },
  (law, estimate) => law.hllc?.(estimate),
);

/** The objection of a model that has no `pressureSpeeds`. */
export function refusePressureSpeeds(_: Written, scheme: Written): Conflict | undefined {
  if (scheme.speeds !== 'pressure') return undefined;
  return {
    path: ['scheme', 'speeds'],
    message: 'This model has no pressure-based estimate. Use "einfeldt" or "davis".',
  };
}
