/** The features that load on demand, by the place where each appears. A new one is one line here. */
import { type ComponentType, lazy } from 'react';
import { modelOf } from '../scenario/format/settings.ts';
import type { Scenario } from '../scenario/format/types.ts';
import { SolutionView } from './views/solution/SolutionView.tsx';

export interface Feature<Props = object> {
  /** Views and pages go by it in links, so it never changes once released. */
  id: string;
  name: string;
  Component: ComponentType<Props>;
}

/** The tabs above the charts. */
export const VIEWS: (Feature & { offered?(scenario: Scenario): boolean })[] = [
  { id: 'solution', name: 'Solution', Component: SolutionView },
  { id: 'waves', name: 'Waves', Component: lazy(() => import('./views/waves/WavesView.tsx')) },
  { id: 'scheme', name: 'Scheme', Component: lazy(() => import('./views/scheme/SchemeView.tsx')) },
  { id: 'history', name: 'History', Component: lazy(() => import('./views/history/HistoryView.tsx')) },
  {
    id: 'diagrams',
    name: 'Diagrams',
    Component: lazy(() => import('./views/diagrams/DiagramsView.tsx')),
    offered: (scenario) => Boolean(modelOf(scenario).description.diagrams),
  },
];

/** Reached from the header, in place of the tabs. A `wide` page also hides the controls. */
export const PAGES: (Feature & { wide?: boolean })[] = [
  { id: 'studies', name: 'Studies', Component: lazy(() => import('./pages/studies/Studies.tsx')) },
  {
    id: 'papers',
    name: 'Papers',
    wide: true,
    Component: lazy(() => import('./pages/papers/Papers.tsx')),
  },
];

/** Each renders a `Dialog`. The header lists it before or after the pages, or not at all. */
export const DIALOGS: (Feature<{ onClose(): void }> & { listed?: 'before' | 'after' })[] = [
  {
    id: 'cases',
    name: 'Cases',

    Component: lazy(() => import('./pages/cases/CasePicker.tsx')),
  },
  {
    id: 'lessons',
    name: 'Lessons',
    listed: 'before',
    Component: lazy(() => import('./pages/lessons/Lessons.tsx')),
  },
  {
    id: 'share',
    name: 'Share',
    listed: 'after',
    Component: lazy(() => import('./pages/share/Share.tsx')),
  },
  {
    id: 'export',
    name: 'Export',
    listed: 'after',
    Component: lazy(() => import('./pages/export/Export.tsx')),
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
      Component: lazy(() => import('./views/entropy/Marks.tsx')),
    },
    {
      id: 'offline',
      name: 'Working offline',
      Component: lazy(() => import('./shell/offline/Offline.tsx')),
    },
    { id: 'files', name: 'Opening files', Component: lazy(() => import('./pages/files/Files.tsx')) },
  ],
  lesson: [
    { id: 'lesson', name: 'The lesson', Component: lazy(() => import('./panels/lesson/Lesson.tsx')) },
  ],
  run: [
    { id: 'warnings', name: 'The warnings', Component: lazy(() => import('./panels/runs/WarningBadge.tsx')) },
    {
      id: 'entropy',
      name: 'The entropy verdict',
      Component: lazy(() => import('./panels/runs/EntropyBadge.tsx')),
    },
  ],
  aboveDiffusion: [
    {
      id: 'troubles',
      name: 'Breakdowns and warnings',
      Component: lazy(() => import('./views/troubles/Troubles.tsx')),
    },
  ],
  besideSolution: [
    {
      id: 'entropy',
      name: 'The entropy verdict',
      Component: lazy(() => import('./views/entropy/Panel.tsx')),
    },
    {
      id: 'own-results',
      name: 'Your results',
      Component: lazy(() => import('./views/own-results/OwnResults.tsx')),
    },
  ],
  overSolution: [
    {
      id: 'handles',
      name: 'The handles of the initial data',
      Component: lazy(() => import('./views/solution/Handles.tsx')),
    },
  ],
  initialData: [
    {
      id: 'initial-tools',
      name: 'Dragging and importing',
      Component: lazy(() => import('./panels/forms/InitialTools.tsx')),
    },
  ],
  cases: [{ id: 'own', name: 'Your cases', Component: lazy(() => import('./pages/cases/OwnCases.tsx')) }],
};
