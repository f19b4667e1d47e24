/** Cures for an expansion shock. */
import { schemesFor } from '../../../scenario/format/settings.ts';
import type { Run, Typed } from '../../../scenario/format/types.ts';
import { withPace } from '../runs.ts';
import { changingRun, type Cure, type Patient, runOf, unlabelled } from './cure.ts';

/** A whole setting of scheme and step, so that one click goes from any cure to any other. */
interface Setting extends Pick<Cure, 'name' | 'help'> {
  scheme: Typed;
  jitter?: true;
}

const HARTEN = { type: 'roe', harten: 0.5 };

const FIXES: readonly Setting[] = [
  { name: 'No fix', help: 'Plain LTS-Roe.', scheme: { type: 'roe' } },
  { name: 'Harten’s fix', help: 'Adds diffusion around c = 0, and only there.', scheme: HARTEN },
  {
    name: 'Jittered step',
    help: 'Moves waves off whole Courant numbers, but cannot move a standing one.',
    scheme: { type: 'roe' },
    jitter: true,
  },
  { name: 'Both', help: 'The two fixes together are LTS-Roe*.', scheme: HARTEN, jitter: true },
  {
    name: 'Split fans',
    help: 'Spreads each rarefaction over the speeds on its two sides, with no exact solver.',
    scheme: { type: 'roe', fans: true },
  },
  {
    name: 'β = 0.2',
    help: 'A share of Lax–Friedrichs lifts D(c) off its zeros.',
    scheme: { type: 'roe-lxf', beta: 0.2 },
  },
];

const SOLVERS: readonly Setting[] = [
  { name: 'Godunov', help: 'The exact solver opens each fan.', scheme: { type: 'godunov' } },
  { name: 'HLLC', help: 'Its outer speeds bound each fan.', scheme: { type: 'hllc' } },
  { name: 'HLL', help: 'Its two speeds bound each fan.', scheme: { type: 'hll' } },
];

export function entropyCures(patient: Patient): Cure[] {
  const run = runOf(patient);
  const types = schemesFor(patient.scenario, run).map(({ type }) => type);
  const isOffered = ({ scheme }: Setting): boolean => types.includes(scheme.type);
  return [...FIXES.filter(isOffered), ...SOLVERS.filter(isOffered).slice(0, 2)].map((setting) => ({
    name: setting.name,
    help: setting.help,
    isInUse: hasSetting(run, setting),
    apply: changingRun((old, { reached }) => withSetting(old, setting, reached)),
  }));
}

function hasSetting({ scheme, jitter = false }: Run, setting: Setting): boolean {
  const isFixed = ({ harten }: Typed): boolean => Number(harten) > 0;
  return (
    scheme.type === setting.scheme.type &&
    scheme.beta === setting.scheme.beta &&
    Boolean(scheme.fans) === Boolean(setting.scheme.fans) &&
    isFixed(scheme) === isFixed(setting.scheme) &&
    jitter === (setting.jitter ?? false)
  );
}

/** Only a Courant number can be jittered, so a run of fixed steps goes over to the one it `reached`. */
function withSetting(run: Run, { scheme, jitter }: Setting, reached: number): Run {
  const limiter = scheme.type === run.scheme.type ? run.scheme.limiter : undefined;
  const next: Run = {
    ...unlabelled(run),
    scheme: limiter ? { ...scheme, limiter } : scheme,
    jitter,
  };
  if (!jitter) {
    delete next.jitter;
    delete next.seed;
  } else if (run.courant === undefined) {
    return withPace(next, { courant: Number(reached.toPrecision(3)) || 1, unlinked: true });
  }
  return next;
}
