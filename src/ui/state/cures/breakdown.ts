/** Cures for a run that breaks down. The first is the one to try. */
import type { Failure } from '../../../numerics/driver/run-plan.ts';
import { listed } from '../../../scenario/format/names.ts';
import { modelOf, schemeOf } from '../../../scenario/format/settings.ts';
import type { Run } from '../../../scenario/format/types.ts';
import { acceptable, changingRun, type Cure, type Patient, runOf } from './cure.ts';
import {
  centredScheme,
  exceededLimit,
  hardySolvers,
  robustScheme,
  smallerStep,
} from './stability.ts';

/** A setting of ours that helps a run through strong waves. */
interface Aid {
  name: string;
  /** What it does, as a clause. */
  does: string;
  isMissing(run: Run, patient: Patient): boolean;
  add(run: Run): Run;
}

function isSystem(patient: Patient): boolean {
  return modelOf(patient.scenario, runOf(patient)).description.families.length > 1;
}

function takesLargeSteps(patient: Patient): boolean {
  return (runOf(patient).courant ?? (patient.reached || Infinity)) > 1;
}

const AIDS: readonly Aid[] = [
  {
    name: 'positivity',
    does: 'HLL’s waves replace Roe’s where those hold an impossible state',
    isMissing: ({ scheme }, patient) =>
      scheme.type === 'roe' && !scheme.positive && isSystem(patient),
    add: (run) => ({ ...run, scheme: { ...run.scheme, positive: true } }),
  },
  {
    name: 'soft start',
    does: 'the first steps are short',
    isMissing: ({ softStart, courant = 0 }) => !softStart && courant > 1,
    add: (run) => ({ ...run, softStart: true }),
  },
  {
    name: 'safeguard',
    does: 'a step that fails is tried again at half the size',
    isMissing: ({ safeguard }, patient) => !safeguard && takesLargeSteps(patient),
    add: (run) => ({ ...run, safeguard: true }),
  },
];

function missingAids(patient: Patient): Aid[] {
  return AIDS.filter((aid) => aid.isMissing(runOf(patient), patient));
}

const addAids = changingRun((run, patient) =>
  missingAids(patient).reduce((aided, aid) => aid.add(aided), run),
);

function aids(patient: Patient): Cure[] {
  const missing = missingAids(patient);
  if (missing.length === 0) return [];
  return [
    {
      name: `Turn on ${listed(missing.map(({ name }) => name))}`,
      help: `Then ${listed(missing.map(({ does }) => does))}.`,
      apply: addAids,
    },
  ];
}

/** A hardier scheme. In a system, its large steps need the aids as much. */
function otherScheme(patient: Patient): Cure[] {
  if (!isSystem(patient)) return robustScheme(patient);
  const { type } = runOf(patient).scheme;
  const isPastHllc = type === 'hll' || (type === 'hllc' && missingAids(patient).length === 0);
  const solvers = hardySolvers(patient).filter((solver) => solver === 'hll' || !isPastHllc);
  return robustScheme(patient, solvers).map((cure) => ({
    name: cure.name,
    help: 'That scheme is harder to break, at any step.',
    apply: (now) => addAids({ ...now, scenario: cure.apply(now) }),
  }));
}

/** Roe's waves can hold an impossible state at any step, and only "roe" has an aid against that. */
function areAidsEnough(patient: Patient): boolean {
  const { type } = runOf(patient).scheme;
  // The exact solver's contact is as sharp as HLLC's.
  return type === 'roe' || hardySolvers(patient).includes(type === 'godunov' ? 'hllc' : type);
}

function candidates(patient: Patient): Cure[] {
  const run = runOf(patient);
  const other = otherScheme(patient);
  if (exceededLimit(patient) !== undefined) return [...other, ...smallerStep(patient)];
  if (schemeOf(run).description.limit) {
    return modelOf(patient.scenario, run).description.changesPhase ? centredScheme(patient) : other;
  }
  const own = aids(patient);
  if (own.length === 0) return [...other, ...centredScheme(patient), ...smallerStep(patient)];
  return areAidsEnough(patient) ? [...own, ...other] : [...other, ...own];
}

/** Whether one of the scheme's formulas gave no usable value, which no aid can mend. */
export function blamesFormula({ reason }: Failure): boolean {
  return /^At [cC] = \S+ the scheme's /.test(reason);
}

export function breakdownCures(patient: Patient): Cure[] {
  return acceptable(candidates(patient), patient);
}
