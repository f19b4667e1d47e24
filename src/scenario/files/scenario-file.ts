import { ScenarioError } from '../format/error.ts';
import type { Scenario } from '../format/types.ts';
import { isLesson } from '../schema/lesson.ts';
import { validateScenario } from '../schema/validate.ts';
import { formatJson, readJsonFile } from './json.ts';

/** A scenario from a file as people save them. Throws a `ScenarioError` and nothing else. */
export function readScenarioFile(content: Uint8Array | string): Scenario {
  const input = readJsonFile(content);
  if (isLesson(input)) {
    throw new ScenarioError([], 'This is a lesson, not a scenario. Open it in the app.');
  }
  return validateScenario(input);
}

export function writeScenarioFile(scenario: Scenario): string {
  return `${formatJson(scenario)}\n`;
}
