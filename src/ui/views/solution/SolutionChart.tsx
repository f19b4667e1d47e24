import type { PlotRelayoutEvent } from 'plotly.js';
import { lazy, type ReactNode, useMemo, useRef, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { Chart } from '../../kit/charts/Chart.tsx';
import type { Interval } from '../../kit/charts/ranges.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { usePalette } from '../../kit/theme/palette.ts';
import { Deferred } from '../../state/Deferred.tsx';
import type { Display } from '../../state/display.ts';
import { type Layer, useLayers } from '../../state/layers.ts';
import { useExplorer } from '../../state/store.ts';
import { pickJump, setZoom } from '../../state/viewing.ts';
import { followedJump } from '../diffusion/jump.ts';
import { solutionFigure, solutionMargin } from './figure.ts';
import { type Panels, PanelsContext, panelsOf } from './panels.ts';
import { summariseSolution } from './summary.ts';

const Handles = lazy(() => import('./Handles.tsx'));

/** Remembers the axes from picture to picture, so that they hold still under a drag. */
class Axes {
  private last?: { panels: Panels; opened: number; time?: number };

  next(
    display: Display,
    zoom: Interval | undefined,
    layers: (Layer | undefined)[],
    moving: boolean,
  ): Panels {
    const { opened, time } = display;
    const last = this.last?.opened === opened ? this.last : undefined;
    const following = moving ? (last?.time === time ? 'hold' : 'grow') : 'fit';
    this.last = { opened, time, panels: panelsOf(display, zoom, layers, last?.panels, following) };
    return this.last.panels;
  }
}

function followZoom(change: PlotRelayoutEvent): void {
  const [left, right] = [change['xaxis.range[0]'], change['xaxis.range[1]']];
  if (left !== undefined && right !== undefined) setZoom([left, right]);
  else if (change['xaxis.autorange']) setZoom(undefined);
}

export function SolutionChart({ display }: { display: Display }): ReactNode {
  const palette = usePalette();
  const zoom = useExplorer((state) => state.zoom);
  const moving = useExplorer(({ dragging, playing }) => dragging || playing);
  const layers = useLayers(useShallow((all) => Object.values(all.solution)));
  const [axes] = useState(() => new Axes());
  const panels = useMemo(
    () => axes.next(display, zoom, layers, moving),
    [axes, display, zoom, layers, moving],
  );
  const figure = useMemo(
    () => solutionFigure(display, palette, panels, layers),
    [display, palette, panels, layers],
  );
  const { t, r, b, l } = solutionMargin(palette, panels);
  const jump = followedJump(display);
  const share = jump ? (jump.x - panels.x[0]) / (panels.x[1] - panels.x[0]) : NaN;
  const area = useRef<HTMLDivElement>(null);
  const pick = ({ clientX }: MouseEvent): void => {
    const { left = 0, width = 0 } = area.current?.getBoundingClientRect() ?? {};
    const along = (clientX - left) / width;
    const x = panels.x[0] + along * (panels.x[1] - panels.x[0]);
    if (along >= 0 && along <= 1) pickJump({ x: Number(x.toPrecision(9)) });
  };
  return (
    <Chart
      figure={figure}
      label="Solution"
      summary={summariseSolution(display)}
      className="solution-chart"
      onZoom={followZoom}
      onPick={jump && pick}
    >
      <div ref={area} className="plotting-area" style={{ inset: `${t}px ${r}px ${b}px ${l}px` }}>
        {share >= 0 && share <= 1 && (
          <span className="jump-mark" style={{ left: `${100 * share}%` }} />
        )}
        <PanelsContext value={panels}>
          <Deferred name="The handles of the initial data">
            <Handles />
          </Deferred>
        </PanelsContext>
      </div>
      {zoom && (
        <Button className="zoom-out" onClick={() => setZoom(undefined)}>
          Show all
        </Button>
      )}
    </Chart>
  );
}
