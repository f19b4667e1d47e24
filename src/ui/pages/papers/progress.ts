/** The rows recomputed so far. They are kept while the reader visits the explorer. */
import { create } from 'zustand';
import type { Row } from '../../../catalogue/papers/checking/printed-table.ts';
import type { Finding } from '../../../catalogue/papers/checking/verdict.ts';
import { ROWS } from '../../../catalogue/papers/index.ts';
import type { PapersApi } from '../../../worker/papers/papers.worker.ts';
import { Pool } from '../../../worker/threads/pool.ts';

interface Progress {
  findings: ReadonlyMap<Row, Finding[]>;
  /** The rows that are running or queued. */
  pending: ReadonlySet<Row>;
  /** Why the last request could not be finished. */
  fault?: string;
}

export const useProgress = create<Progress>(() => ({ findings: new Map(), pending: new Set() }));

let pool: Pool<PapersApi> | undefined;

export function isUntouched(row: Row, { findings, pending }: Progress): boolean {
  return !findings.has(row) && !pending.has(row);
}

/** Queues those of the rows that are neither done nor on their way. */
export function runRows(rows: readonly Row[]): void {
  const state = useProgress.getState();
  const wanted = rows.filter((row) => isUntouched(row, state));
  useProgress.setState({ pending: new Set([...state.pending, ...wanted]), fault: undefined });
  for (const row of wanted) void runRow(row);
}

async function runRow(row: Row): Promise<void> {
  const own = (pool ??= new Pool(
    () =>
      new Worker(new URL('../../../worker/papers/papers.worker.ts', import.meta.url), {
        type: 'module',
      }),
  ));
  try {
    const found = await own.run((remote) => remote.recompute(ROWS.indexOf(row)));
    if (pool !== own) return;
    useProgress.setState(({ findings, pending }) => ({
      findings: new Map(findings).set(row, found),
      pending: new Set([...pending].filter((other) => other !== row)),
    }));
    if (useProgress.getState().pending.size === 0) stopRows();
  } catch (error) {
    if (pool !== own) return;
    stopRows();
    useProgress.setState({ fault: error instanceof Error ? error.message : String(error) });
  }
}

/** Ends the workers. What is done stays. */
export function stopRows(): void {
  pool?.stop();
  pool = undefined;
  useProgress.setState({ pending: new Set() });
}
