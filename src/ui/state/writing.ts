/** Which draft of a lesson this tab is writing. It is no part of a link, but outlasts a reload. */
import { create } from 'zustand';

const KEY = 'lts-explorer.writing';

interface Writing {
  /** The draft's key in the browser's storage. */
  key?: string;
  /** The index of the step whose form is open. */
  open?: number;
}

function remembered(): Writing {
  try {
    const { key, open } = JSON.parse(sessionStorage.getItem(KEY) ?? '{}');
    return typeof key === 'string' ? { key, open } : {};
  } catch {
    return {};
  }
}

export const useWriting = create<Writing>(remembered);

useWriting.subscribe((writing) => {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(writing));
  } catch {
    // After a reload the draft is then opened from the list of lessons.
  }
});
