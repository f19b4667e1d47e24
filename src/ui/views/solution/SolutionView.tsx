import { lazy, type ReactNode } from 'react';
import { Sym } from '../../kit/math/Sym.tsx';
import { Deferred } from '../../state/Deferred.tsx';
import { type Display, useDisplay } from '../../state/display.ts';
import { setCharted } from '../../state/viewing.ts';
import { Diffusion } from '../diffusion/Diffusion.tsx';
import { SolutionCurves } from './SolutionCurves.tsx';
import './solution.css';

const Troubles = lazy(() => import('../troubles/Troubles.tsx'));
const EntropyPanel = lazy(() => import('../entropy/Panel.tsx'));
const OwnResults = lazy(() => import('../own-results/OwnResults.tsx'));

function VariableChips({ display: { variables, charted } }: { display: Display }): ReactNode {
  const keys = charted.map(({ key }) => key);
  const toggle = (key: string): void => {
    const next = keys.includes(key) ? keys.filter((other) => other !== key) : [...keys, key];
    if (next.length > 0) setCharted(next);
  };
  return (
    <div className="chips" role="group" aria-label="Charted variables">
      {variables.map(({ key, name, symbol }) => (
        <label key={key} className="chip" title={name}>
          <input
            type="checkbox"
            aria-label={`Chart ${name}`}
            checked={keys.includes(key)}
            onChange={() => toggle(key)}
          />
          <Sym>{symbol}</Sym>
        </label>
      ))}
    </div>
  );
}

export function SolutionView(): ReactNode {
  const display = useDisplay();
  if (!display) return null;
  return (
    <div className="solution" data-case={display.scenario.title}>
      <SolutionCurves display={display}>
        <VariableChips display={display} />
      </SolutionCurves>
      <div className="stack">
        <Deferred name="Breakdowns and warnings">
          <Troubles />
        </Deferred>

        <Diffusion display={display} />
        <Deferred name="The entropy verdict">
          <EntropyPanel />
        </Deferred>
        <Deferred name="Your results">
          <OwnResults />
        </Deferred>
      </div>
    </div>
  );
}
