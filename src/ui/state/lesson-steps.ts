/** Where a step stands in the course, and the state of the app that shows it. */
import { LESSONS } from '../../catalogue/lessons/index.ts';
import type { CourseLesson as Lesson, CourseStep as Step } from '../../catalogue/lessons/lesson.ts';
import { ScenarioError } from '../../scenario/format/error.ts';
import { replaced } from '../../scenario/format/lesson.ts';
import type { Scenario } from '../../scenario/format/types.ts';
import type { LinkState } from './store.ts';

export interface Stop {
  lesson: Lesson;
  step: Step;
}

/** Every step of every lesson, in order. */
export const STOPS: readonly Stop[] = LESSONS.flatMap((lesson) =>
  lesson.steps.map((step) => ({ lesson, step })),
);

export const UNKNOWN_STEP = 'It names a lesson or a step that this release does not have.';

/** Without a `step`, the lesson's first. */
export function findStop(id: string, step?: string): Stop | undefined {
  return STOPS.find((stop) => stop.lesson.id === id && stop.step.id === (step ?? stop.step.id));
}

/** The step's scenario as it opens, or after its change. */
export function scenarioOf(step: Step, changed = false): Scenario {
  return { ...replaced(step.scenario, changed ? step.change.to : {}), title: step.title };
}

export function linkStateOf({ lesson, step }: Stop): LinkState {
  const { view = 'solution', time, charted, zoom } = step;
  return {
    scenario: scenarioOf(step),
    lesson: { id: lesson.id, step: step.id },
    hidden: [],
    view,
    time,
    charted,
    zoom,
    jump: undefined,
    pages: {},
  };
}

/** For `?lesson=…&step=…`. Throws a `ScenarioError` if there is no such step. */
export function linkStateOfStep(id: string, step?: string): LinkState {
  const stop = findStop(id, step);
  if (!stop) throw new ScenarioError([], UNKNOWN_STEP);
  return linkStateOf(stop);
}
