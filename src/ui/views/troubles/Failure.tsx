import type { ReactNode } from 'react';
import type { Failure as RunFailure } from '../../../numerics/driver/run-plan.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { formatNumber } from '../../kit/math/format.ts';
import { blamesFormula, breakdownCures } from '../../state/cures/breakdown.ts';
import { type Cure, type Patient, runOf } from '../../state/cures/cure.ts';
import { exceededLimit } from '../../state/cures/stability.ts';
import { isTyped, openDesigner } from '../../state/runs.ts';
import { useExplorer } from '../../state/store.ts';
import { useIsWithheld } from '../../state/withheld.ts';
import { Cures } from '../common/Cures.tsx';

function adviceFor(patient: Patient, cure?: Cure): string {
  const limit = exceededLimit(patient);
  if (limit === undefined) {
    if (!cure) return 'Try a scheme with more diffusion, or gentler data.';
    return `Try this: ${cure.name[0].toLowerCase()}${cure.name.slice(1)}. ${cure.help}`;
  }
  // Under a reference speed, the number that the user sets is not the fastest wave's.
  return runOf(patient).referenceSpeed
    ? `Try a smaller step: the fastest wave’s Courant number must stay below ${formatNumber(limit)}.`
    : `Try a Courant number below ${formatNumber(limit)}.`;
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

/** The fault is the formula's, so its place on the grid says nothing. */
function FormulaFailure({ label, failure, patient }: Props): ReactNode {
  const isDesigning = useExplorer(({ view }) => view === 'design');
  const [, index] = patient.path;
  const hasDesigner = index !== undefined && isTyped(runOf(patient));
  return (
    <>
      <p>
        <strong>{label}</strong> stops until its formula is mended. {failure.reason}
      </p>
      {hasDesigner && !isDesigning && (
        <Button onClick={() => openDesigner(index)}>Edit the formula</Button>
      )}
    </>
  );
}

/** Why, where and when a run broke down, and what to try. */
function StepFailure({ label, failure: { reason, time, x }, patient }: Props): ReactNode {
  const isWithheld = useIsWithheld();
  const cures = breakdownCures(patient);
  return (
    <>
      <p>
        <strong>{label}</strong> broke down at <Equals symbol="t" value={time} unit="s" />,{' '}
        <Equals symbol="x" value={x} unit="m" />. {reason}
      </p>
      <p className="help">
        Its curve is the last good state, with a cross at the place.{' '}
        {!isWithheld && adviceFor(patient, cures.at(0))}
      </p>
      <Cures cures={cures} patient={patient} />
    </>
  );
}

export function Failure(props: Props): ReactNode {
  return (
    <section className="callout danger trouble" aria-label={`Breakdown of ${props.label}`}>
      {blamesFormula(props.failure) ? <FormulaFailure {...props} /> : <StepFailure {...props} />}
    </section>
  );
}
