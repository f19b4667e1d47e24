import type { ReactNode } from 'react';
import type { Line } from '../../kit/charts/lines.ts';
import type { Trace } from '../../kit/charts/plotly.ts';
import { Swatch } from '../../kit/charts/Swatch.tsx';

/** Undoes `plain`. */
function textOf(name: string): string {
  return name.replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(Number(code)));
}

function Mark({ marker }: Trace): ReactNode {
  const symbol = String(marker?.symbol ?? 'circle');
  const colour = String(marker?.color);
  const paint = { stroke: colour, strokeWidth: 2, fill: symbol.endsWith('open') ? 'none' : colour };
  const radius = Math.min(5, Number(marker?.size) / 2);
  return (
    <svg className="swatch" aria-hidden="true" overflow="visible">
      <svg x="50%" y="50%" overflow="visible">
        {symbol.startsWith('diamond') ? (
          <path d="M0 -5l5 5l-5 5l-5 -5z" {...paint} />
        ) : (
          <circle r={radius} {...paint} />
        )}
      </svg>
    </svg>
  );
}

/** The legend of a figure: each named trace once, as its export has it. */
export function TraceKeys({ label, traces }: { label: string; traces: Trace[] }): ReactNode {
  const named = traces.filter(({ name, showlegend }) => name && showlegend !== false);
  const entries = new Map(named.map((trace) => [`${trace.name} ${trace.line?.color}`, trace]));
  return (
    <ul className="legend" aria-label={`Legend: ${label}`}>
      {[...entries].map(([key, trace]) => (
        <li key={key}>
          {trace.mode === 'markers' ? <Mark {...trace} /> : <Swatch line={trace.line as Line} />}{' '}
          {textOf(trace.name ?? '')}
        </li>
      ))}
    </ul>
  );
}
