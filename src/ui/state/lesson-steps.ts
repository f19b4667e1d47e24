/** Where a step stands in the course or in a teacher's lesson, and the state that shows it. */
import { LESSONS } from '../../catalogue/lessons/index.ts';
import { ScenarioError } from '../../scenario/format/error.ts';
import { type Lesson, replaced, type Step } from '../../scenario/format/lesson.ts';
import type { Scenario } from '../../scenario/format/types.ts';
import { openScenario, same } from './editing.ts';
import { caseOf, type LessonPlace, type LinkState } from './store.ts';

export interface Stop {
  lesson: Lesson;
  step: Step;
}

function stopsOf(lesson: Lesson): Stop[] {
  return lesson.steps.map((step) => ({ lesson, step }));
}

/** Every step of the course, in order. */
export const STOPS: readonly Stop[] = LESSONS.flatMap(stopsOf);

export const UNKNOWN_STEP = 'It names a lesson or a step that this release does not have.';

/** What `pages.lesson` holds in place of a choice, where a step has none to make. */
export const NO_CHOICE = 'seen';

/** Counted from 1. A teacher's own lesson has none, whatever its id. */
export function numberOf(lesson: Lesson): number | undefined {
  return LESSONS.findIndex((each) => each === lesson) + 1 || undefined;
}

function placeOf({ lesson, step }: Stop): LessonPlace {
  return numberOf(lesson) && lesson.id && step.id
    ? { id: lesson.id, step: step.id }
    : { id: 'own', step: String(lesson.steps.indexOf(step)), own: lesson };
}

/** Without a `step`, the lesson's first. */
export function findStop({ id, step, own }: Partial<LessonPlace>): Stop | undefined {
  return (own ? stopsOf(own) : STOPS).find((stop) => {
    const place = placeOf(stop);
    return place.id === id && place.step === (step ?? place.step);
  });
}

/** The course leads on from lesson to lesson. */
export function stopBeside({ lesson, step }: Stop, offset: number): Stop | undefined {
  const stops = numberOf(lesson) ? STOPS : stopsOf(lesson);
  return stops[stops.findIndex((stop) => stop.step === step) + offset];
}

/** The step's scenario as it opens, or after its change. */
export function scenarioOf(step: Step, changed = false): Scenario {
  return { ...replaced(step.scenario, (changed && step.change?.to) || {}), title: step.title };
}

/** The step's case and view, as it opens or after its change. */
export function pictureOf(step: Step, changed = false): LinkState {
  const { view = 'solution', settings, zoom, jump } = step;
  const scenario = scenarioOf(step, changed);
  const hasMoved = !same(scenario.domain, step.scenario.domain);
  return {
    ...caseOf({
      ...step,
      scenario,
      zoom: hasMoved ? undefined : zoom,
      jump: hasMoved ? undefined : jump,
      hidden: step.hidden?.filter((index) => index < scenario.runs.length),
    }),
    view,
    lesson: undefined,
    pages: settings ? { [view]: settings } : {},
  };
}

/** Whether the step waits for the student before it explains. */
export function asks({ question, choices, change }: Step): boolean {
  return Boolean(question || choices || change);
}

/** With an `answer` the change is made, from the step's own case, so that its figures hold. */
export function linkStateOf(stop: Stop, answer?: string, changed = Boolean(answer)): LinkState {
  const picture = pictureOf(stop.step, changed);
  const given = asks(stop.step) ? answer : NO_CHOICE;
  const pages = given ? { ...picture.pages, lesson: given } : picture.pages;
  return { ...picture, lesson: placeOf(stop), pages };
}

/** Only our own steps are known to be short. */
export function showStop(stop: Stop, answer?: string, changed?: boolean): void {
  const { scenario, ...rest } = linkStateOf(stop, answer, changed);
  openScenario(scenario, { ...rest, unasked: !numberOf(stop.lesson) });
}

/** For `?lesson=…&step=…`. Throws a `ScenarioError` if there is no such step. */
export function linkStateOfStep(id: string, step?: string): LinkState {
  const stop = findStop({ id, step });
  if (!stop) throw new ScenarioError([], UNKNOWN_STEP);
  return linkStateOf(stop);
}
