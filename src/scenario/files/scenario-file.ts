import { ScenarioError } from '../format/error.ts';
import type { Scenario } from '../format/types.ts';
import { validateScenario } from '../schema/validate.ts';
import { formatJson, parseJson } from './json.ts';
import { decodeText } from './text.ts';

/** A scenario from a file as people save them. Throws a `ScenarioError` and nothing else. */
export function readScenarioFile(content: Uint8Array | string): Scenario {
  const text = decodeText(content);
  if (text.trim() === '') throw new ScenarioError([], 'The file is empty.');
  return validateScenario(parseJson(text));
}

export function writeScenarioFile(scenario: Scenario): string {
  return `${formatJson(scenario)}\n`;
}
