import type { ReactNode } from 'react';
import type { SchemeReport } from '../../../numerics/analysis/diffusion/scheme-report.ts';
import { schemeOf } from '../../../scenario/format/settings.ts';
import { Swatch } from '../../kit/charts/Swatch.tsx';
import { formatNumber } from '../../kit/math/format.ts';
import type { Display, DisplayedRun } from '../../state/display.ts';
import type { Reported } from './reports.ts';

function verdict({ tvd, stable, alwaysTvd, limited, stepCourant }: SchemeReport): ReactNode {
  const range = `|c| ≤ ${formatNumber(stepCourant)}`;
  const [tone, head, rest] = tvd
    ? [
        'good',
        'TVD',
        alwaysTvd ? ` here, and for all ${range}.` : ` here, but not for all ${range}.`,
      ]
    : stable
      ? ['warning', 'Not TVD', ', but von Neumann stable: it oscillates at jumps.']
      : ['danger', 'Unstable', ' and not TVD: some wavelengths grow in every step.'];
  return (
    <>
      <strong className={tone}>{head}</strong>
      {rest}
      {limited && " That is without the limiter's correction, which depends on the data."}
    </>
  );
}

function Verdict({ run, report }: { run: DisplayedRun; report?: SchemeReport }): ReactNode {
  const { description, options } = schemeOf(run.run);
  const limit = description.limit?.(options);
  return (
    <li>
      <span className="verdict-run">
        <Swatch line={run.line} /> {run.label}
      </span>
      <span>
        {report ? verdict(report) : 'It has no spreading rule to analyse here.'} {limit?.reason}{' '}
        <span className="help">
          {description.help} <cite>{description.source}.</cite>
        </span>
      </span>
    </li>
  );
}

export function Verdicts({ display, runs }: { display: Display; runs: Reported[] }): ReactNode {
  return (
    <ul
      className="scheme-verdicts"
      aria-label="Total variation diminishing (TVD) and stability verdicts"
    >
      {display.runs.map((run) => (
        <Verdict
          key={run.index}
          run={run}
          report={runs.find(({ index }) => index === run.index)?.report}
        />
      ))}
    </ul>
  );
}
