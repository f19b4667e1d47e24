/** Reads a user's table off the main thread, and asks about its columns where they are not sure. */
import { create } from 'zustand';
import type {
  Choice,
  Preview,
  Profile,
  Reading,
  Subject,
} from '../../../scenario/files/csv/read.ts';
import { ScenarioError } from '../../../scenario/format/error.ts';
import type { TableApi } from '../../../worker/tables/api.ts';
import { Connection } from '../../../worker/threads/connection.ts';
import { dismiss, notify } from '../../kit/notices.ts';

export interface ColumnQuestion {
  id: number;
  file: File;
  subject: Subject;
  reading: Reading & { preview: Preview };
  /** Throws a `ScenarioError` if the profiles will not do. */
  take(profiles: Profile[]): void;
}

export const useColumnQuestion = create<{ question?: ColumnQuestion }>(() => ({}));

/** A larger file takes long enough to be announced. */
const QUICK_BYTES = 2 ** 21;

/** A worker for each reading, so that its memory is freed at once. */
export async function readInWorker(
  file: File,
  subject: Subject,
  choice?: Choice,
): Promise<Reading> {
  const connection = new Connection<TableApi>(
    new Worker(new URL('../../../worker/tables/tables.worker.ts', import.meta.url), {
      type: 'module',
    }),
  );
  try {
    return await connection.call((remote) => remote.read(file, subject, choice));
  } finally {
    connection.close();
  }
}

let newest = 0;

export async function openTable(
  file: File,
  subject: Subject,
  take: ColumnQuestion['take'],
): Promise<void> {
  const id = ++newest;
  const notice =
    file.size > QUICK_BYTES &&
    notify(`Reading ${file.name}…`, { action: { label: 'Cancel', run: () => newest++ } });
  const reading = await readInWorker(file, subject).finally(() => notice && dismiss(notice));
  if (id !== newest) return;
  const { preview, needsChoice, problem, profiles } = reading;
  if (preview && needsChoice) {
    useColumnQuestion.setState({
      question: { id, file, subject, reading: { ...reading, preview }, take },
    });
  } else if (problem) throw new ScenarioError([], problem);
  else take(profiles);
}
