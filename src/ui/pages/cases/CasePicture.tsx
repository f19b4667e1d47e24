import type { ReactNode } from 'react';
import pictures from 'virtual:case-pictures';
import { BOX } from '../../../catalogue/gallery/paths.ts';
import { usePalette } from '../../kit/theme/palette.ts';

export default function CasePicture({ id }: { id: string }): ReactNode {
  const palette = usePalette();
  const { runs, exact } = pictures[id];
  return (
    <svg viewBox={`0 0 ${BOX.width} ${BOX.height}`} preserveAspectRatio="none" aria-hidden>
      <path className="exact" d={exact} />
      {runs.map((path, run) => <path key={run} d={path} stroke={palette.runs[run]} />).reverse()}
    </svg>
  );
}
