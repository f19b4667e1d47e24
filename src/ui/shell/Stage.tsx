import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { PAGES, VIEWS } from '../extensions.ts';
import { Button } from '../kit/controls/Button.tsx';
import { Guard } from '../kit/controls/Guard.tsx';
import { Tabs } from '../kit/controls/Tabs.tsx';
import { useExplorer } from '../state/store.ts';
import { goTo } from '../state/viewing.ts';
import { TimeBar } from '../views/time/TimeBar.tsx';
import { Announcer, Hint, Obstacle } from './Status.tsx';

function Views(): ReactNode {
  const view = useExplorer((state) => state.view);
  const views = useExplorer(
    useShallow(({ scenario }) => VIEWS.filter(({ offered }) => offered?.(scenario) ?? true)),
  );
  const current = views.find(({ id }) => id === view) ?? views[0];
  return (
    <Tabs label="Views" tabs={views} current={current.id} onChange={(id) => goTo({ view: id })}>
      <Guard key={current.id} name={`The ${current.name} view`}>
        <current.Component />
      </Guard>
    </Tabs>
  );
}

/** The main part of the screen: a page, or the views of the case over the time bar. */
export function Stage(): ReactNode {
  const page = useExplorer(({ view }) => PAGES.find(({ id }) => id === view));
  return (
    <main className="stage">
      <div className="stage-content">
        <Obstacle />
        {page ? (
          <div>
            <Button look="link" onClick={() => goTo({ view: 'solution' })}>
              ← Back to the solution
            </Button>
            <Guard key={page.id} name={`The ${page.name} page`}>
              <page.Component />
            </Guard>
          </div>
        ) : (
          <>
            <Hint />
            <Views />
          </>
        )}
      </div>
      {!page && <TimeBar />}
      <Announcer />
    </main>
  );
}
