import { useEffect, useState } from 'react';
import { download, fileName } from '../../kit/download.ts';
import { notify } from '../../kit/notices.ts';

/** A long export, which reports how far it is and can be cancelled. */
export interface Task {
  signal: AbortSignal;
  onProgress(fraction: number): void;
}

/** The solver's answer, which an export cannot do without. */
export async function required<Answer>(
  question: Promise<Answer | undefined>,
  { signal }: Task,
): Promise<Answer> {
  const answer = await question;
  signal.throwIfAborted();
  if (answer === undefined) throw new Error('The solver was interrupted. Try again.');
  return answer;
}

interface Job {
  /** What is made, to follow "the": "video". */
  what: string;
  stop: AbortController;
  fraction?: number;
}

interface Exporter {
  job?: Job;
  start(what: string, title: string, make: (task: Task) => Promise<Blob>): Promise<void>;
  cancel(): void;
}

/** Makes one file at a time. Closing the dialog cancels it. */
export function useExport(): Exporter {
  const [job, setJob] = useState<Job>();
  const running = job?.stop;
  useEffect(() => () => running?.abort(), [running]);

  async function start(
    what: string,
    title: string,
    make: (task: Task) => Promise<Blob>,
  ): Promise<void> {
    const stop = new AbortController();
    const update = (next?: Job): void => setJob((now) => (now?.stop === stop ? next : now));
    setJob({ what, stop });
    try {
      const onProgress = (fraction: number): void => update({ what, stop, fraction });
      const file = await make({ signal: stop.signal, onProgress });
      // The extension is the media subtype: "svg" in image/svg+xml.
      const [, extension] = file.type.split(/[/+;]/);
      if (!stop.signal.aborted) download(fileName(title, extension), file, file.type);
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      if (!stop.signal.aborted) notify(`The ${what} was not made. ${reason}`, { tone: 'danger' });
    } finally {
      update(undefined);
    }
  }
  return { job, start, cancel: () => setJob(undefined) };
}
