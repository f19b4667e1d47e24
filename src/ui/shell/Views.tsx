import { lazy, type ReactNode } from 'react';
import { modelOf } from '../../scenario/format/settings.ts';
import { Guard } from '../kit/controls/Guard.tsx';
import { Tabs } from '../kit/controls/Tabs.tsx';
import { isTyped } from '../state/runs.ts';
import { useExplorer } from '../state/store.ts';
import { goTo } from '../state/viewing.ts';
import { SolutionView } from '../views/solution/SolutionView.tsx';

const WavesView = lazy(() => import('../views/waves/WavesView.tsx'));
const SchemeView = lazy(() => import('../views/scheme/SchemeView.tsx'));
const DesignView = lazy(() => import('../views/design/DesignView.tsx'));
const HistoryView = lazy(() => import('../views/history/HistoryView.tsx'));
const DiagramsView = lazy(() => import('../views/diagrams/DiagramsView.tsx'));

/** Links name the tabs, so an id never changes once released. */
const TABS = [
  { id: 'solution', name: 'Solution', View: SolutionView },
  { id: 'waves', name: 'Waves', View: WavesView },
  { id: 'scheme', name: 'Scheme', View: SchemeView },
  { id: 'design', name: 'Design', View: DesignView },
  { id: 'history', name: 'History', View: HistoryView },
  { id: 'diagrams', name: 'Diagrams', View: DiagramsView },
];

export function Views(): ReactNode {
  const view = useExplorer((state) => state.view);
  const hasDiagrams = useExplorer(({ scenario }) => {
    const { description } = modelOf(scenario);
    return 'diagrams' in description || 'phasePlane' in description;
  });
  const hasDesign = useExplorer(({ scenario }) => scenario.runs.some(isTyped));
  const tabs = TABS.filter(({ id }) => ({ diagrams: hasDiagrams, design: hasDesign })[id] ?? true);
  const { id, name, View } = tabs.find((tab) => tab.id === view) ?? tabs[0];
  return (
    <Tabs label="Views" tabs={tabs} current={id} onChange={(next) => goTo({ view: next })}>
      <Guard key={id} name={`The ${name} view`}>
        <View />
      </Guard>
    </Tabs>
  );
}
