/** The runs, and the Courant number that they share. */
import type { Parameter } from '../../numerics/core/description.ts';
import type { SchemeDescription } from '../../numerics/schemes/common/scheme.ts';
import { boundariesOf, schemeOf } from '../../scenario/format/settings.ts';
import type { Run, Scenario, Typed } from '../../scenario/format/types.ts';
import { edit } from './editing.ts';
import { withValue } from './paths.ts';
import { useExplorer } from './store.ts';
import { goTo } from './viewing.ts';

export function followsSlider(run: Run): boolean {
  return run.courant !== undefined && !run.unlinked;
}

export function sharedCourant({ runs }: Scenario): number | undefined {
  return runs.find(followsSlider)?.courant;
}

export function setCourant(courant: number): void {
  const move = (run: Run): Run => (followsSlider(run) ? { ...run, courant } : run);
  edit((scenario) => ({ ...scenario, runs: scenario.runs.map(move) }), 'courant');
}

/** A model or a scheme as a form starts it: with a value for each required parameter. */
function starting(type: string, parameters: readonly Parameter[]): Typed {
  const required = parameters.filter(({ suggested }) => suggested !== undefined);
  return { type, ...Object.fromEntries(required.map(({ key, suggested }) => [key, suggested])) };
}

export function startingScheme({ type, options, templates }: SchemeDescription): Typed {
  return { ...starting(type, options), ...templates?.[0].options };
}

/** The run under a scheme, less a source treatment or steady ghosts that the scheme cannot take. */
export function withScheme(scenario: Scenario, run: Omit<Run, 'scheme'>, scheme: Typed): Run {
  let next: Run = { ...run, scheme };
  const { sources } = schemeOf(next).description;
  if (!sources) return next;
  if (next.source && !sources.includes(next.source)) delete next.source;
  for (const [side, { ghosts, ...copying }] of Object.entries(boundariesOf(scenario, next))) {
    if (ghosts === 'steady') next = { ...next, boundary: { ...next.boundary, [side]: copying } };
  }
  return next;
}

type Pace = Pick<Run, 'courant' | 'unlinked'> | Pick<Run, 'steps'> | Pick<Run, 'dt'>;

/** The run with its steps sized another way, less what went only with the old way. */
export function withPace(run: Run, pace: Pace): Run {
  const bare = { ...run };
  for (const key of ['courant', 'steps', 'dt', 'unlinked'] as const) delete bare[key];
  if (!('courant' in pace)) {
    for (const key of ['referenceSpeed', 'jitter', 'seed', 'softStart'] as const) delete bare[key];
  }
  return { ...bare, ...pace };
}

/** Whether its scheme is the user's own formulas. */
export function isTyped(run: Run): boolean {
  return schemeOf(run).description.templates !== undefined;
}

export function openDesigner(index: number): void {
  goTo({ view: 'design', pages: { ...useExplorer.getState().pages, design: `run=${index}` } });
}

export function addRun(run: Run): void {
  edit((scenario) => ({ ...scenario, runs: [...scenario.runs, run] }));
  if (isTyped(run)) openDesigner(useExplorer.getState().scenario.runs.length - 1);
}

export function removeRun(index: number): void {
  const { hidden } = useExplorer.getState();
  edit((scenario) => withValue(scenario, ['runs', index], undefined));
  useExplorer.setState({
    hidden: hidden.flatMap((other) => (other === index ? [] : other - Number(other > index))),
  });
}
