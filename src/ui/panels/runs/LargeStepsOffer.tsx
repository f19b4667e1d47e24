import type { ReactNode } from 'react';
import { Button } from '../../kit/controls/Button.tsx';
import { lacksLargeSteps, withLargeSteps } from '../../state/cures/large-steps.ts';
import { edit } from '../../state/editing.ts';
import { useExplorer } from '../../state/store.ts';

/** Under a slider that has passed the limit of all its runs: one click that lets them follow it. */
export default function LargeStepsOffer(): ReactNode {
  const scenario = useExplorer((state) => state.scenario);
  if (!lacksLargeSteps(scenario)) return null;
  return (
    <span className="offer">
      <Button onClick={() => edit(withLargeSteps)}>Switch to a large-step scheme</Button>
    </span>
  );
}
