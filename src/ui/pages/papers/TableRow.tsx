import { memo, type ReactNode } from 'react';
import {
  formatTarget,
  formatTolerance,
  formatValue,
} from '../../../catalogue/papers/checking/format.ts';
import { ORIGINS } from '../../../catalogue/papers/checking/origins.ts';
import type {
  Check,
  Row,
  PrintedTable,
  Target,
  Unchecked,
} from '../../../catalogue/papers/checking/printed-table.ts';
import type { Finding } from '../../../catalogue/papers/checking/verdict.ts';
import { Button, IconButton } from '../../kit/controls/Button.tsx';
import { openScenario } from '../../state/editing.ts';
import { runRows, useProgress } from './progress.ts';

const MARKS = { agrees: '✓', disagrees: '≠', unchecked: '?', misses: '✗' };

export const TableRow = memo(function TableRow({
  table,
  row,
}: {
  table: PrintedTable;
  row: Row;
}): ReactNode {
  const findings = useProgress((progress) => progress.findings.get(row));
  const pending = useProgress((progress) => progress.pending.has(row));
  const { label, scenario, opening, checks } = row;
  // A proposition's label says all, and would be cut off behind its table's title.
  const title = opening ? label : `${table.title}: ${label}`;
  return (
    <tr>
      <th scope="row">
        <div className="row-head">
          {scenario ? (
            <Button
              look="link"
              title="Open in the explorer"
              onClick={() => openScenario({ ...scenario, title }, opening ?? { view: 'solution' })}
            >
              {label}
            </Button>
          ) : (
            label
          )}
          {!findings && !pending && (
            <IconButton icon="play" label={`Run ${label}`} onClick={() => runRows([row])} />
          )}
        </div>
      </th>
      {checks.map((check, index) => (
        <Value key={check.quantity} check={check} finding={findings?.[index]} pending={pending} />
      ))}
    </tr>
  );
});

function allowance(target: Target | Unchecked): string | undefined {
  if ('unchecked' in target) return target.unchecked;
  const tolerance = formatTolerance(target);
  return tolerance ? `Ours may differ by ${tolerance}` : undefined;
}

function Value(props: { check: Check; finding?: Finding; pending: boolean }): ReactNode {
  const { check, finding, pending } = props;
  return (
    <td className={finding?.verdict}>
      {finding ? (
        <div className="ours">
          {finding.ours === undefined ? 'none' : formatValue(finding.ours)}{' '}
          <span role="img" aria-label={finding.verdict} title={finding.verdict}>
            {MARKS[finding.verdict]}
          </span>
        </div>
      ) : (
        <div className="awaited">{pending ? 'computing…' : 'not run'}</div>
      )}
      {ORIGINS.map(({ key, tag }) => {
        const target = check[key];
        return (
          target && (
            <div key={key} className="help" title={allowance(target)}>
              {tag} {formatTarget(target)}
            </div>
          )
        );
      })}
    </td>
  );
}
