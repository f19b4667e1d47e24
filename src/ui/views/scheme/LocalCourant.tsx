import { type ReactNode, useId } from 'react';
import { RUN_LIMITS } from '../../../numerics/driver/run-plan.ts';
import { parseNumber } from '../../../scenario/formula/parse-number.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { NOT_A_NUMBER, spell, TypedInput } from '../../kit/controls/TypedField.tsx';
import { formatNumber } from '../../kit/math/format.ts';
import { notify } from '../../kit/notices.ts';
import type { Choices } from '../common/choices.ts';
import type { Reported } from './reports.ts';

/** For a caption. */
export function describeWave(runs: Reported[]): string {
  const courants = runs.map(({ report }) => `c = ${formatNumber(report.courant)}`);
  const named = courants.map((c, i) => `${c} (${runs[i].label})`);
  return `The wave that is followed has ${new Set(courants).size > 1 ? named.join(', ') : courants[0]}.`;
}

/** The c of the one wave that the charts follow. */
export function LocalCourant({ runs, choices }: { runs: Reported[]; choices: Choices }): ReactNode {
  const id = useId();
  const chosen = choices.number('c');
  const c = chosen ?? Number(runs[0].report.courant.toPrecision(3));
  const reach = Math.ceil(Math.max(1, ...runs.map(({ report }) => report.stepCourant)));

  function type(text: string): void {
    const value = parseNumber(text);
    if (value === undefined) notify(NOT_A_NUMBER);
    else if (Math.abs(value) > RUN_LIMITS.courant) notify('A wave crosses at most 10,000 cells.');
    else choices.set({ c: value });
  }

  return (
    <div className="row local-courant">
      <label htmlFor={id}>
        Follow a wave that moves <i>c</i> cells in a step
      </label>
      <input
        id={id}
        type="range"
        className="slider"
        min={-reach}
        max={reach}
        step={reach <= 8 ? 0.05 : 0.25}
        value={c}
        style={{ '--filled': Math.max(0, Math.min(1, (c + reach) / (2 * reach))) }}
        onChange={({ target }) => choices.set({ c: target.valueAsNumber })}
      />
      <TypedInput aria-label="Cells that the wave moves" value={spell(c)} onCommit={type} />
      <Button disabled={chosen === undefined} onClick={() => choices.set({ c: undefined })}>
        As in the solution
      </Button>
    </div>
  );
}
