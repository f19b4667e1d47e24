import { lazy, type ReactNode } from 'react';
import { FileButton } from '../../kit/controls/FileButton.tsx';
import { useAppearance } from '../../kit/theme/appearance.ts';
import { useDisplay } from '../../state/display.ts';
import { overlayResults } from '../../state/files/opening.ts';
import { useExplorer } from '../../state/store.ts';
import './own-results.css';

const Comparison = lazy(() => import('./Comparison.tsx'));

export default function OwnResults(): ReactNode {
  const overlay = useExplorer((state) => state.overlay);
  const display = useDisplay();
  const isFull = useAppearance(({ mode }) => mode === 'full');
  if (!display || !(overlay || isFull)) return null;
  return (
    <section className="own-results stack" aria-label="Your results">
      {overlay && <Comparison overlay={overlay} display={display} />}
      <FileButton look="link" onFile={overlayResults}>
        {overlay ? 'Compare another file…' : 'Compare your own results (CSV)…'}
      </FileButton>
    </section>
  );
}
