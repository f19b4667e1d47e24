import type { ReactNode } from 'react';
import type { Warning } from '../../../numerics/core/warning.ts';
import type { Patient } from '../../state/cures/cure.ts';
import { warningCures } from '../../state/cures/warnings.ts';
import { useDisplay } from '../../state/display.ts';
import { useSolution } from '../../state/solution.ts';
import { warningsOfRun, withoutEchoes } from '../../state/warned.ts';
import { Cures } from '../common/Cures.tsx';
import { Failure } from './Failure.tsx';
import './troubles.css';

interface Props {
  label: string;
  warnings: readonly Warning[];
  /** Absent for a reference run of our own choosing, which the scenario cannot change. */
  patient?: Patient;
}

function Warnings({ label, warnings, patient }: Props): ReactNode {
  return warnings.map((warning) => (
    <section
      key={`${warning.kind} ${warning.side}`}
      className="callout warning trouble"
      aria-label={`Warning for ${label}`}
      data-warned={patient?.path[1]}
      tabIndex={-1}
    >
      <p>
        <strong>{label}.</strong> {warning.message}
      </p>
      {patient && <Cures cures={warningCures(warning, patient)} patient={patient} />}
    </section>
  ));
}

/** What is wrong with each run, and with the reference run, and what cures it. */
export default function Troubles(): ReactNode {
  const display = useDisplay();
  const picture = useSolution((solution) => solution.picture);
  const outcomes = useSolution((solution) => solution.outcomes);
  const ofReference = useSolution((solution) => solution.referenceWarnings);
  if (!display) return null;
  const { scenario, runs } = display;
  return (
    <>
      {runs.flatMap(({ index, label, frame: { failure, maxCourant } }) => {
        const reached = Math.max(maxCourant, outcomes.at(index)?.maxCourant ?? 0);
        const patient: Patient = { scenario, path: ['runs', index], reached };
        const warnings = warningsOfRun({ picture, outcomes }, index);
        return [
          failure && <Failure key={`failure ${index}`} {...{ label, failure, patient }} />,
          <Warnings key={index} {...{ label, warnings, patient }} />,
        ];
      })}
      <Warnings
        label="The reference run"
        warnings={withoutEchoes(ofReference ?? [], false)}
        patient={scenario.reference && { scenario, path: ['reference'], reached: 0 }}
      />
    </>
  );
}
