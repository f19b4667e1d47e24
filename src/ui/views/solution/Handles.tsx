import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from 'react';
import { formatNumber } from '../../kit/math/format.ts';
import { useAppearance } from '../../kit/theme/appearance.ts';
import { beginDrag, edit } from '../../state/editing.ts';
import { withValue } from '../../state/paths.ts';
import { useExplorer } from '../../state/store.ts';
import { type Grip, gripsOf, snapped, stepOf } from './grips.ts';
import { usePanels } from './panels.ts';
import './handles.css';

const KEY_STEPS: Record<string, number | undefined> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 10,
  PageDown: -10,
};

const percent = (share?: number): string | undefined =>
  share === undefined ? undefined : `${100 * share}%`;

function Handle({ grip }: { grip: Grip }): ReactNode {
  const { path, name, unit, value, valid, axis, place } = grip;
  const drag = useRef<{ pixel: number; value: number; perPixel: number }>(undefined);
  const isLevel = axis.direction === 'vertical';
  const pixelOf = (event: PointerEvent): number => (isLevel ? -event.clientY : event.clientX);
  const moveTo = (wanted: number): void =>
    edit((scenario) => withValue(scenario, path, snapped(grip, wanted)), path.join());

  const press = (event: PointerEvent<HTMLElement>): void => {
    const area = event.currentTarget.parentElement;
    if (event.button !== 0 || !area) return;
    const pixels = axis.share * (isLevel ? area.clientHeight : area.clientWidth);
    const perPixel = (axis.range[1] - axis.range[0]) / pixels;
    drag.current = { pixel: pixelOf(event), value, perPixel };
    event.currentTarget.setPointerCapture(event.pointerId);
    beginDrag();
  };
  const move = (event: PointerEvent): void => {
    const start = drag.current;
    if (start) moveTo(start.value + (pixelOf(event) - start.pixel) * start.perPixel);
  };
  const nudge = (event: KeyboardEvent): void => {
    const steps = KEY_STEPS[event.key];
    if (steps === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    moveTo(value + steps * (event.shiftKey ? 10 : 1) * stepOf(grip));
  };
  return (
    <div
      className={isLevel ? 'handle level' : 'handle end'}
      style={{
        left: percent(place.left),
        bottom: percent(place.bottom),
        width: percent(place.width),
      }}
      role="slider"
      tabIndex={0}
      aria-label={name}
      aria-orientation={axis.direction}
      aria-valuenow={value}
      aria-valuetext={`${value} ${unit}`.trim()}
      aria-valuemin={valid.min ?? valid.above ?? Math.min(value, axis.range[0])}
      aria-valuemax={valid.max ?? valid.below ?? Math.max(value, axis.range[1])}
      onPointerDown={press}
      onPointerMove={move}
      onLostPointerCapture={() => (drag.current = undefined)}
      onKeyDown={nudge}
    >
      <span>{formatNumber(value, 6)}</span>
    </div>
  );
}

/** At t = 0 the curves are the initial data, and these handles move them. */
export default function Handles(): ReactNode {
  const panels = usePanels();
  const scenario = useExplorer((state) => state.scenario);
  const atStart = useExplorer(({ time, playing }) => time === 0 && !playing);
  const embedded = useAppearance(({ mode }) => mode === 'embed');
  if (!atStart || embedded) return null;
  return (
    <div className="handles" role="group" aria-label="Handles of the initial data">
      {gripsOf(scenario, panels).map((grip) => (
        <Handle key={grip.path.join()} grip={grip} />
      ))}
    </div>
  );
}
