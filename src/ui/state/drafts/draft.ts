/** The lesson that is being written. Each revision is stored at once, and can be undone. */
import { create } from 'zustand';
import { writeLessonFile } from '../../../scenario/files/lesson-file.ts';
import type { Lesson, Step } from '../../../scenario/format/lesson.ts';
import { validateDraft } from '../../../scenario/schema/lesson.ts';
import { download, fileName } from '../../kit/download.ts';
import { notify } from '../../kit/notices.ts';
import { openScenario } from '../editing.ts';
import { pictureOf } from '../lesson-steps.ts';
import { useExplorer } from '../store.ts';
import { goTo, showDialog } from '../viewing.ts';
import { useWriting } from '../writing.ts';
import { finished } from './steps.ts';
import { listDrafts, newDraftKey, readDraft, storeDraft } from './storage.ts';

const UNDO_DEPTH = 200;
/** Typing in one field is undone as one, until it pauses for this many milliseconds. */
const PAUSE = 1500;

const BLANK: Lesson = { version: 1, title: '', steps: [] };

interface Revision {
  lesson: Lesson;
  /** The step that was open. */
  open?: number;
}

interface Draft {
  lesson: Lesson;
  past: readonly Revision[];
  future: readonly Revision[];
  /** Why the browser does not hold the newest revision. */
  refusal?: string;
}

export const useDraft = create<Draft>(() => ({ lesson: BLANK, past: [], future: [] }));

let lastTyped: { field?: string; at: number } = { at: 0 };

function present(): Revision {
  return { lesson: useDraft.getState().lesson, open: useWriting.getState().open };
}

function keep({ lesson, open }: Revision, history: Pick<Draft, 'past' | 'future'>): void {
  const { key } = useWriting.getState();
  useDraft.setState({ lesson, ...history, refusal: key && storeDraft(key, lesson) });
  useWriting.setState({ open });
}

/** `field` names the text that is being typed. */
export function revise(changes: Partial<Lesson>, field?: string, open = present().open): void {
  const { lesson, past } = useDraft.getState();
  const continues = field && field === lastTyped.field && performance.now() - lastTyped.at < PAUSE;
  lastTyped = { field, at: performance.now() };
  keep(
    { lesson: { ...lesson, ...changes }, open },
    { past: continues ? past : [...past, present()].slice(-UNDO_DEPTH), future: [] },
  );
}

export function reviseStep(index: number, step: Step, field?: string): void {
  revise({ steps: present().lesson.steps.with(index, step) }, field && `${index} ${field}`);
}

export function undoRevision(): void {
  const { past, future } = useDraft.getState();
  const previous = past.at(-1);
  lastTyped = { at: 0 };
  if (previous) keep(previous, { past: past.slice(0, -1), future: [...future, present()] });
}

export function redoRevision(): void {
  const { past, future } = useDraft.getState();
  const next = future.at(-1);
  lastTyped = { at: 0 };
  if (next) keep(next, { past: [...past, present()], future: future.slice(0, -1) });
}

/** Puts a step's case on screen, as it opens or after its change. */
export function showPicture(index: number, changed = false): void {
  const { scenario, ...rest } = pictureOf(finished(present().lesson).steps[index], changed);
  // A draft may be the copy of anybody's lesson.
  openScenario(scenario, { ...rest, unasked: true });
}

export function saveLessonFile(draft: Lesson): void {
  const lesson = finished(draft);
  download(fileName(lesson.title, 'lesson.json'), writeLessonFile(lesson), 'application/json');
}

/** A draft that the browser does not hold can still be saved from the notice. */
export function closeDraft(): void {
  const { lesson, refusal } = useDraft.getState();
  if (refusal && lesson.steps.length > 0) {
    notify(`“${finished(lesson).title}” is not kept. ${refusal}`, {
      tone: 'danger',
      action: { label: 'Save as a file', run: () => saveLessonFile(lesson) },
    });
  }
  useDraft.setState({ lesson: BLANK, past: [], future: [], refusal: undefined });
  useWriting.setState({ key: undefined, open: undefined });
}

/** Opens the editor, with a step's form and picture if there is such a step. */
export function openDraft(key: string, lesson: Lesson, open = 0): void {
  if (key !== useWriting.getState().key) {
    closeDraft();
    useDraft.setState({ lesson });
  }
  const hasStep = open < present().lesson.steps.length;
  useWriting.setState({ key, open: hasStep ? open : undefined });
  if (hasStep) return showPicture(open);
  const { view } = useExplorer.getState();
  showDialog(undefined);
  goTo({ lesson: undefined, view: view === 'papers' ? 'solution' : view });
}

/** A blank draft is not stored until something is written in it. */
export function startBlankDraft(): void {
  openDraft(newDraftKey(), BLANK);
}

/** Ids are left behind, since they name the app's own lessons. */
export function startDraftFrom(lesson: Lesson, open?: number): void {
  const steps = lesson.steps.map((step) => ({ ...step, id: undefined }));
  openDraft(newDraftKey(), validateDraft({ ...lesson, id: undefined, steps }), open);
  keep(present(), { past: [], future: [] });
}

/** After a reload. A draft that cannot be read is left as it is, for the list of lessons to report. */
function resume(): void {
  const stored = listDrafts()?.find(({ key }) => key === useWriting.getState().key);
  if (stored?.lesson) useDraft.setState({ lesson: stored.lesson });
  else if (stored) closeDraft();
}

/** Two tabs on one draft follow each other, so that neither writes over the other's work. */
function followOtherTab({ key, newValue }: StorageEvent): void {
  if (key !== useWriting.getState().key || newValue === null) return;
  const { lesson } = readDraft(key, newValue);
  if (!lesson) return;
  const past = [...useDraft.getState().past, present()].slice(-UNDO_DEPTH);
  useDraft.setState({ lesson, past, future: [], refusal: undefined });
}

resume();
window.addEventListener('storage', followOtherTab);
window.addEventListener('beforeunload', (event) => {
  if (useDraft.getState().refusal) event.preventDefault();
});
