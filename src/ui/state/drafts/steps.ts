/** How a teacher's pictures and words become steps. */
import {
  type Lesson,
  replaced,
  type Replacements,
  replacementsBetween,
  type Step,
  STEP_VIEWS,
  type StepPicture,
} from '../../../scenario/format/lesson.ts';
import { ScenarioError } from '../../../scenario/format/error.ts';
import { LIMITS } from '../../../scenario/format/limits.ts';
import { labelOf } from '../../../scenario/format/settings.ts';
import type { Scenario } from '../../../scenario/format/types.ts';
import { variablesOf } from '../../../scenario/format/variables.ts';
import { validateReplacements } from '../../../scenario/schema/lesson.ts';
import { same } from '../editing.ts';
import { withValue } from '../paths.ts';
import { sharedCourant } from '../runs.ts';
import type { LinkState } from '../store.ts';

const ANY_CHANGE = 'Make the change';

/** What is on screen, as a step keeps it. It names every key, so that it replaces a step's picture. */
export function takePicture(state: LinkState): StepPicture {
  const { time, zoom, jump, pages } = state;
  // The step's title takes its place.
  const scenario = withValue(state.scenario, ['title'], undefined);
  const view = STEP_VIEWS.find((id) => id === state.view) ?? 'solution';
  // A link may hold what its case does not have.
  const variables = variablesOf(scenario);
  const chosen = new Set(
    state.charted?.filter((name) => variables.some(({ key }) => key === name)),
  );
  const hidden = scenario.runs.flatMap((_, index) => (state.hidden.includes(index) ? index : []));
  const [left, right] = scenario.domain;
  return {
    scenario,
    view: view === 'solution' ? undefined : view,
    settings: pages[view]?.slice(0, LIMITS.proseLength) || undefined,
    time,
    charted:
      chosen.size > 0 ? [...chosen] : variables.flatMap(({ key, charted }) => (charted ? key : [])),
    zoom: zoom && zoom[0] < right && zoom[1] > left ? zoom : undefined,
    hidden: hidden.length > 0 ? hidden : undefined,
    jump,
  };
}

/** A name for the change from one case to the other, for the teacher to improve on. */
function nameOfChange(from: Scenario, to: Scenario): string {
  const keys = Object.keys(replacementsBetween(from, to)).join();
  if (keys === 'cells') return `Use ${to.cells} cells`;
  if (keys === 'endTime') return `Run to t = ${to.endTime} s`;
  if (keys !== 'runs') return ANY_CHANGE;
  const added = to.runs.slice(from.runs.length);
  if (added.length === 1 && same(from.runs, to.runs.slice(0, -1))) {
    return `Add ${labelOf(to, added[0])}`.slice(0, LIMITS.lineLength);
  }
  const unpaced = ({ runs }: Scenario): unknown => runs.map((run) => ({ ...run, courant: 0 }));
  const courant = sharedCourant(to);
  const isSlid = courant !== sharedCourant(from) && same(unpaced(from), unpaced(to));
  return isSlid && courant !== undefined ? `Set C = ${courant}` : ANY_CHANGE;
}

function differences(step: Step, scenario: Scenario): Replacements {
  return replacementsBetween(step.scenario, { ...scenario, title: step.scenario.title });
}

export function differsFrom(step: Step, scenario: Scenario): boolean {
  return Object.keys(differences(step, scenario)).length > 0;
}

/** The step, with the way to this case as its change. A name that the teacher typed stays. */
export function withChange(step: Step, scenario: Scenario): Step {
  const { change } = step;
  const to = differences(step, scenario);
  const suggest = (replacements: Replacements): string =>
    nameOfChange(step.scenario, replaced(step.scenario, replacements));
  const isTyped = change?.label && change.label !== suggest(change.to);
  return { ...step, change: { label: isTyped ? change.label : suggest(to), to } };
}

/** The step with another picture. Its change stays if it still applies, and still changes something. */
export function withPicture(step: Step, picture: StepPicture): Step {
  const next = { ...step, ...picture, change: undefined };
  if (!step.change) return next;
  try {
    const wanted = Object.entries(step.change.to).filter(
      ([key, value]) => value !== null || key in picture.scenario,
    );
    const to = validateReplacements(Object.fromEntries(wanted), picture.scenario);
    const isChange = differsFrom(next, replaced(picture.scenario, to));
    return isChange ? { ...next, change: { ...step.change, to } } : next;
  } catch (error) {
    if (error instanceof ScenarioError) return next;
    throw error;
  }
}

/** The right answer stays with its words. */
export function keepingChoices(step: Step, keep: (text: string, index: number) => boolean): Step {
  const kept = [...(step.choices ?? []).entries()].filter(([index, text]) => keep(text, index));
  const answer = kept.findIndex(([index]) => index === step.answer);
  return {
    ...step,
    choices: kept.length > 0 ? kept.map(([, text]) => text) : undefined,
    answer: answer < 0 ? undefined : answer,
  };
}

const filled = (text: string | undefined): string | undefined => text?.trim() || undefined;

/** A draft as students get it: with a name for all that needs one, and without what was left empty. */
export function finished(draft: Lesson): Lesson {
  const steps = draft.steps.map((step, index) => ({
    ...keepingChoices(step, (text) => text.trim() !== ''),
    title: filled(step.title) ?? `Step ${index + 1}`,
    text: filled(step.text),
    question: filled(step.question),
    change: step.change && { ...step.change, label: filled(step.change.label) ?? ANY_CHANGE },
    why: filled(step.why),
  }));
  const title = filled(draft.title) ?? 'Untitled lesson';
  return { ...draft, title, summary: filled(draft.summary), steps };
}
