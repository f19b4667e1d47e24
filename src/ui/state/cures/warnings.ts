/** The cures for each kind of warning. */
import type { Side } from '../../../numerics/core/problem.ts';
import type { Warning, WarningKind } from '../../../numerics/core/warning.ts';
import { INTERFACE_FACTOR } from '../../../numerics/models/common/quantities.ts';
import { LIMITS } from '../../../scenario/format/limits.ts';
import { boundariesOf, modelOf } from '../../../scenario/format/settings.ts';
import type { Run, ScenarioBoundary } from '../../../scenario/format/types.ts';
import { boundaryPath } from '../../../scenario/schema/consistency.ts';
import { formatCount } from '../../kit/math/format.ts';
import { withValue } from '../paths.ts';
import { acceptable, changingRun, type Cure, type Patient, runOf, unlabelled } from './cure.ts';
import { exceededLimit, instabilityCures, robustScheme, smallerStep } from './stability.ts';

/** How much finer a cured grid is than the finest run's. */
const FINER = 4;

const STRANG: Cure = {
  name: 'Use Strang splitting',
  help: 'Solves the source’s own equation for half a step before the waves, and half a step after.',
  apply: changingRun((run) => ({ ...run, source: 'strang' })),
};

const UPWIND: Cure = {
  name: 'Send the source along the waves',
  help: 'The upwind treatment spreads the source over all the cells that a wave passes.',
  apply: changingRun((run) => ({ ...run, source: 'upwind' })),
};

function boundaryCures(patient: Patient, side: Side): Cure[] {
  const becomes =
    (type: ScenarioBoundary['type']): Cure['apply'] =>
    (now) =>
      withValue(now.scenario, boundaryPath(runOf(now), now.path, side), { type });
  const wall = {
    name: `Make the ${side} end a wall`,
    help: 'A wall stops the flow however fast it comes, and sends a shock back.',
    apply: becomes('wall'),
  };
  const open = {
    name: `Make the ${side} end open`,
    help: 'The flow leaves freely, and the given values are dropped.',
    apply: becomes('open'),
  };
  const { values = {} } = boundariesOf(patient.scenario, runOf(patient))[side];
  const isShut = Object.values(values)
    .flatMap((given) => (Array.isArray(given) ? given.map(({ value }) => value) : given))
    .some((value) => Number(value) === 0);
  const hasWalls = modelOf(patient.scenario).description.boundaries.includes('wall');
  return isShut && hasWalls ? [wall, open] : [open];
}

function referenceCures({ scenario }: Patient): Cure[] {
  const finest = Math.max(...scenario.runs.map(({ cells = scenario.cells }) => cells));
  const cells = Math.min(FINER * finest, LIMITS.cells);
  const refine: Cure = {
    name: `Give the reference ${formatCount(cells)} cells`,
    help: 'Its own error is then small beside the runs’.',
    apply({ scenario: now }) {
      if (!now.reference) return now;
      const factor = cells / (now.reference.cells ?? now.cells);
      const reference = { ...finerRun(unlabelled(now.reference), factor), cells };
      return { ...now, reference };
    },
  };
  const drop: Cure = {
    name: 'Drop the reference',
    help: 'No grid can be finer than this run’s.',
    apply: (now) => withValue(now.scenario, ['reference'], undefined),
  };
  return [cells > finest ? refine : drop];
}

/** Too little interface pressure, or else a slip that a large step may have bred. */
function hyperbolicityCures(patient: Patient): Cure[] {
  const { key, symbol } = INTERFACE_FACTOR;
  const run = runOf(patient);
  const { description, parameters } = modelOf(patient.scenario, run);
  const usual = Number(description.parameters.find((other) => other.key === key)?.default);
  if (Number(parameters[key]) < usual) {
    const owner = run.model?.[key] === undefined ? [] : patient.path;
    const raise: Cure = {
      name: `Set ${symbol} = ${usual}`,
      help: 'The interface pressure then keeps the wave speeds real, up to a large slip.',
      apply: ({ scenario }) => withValue(scenario, [...owner, 'model', key], usual),
    };
    return [raise];
  }
  if (exceededLimit(patient) !== undefined) return instabilityCures(patient);
  if (patient.reached <= 1 || run.courant === undefined) return [];
  const soften: Cure = {
    name: 'Start softly',
    help: 'A large first step tears the initial jump into states with far too much slip.',
    apply: changingRun((old) => ({ ...unlabelled(old), softStart: true })),
  };
  return run.softStart ? smallerStep(patient) : [soften];
}

function sourceCures(patient: Patient, { message }: Warning): Cure[] {
  if (message.includes('"upwind"')) return [UPWIND];
  return [runOf(patient).source === 'strang' ? FINER_GRID : STRANG];
}

/** Fixed steps shrink with the cells, which keeps their Courant number. */
function finerRun(run: Run, factor: number): Run {
  const { steps, dt, cells } = run;
  return {
    ...run,
    ...(cells && { cells: Math.round(cells * factor) }),
    ...(steps && { steps: Math.ceil(steps * factor) }),
    ...(dt && { dt: dt / factor }),
  };
}

const FINER_GRID: Cure = {
  name: 'Take four times the cells',
  help: 'Every run is refined, at the same Courant number.',
  apply: ({ scenario }) => ({
    ...scenario,
    cells: FINER * scenario.cells,
    runs: scenario.runs.map((run) => finerRun(run, FINER)),
    ...(scenario.reference && { reference: finerRun(scenario.reference, FINER) }),
  }),
};

const CURES: Record<WarningKind, (patient: Patient, warning: Warning) => Cure[]> = {
  'stiff-source': sourceCures,
  unstable: instabilityCures,
  'boundary-ignored': (patient, { side }) => (side ? boundaryCures(patient, side) : []),
  'boundary-smeared': (patient) => robustScheme(patient),
  'coarse-reference': referenceCures,
  'not-hyperbolic': hyperbolicityCures,
  'coarse-grid': () => [FINER_GRID],
};

export function warningCures(warning: Warning, patient: Patient): Cure[] {
  const cures = acceptable(CURES[warning.kind](patient, warning), patient);
  // Steady ghosts rule out splitting.
  return cures.length === 0 && warning.kind === 'stiff-source' ? smallerStep(patient) : cures;
}
