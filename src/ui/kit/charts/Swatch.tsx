import type { ReactNode } from 'react';
import { usePalette } from '../theme/palette.ts';
import { type Line, runLine } from './lines.ts';
import './charts.css';

/** A short piece of a curve, for a legend. */
export function Swatch({ line }: { line: Line }): ReactNode {
  return (
    <svg className="swatch" aria-hidden="true">
      <line
        x2="100%"
        y1="50%"
        y2="50%"
        stroke={line.color}
        strokeWidth={line.width * 1.25}
        strokeDasharray={line.dash === 'solid' ? undefined : line.dash}
      />
    </svg>
  );
}

export function RunSwatch({ index }: { index: number }): ReactNode {
  return <Swatch line={runLine(usePalette(), index)} />;
}
