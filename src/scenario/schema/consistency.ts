import type { Variable } from '../../numerics/core/description.ts';
import { mostSteps } from '../../numerics/driver/run-plan.ts';
import { SOURCE_TREATMENTS } from '../../numerics/engine/setup.ts';
import { brief } from '../format/decimal.ts';
import { type Path, ScenarioError } from '../format/error.ts';
import { LIMITS } from '../format/limits.ts';
import { listed } from '../format/names.ts';
import { boundariesOf, imposablesOf, inputsOf, modelOf, schemeOf } from '../format/settings.ts';
import type { Run, Scenario, ScenarioBoundary } from '../format/types.ts';
import { compileFormula } from '../formula/index.ts';
import { initialVariables } from '../formula/tabulated.ts';

function refuse(path: Path, reason: string): never {
  throw new ScenarioError(path, reason);
}

/** Refuses values that are valid by themselves but not together. */
export function checkConsistency(scenario: Scenario): void {
  const { domain, endTime, initial, probes = [], snapshots = [], reference } = scenario;
  const [left, right] = domain;
  if (!(left < right)) refuse(['domain'], 'The left end must be less than the right end.');
  if (right - left === Infinity) refuse(['domain'], 'Is too long to compute with.');
  checkPieces(initial, ['initial'], left, right, true);
  checkTable(scenario);
  initial.forEach((piece, index) => checkState(piece, inputsOf(scenario), ['initial', index]));
  probes.forEach((x, index) => {
    if (x < left || x > right) refuse(['probes', index], `Must lie from ${left} to ${right}.`);
  });
  snapshots.forEach((time, index) => {
    if (time > endTime) refuse(['snapshots', index], `Must be at most endTime, ${endTime}.`);
  });
  scenario.runs.forEach((run, index) => checkRun(scenario, run, ['runs', index]));
  if (reference) checkRun(scenario, reference, ['reference']);
}

/** Pieces in x or in time. Those in time may switch after the end, where they do not matter. */
function checkPieces(
  pieces: readonly { until?: number }[],
  path: Path,
  start: number,
  end: number,
  inSpace: boolean,
): void {
  pieces.forEach(({ until }, index) => {
    const at = [...path, index, 'until'];
    if (index === pieces.length - 1) {
      if (until === undefined || (inSpace ? until === end : until >= end)) return;
      refuse(at, 'The last piece lasts to the end: leave until out, or add a piece after it.');
    }
    const previous = pieces[index - 1]?.until ?? start;
    if (until === undefined) refuse(at, 'Is missing: each piece but the last needs it.');
    if (until <= previous) refuse(at, `Must be above ${previous}, where this piece starts.`);
    if (inSpace && until >= end) refuse(at, `Must be below ${end}, where the domain ends.`);
  });
}

function checkTable(scenario: Scenario): void {
  const { table, initial } = scenario;
  if (!table) return;
  const falling = table.x.findIndex((x, row) => row > 0 && x < table.x[row - 1]);
  if (falling > 0) refuse(['table', 'x', falling], 'Must not be less than the x before it.');
  for (const [key, { length }] of Object.entries(table)) {
    if (length !== table.x.length) {
      refuse(['table', key], `Has ${length} entries, but x has ${table.x.length}.`);
    }
  }
  initial.forEach((piece, index) => {
    for (const [key, value = 0] of Object.entries(piece)) {
      if (!(key in table) && compileFormula(value, initialVariables(scenario)).uses('table')) {
        refuse(['initial', index, key], `The table has no column ${key}.`);
      }
    }
  });
}

/** A variable and those that may stand in for it. */
function alternatives({ key }: Variable, inputs: readonly Variable[]): string[] {
  return inputs
    .filter((other) => other.key === key || other.insteadOf === key)
    .map(({ key }) => key);
}

function checkPair(state: object, inputs: readonly Variable[], path: Path, whole: boolean): void {
  const keys = inputs.filter(({ anyTwo }) => anyTwo).map(({ key }) => key);
  const given = keys.filter((key) => key in state);
  const rule = `Give two of ${listed(keys)}`;
  if (given.length > 2) refuse([...path, given[2]], `${rule}, not more: the others follow.`);
  const missing = keys.find((key) => !(key in state));
  if (whole && missing && given.length < 2) refuse([...path, missing], `Is missing. ${rule}.`);
}

function checkState(state: object, inputs: readonly Variable[], path: Path, whole = true): void {
  checkPair(state, inputs, path, whole);
  for (const input of inputs.filter(({ insteadOf, anyTwo }) => !insteadOf && !anyTwo)) {
    const keys = alternatives(input, inputs);
    const given = keys.filter((key) => key in state);
    if (given.length > 1) refuse([...path, given[1]], `Give ${listed(keys, 'or')}, not both.`);
    if (given.length === 0 && whole && !input.optional) {
      const reason = keys.length > 1 ? `Is missing. Give ${listed(keys, 'or')}.` : 'Is missing.';
      refuse([...path, input.key], reason);
    }
  }
}

function checkRun(scenario: Scenario, run: Run, path: Path): void {
  checkPace(scenario, run, path);
  checkBoundaries(scenario, run, path);
  const { description, parameters } = modelOf(scenario, run);
  const keys = (own?: Run): string => listed(inputsOf(scenario, own).map(({ key }) => key));
  if (keys(run) !== keys()) {
    refuse([...path, 'model'], `Must keep the variables of the initial data, ${keys()}.`);
  }
  const { options } = schemeOf(run);
  checkAlternatives(run, [...path, 'scheme']);
  checkSource(scenario, run, path);
  const conflict = description.conflict?.(parameters, options);
  if (!conflict) return;
  const [part, key] = conflict.path;
  const isShared = part === 'model' && run.model?.[key] === undefined;
  refuse(isShared ? conflict.path : [...path, ...conflict.path], conflict.message);
}

