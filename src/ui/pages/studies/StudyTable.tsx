import type { ReactNode } from 'react';
import { WARNING_NAMES } from '../../../scenario/format/warnings.ts';
import { type Column, columnsOf } from '../../../scenario/studies/columns.ts';
import type { Plan } from '../../../scenario/studies/plan.ts';
import type { Curve, Point } from '../../../scenario/studies/results.ts';
import { RunSwatch } from '../../kit/charts/Swatch.tsx';
import { Icon } from '../../kit/controls/Icon.tsx';
import { formatCount, formatNumber } from '../../kit/math/format.ts';

interface Props {
  plan: Plan;
  curves: Curve[];
  /** The key of the variable whose errors are shown. */
  variable: string;
}

export function StudyTable({ plan, curves, variable }: Props): ReactNode {
  const columns = columnsOf(plan, variable);
  return (
    <div className="study-table" role="region" aria-label="Table of the study" tabIndex={0}>
      <table className="table">
        <thead>
          <tr>
            {columns.map(({ name }) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        {curves.map(({ run, label, points }) => (
          <tbody key={run}>
            <tr>
              <th scope="rowgroup" colSpan={columns.length}>
                <span className="study-run">
                  <RunSwatch index={run} /> {label}
                </span>
              </th>
            </tr>
            {points.map((point) => (
              <Row key={columns[0].value(point)} point={point} columns={columns} />
            ))}
          </tbody>
        ))}
      </table>
    </div>
  );
}

function Row({ point, columns: [first, ...rest] }: { point: Point; columns: Column[] }): ReactNode {
  const warned = point.warnings.map(({ kind }) => WARNING_NAMES[kind]).join('. ');
  return (
    <tr>
      <th scope="row">
        {cellText(first, point)}
        {warned && (
          <span
            className="study-warned"
            role="img"
            title={warned}
            aria-label={`Warning. ${warned}`}
          >
            <Icon name="warning" />
          </span>
        )}
      </th>
      {point.failure === undefined ? (
        rest.map((column) => <td key={column.name}>{cellText(column, point)}</td>)
      ) : (
        <td className="study-failure" colSpan={rest.length}>
          Failed. {point.failure}
        </td>
      )}
    </tr>
  );
}

function cellText({ value, style }: Column, point: Point): string {
  const number = value(point);
  if (number === undefined) return '–';
  if (style === 'order') return number.toFixed(2).replace('-', '−');
  if (style === 'error') return number.toExponential(2).replace('-', '−');
  return style === 'count' ? formatCount(number) : formatNumber(number);
}
