import { type ReactNode, useMemo } from 'react';
import type { PlaneReport } from '../../../worker/solver/phase-plane.ts';
import { SelectField } from '../../kit/controls/Field.tsx';
import { formatNumber } from '../../kit/math/format.ts';
import { usePalette } from '../../kit/theme/palette.ts';
import { type Display, useAnswer } from '../../state/display.ts';
import { solver } from '../../state/solution.ts';
import { Card } from '../common/Card.tsx';
import { useChoices } from '../common/choices.ts';
import { useExhibit } from '../common/exhibits.ts';
import { TraceKeys } from '../common/TraceKeys.tsx';
import { describePlane, planeFigure } from './plane-figure.ts';

interface Props {
  display: Display;
  report: PlaneReport;
  onChoose(jump: number): void;
}

function Plane({ display, report, onChoose }: Props): ReactNode {
  const palette = usePalette();
  const { title, help, offered, chosen } = report;
  const { figure, exhibit } = useMemo(() => {
    const runs = display.runs.flatMap((run) =>
      report.runs.filter(({ index }) => index === run.index).map((own) => ({ ...run, ...own })),
    );
    return {
      figure: planeFigure(report, runs, palette),
      exhibit: {
        runs: runs.map(({ index }) => index),
        notes: describePlane(report, runs),
      },
    };
  }, [report, display.runs, palette]);
  useExhibit(title, exhibit);
  const names = [
    ...offered.map((x) => `Initial, at x = ${formatNumber(x, 4)} m`),
    'The one that D(c) follows',
  ];
  const picker = (
    <SelectField
      name="Jump"
      help="A jump of the initial data, or one between two cells at the time shown: click the solution to pick it."
      value={chosen}
      choices={names.map((name, value) => ({ value, name }))}
      onChange={onChoose}
    />
  );
  return (
    <div className="plane">
      <Card {...{ title, help, figure }} summary={exhibit.notes[0]} controls={picker}>
        <TraceKeys label={title} traces={figure.data} />
        <p className="plane-story">
          {exhibit.notes.join(' ')}
          {exhibit.runs.length < display.runs.length &&
            ' Runs with other model parameters than the first are left out.'}
        </p>
      </Card>
    </div>
  );
}

/** One Riemann problem in the model's plane of states, with the runs' cells at the time shown. */
export function PlaneCard({ display }: { display: Display }): ReactNode {
  const choices = useChoices('diagrams');
  const runs = display.runs.map(({ index }) => index);
  const { time } = display.frame;
  const jump = choices.number('jump');
  const followed = display.runs[0].frame.diffusion?.jump;
  const report = useAnswer(JSON.stringify([runs, time, jump, followed]), () =>
    solver.ask('phasePlane', runs, time, jump, followed),
  );
  if (report === undefined) {
    return (
      <p className="help" data-loading="">
        Computing the diagram…
      </p>
    );
  }
  if (!report)
    return (
      <p className="callout">
        The solution has no jump at this time, so there is no Riemann problem to draw.
      </p>
    );
  return <Plane {...{ display, report }} onChoose={(to) => choices.set({ jump: to })} />;
}
