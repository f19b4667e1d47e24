import { create } from 'zustand';

export interface Notice {
  text: string;
  /** An `info` without an action goes by itself; the others stay until they are dismissed. */
  tone: 'info' | 'warning' | 'danger';
  action?: { label: string; run(): void };
}

const READING_TIME = 6000;
const MOST_NOTICES = 4;

export const useNotices = create<Notice[]>(() => []);

/** Tells the user something. A notice replaces an earlier one with the same text. */
export function notify(text: string, options: Partial<Omit<Notice, 'text'>> = {}): Notice {
  const notice: Notice = { text, tone: 'info', ...options };
  useNotices.setState(
    (notices) => [...notices.filter((other) => other.text !== text), notice].slice(-MOST_NOTICES),
    true,
  );
  if (notice.tone === 'info' && !notice.action) setTimeout(() => dismiss(notice), READING_TIME);
  return notice;
}

export function dismiss(notice: Notice): void {
  useNotices.setState((notices) => notices.filter((other) => other !== notice), true);
}
