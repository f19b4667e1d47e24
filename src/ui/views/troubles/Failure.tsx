import type { ReactNode } from 'react';
import type { Failure as RunFailure } from '../../../numerics/driver/run-plan.ts';
import { schemesFor } from '../../../scenario/format/settings.ts';
import { formatNumber } from '../../kit/math/format.ts';
import { type Patient, runOf } from '../../state/cures/cure.ts';
import { useIsWithheld } from '../../state/withheld.ts';
import {
  breakdownCures,
  exceededLimit,
  isPastSmallerSteps,
  POSITIVE,
} from '../../state/cures/stability.ts';
import { Cures } from '../common/Cures.tsx';

function adviceFor(patient: Patient): string {
  const run = runOf(patient);
  const limit = exceededLimit(patient);
  if (limit !== undefined) {
    // Under a reference speed, the number that the user sets is not the fastest wave's.
    return run.referenceSpeed
      ? `Try a smaller step: the fastest wave’s Courant number must stay below ${formatNumber(limit)}.`
      : `Try a Courant number below ${formatNumber(limit)}.`;
  }
  const positive = POSITIVE.includes(run.scheme.type)
    ? []
    : schemesFor(patient.scenario, run).filter(({ type }) => POSITIVE.includes(type));
  const other =
    positive.length > 0
      ? `a solver that stays positive (${positive.map(({ name }) => name).join(' or ')})`
      : 'a scheme with more diffusion';
  return isPastSmallerSteps(patient)
    ? `A smaller step will hardly help. Try ${other}.`
    : `Try ${other}, or a smaller step.`;
}

function Equals({
  symbol,
  value,
  unit,
}: {
  symbol: string;
  value: number;
  unit: string;
}): ReactNode {
  return (
    <span className="unbroken">
      <i>{symbol}</i> = {formatNumber(value)} {unit}
    </span>
  );
}

interface Props {
  label: string;
  failure: RunFailure;
  patient: Patient;
}

/** Why, where and when a run broke down, and what to try. */
export function Failure({ label, failure: { reason, time, x }, patient }: Props): ReactNode {
  const isWithheld = useIsWithheld();
  return (
    <section className="callout danger trouble" aria-label={`Breakdown of ${label}`}>
      <p>
        <strong>{label}</strong> broke down at <Equals symbol="t" value={time} unit="s" />,{' '}
        <Equals symbol="x" value={x} unit="m" />. {reason}
      </p>
      <p className="help">
        Its curve is the last good state, with a cross at the place.{' '}
        {!isWithheld && adviceFor(patient)}
      </p>
      <Cures cures={breakdownCures(patient)} patient={patient} />
    </section>
  );
}
