import type { ReactNode } from 'react';
import type { Row } from '../../../catalogue/papers/checking/printed-table.ts';
import type { Finding } from '../../../catalogue/papers/checking/verdict.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { runRows, stopRows, useProgress } from './progress.ts';

/** How many of the rows’ values agree, with the means to run or stop the rest. */
export function Tally({ rows }: { rows: readonly Row[] }): ReactNode {
  const { findings, pending, fault } = useProgress();
  const all = rows.flatMap((row) => findings.get(row) ?? []);
  const count = (wanted: Finding['verdict']): number =>
    all.filter(({ verdict }) => verdict === wanted).length;
  const left = rows.filter((row) => !findings.has(row)).length;
  const busy = pending.size > 0;
  return (
    <>
      <div className="row tally" data-loading={busy || undefined}>
        <p role="status" aria-busy={busy}>
          Values that agree: <strong>{count('agrees')}</strong>. Known disagreements:{' '}
          <strong>{count('disagrees')}</strong>. Misses: <strong>{count('misses')}</strong>.
        </p>
        {busy && (
          <progress
            aria-label="Rows done"
            value={rows.length - left}
            max={rows.length - left + pending.size}
          />
        )}
        {(busy || left > 0) && (
          <Button icon={busy ? 'stop' : 'play'} onClick={busy ? stopRows : () => runRows(rows)}>
            {busy ? 'Stop' : `Run the other ${left === 1 ? 'row' : `${left} rows`}`}
          </Button>
        )}
      </div>
      {fault && (
        <p role="alert" className="callout danger">
          The computation stopped: {fault} The finished rows are kept, and you can run the others
          again.
        </p>
      )}
    </>
  );
}
