import { type ReactNode, useEffect, useState } from 'react';
import { Button } from '../kit/controls/Button.tsx';
import { formatNumber } from '../kit/math/format.ts';
import { describePath } from '../panels/forms/paths-in-forms.ts';
import { useDisplay } from '../state/display.ts';
import { discardDraft } from '../state/editing.ts';
import { solve, useSolution } from '../state/solution.ts';
import { useExplorer } from '../state/store.ts';
import { summariseSolution } from '../views/solution/summary.ts';

function duration(seconds: number): string {
  if (seconds < 100) return `${formatNumber(seconds, 1)} seconds`;
  if (seconds < 6000) return `${formatNumber(seconds / 60, 1)} minutes`;
  return `${formatNumber(seconds / 3600, 1)} hours`;
}

function Alert(props: { tone: string; text: string; action: string; run(): void }): ReactNode {
  return (
    <div className={`callout status ${props.tone}`} role="alert">
      <p>{props.text}</p>
      <Button onClick={props.run}>{props.action}</Button>
    </div>
  );
}

/** Whatever keeps the picture from being the one asked for. */
export function Obstacle(): ReactNode {
  const problem = useExplorer(({ draft }) => draft?.problem);
  const place = useExplorer(({ draft, scenario }) =>
    draft ? describePath(draft.problem.path, scenario) : '',
  );
  const stage = useSolution((solution) => solution.stage);
  const seconds = useSolution((solution) => solution.seconds ?? 0);
  return (
    <>
      {problem && (
        <Alert
          tone="danger"
          text={`${place && `${place}: `}${problem.reason} The picture is of the last valid case.`}
          action="Discard the change"
          run={discardDraft}
        />
      )}
      {stage === 'held' && (
        <Alert
          tone="warning"
          text={`This case may take about ${duration(seconds)} to solve, so it waits for your word.`}
          action="Solve it"
          run={() => useExplorer.setState({ unasked: false })}
        />
      )}
      {stage === 'crashed' && (
        <Alert
          tone="danger"
          text="The solver stopped unexpectedly. Your case is kept; if it is large, try fewer cells."
          action="Solve again"
          run={solve}
        />
      )}
    </>
  );
}

/** A screen reader hears the result once it has stood for this many milliseconds. */
const CALM = 600;

export function Announcer(): ReactNode {
  const display = useDisplay();
  const stage = useSolution((solution) => solution.stage);
  const moving = useExplorer(({ dragging, playing }) => dragging || playing);
  const [said, setSaid] = useState('');
  const settled = !moving && ['done', 'stopped', 'held', 'crashed'].includes(stage);
  useEffect(() => {
    if (!settled || !display) return;
    const timer = setTimeout(() => setSaid(summariseSolution(display)), CALM);
    return () => clearTimeout(timer);
  }, [settled, display]);
  return (
    <p className="visually-hidden" role="status" data-settled={settled ? stage : undefined}>
      {said}
    </p>
  );
}
