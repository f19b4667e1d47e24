import { ScenarioError } from '../../../scenario/format/error.ts';
import {
  defaultStudy,
  parseValues,
  type Study,
  STUDY_KINDS,
} from '../../../scenario/studies/study.ts';

/** The study on the page, as its link holds it. */
export interface Choice extends Study {
  /** The key of the variable whose error is charted. */
  variable?: string;
}

export function writeChoice({ kind, values, rival, variable }: Choice): string {
  return new URLSearchParams({
    kind,
    rival: rival ? '1' : '0',
    ...(values && { values: values.join(',') }),
    ...(variable && { variable }),
  }).toString();
}

/** Whatever is missing or damaged takes its default. */
export function readChoice(text: string): Choice {
  const written = new URLSearchParams(text);
  const kind = STUDY_KINDS.find((known) => known === written.get('kind')) ?? 'grid';
  const choice: Choice = { ...defaultStudy(kind), variable: written.get('variable') ?? undefined };
  if (written.has('rival')) choice.rival = written.get('rival') === '1';
  try {
    choice.values = parseValues(kind, written.get('values') ?? '');
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
  }
  return choice;
}
