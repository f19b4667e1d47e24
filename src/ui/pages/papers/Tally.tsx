import type { ReactNode } from 'react';
import type { Row } from '../../../catalogue/papers/checking/printed-table.ts';
import { COUNTS, headline, tally } from '../../../catalogue/papers/checking/tally.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { runRows, stopRows, useProgress } from './progress.ts';

/** How many of the rows’ values agree, by their origin, with the means to run or stop the rest. */
export function Tally({ rows }: { rows: readonly Row[] }): ReactNode {
  const { findings, pending, fault } = useProgress();
  const left = rows.filter((row) => !findings.has(row)).length;
  const busy = pending.size > 0;
  return (
    <section className="stack paper-table count" aria-label="The count">
      <div className="row tally" data-loading={busy || undefined}>
        <p role="status" aria-busy={busy}>
          <strong>{headline(rows, findings)}</strong>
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
      <div className="scroller" role="group" aria-label="By the origin of the value" tabIndex={0}>
        <table className="table">
          <thead>
            <tr>
              <th scope="col">Origin</th>
              {COUNTS.map(({ key, name }) => (
                <th key={key} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {tally(rows, findings).map((origin) => (
              <tr key={origin.key}>
                <th scope="row">{origin.name}</th>
                {COUNTS.map(({ key }) => (
                  <td key={key} className={key === 'misses' && origin.misses > 0 ? key : undefined}>
                    {origin[key]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {fault && (
        <p role="alert" className="callout danger">
          The computation stopped: {fault} The finished rows are kept, and you can run the others
          again.
        </p>
      )}
    </section>
  );
}
