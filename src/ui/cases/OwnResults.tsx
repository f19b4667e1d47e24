import { lazy, type ReactNode } from 'react';
import { useShown } from '../state/shown.ts';
import { useAppearance } from '../theme/appearance.ts';
import { FileButton } from './FileButton.tsx';
import { overlayResults } from './opening.ts';
import { useCurrentOverlay } from './overlay.ts';
import './cases.css';

const Comparison = lazy(() => import('./Comparison.tsx'));

export default function OwnResults(): ReactNode {
  const overlay = useCurrentOverlay();
  const shown = useShown();
  const isFull = useAppearance(({ mode }) => mode === 'full');
  if (!shown || !(overlay || isFull)) return null;
  return (
    <section className="own-results stack" aria-label="Your results">
      {overlay && <Comparison overlay={overlay} shown={shown} />}
      <FileButton look="link" onFile={overlayResults}>
        {overlay ? 'Compare another file…' : 'Compare your own results (CSV)…'}
      </FileButton>
    </section>
  );
}
