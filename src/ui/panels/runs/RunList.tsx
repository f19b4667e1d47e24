import { lazy, type ReactNode, useState } from 'react';
import { LIMITS } from '../../../scenario/format/limits.ts';
import { labelOf, schemesFor } from '../../../scenario/format/settings.ts';
import type { Scenario } from '../../../scenario/format/types.ts';
import { RunLabel } from '../../kit/charts/RunLabel.tsx';
import { RunSwatch } from '../../kit/charts/Swatch.tsx';
import { IconButton } from '../../kit/controls/Button.tsx';
import { Guard } from '../../kit/controls/Guard.tsx';
import { Icon } from '../../kit/controls/Icon.tsx';
import { reveal } from '../../kit/controls/reveal.ts';
import { formatNumber } from '../../kit/math/format.ts';
import { Deferred } from '../../state/Deferred.tsx';
import { addRun, removeRun, startingScheme } from '../../state/runs.ts';
import { useSolution } from '../../state/solution.ts';
import { edited, useExplorer } from '../../state/store.ts';
import { toggleRun } from '../../state/viewing.ts';
import { comparedRun } from './compared-run.ts';
import { UsedStep } from './UsedStep.tsx';
import './runs.css';

const RunForm = lazy(() => import('../forms/RunForm.tsx'));
const WarningBadge = lazy(() => import('./WarningBadge.tsx'));
const EntropyBadge = lazy(() => import('./EntropyBadge.tsx'));

function RunItem({ scenario, index }: { scenario: Scenario; index: number }): ReactNode {
  const [open, setOpen] = useState(false);
  const visible = useExplorer(({ hidden }) => !hidden.includes(index));
  const failedAt = useSolution(({ outcomes }) => outcomes.at(index)?.failure?.time);
  // A value that was refused does not rename the run.
  const label = useExplorer((state) => {
    const source = state.scenario.runs.length === scenario.runs.length ? state.scenario : scenario;
    return labelOf(source, source.runs[index]);
  });
  return (
    <li className="run" ref={open ? reveal : undefined}>
      <div className="run-head">
        <label className={visible ? 'run-name' : 'run-name hidden'}>
          <input type="checkbox" checked={visible} onChange={() => toggleRun(index)} />
          <RunSwatch index={index} />
          <span>
            <RunLabel>{label}</RunLabel>
          </span>
        </label>
        <IconButton
          icon="settings"
          label={`Options of ${label}`}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        />
        <IconButton
          icon="close"
          label={`Remove ${label}`}
          disabled={scenario.runs.length === 1}
          onClick={() => removeRun(index)}
        />
      </div>
      <div className="run-notes">
        {visible && <UsedStep index={index} />}
        {failedAt !== undefined && (
          <p className="run-failed">
            <Icon name="warning" /> Breaks down at t = {formatNumber(failedAt)} s
          </p>
        )}
        <Deferred name="The warnings">
          <WarningBadge index={index} />
        </Deferred>
        <Deferred name="The entropy verdict">
          <EntropyBadge index={index} />
        </Deferred>
      </div>
      {open && (
        <Guard name="The run’s options">
          <RunForm path={['runs', index]} />
        </Guard>
      )}
    </li>
  );
}

function CompareScheme({ scenario }: { scenario: Scenario }): ReactNode {
  const schemes = schemesFor(useExplorer((state) => state.scenario));
  const add = (position: number): void => {
    const { outcomes } = useSolution.getState();
    addRun(comparedRun(scenario, startingScheme(schemes[position]), outcomes));
  };
  return (
    <label className="button link compare">
      <Icon name="plus" /> Compare a scheme
      <select
        value=""
        aria-label="Compare a scheme"
        disabled={scenario.runs.length >= LIMITS.runs}
        onChange={({ target }) => add(target.selectedIndex - 1)}
      >
        <option value="" disabled>
          Compare with…
        </option>
        {schemes.map(({ type, name, help }) => (
          <option key={type} value={type} title={help}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

export function RunList(): ReactNode {
  const scenario = useExplorer(edited);
  const opened = useExplorer((state) => state.opened);
  return (
    <section className="runs" aria-label="Runs">
      <ul key={opened}>
        {scenario.runs.map((_, index) => (
          <RunItem key={index} scenario={scenario} index={index} />
        ))}
      </ul>
      <CompareScheme scenario={scenario} />
    </section>
  );
}
