import type { ReactNode } from 'react';
import type { Row, PrintedTable } from '../../../catalogue/papers/checking/printed-table.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { isUntouched, runRows, useProgress } from './progress.ts';
import { TableRow } from './TableRow.tsx';

/** Neighbouring rows that measure the same quantities, and so can share their column heads. */
function blocksOf(rows: readonly Row[]): Row[][] {
  const heads = (row: Row): string => row.checks.map(({ quantity }) => quantity).join();
  const blocks: Row[][] = [];
  for (const row of rows) {
    const last = blocks.at(-1);
    if (last && heads(last[0]) === heads(row)) last.push(row);
    else blocks.push([row]);
  }
  return blocks;
}

export function PaperTable({ table }: { table: PrintedTable }): ReactNode {
  const progress = useProgress();
  const name = `${table.place}: ${table.title}`;
  const findings = table.rows.flatMap((row) =>
    (progress.findings.get(row) ?? []).map((found, index) => ({ ...row.checks[index], ...found })),
  );
  const reasons = findings.flatMap(({ verdict, disagreement }) =>
    verdict === 'disagrees' && disagreement ? [disagreement] : [],
  );
  const failures = findings.flatMap(({ failure }) => failure ?? []);
  const blocks = blocksOf(table.rows);
  return (
    <section className="stack paper-table" aria-label={name}>
      <div className="row">
        <h3>{name}</h3>
        {table.rows.some((row) => isUntouched(row, progress)) && (
          <Button look="quiet" icon="play" onClick={() => runRows(table.rows)}>
            Run all rows
          </Button>
        )}
      </div>
      <p className="help">{table.method}</p>
      {blocks.map((rows) => (
        <div
          key={rows[0].label}
          className="scroller"
          role="group"
          aria-label={blocks.length > 1 ? rows[0].label : table.title}
          tabIndex={0}
        >
          <table className="table">
            <thead>
              <tr>
                <th scope="col">Case</th>
                {rows[0].checks.map(({ quantity }) => (
                  <th key={quantity} scope="col">
                    {quantity}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row) => (
                <TableRow key={row.label} table={table} row={row} />
              ))}
            </tbody>
          </table>
        </div>
      ))}
      {[...new Set(reasons)].map((reason) => (
        <p key={reason} className="callout warning">
          <strong>≠ Why we disagree.</strong> {reason}
        </p>
      ))}
      {[...new Set(failures)].map((failure) => (
        <p key={failure} className="callout danger">
          <strong>A run broke down.</strong> {failure}
        </p>
      ))}
    </section>
  );
}
