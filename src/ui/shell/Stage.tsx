import { lazy, type ReactNode } from 'react';
import { Button } from '../kit/controls/Button.tsx';
import { Guard } from '../kit/controls/Guard.tsx';
import { pageOf } from '../state/pages.ts';
import { useExplorer } from '../state/store.ts';
import { goTo } from '../state/viewing.ts';
import { TimeBar } from '../views/time/TimeBar.tsx';
import { Hint } from './Hint.tsx';
import { Announcer, Obstacle } from './Status.tsx';
import { Views } from './Views.tsx';

const Studies = lazy(() => import('../pages/studies/Studies.tsx'));
const Papers = lazy(() => import('../pages/papers/Papers.tsx'));

/** The main part of the screen: a page, or the views of the case over the time bar. */
export function Stage(): ReactNode {
  const page = useExplorer(pageOf);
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
              {page.id === 'studies' && <Studies />}
              {page.id === 'papers' && <Papers />}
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
