import type { ReactNode } from 'react';
import { Swatch } from '../../kit/charts/Swatch.tsx';
import type { Display } from '../../state/display.ts';

/** The runs in view, and any further items. */
export function Legend({
  display,
  children,
}: {
  display: Display;
  children?: ReactNode;
}): ReactNode {
  return (
    <ul className="legend" aria-label="Legend">
      {display.runs.map(({ index, label, line }) => (
        <li key={index}>
          <Swatch line={line} />
          <span data-widest={label.replace(/C = [\d.]+/, 'C = 0.00')}>{label}</span>
        </li>
      ))}
      {children}
    </ul>
  );
}
