import type { Lesson } from '../format/lesson.ts';
import type { Scenario } from '../format/types.ts';
import { isLesson, validateLesson } from '../schema/lesson.ts';
import { validateScenario } from '../schema/validate.ts';
import { formatJson, readJsonFile } from './json.ts';

/** A lesson from a file as people save them. Throws a `ScenarioError` and nothing else. */
export function readLessonFile(content: Uint8Array | string): Lesson {
  return validateLesson(readJsonFile(content));
}

/** For a file that may be either. */
export function readLessonOrScenario(content: Uint8Array | string): Lesson | Scenario {
  const input = readJsonFile(content);
  return isLesson(input) ? validateLesson(input) : validateScenario(input);
}

export function writeLessonFile(lesson: Lesson): string {
  return `${formatJson(lesson)}\n`;
}
