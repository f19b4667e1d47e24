/** Drafts of lessons in the browser. Each has a key of its own, so a damaged one harms no other. */
import { ScenarioError } from '../../../scenario/format/error.ts';
import type { Lesson } from '../../../scenario/format/lesson.ts';
import { validateDraft } from '../../../scenario/schema/lesson.ts';
import { newKey, setStored, storedUnder } from '../../kit/storage.ts';

const PREFIX = 'lts-explorer.lesson.';

export interface StoredDraft {
  key: string;
  /** As it is stored: a lesson file, which may have no steps yet. */
  text: string;
  lesson?: Lesson;
  /** Why there is no lesson. */
  fault?: string;
}

export function readDraft(key: string, text: string): StoredDraft {
  try {
    return { key, text, lesson: validateDraft(JSON.parse(text)) };
  } catch (error) {
    const cause = error instanceof ScenarioError ? ` ${error.message}` : '';
    return { key, text, fault: `A draft cannot be read.${cause}` };
  }
}

/** By title. Nothing where the browser forbids storage. */
export function listDrafts(): StoredDraft[] | undefined {
  return storedUnder(PREFIX)
    ?.map(([key, text]) => readDraft(key, text))
    .sort((a, b) => (a.lesson?.title ?? '').localeCompare(b.lesson?.title ?? ''));
}

export function newDraftKey(): string {
  return newKey(PREFIX);
}

/** Gives the reason if the browser refuses. */
export function storeDraft(key: string, lesson: Lesson): string | undefined {
  return setStored(key, JSON.stringify(lesson));
}
