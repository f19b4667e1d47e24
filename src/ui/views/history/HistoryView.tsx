import { type ReactNode, useMemo } from 'react';
import { unitOfSum } from '../../../numerics/models/common/sum-units.ts';
import { modelOf } from '../../../scenario/format/settings.ts';
import type { History, Series } from '../../../worker/solver/protocol.ts';
import { extent } from '../../kit/charts/ranges.ts';
import { axisTitle, plain, symbolMarkup } from '../../kit/charts/text.ts';
import { formatNumber } from '../../kit/math/format.ts';
import { type Display, type DisplayedRun, useAnswer, useDisplay } from '../../state/display.ts';
import { solver } from '../../state/solution.ts';
import { Card } from '../common/Card.tsx';
import { useChoices } from '../common/choices.ts';
import { overlay, type Points } from '../common/figures.ts';
import { Legend } from '../common/Legend.tsx';
import { NamePicker, NoRuns, VariablePicker } from '../common/pickers.tsx';
import { Snapshots } from './Snapshots.tsx';

interface Course {
  title: string;
  axis: string;
  help?: string;
  /** The axis then starts at 0, and reaches at least this far. */
  atLeast?: number;
  of(history: History): Series | undefined;
}

function CourseCard(props: { course: Course; display: Display; histories: History[] }): ReactNode {
  const { course, display, histories } = props;
  const chart = useMemo(() => {
    const curves = display.runs.flatMap((run): [DisplayedRun, Points][] => {
      const series = run.index in histories ? course.of(histories[run.index]) : undefined;
      return series ? [[run, { x: series.time, y: series.values }]] : [];
    });
    const [low, high] = extent([[0, course.atLeast ?? 0], ...curves.map(([, { y }]) => y)]);
    const range = [low - (high - low) / 20, high + (high - low) / 20];
    return overlay(curves, ['<i>t</i> (s)', course.axis], {
      x: { range: [0, display.scenario.endTime] },
      y: course.atLeast === undefined ? {} : { range },
    });
  }, [course, display, histories]);
  return <Card {...chart} title={course.title} help={course.help} />;
}

function Histories({ display }: { display: Display }): ReactNode {
  const choices = useChoices('history');
  const histories = useAnswer('', () => solver.ask('histories'));
  const variables = [...new Set([...display.charted, ...display.variables])];
  const variable = choices.of('field', variables, ({ key }) => key);
  const sums = Object.keys(histories?.[0].sums ?? {});
  const sum = choices.of('sum', sums, (name) => name) ?? '';
  const density = unitOfSum(modelOf(display.scenario).description, sum);

  const courses: Course[] = [
    ...(display.scenario.probes ?? []).map((x, probe): Course => ({
      title: `${variable.name} at x = ${formatNumber(x, 6)} m`,
      axis: axisTitle(variable),
      of: ({ probes }) => probes[probe]?.[variable.key],
    })),
    {
      title: 'Total variation',
      axis: `Σ |Δ${symbolMarkup(variable.symbol)}|${variable.unit && plain(` (${variable.unit})`)}`,
      help: 'For a scalar law, a TVD scheme never lets it rise. In a system it may, as waves meet or part.',
      of: ({ totalVariation }) => totalVariation[variable.key],
    },
    {
      title: 'Time step',
      axis: 'Δ<i>t</i> (s)',
      help: 'It follows the fastest speed. A step that lands on the end or on a snapshot is shorter.',
      atLeast: 0,
      of: ({ dt }) => dt,
    },
    {
      title: `Total ${sum}`,
      axis: plain(`Integral of ${sum}${density && ` (${density} · m)`}`),
      help: 'Only the boundaries and the sources should change it.',
      of: (history) => history.sums[sum],
    },
    {
      title: `Drift of the total ${sum}`,
      axis: 'Relative drift',
      help: 'What the boundaries and the sources do not account for. Round-off is about $10^{-15}$.',
      atLeast: 1e-15,
      of: ({ drift }) => drift[sum],
    },
  ];

  return (
    <div className="stack" data-loading={histories ? undefined : ''}>
      <Legend display={display} />
      <div className="row history-choices">
        <VariablePicker
          label="Variable"
          items={variables}
          value={variable}
          onChange={(field) => choices.set({ field })}
        />
        <NamePicker
          label="Conserved sum"
          items={sums}
          value={sum}
          onChange={(name) => choices.set({ sum: name })}
        />
      </div>
      <div className="cards">
        {Boolean(display.scenario.snapshots?.length) && (
          <Snapshots display={display} variable={variable} />
        )}
        {histories &&
          courses.map((course, i) => (
            <CourseCard key={i} course={course} display={display} histories={histories} />
          ))}
      </div>
    </div>
  );
}

export default function HistoryView(): ReactNode {
  const display = useDisplay();
  if (!display) return null;
  return display.runs.length > 0 ? <Histories display={display} /> : <NoRuns />;
}
