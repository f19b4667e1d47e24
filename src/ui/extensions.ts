/** The features that load on demand, by the place where each appears. A new one is one line here. */
import { type ComponentType, lazy } from 'react';
import { modelOf } from '../scenario/settings.ts';
import type { Scenario } from '../scenario/types.ts';
import { SolutionView } from './solution/SolutionView.tsx';

export interface Feature<Props = object> {
  /** Views and pages go by it in links, so it never changes once released. */
  id: string;
  name: string;
  Component: ComponentType<Props>;
}

/** The tabs above the charts. */
export const VIEWS: (Feature & { offered?(scenario: Scenario): boolean })[] = [
  { id: 'solution', name: 'Solution', Component: SolutionView },
  { id: 'waves', name: 'Waves', Component: lazy(() => import('./waves/WavesView.tsx')) },
  { id: 'scheme', name: 'Scheme', Component: lazy(() => import('./scheme/SchemeView.tsx')) },
  { id: 'history', name: 'History', Component: lazy(() => import('./histories/HistoryView.tsx')) },
  {
    id: 'diagrams',
    name: 'Diagrams',
    Component: lazy(() => import('./diagrams/DiagramsView.tsx')),
    offered: (scenario) => Boolean(modelOf(scenario).description.diagrams),
  },
];

/** Reached from the header, in place of the tabs. A `wide` page also hides the controls. */
export const PAGES: (Feature & { wide?: boolean })[] = [
  { id: 'studies', name: 'Studies', Component: lazy(() => import('./studies/Studies.tsx')) },
  {
    id: 'papers',
    name: 'Papers',
    wide: true,
    Component: lazy(() => import('./papers/Papers.tsx')),
  },
];

/** Each renders a `Dialog`. The header lists it before or after the pages, or not at all. */
export const DIALOGS: (Feature<{ onClose(): void }> & { listed?: 'before' | 'after' })[] = [
  {
    id: 'cases',
    name: 'Cases',

    Component: lazy(() => import('./shell/CasePicker.tsx')),
  },
  {
    id: 'lessons',
    name: 'Lessons',
    listed: 'before',
    Component: lazy(() => import('./lessons/Lessons.tsx')),
  },
  {
    id: 'share',
    name: 'Share',
    listed: 'after',
    Component: lazy(() => import('./shell/Share.tsx')),
  },
  {
    id: 'export',
    name: 'Export',
    listed: 'after',
    Component: lazy(() => import('./export/Export.tsx')),
  },
];

export interface Slots {
  /** Mounted once, after the first picture: for work in the background, layers and listeners. */
  background: Feature[];
  /** Under the Courant number, in a wider column, while the store has a `lesson`. */
  lesson: Feature[];
  /** Under a run's name in the list of runs. */
  run: Feature<{ index: number }>[];
  /** At the top of the column beside the solution. */
  aboveDiffusion: Feature[];
  /** Under the D(c) chart. */
  besideSolution: Feature[];
  /** Over the solution's plotting area; `usePanels` gives its geometry. */
  overSolution: Feature[];
  /** At the end of the form of the initial data. */
  initialData: Feature[];
  /** At the top of the dialog of cases. */
  cases: Feature[];
}

export const SLOTS: Slots = {
  background: [
    {
      id: 'entropy',
      name: 'The entropy verdict',
      Component: lazy(() => import('./entropy/Marks.tsx')),
    },
    {
      id: 'offline',
      name: 'Working offline',
      Component: lazy(() => import('./offline/Offline.tsx')),
    },
    { id: 'files', name: 'Opening files', Component: lazy(() => import('./cases/Files.tsx')) },
  ],
  lesson: [
    { id: 'lesson', name: 'The lesson', Component: lazy(() => import('./lessons/Lesson.tsx')) },
  ],
  run: [
    { id: 'warnings', name: 'The warnings', Component: lazy(() => import('./troubles/Badge.tsx')) },
    {
      id: 'entropy',
      name: 'The entropy verdict',
      Component: lazy(() => import('./entropy/Badge.tsx')),
    },
  ],
  aboveDiffusion: [
    {
      id: 'troubles',
      name: 'Breakdowns and warnings',
      Component: lazy(() => import('./troubles/Troubles.tsx')),
    },
  ],
  besideSolution: [
    {
      id: 'entropy',
      name: 'The entropy verdict',
      Component: lazy(() => import('./entropy/Panel.tsx')),
    },
    {
      id: 'own-results',
      name: 'Your results',
      Component: lazy(() => import('./cases/OwnResults.tsx')),
    },
  ],
  overSolution: [
    {
      id: 'handles',
      name: 'The handles of the initial data',
      Component: lazy(() => import('./cases/Handles.tsx')),
    },
  ],
  initialData: [
    {
      id: 'initial-tools',
      name: 'Dragging and importing',
      Component: lazy(() => import('./cases/InitialTools.tsx')),
    },
  ],
  cases: [{ id: 'own', name: 'Your cases', Component: lazy(() => import('./cases/OwnCases.tsx')) }],
};
