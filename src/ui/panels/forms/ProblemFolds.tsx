import { lazy, type ReactNode } from 'react';
import { boundariesOf, modelOf } from '../../../scenario/format/settings.ts';
import type { Scenario } from '../../../scenario/format/types.ts';
import { Fold } from '../../kit/controls/Fold.tsx';
import { Guard } from '../../kit/controls/Guard.tsx';
import { formatCount, formatNumber } from '../../kit/math/format.ts';
import { useExplorer } from '../../state/store.ts';
import { foldOf } from './paths-in-forms.ts';

function cellsInUse({ cells, runs }: Scenario): string {
  const counts = runs.map((run) => run.cells ?? cells);
  return [...new Set([Math.min(...counts), Math.max(...counts)])].map(formatCount).join('–');
}

const FOLDS = [
  {
    title: 'Grid',
    note: (scenario: Scenario) =>
      `${cellsInUse(scenario)} cells, until ${formatNumber(scenario.endTime)} s`,
    Form: lazy(() => import('./GridForm.tsx')),
  },
  {
    title: 'Model',
    note: (scenario: Scenario) => modelOf(scenario).description.name,
    Form: lazy(() => import('./ModelForm.tsx')),
  },
  {
    title: 'Initial data',
    note: ({ initial }: Scenario) =>
      initial.length > 1 ? `${initial.length} pieces` : 'one piece',
    Form: lazy(() => import('./InitialForm.tsx')),
  },
  {
    title: 'Boundaries',
    note: (scenario: Scenario) => {
      const { left, right } = boundariesOf(scenario);
      return left.type === right.type ? left.type : `${left.type}, ${right.type}`;
    },
    Form: lazy(() => import('./BoundaryForm.tsx')),
  },
  {
    title: 'Measurements',
    note: () => 'probes, reference',
    Form: lazy(() => import('./MeasuresForm.tsx')),
  },
  {
    title: 'Note',
    note: ({ exercise }: Scenario) => (exercise ? 'an exercise' : 'for students'),
    Form: lazy(() => import('./NoteForm.tsx')),
  },
];

/** The problem itself, folded away. */
export function ProblemFolds(): ReactNode {
  const scenario = useExplorer((state) => state.scenario);
  const faulty = useExplorer(({ draft }) => draft && foldOf(draft.problem.path));
  return (
    <section className="problem" aria-label="Problem">
      {FOLDS.map(({ title, note, Form }) => (
        <Fold key={title} title={title} note={note(scenario)} faulty={title === faulty}>
          <Guard name="This form">
            <Form />
          </Guard>
        </Fold>
      ))}
    </section>
  );
}
