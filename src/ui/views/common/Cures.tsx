import type { ReactNode } from 'react';
import { Button } from '../../kit/controls/Button.tsx';
import type { Cure, Patient } from '../../state/cures/cure.ts';
import { edit } from '../../state/editing.ts';
import { valueAt } from '../../state/paths.ts';
import { useIsWithheld } from '../../state/withheld.ts';
import './cures.css';

/** A button for each cure. Undo takes one back. */
export function Cures({ cures, patient }: { cures: Cure[]; patient: Patient }): ReactNode {
  const isWithheld = useIsWithheld();
  if (isWithheld || cures.length === 0) return null;
  // The picture may be a moment behind the store.
  const apply = (cure: Cure): void =>
    edit((scenario) =>
      valueAt(scenario, patient.path) ? cure.apply({ ...patient, scenario }) : scenario,
    );
  return (
    <div className="cures" role="group" aria-label="Cures">
      {cures.map((cure) => (
        <Button
          key={cure.name}
          title={cure.help}
          aria-pressed={cure.isInUse}
          onClick={() => apply(cure)}
        >
          {cure.name}
        </Button>
      ))}
    </div>
  );
}