function checkAlternatives(run: Run, path: Path): void {
  const { alternatives: sets } = schemeOf(run).description;
  if (!sets) return;
  const isGiven = (key: string): boolean => run.scheme[key] !== undefined;
  const [chosen = sets[0], rival] = sets.filter((keys) => keys.some(isGiven));
  const choice = `Give ${sets.map((keys) => listed(keys)).join(', or ')}`;
  if (rival) refuse([...path, ...rival.filter(isGiven).slice(0, 1)], `${choice}, not both.`);
  if (!isGiven(chosen[0])) refuse([...path, chosen[0]], `Is missing. ${choice}.`);
}

/** Refuses what a scheme cannot do with a source, rather than let it be ignored. */
function checkSource(scenario: Scenario, run: Run, path: Path): void {
  const { name, sources = SOURCE_TREATMENTS } = schemeOf(run).description;
  const { source = 'unsplit' } = run;
  if (!sources.includes(source)) {
    refuse([...path, 'source'], `${name} takes only ${listed(sources, 'or')} sources.`);
  }
  for (const side of ['left', 'right'] as const) {
    const { type, ghosts } = boundariesOf(scenario, run)[side];
    if (ghosts !== 'steady') continue;
    const at = [...boundaryPath(run, path, side), 'ghosts'];
    // Steady ghosts emit a source that is split along the waves.
    if (!sources.includes('upwind')) refuse(at, `${name} takes only copy.`);
    // A scalar law's aged inflow is the steady state that they stand for.
    const isAged = type === 'given' && inputsOf(scenario).length === 1;
    if (source === 'strang' && !isAged) refuse(at, 'A strang source takes only copy here.');
  }
}

/** The key that sizes a run's steps. */
export function paceKey(run: Run): 'courant' | 'steps' | 'dt' {
  if (run.courant !== undefined) return 'courant';
  return run.steps !== undefined ? 'steps' : 'dt';
}

function checkPace(scenario: Scenario, run: Run, path: Path): void {
  const given = (['courant', 'steps', 'dt'] as const).filter((key) => key in run);
  if (given.length === 0) refuse([...path, 'courant'], 'Is missing. Give courant, steps or dt.');
  if (given.length > 1) {
    refuse([...path, given[1]], `Give one of courant, steps and dt, not ${listed(given)}.`);
  }
  for (const key of ['referenceSpeed', 'jitter', 'softStart'] as const) {
    if (run[key] && run.courant === undefined) refuse([...path, key], 'Goes with courant only.');
  }
  const cells = run.cells ?? scenario.cells;
  const [left, right] = scenario.domain;
  const dx = (right - left) / cells;
  if (dx < 16 * Number.EPSILON * Math.max(Math.abs(left), Math.abs(right), 1e-280)) {
    refuse(['domain'], `Is too short to tell ${cells} cells apart.`);
  }
  const steps = run.dt === undefined ? run.steps : scenario.endTime / run.dt;
  if (steps !== undefined) checkWork(steps, cells, [...path, given[0]]);
}

/** Refuses a run of too many steps. */
export function checkWork(steps: number, cells: number, path: Path, margin = 1): void {
  if (steps <= mostSteps(cells) * (margin + 1e-9)) return;
  refuse(
    path,
    `The run would take about ${brief(Math.ceil(steps), 3)} steps of ${cells} cells. The limits ` +
      `are ${brief(LIMITS.steps)} steps and ${brief(LIMITS.cellSteps)} cells × steps. ` +
      'Take larger steps, fewer cells or an earlier endTime.',
  );
}

/** The place of the boundary that holds for a run: its own, or the scenario's. */
export function boundaryPath(run: Run, path: Path, side: 'left' | 'right'): Path {
  return [...(run.boundary?.[side] ? path : []), 'boundary', side];
}

function checkBoundaries(scenario: Scenario, run: Run, path: Path): void {
  const sides = boundariesOf(scenario, run);
  for (const [side, other] of [['left', 'right'] as const, ['right', 'left'] as const]) {
    const at = boundaryPath(run, path, side);
    if (sides[side].type === 'periodic' && sides[other].type !== 'periodic') {
      refuse([...at, 'type'], `Is periodic, so the ${other} boundary must be periodic too.`);
    }
    checkBoundary(scenario, sides[side], at);
  }
}

function checkBoundary(scenario: Scenario, boundary: ScenarioBoundary, path: Path): void {
  const { type, values = {}, ghosts } = boundary;
  const inputs = imposablesOf(scenario);
  const imposes = Object.keys(values).length > 0;
  if (type === 'given' && !imposes) {
    const keys = inputs.map(({ key }) => key);
    refuse([...path, 'values'], `A given boundary needs a value for ${listed(keys, 'or')}.`);
  }
  if (type !== 'given' && imposes) refuse([...path, 'values'], 'Goes with the type given only.');
  if (ghosts === 'steady' && (type === 'periodic' || type === 'wall')) {
    refuse([...path, 'ghosts'], 'Goes with the types given and open only.');
  }
  checkState(values, inputs, [...path, 'values'], false);
  for (const [key, value] of Object.entries(values)) {
    if (!Array.isArray(value)) continue;
    checkPieces(value, [...path, 'values', key], 0, scenario.endTime, false);
  }
}
