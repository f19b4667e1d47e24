/** Cures for a run that blows up. */
import { modelOf, schemeOf, schemesFor } from '../../../scenario/format/settings.ts';
import type { Run } from '../../../scenario/format/types.ts';
import { followsSlider, withPace } from '../runs.ts';
import { changingRun, type Cure, type Patient, runOf, unlabelled } from './cure.ts';

/** Solvers whose wave speeds keep density and pressure positive. */
const POSITIVE = ['hllc', 'hll'];

const SOFT_START = { softStart: true };

/** The scheme's greatest stable Courant number, if the run goes beyond it. */
export function exceededLimit(patient: Patient): number | undefined {
  const run = runOf(patient);
  const { description, options } = schemeOf(run);
  const limit = description.limit?.(options).courant ?? Infinity;
  return Math.max(run.courant ?? 0, patient.reached) > limit ? limit : undefined;
}

/** The positive solvers that bear this model's parameters, the sharper one first. */
export function hardySolvers(patient: Patient): string[] {
  const { description, parameters } = modelOf(patient.scenario, runOf(patient));
  const frail = description.frailSolvers?.(parameters) ?? [];
  return POSITIVE.filter((type) => !frail.includes(type));
}

/** A first-order LTS scheme, which is stable at any step, unless the run has it already. */
export function robustScheme(patient: Patient, solvers = hardySolvers(patient)): Cure[] {
  const run = runOf(patient);
  const isScalar = modelOf(patient.scenario, run).description.families.length === 1;
  const offered = schemesFor(patient.scenario, run);
  const [scheme] = (isScalar ? ['roe'] : [...solvers, 'roe']).flatMap((wanted) =>
    offered.filter(({ type }) => type === wanted),
  );
  const start = modelOf(patient.scenario, run).description.changesPhase && SOFT_START;
  if (!scheme || (scheme.type === run.scheme.type && !run.scheme.limiter)) return [];
  return [
    {
      name: scheme.type === run.scheme.type ? 'Drop the limiter' : `Switch to ${scheme.name}`,
      help: 'Its waves go as far as the step takes them, and make no new extremes.',
      apply: changingRun((old) => ({
        ...unlabelled(old),
        scheme: { type: scheme.type },
        ...(old.courant && start),
      })),
    },
  ];
}

/** The run at a Courant number that no step exceeds. It leaves a slider that others share. */
function atCourant(run: Run, courant: number, patient: Patient): Run {
  const { scenario, path } = patient;
  const next = withPace(unlabelled(run), { courant });
  // Each of these lets a step exceed the Courant number.
  for (const key of ['referenceSpeed', 'jitter', 'seed'] as const) delete next[key];
  const sharesSlider = scenario.runs.some(
    (other) => other !== runOf(patient) && followsSlider(other),
  );
  return path[0] === 'runs' && sharesSlider ? { ...next, unlinked: true } : next;
}

/** A Courant number within the scheme's limit, or within the classical one. */
export function smallerStep(patient: Patient): Cure[] {
  const run = runOf(patient);
  const { description, options } = schemeOf(run);
  const courant = Number((0.9 * (description.limit?.(options).courant ?? 1)).toPrecision(2));
  if (run.courant !== undefined) {
    const isAsSmall = run.courant <= courant && !run.referenceSpeed && !run.jitter;
    if (isAsSmall || Math.max(run.courant, patient.reached) <= courant / 0.9) return [];
  }
  const apply = changingRun((old, now) => atCourant(old, courant, now));
  return [
    { name: `Set C = ${courant}`, help: 'No wave then crosses a whole cell in a step.', apply },
  ];
}

/** Where bubbles collapse, waves ring at any step, and only a centred scheme damps that. */
export function centredScheme(patient: Patient): Cure[] {
  const run = runOf(patient);
  if (!modelOf(patient.scenario, run).description.changesPhase) return [];
  if (run.scheme.type === 'force' && !run.scheme.limiter) return [];
  const apply = changingRun((old, now) => {
    const next = atCourant({ ...old, scheme: { type: 'force' }, safeguard: true }, 0.5, now);
    if (next.source !== 'strang') delete next.source;
    return next;
  });
  const help = 'Its diffusion damps what a change of phase stirs up. Failed steps are retried.';
  return [{ name: 'Switch to FORCE at C = 0.5', help, apply }];
}

export function instabilityCures(patient: Patient): Cure[] {
  const centred = exceededLimit(patient) === undefined ? centredScheme(patient) : [];
  if (centred.length > 0) return centred;
  const robust = robustScheme(patient);
  // An LTS scheme that is unstable is mostly so at any step, but for a fixed one under viscosity.
  const isStepAtFault = schemeOf(runOf(patient)).description.limit || robust.length === 0;
  return isStepAtFault ? [...robust, ...smallerStep(patient)] : robust;
}
