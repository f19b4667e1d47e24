import type { ReactNode } from 'react';
import { formatCount } from '../../kit/math/format.ts';
import { followsSlider, sharedCourant } from '../../state/runs.ts';
import { useSolution } from '../../state/solution.ts';
import { describeSteps } from './used-step.ts';

/** Under a run's name: whether it is off the slider, and the step that it really took. */
export function UsedStep({ index }: { index: number }): ReactNode {
  const scenario = useSolution(({ picture }) => picture?.scenario);
  const outcome = useSolution(({ outcomes }) => outcomes.at(index));
  const run = scenario?.runs.at(index);
  if (!scenario || !run || !outcome) return null;
  const isOff = !followsSlider(run);
  const steps = describeSteps(outcome, isOff ? undefined : sharedCourant(scenario));
  const { retries } = outcome;
  if (!isOff && !steps && retries === 0) return null;
  return (
    <p className="used-step">
      {isOff && (
        <span className="off-slider" title="Its options can put it on the slider.">
          not on the slider
        </span>
      )}{' '}
      <span title="The longest step, and the most cells that a wave crossed in a step.">
        {steps}
      </span>{' '}
      {retries > 0 && (
        <span className="unbroken" title="The safeguard tried each again at half the size.">
          {steps && '· '}
          {formatCount(retries)} {retries === 1 ? 'step' : 'steps'} taken back
        </span>
      )}
    </p>
  );
}
