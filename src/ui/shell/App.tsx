import { lazy, type ReactNode } from 'react';
import { Notices } from '../kit/controls/Notices.tsx';
import { useAppearance } from '../kit/theme/appearance.ts';
import { ProblemFolds } from '../panels/forms/ProblemFolds.tsx';
import { CourantControl } from '../panels/runs/CourantControl.tsx';
import { RunList } from '../panels/runs/RunList.tsx';
import { Deferred } from '../state/Deferred.tsx';
import { pageOf } from '../state/pages.ts';
import { useExplorer } from '../state/store.ts';
import { useWriting } from '../state/writing.ts';
import { Header } from './Header.tsx';
import { OpenDialog } from './OpenDialog.tsx';
import { Stage } from './Stage.tsx';
import './shell.css';
import './lesson-layout.css';

const Lesson = lazy(() => import('../panels/lesson/Lesson.tsx'));
const Editor = lazy(() => import('../panels/editor/Editor.tsx'));
const EntropyMarks = lazy(() => import('../views/entropy/Marks.tsx'));
const Offline = lazy(() => import('./offline/Offline.tsx'));
const DroppedFiles = lazy(() => import('../pages/files/Files.tsx'));

function Controls(): ReactNode {
  const mode = useAppearance((state) => state.mode);
  const inLesson = useExplorer(({ lesson }) => lesson !== undefined);
  return (
    <aside className="controls" aria-label="Controls">
      <CourantControl />
      {inLesson && (
        <div className="lesson-panel sheet">
          <Deferred name="The lesson">
            <Lesson />
          </Deferred>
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

/** It makes way for a lesson, be it its own preview. */
function EditorPanel(): ReactNode {
  const isFull = useAppearance(({ mode }) => mode === 'full');
  const isWriting = useWriting(({ key }) => key !== undefined);
  const inLesson = useExplorer(({ lesson }) => lesson !== undefined);
  if (!isFull || !isWriting || inLesson) return null;
  return (
    <div className="editor-panel sheet">
      <Deferred name="The editor">
        <Editor />
      </Deferred>
    </div>
  );
}

export function App(): ReactNode {
  const wide = useExplorer((state) => pageOf(state)?.wide);
  return (
    <div className="app">
      <Header />
      <div className="asides">
        <OpenDialog />
        <Deferred name="The entropy verdict">
          <EntropyMarks />
        </Deferred>
        <Deferred name="Working offline">
          <Offline />
        </Deferred>
        <Deferred name="Opening files">
          <DroppedFiles />
        </Deferred>
      </div>
      <div className="workbench">
        {!wide && <Controls />}
        <Stage />
        {!wide && <EditorPanel />}
      </div>
      <Notices />
    </div>
  );
}
