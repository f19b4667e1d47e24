import { lazy, type ReactNode } from 'react';
import { Guard } from '../kit/controls/Guard.tsx';
import { useExplorer } from '../state/store.ts';
import { showDialog } from '../state/viewing.ts';

const CasePicker = lazy(() => import('../pages/cases/CasePicker.tsx'));
const Lessons = lazy(() => import('../pages/lessons/Lessons.tsx'));
const Share = lazy(() => import('../pages/share/Share.tsx'));
const ShareLesson = lazy(() => import('../pages/share/ShareLesson.tsx'));
const Export = lazy(() => import('../pages/export/Export.tsx'));

export function OpenDialog(): ReactNode {
  const dialog = useExplorer((state) => state.dialog);
  if (!dialog) return null;
  const close = (): void => showDialog(undefined);
  return (
    <Guard key={dialog} name={`The ${dialog} dialog`}>
      {dialog === 'Cases' && <CasePicker onClose={close} />}
      {dialog === 'Lessons' && <Lessons onClose={close} />}
      {dialog === 'Share' && <Share onClose={close} />}
      {dialog === 'Share the lesson' && <ShareLesson onClose={close} />}
      {dialog === 'Export' && <Export onClose={close} />}
    </Guard>
  );
}
