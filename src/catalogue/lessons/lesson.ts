import type { Lesson, Step } from '../../scenario/format/lesson.ts';

/**
 * Our steps use every part of the format. Settings go between dollar signs, and results outside,
 * where a test must vouch for each figure. Neither title nor text may give the answer away.
 */
export type CourseStep = Step &
  Required<Pick<Step, 'id' | 'text' | 'question' | 'choices' | 'answer' | 'change' | 'why'>>;

/** Links name a lesson and its steps by their ids, which never change once released. */
export interface CourseLesson extends Required<Lesson> {
  steps: readonly CourseStep[];
}
