import type { ReactNode } from 'react';
import type { SchemeReport } from '../../../numerics/analysis/diffusion/scheme-report.ts';
import { schemeOf } from '../../../scenario/format/settings.ts';
import { Swatch } from '../../kit/charts/Swatch.tsx';
import { formatNumber } from '../../kit/math/format.ts';
import type { Display, DisplayedRun } from '../../state/display.ts';
import type { Reported } from './reports.ts';

type Judgement = [tone: string, head: string, rest: string];

function judge({ tvd, stable, alwaysTvd, scalar, ofJump, stepCourant }: SchemeReport): Judgement {
  if (!stable) return ['danger', 'Unstable', ' and not TVD: some wavelengths grow in every step.'];
  if (!tvd) {
    return ofJump && !scalar
      ? ['warning', 'Not TVD on this jump', ': this family overshoots. Weak jumps are stable.']
      : ['warning', 'Not TVD', ', but von Neumann stable: it oscillates at jumps.'];
  }
  const range = ofJump ? 'all shorter steps' : `all |c| ≤ ${formatNumber(stepCourant)}`;
  const extent = alwaysTvd ? `here, and for ${range}` : `here, but not for ${range}`;
  if (scalar) return ['good', 'TVD', ` ${extent}.`];
  return [
    '',
    'TVD for a scalar law',
    `: the conditions hold ${extent}. For a system they prove nothing, and its total variation can grow.`,
  ];
}

function verdict({ report, asked = report.courant }: Reported): ReactNode {
  const [tone, head, rest] = judge(report);
  return (
    <>
      <strong className={tone}>{head}</strong>
      {rest}
      {report.outrunsSolver &&
        ' The wave’s speed lies outside the solver’s, against the HLL paper’s condition (5.3).'}
      {Math.abs(report.courant - asked) > 1e-6 &&
        ` This jump is too slow to follow further than c = ${formatNumber(Number(report.courant.toFixed(9)))}.`}
      {report.limited && " That is without the limiter's correction, which depends on the data."}
    </>
  );
}

function Verdict({ run, reported }: { run: DisplayedRun; reported?: Reported }): ReactNode {
  const { description, options } = schemeOf(run.run);
  const limit = description.limit?.(options);
  return (
    <li>
      <span className="verdict-run">
        <Swatch line={run.line} /> {run.label}
      </span>
      <span>
        {reported ? verdict(reported) : 'It can take no step from here.'} {limit?.reason}{' '}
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
          reported={runs.find(({ index }) => index === run.index)}
        />
      ))}
    </ul>
  );
}
