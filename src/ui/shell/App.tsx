import type { ReactNode } from 'react';
import { DIALOGS, PAGES } from '../extensions.ts';
import { ProblemFolds } from '../forms/ProblemFolds.tsx';
import { Guard } from '../notices/Guard.tsx';
import { Notices } from '../notices/Notices.tsx';
import { CourantControl } from '../runs/CourantControl.tsx';
import { RunList } from '../runs/RunList.tsx';
import { useExplorer } from '../state/store.ts';
import { showDialog } from '../state/viewing.ts';
import { useAppearance } from '../theme/appearance.ts';
import { Header } from './Header.tsx';
import { Slot } from './Slot.tsx';
import { Stage } from './Stage.tsx';
import './shell.css';

function Controls(): ReactNode {
  const mode = useAppearance((state) => state.mode);
  const inLesson = useExplorer(({ lesson }) => lesson !== undefined);
  return (
    <aside className="controls" aria-label="Controls">
      <CourantControl />
      {inLesson && (
        <div className="lesson-slot">
          <Slot name="lesson" />
        </div>
      )}
      {mode !== 'embed' && <RunList />}
      {mode === 'full' && <ProblemFolds />}
      {mode === 'full' && (
        <a className="licenses help" href="./licenses.txt" target="_blank">
          Licences
        </a>
      )}
    </aside>
  );
}

function OpenDialog(): ReactNode {
  const dialog = useExplorer((state) => DIALOGS.find(({ id }) => id === state.dialog));
  if (!dialog) return null;
  return (
    <Guard key={dialog.id} name={`The ${dialog.name} dialog`}>
      <dialog.Component onClose={() => showDialog(undefined)} />
    </Guard>
  );
}

export function App(): ReactNode {
  const wide = useExplorer(({ view }) => PAGES.some(({ id, wide }) => wide && id === view));
  return (
    <div className="app">
      <Header />
      <div className="asides">
        <OpenDialog />
        <Slot name="background" />
      </div>
      <div className="workbench">
        {!wide && <Controls />}
        <Stage />
      </div>
      <Notices />
    </div>
  );
}
