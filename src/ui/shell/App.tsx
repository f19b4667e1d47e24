import type { ReactNode } from 'react';
import { DIALOGS, PAGES } from '../extensions.ts';
import { Guard } from '../kit/controls/Guard.tsx';
import { Notices } from '../kit/controls/Notices.tsx';
import { useAppearance } from '../kit/theme/appearance.ts';
import { ProblemFolds } from '../panels/forms/ProblemFolds.tsx';
import { CourantControl } from '../panels/runs/CourantControl.tsx';
import { RunList } from '../panels/runs/RunList.tsx';
import { useExplorer } from '../state/store.ts';
import { showDialog } from '../state/viewing.ts';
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
