import type { PlotlyHTMLElement, PlotRelayoutEvent } from 'plotly.js';
import { type ReactNode, useEffect, useEffectEvent, useId, useRef, useState } from 'react';
import { notify } from '../notices.ts';
import { useAppearance } from '../theme/appearance.ts';
import { usePalette } from '../theme/palette.ts';
import { Painter } from './painter.ts';
import { type Figure, themed } from './plotly.ts';
import './charts.css';

interface Props {
  /** Keep it memoised: each new object is drawn. */
  figure: Figure;
  /** The accessible name. */
  label: string;
  /** What the chart shows, for those who cannot see it. */
  summary: string;
  /** Sets the height, which is 18rem otherwise. */
  className?: string;
  /** Laid over the chart. */
  children?: ReactNode;
  onDrawn?(plot: PlotlyHTMLElement): void;
  onZoom?(change: PlotRelayoutEvent): void;
  /** A click or a tap that was no drag. */
  onPick?(event: MouseEvent): void;
}

/** A Plotly figure that fills its box and follows the theme. */
export function Chart(props: Props): ReactNode {
  const { figure, label, summary, className = '', children } = props;
  const box = useRef<HTMLDivElement>(null);
  const painter = useRef<Painter>(null);
  const [size, setSize] = useState<{ width: number; height: number }>();
  const palette = usePalette();
  const embedded = useAppearance((state) => state.mode === 'embed');
  const summaryId = useId();
  const onDrawn = useEffectEvent((plot: PlotlyHTMLElement) => props.onDrawn?.(plot));
  const onZoom = useEffectEvent((change: PlotRelayoutEvent) => props.onZoom?.(change));
  const onPick = useEffectEvent((event: MouseEvent) => props.onPick?.(event));

  useEffect(() => {
    if (!box.current) return;
    const element = box.current.appendChild(document.createElement('div'));
    // Plotly's own click needs a hovered point, which any redraw forgets.
    element.addEventListener('click', (event) => onPick(event));
    let listening = false;
    const own = new Painter(
      element,
      (plot) => {
        if (!listening) {
          plot.on('plotly_relayout', (change) => {
            own.forget();
            onZoom(change);
          });
        }
        listening = true;
        onDrawn(plot);
      },
      (error) => notify(`A chart could not be drawn: ${String(error)}`, { tone: 'danger' }),
    );
    painter.current = own;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const [width, height] = [Math.floor(contentRect.width), Math.floor(contentRect.height)];
      if (width > 0 && height > 0) setSize({ width, height });
    });
    observer.observe(box.current);
    return () => {
      observer.disconnect();
      own.close();
      element.remove();
    };
  }, []);

  useEffect(() => {
    if (!size) return;
    const layout = { ...themed(figure.layout, palette), ...size };
    // A finger on a chart must scroll the page.
    if (embedded || matchMedia('(pointer: coarse)').matches) layout.dragmode = false;
    painter.current?.draw({ data: figure.data, layout });
  }, [figure, palette, size, embedded]);

  return (
    <div className={`chart ${className}`}>
      <div ref={box} className="plot" role="img" aria-label={label} aria-describedby={summaryId} />
      <p id={summaryId} className="visually-hidden">
        {summary}
      </p>
      {children}
    </div>
  );
}
