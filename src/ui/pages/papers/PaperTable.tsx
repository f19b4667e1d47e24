import type { ReactNode } from 'react';
import { reasonFor } from '../../../catalogue/papers/checking/format.ts';
import type { Row, PrintedTable } from '../../../catalogue/papers/checking/printed-table.ts';
import type { Finding } from '../../../catalogue/papers/checking/verdict.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { isUntouched, runRows, useProgress } from './progress.ts';
import { TableRow } from './TableRow.tsx';

const REMARKS: Partial<Record<Finding['verdict'], { look: string; lead: string }>> = {
  disagrees: { look: 'callout warning', lead: '≠ Why we disagree.' },
  unchecked: { look: 'callout', lead: '? Not checked.' },
  misses: { look: 'callout danger', lead: 'A run broke down.' },
};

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
  const remarks = new Map<string, Finding['verdict']>();
  for (const row of table.rows) {
    for (const [index, finding] of (progress.findings.get(row) ?? []).entries()) {
      const remark = reasonFor(row.checks[index], finding);
      if (remark) remarks.set(remark, finding.verdict);
    }
  }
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
      {[...remarks].map(([remark, verdict]) => (
        <p key={remark} className={REMARKS[verdict]?.look}>
          <strong>{REMARKS[verdict]?.lead}</strong> {remark}
        </p>
      ))}
    </section>
  );
}
